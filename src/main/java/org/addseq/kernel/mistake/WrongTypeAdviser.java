package org.addseq.kernel.mistake;

import static java.util.Map.entry;
import static org.addseq.kernel.cell.DslMembers.simple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.cell.DslMembers;

/** Advises on a value that does not suit its place: an argument, an operand or an initial value. */
record WrongTypeAdviser(CellTokens tokens, NotebookNames names, CompileError error) {
  /** Calls that compile, to show when the arguments are beyond repair. */
  static final Map<String, String> EXAMPLES =
      Map.ofEntries(
          entry("sequence", "sequence(23, 41, 67)"),
          entry("check", "check(1, 2, 3, 6, 7)"),
          entry("polynomial", "polynomial(\"3x^5 + 7\")"),
          entry("compare", "compare(sequence(7).tradeoff(), sequence(11).tradeoff())"),
          entry("minimizeCost", "sequence(23).minimizeCost(2, 1)"),
          entry("maxDepth", "sequence(23).maxDepth(6)"),
          entry("engine", "sequence(23).engine(Engine.SEARCH)"),
          entry("timeLimit", "sequence(23).timeLimit(Duration.ofSeconds(10))"),
          entry("tradeoff", "sequence(23).tradeoff(5, 7)"),
          entry("toCode", "sequence(23).solve().toCode(Language.PYTHON)"));

  private static final Pattern MISMATCH =
      Pattern.compile(
          "incompatible types: (?:possible lossy conversion from (\\S+) to (\\S+)|(\\S+) cannot be converted to (\\S+))");
  private static final Pattern CALL =
      Pattern.compile("^(?:no suitable method found for|method) (\\w+)");
  private static final Map<String, String> BIG_OPERATIONS =
      Map.of(
          "+",
          "add",
          "-",
          "subtract",
          "*",
          "multiply",
          "/",
          "divide",
          "%",
          "mod",
          "^",
          "pow",
          "<<",
          "shiftLeft");

  static Optional<String> usageOf(String method) {
    return Optional.ofNullable(EXAMPLES.get(method)).map(call -> "An example is `" + call + "`.");
  }

  Optional<Advice> advice() {
    int first = tokens.indexAt(error.start());
    int last = tokens.indexAt(error.end() - 1);
    Matcher mismatch = MISMATCH.matcher(error.message());
    Matcher call = CALL.matcher(error.message());
    if (mismatch.lookingAt()) {
      int group = mismatch.group(1) == null ? 3 : 1;
      return Optional.of(value(first, last, mismatch.group(group), mismatch.group(group + 1)));
    } else if (error.code().contains("cant.apply.symbol") && call.find()) {
      int name = tokens.get(last).is(call.group(1)) ? last : tokens.partner(last) - 1;
      return tokens.isCall(name) ? Optional.of(arguments(name)) : Optional.empty();
    } else if (error.code().contains("operator.cant.be.applied.1")) {
      return operator(first, last).map(Advice::of);
    } else if (error.message().matches("array required, but java.util.\\w*List.*")
        && tokens.partner(last) > 0) {
      String index = tokens.text(tokens.partner(last) + 1, last - 1);
      String list = tokens.text(first, tokens.partner(last) - 1);
      String place = index.matches("-\\d+") ? list + ".size() - " + index.substring(1) : index;
      return index.contains(":") || tokens.get(last + 1).is("=")
          ? Optional.empty()
          : Repair.of(
                  tokens,
                  tokens.partner(last),
                  last,
                  ".get(" + place + ")",
                  "A list gives its elements with `get`.")
              .map(Advice::of);
    } else if (error.code().contains("cant.deref")) {
      String type = error.message().replaceFirst(" .*", "");
      String reason =
          "`%s` is a plain `%s`, so no dot can follow it."
              .formatted(tokens.text(first, last - 2), type);
      return Optional.of(Advice.saying(reason, error.start(), error.end()));
    }
    return Optional.empty();
  }

  private Advice value(int first, int last, String from, String to) {
    String text = tokens.text(first, last);
    String reason = "This is %s, where %s is needed.".formatted(article(from), article(to));
    boolean isDeclaration = tokens.get(first - 1).is("=") && tokens.get(first - 3).is(simple(to));
    Optional<String> converted = TypeConversions.convert(text, from, to);
    // Rounding would change the value, and a declaration can change its type instead.
    if (isDeclaration && (converted.isEmpty() || from.matches("double|long"))) {
      String declared =
          text.matches("\\d+[eE]\\d+") ? "" : simple(from).matches("\\w+") ? simple(from) : "var";
      if (!declared.isEmpty()) {
        return Advice.of(Repair.of(tokens, first - 3, first - 3, declared, reason).orElseThrow());
      }
    }
    String usage =
        converted.isPresent() ? "" : usageOf(tokens.callee(first)).map(u -> " " + u).orElse("");
    return new Advice(reason + usage, error.start(), error.end(), converted);
  }

