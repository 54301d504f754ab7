package org.addseq.cli.solve;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.addseq.AddSeq;
import org.addseq.Engine;
import org.addseq.Problem;
import org.addseq.core.Allowance;
import org.addseq.io.input.InputMistake;
import org.addseq.io.input.TargetFile;
import org.addseq.io.input.TargetText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The targets, and a flag for each option of a {@link Problem}. */
final class ProblemOptions {
  private static final Pattern TIME =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?(ms|s|m|min|h|)");
  private static final Pattern POWER = Pattern.compile("([^@]+)(?:@(\\d{1,9}))?");
  private static final Map<String, Integer> MILLIS =
      Map.of("ms", 1, "", 1000, "s", 1000, "m", 60_000, "min", 60_000, "h", 3_600_000);

  @Parameters(
      paramLabel = "TARGET",
      description =
          "Such as 23 41 67, 1..20 or \"2^255 - 21\". With none, they are read from standard input.")
  List<String> targets = new ArrayList<>();

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "Read the targets from a text or CSV file.")
  @Nullable Path file;

  @Option(names = "--column", paramLabel = "NAME", description = "The column that holds them.")
  @Nullable String column;

  @Option(
      names = "--cost",
      paramLabel = "M,S",
      description =
          "The least cost, with a multiplier at M and a squarer at S (default: the fewest steps).")
  @Nullable String cost;

  @Option(
      names = "--given",
      paramLabel = "POWERS",
      description =
          "Powers at hand for free, such as 3,5 or 2^128. 7@2 is at hand from depth 2 on.")
  List<String> given = new ArrayList<>();

  @Option(
      names = "--modulo",
      paramLabel = "ORDER",
      description = "Any exponent that is congruent to a target serves for it.")
  @Nullable String modulo;

  @Option(
      names = "--allow-subtraction",
      paramLabel = "COST",
      arity = "0..1",
      preprocessor = OnlyAfterEquals.class,
      description = "Allow steps that subtract, at this cost (default: that of a multiplier).")
  @Nullable String subtraction;

  @Option(names = "--max-depth", paramLabel = "N", description = "At most N operators in a row.")
  @Nullable Integer maxDepth;

  @Option(names = "--minimize-depth", description = "The least possible depth first.")
  boolean minimizeDepth;

  @Option(
      names = "--max-temporaries",
      paramLabel = "N",
      description = "At most N variables besides x.")
  @Nullable Integer maxTemporaries;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "The method, such as search or ilp (default: auto).")
  @Nullable String engine;

  @Option(
      names = "--effort",
      paramLabel = "TIMES",
      description = "This many times the default work, which is about ten seconds.")
  @Nullable Double effort;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Go by the clock instead, such as 30s or 5m.")
  @Nullable String timeLimit;

  /** Gives a flag an empty value unless "=" attaches one, so that it never takes a target. */
  static final class OnlyAfterEquals implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> arguments, CommandSpec command, ArgSpec flag, Map<String, Object> info) {
      if (" ".equals(info.get("separator"))) {
        arguments.push("");
      }
      return false;
    }
  }

  Problem problem(InputStream in, Terminal terminal) throws IOException {
    if (effort != null && timeLimit != null) {
      throw new IllegalArgumentException("--effort and --time-limit replace each other: give one.");
    }
    Problem problem = read(in, terminal);
    problem = cost == null ? problem : weighted(problem, cost);
    // These three can lower the least depth, so they come before the limit.
    problem = withGiven(problem);
    problem = modulo == null ? problem : problem.modulo(modulo);
    problem = subtraction == null ? problem : subtracting(problem, subtraction);
    problem = maxDepth == null ? problem : problem.maxDepth(maxDepth);
    problem = maxTemporaries == null ? problem : problem.maxTemporaries(maxTemporaries);
    problem = minimizeDepth ? problem.minimizeDepth() : problem;
    problem = engine == null ? problem : problem.engine(engine(engine));
    problem = effort == null ? problem : problem.effort(effort);
    return timeLimit == null ? problem : problem.timeLimit(duration(timeLimit));
  }

  Allowance allowance() {
    return new Allowance(
        effort == null ? 1 : effort, timeLimit == null ? null : duration(timeLimit), false);
  }

  private Problem read(InputStream in, Terminal terminal) throws IOException {
    boolean dash = targets.equals(List.of("-"));
    if (!targets.isEmpty() && (file != null || (column != null && !dash))) {
      throw new IllegalArgumentException(
          "The targets come from the command or from --file, not both: leave one out.");
    } else if (file != null) {
      return column == null ? AddSeq.sequence(file) : AddSeq.sequence(file, column);
    } else if (dash || (targets.isEmpty() && !terminal.isInput())) {
      return AddSeq.sequence(TargetFile.read(in, "standard input", column).targets());
    }
    return targets.isEmpty() ? AddSeq.sequence() : AddSeq.sequence(joined());
  }

  /**
   * Two arguments that are plain numbers or arithmetic are two targets, though "127 255" could be
   * one number.
   */
  private String joined() {
    boolean plain =
        targets.stream().allMatch(word -> word.matches("[1-9(][-+*/^<>()\\d ]*+(?<=[\\d)])"));
    return plain ? "[" + String.join(", ", targets) + "]" : String.join(" ", targets);
  }

  private static Problem weighted(Problem problem, String costs) {
    String[] two = costs.split(",", -1);
    try {
      if (two.length == 2) {
        return problem.minimizeCost(
            new BigDecimal(two[0].strip()).doubleValue(),
            new BigDecimal(two[1].strip()).doubleValue());
      }
    } catch (NumberFormatException e) {
      // It gets the same sentence as a wrong count.
    }
    throw refusal(
        "--cost",
        "the costs of a multiplier and a squarer, as in --cost 2,1 or --cost 1,0.75",
        costs);
  }

  private Problem withGiven(Problem problem) {
    Map<Integer, List<BigInteger>> byDepth = new TreeMap<>();
    for (String list : given) {
      for (String text : items(list)) {
        Matcher power = POWER.matcher(text.strip());
        if (!power.matches()) {
          throw refusal(
              "--given",
              "powers, as in --given 3,5 or --given 2^128, or --given 7@2 for a depth",
              list);
        }
        int depth = power.group(2) == null ? 0 : Integer.parseInt(power.group(2));
        // Leading zeros are no mistake in a flag.
        String exponents = power.group(1).replaceFirst("^0+(?=\\d+$)", "");
        byDepth
            .computeIfAbsent(depth, absent -> new ArrayList<>())
            .addAll(TargetText.readGiven(exponents));
      }
    }
    Problem richer = problem;
    for (var powers : byDepth.entrySet()) {
      richer = richer.givenAtDepth(powers.getKey(), powers.getValue().toArray(BigInteger[]::new));
    }
    return richer;
  }

  /** Splits at the commas outside brackets, so that pow(2, 128) stays whole. */
  private static List<String> items(String list) {
    List<String> items = new ArrayList<>();
    int open = 0;
    int start = 0;
    for (int i = 0; i < list.length(); i++) {
      char letter = list.charAt(i);
      open += "([{".indexOf(letter) >= 0 ? 1 : ")]}".indexOf(letter) >= 0 ? -1 : 0;
      if (letter == ',' && open == 0) {
        items.add(list.substring(start, i));
        start = i + 1;
      }
    }
    items.add(list.substring(start));
    return items;
  }

  private static Problem subtracting(Problem problem, String cost) {
    try {
      return cost.isEmpty()
          ? problem.allowSubtraction()
          : problem.allowSubtraction(new BigDecimal(cost.strip()).doubleValue());
    } catch (NumberFormatException e) {
      throw refusal("--allow-subtraction", "a cost, as in --allow-subtraction=3, or none", cost);
    }
  }

  private static Engine engine(String name) {
    for (Engine engine : Engine.values()) {
      if (engine.name().equalsIgnoreCase(name.replace('-', '_'))) {
        return engine;
      }
    }
    String names =
        Arrays.stream(Engine.values()).map(Engine::name).collect(Collectors.joining(", "));
    throw refusal("--engine", "one of " + names.toLowerCase(Locale.ROOT), name);
  }

  private static Duration duration(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw refusal("--time-limit", "a time such as 500ms, 30s, 5m or 2h", text);
    }
    double millis = Double.parseDouble(time.group(1)) * MILLIS.getOrDefault(time.group(2), 0);
    return Duration.ofMillis((long) Math.ceil(millis));
  }

  static IllegalArgumentException refusal(String flag, String wanted, String given) {
    return new IllegalArgumentException(
        "%s cannot be %s: give %s.".formatted(flag, InputMistake.quote(given), wanted));
  }
}
