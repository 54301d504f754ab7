package org.addseq.cli.solve;

import java.util.List;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns advice that names the Java API into advice that names a flag. */
final class ShellWording {
  private static final List<List<String>> RESPELLINGS =
      List.of(
          List.of("maxDepth\\((\\d+)\\)", "--max-depth $1"),
          List.of("maxTemporaries\\((\\d+)\\)", "--max-temporaries $1"),
          List.of(
              "given powers and an order can lower it, and must come before maxDepth",
              "--given and --modulo can lower it"),
          List.of("given\\(3, 5\\)", "--given 3,5"),
          List.of("comes first, as in givenAtDepth\\(2, 7\\)", "comes last, as in --given 7@2"),
          List.of("modulo\\((\\d+)\\)", "--modulo $1"),
          List.of("allowSubtraction\\((\\d+)\\)", "--allow-subtraction=$1"),
          List.of("minimizeCost\\(2, 1\\)", "--cost 2,1"),
          List.of("\\.?effort\\(([\\d.E]+)\\)", "--effort $1"),
          List.of("\\.?timeLimit\\(Duration.ofSeconds\\((\\d+)L?\\)\\)", "--time-limit $1s"),
          List.of("sequence\\(23, 41, 67\\)", "addseq solve 23 41 67"),
          List.of("sequence\\(path, (\".*\")\\)", "--column $1"),
          List.of("(?:table|byDepth)\\(\\)", "--format csv"),
          List.of("toDot\\(\\)", "--format dot"),
          List.of("load\\w*\\(path\\)", "$0 in a notebook"));

  private ShellWording() {}

  static String of(String text) {
    String respelled = text;
    for (List<String> respelling : RESPELLINGS) {
      respelled = respelled.replaceAll(respelling.get(0), respelling.get(1));
    }
    return respelled;
  }

  /** Returns one sentence in place of picocli's message and the whole usage. */
  static String of(ParameterException mistake) {
    if (mistake instanceof UnmatchedArgumentException unknown) {
      List<String> near = unknown.getSuggestions();
      return "There is no option %s: %s."
          .formatted(
              unknown.getUnmatched().get(0),
              near.isEmpty() ? "see solve --help" : "try " + String.join(" or ", near));
    } else if (mistake instanceof MissingParameterException missing) {
      var flag = (OptionSpec) missing.getMissing().get(0);
      return "%s needs a value: write %s %s."
          .formatted(flag.longestName(), flag.longestName(), flag.paramLabel());
    } else if (mistake instanceof OverwrittenOptionException twice) {
      return ((OptionSpec) twice.getOverwritten()).longestName() + " is given twice: keep one.";
    } else if (mistake.getArgSpec() instanceof OptionSpec flag && flag.type() == Integer.class) {
      return String.valueOf(
          ProblemOptions.refusal(flag.longestName(), "a whole number", mistake.getValue())
              .getMessage());
    } else if (mistake.getArgSpec() instanceof OptionSpec flag && flag.type() == Double.class) {
      return String.valueOf(
          ProblemOptions.refusal(flag.longestName(), "a number", mistake.getValue()).getMessage());
    }
    return mistake.getMessage() + ": see solve --help.";
  }
}