  private Advice arguments(int name) {
    String method = tokens.get(name).text();
    int close = tokens.partner(name + 1);
    List<String> values = tokens.arguments(name + 1);
    List<String> types = values.stream().map(value -> names.typeOf("(" + value + ")")).toList();
    List<String> forms = forms();
    String takes =
        "`%s` takes %s"
            .formatted(
                method,
                method.equals("sequence")
                    ? "whole numbers, or one text, list or file"
                    : String.join(
                        " or ",
                        forms.stream()
                            .map(
                                f ->
                                    f.isEmpty()
                                        ? "no arguments"
                                        : "`(" + simple(f).replace(",", ", ") + ")`")
                            .toList()));
    String given =
        types.contains("") || types.size() > 4
            ? ""
            : types.isEmpty()
                ? ", and got nothing"
                : ", not `(" + simple(String.join(", ", types)) + ")`";
    Optional<Repair> repair =
        new PowerRepairs(tokens, names)
            .asText(name)
            .or(
                () ->
                    converted(method, values, types, forms)
                        .flatMap(
                            java ->
                                Repair.of(tokens, name + 2, close - 1, java, takes + given + ".")));
    String usage = usageOf(method).map(example -> " " + example).orElse("");
    return repair
        .map(Advice::of)
        .orElseGet(
            () ->
                Advice.saying(
                    takes + given + "." + usage,
                    tokens.get(name).start(),
                    tokens.get(close).end()));
  }

  /** Returns the lists of parameters that javac says it tried. */
  private List<String> forms() {
    return Pattern.compile(
            "required: (?:no arguments|(.*))|method \\S*?\\w\\((.*)\\) is not applicable")
        .matcher(error.message())
        .results()
        .map(
            found ->
                found.group(1) != null
                    ? found.group(1)
                    : found.group(2) != null ? found.group(2) : "")
        .distinct()
        .toList();
  }

  private static Optional<String> converted(
      String method, List<String> values, List<String> types, List<String> forms) {
    String all = String.join(", ", values);
    String only = types.size() == 1 ? simple(types.get(0)) : "";
    if (method.equals("sequence") && only.matches("(Int|Long)?Stream(<.*)?")) {
      return Optional.of(all + (only.startsWith("Stream") ? ".toList()" : ".toArray()"));
    } else if (method.matches("sequence|check") && only.equals("Solution")) {
      return method.equals("sequence") ? Optional.of(all + ".targets()") : Optional.empty();
    } else if (method.equals("check") && all.matches("\"[\\d, ]+\"")) {
      return Optional.of(all.replace("\"", "").strip().replaceAll("[, ]+", ", "));
    } else if (method.equals("check") && only.matches("\\w*List<.*|int\\[]")) {
      return TypeConversions.convert(all, types.get(0), "long[]");
    } else if (method.equals("sequence")
        && values.size() > 1
        && values.stream().anyMatch(v -> v.startsWith("\""))
        && values.stream().allMatch(v -> v.matches("\"[^\"]*\"|\\d+"))) {
      return Optional.of('"' + all.replace("\"", "") + '"');
    }
    List<String> candidates = method.equals("sequence") ? List.of("long...") : forms;
    return candidates.stream()
        .filter(form -> !values.isEmpty())
        .flatMap(form -> fitted(values, types, form).stream())
        .findFirst();
  }

  private static Optional<String> fitted(List<String> values, List<String> types, String form) {
    List<String> parameters = List.of(form.split(",", -1));
    boolean repeats = parameters.size() == 1 && form.matches(".*(\\[]|\\.\\.\\.)");
    if (!repeats && parameters.size() != values.size()) {
      return Optional.empty();
    }
    List<String> fitted = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      String wanted = repeats ? form.replaceFirst("(\\[]|\\.\\.\\.)$", "") : parameters.get(i);
      String type = types.get(i);
      boolean fits =
          simple(type).equals(simple(wanted))
              || (type.equals("int") && wanted.matches("long|double"));
      Optional<String> value =
          fits
              ? Optional.of(values.get(i))
              : TypeConversions.convert(values.get(i), qualified(type), wanted);
      if (value.isEmpty()) {
        return Optional.empty();
      }
      fitted.add(value.get());
    }
    return Optional.of(String.join(", ", fitted)).filter(java -> !fitted.equals(values));
  }

  private Optional<Repair> operator(int first, int last) {
    String sign = error.message().replaceFirst("(?s).*?'(.+?)'.*", "$1");
    int at = last;
    while (at > first
        && !(tokens.get(at).is(sign) && tokens.encloser(at) == tokens.encloser(first))) {
      at--;
    }
    String left = tokens.text(first, at - 1);
    String right = tokens.text(at + 1, last);
    if (error.message().matches("(?s).*first type: +java.math.BigInteger.*") && at > first) {
      boolean takesInt = sign.matches("\\^|<<") || error.message().endsWith("BigInteger");
      String other = takesInt ? right : "BigInteger.valueOf(" + right + ")";
      String method = BIG_OPERATIONS.get(sign);
      String java =
          method == null
              ? ".compareTo(" + other + ") " + sign + " 0"
              : "." + method + "(" + other + ")";
      boolean isPlain =
          sign.equals("^") ? at + 1 == last : method != null || sign.matches("[<>=!]=?");
      return isPlain
          ? Repair.of(
              tokens, first, last, left + java, "A `BigInteger` has methods in place of operators.")
          : Optional.empty();
    }
    return sign.equals("^")
        ? new PowerRepairs(tokens, names).power(at, "In Java, `^` is not a power but exclusive or.")
        : Optional.empty();
  }

  /** JShell gives an imported type by its simple name. */
  private static String qualified(String type) {
    return DslMembers.classNamed("org.addseq." + type).map(Class::getName).orElse(type);
  }

  private static String article(String type) {
    String name = simple(type);
    return (name.matches("(?i)[aeiou].*") ? "an `" : "a `") + name + "`";
  }
}
