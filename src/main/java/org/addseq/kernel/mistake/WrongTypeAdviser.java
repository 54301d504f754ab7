package org.addseq.kernel.mistake;

import static java.util.Map.entry;
import static org.addseq.kernel.cell.DslMembers.simple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
          entry("compare", "compare(sequence(7), sequence(11))"),
          entry("summary", "summary(List.of(sequence(7), sequence(11)))"),
          entry("given", "sequence(23).given(3, 5)"),
          entry("modulo", "sequence(62).modulo(66)"),
          entry("effort", "sequence(23).effort(10)"),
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

  private static final Pattern FORM =
      Pattern.compile(
          "required: (?:no arguments|(.*))|method \\S*?\\w\\((.*)\\) is not applicable");

  /** Returns a sentence to append, with the space before it. */
  static Optional<String> usageOf(String method) {
    return Optional.ofNullable(EXAMPLES.get(method)).map(call -> " An example is `" + call + "`.");
  }

  Optional<Repair> advice() {
    int first = tokens.indexAt(error.start());
    int last = tokens.indexAt(error.end() - 1);
    Matcher mismatch = MISMATCH.matcher(error.message());
    Matcher call = CALL.matcher(error.message());
    if (mismatch.lookingAt()) {
      int group = mismatch.group(1) == null ? 3 : 1;
      return value(first, last, mismatch.group(group), mismatch.group(group + 1));
    } else if (error.code().contains("cant.apply.symbol") && call.find()) {
      int name = tokens.get(last).is(call.group(1)) ? last : tokens.partner(last) - 1;
      return tokens.isCall(name) ? arguments(name) : Optional.empty();
    } else if (error.code().contains("operator.cant.be.applied.1")) {
      return operator(first, last);
    } else if (error.message().matches("array required, but java.util.\\w*List.*")
        && tokens.partner(last) > 0) {
      return listElement(first, tokens.partner(last), last);
    } else if (error.code().contains("cant.deref")) {
      String type = error.message().replaceFirst(" .*", "");
      String reason = "`%s` is a plain `%s`, so no dot can follow it.";
      return Repair.byHand(
          tokens, first, last, reason.formatted(tokens.text(first, last - 2), type));
    }
    return Optional.empty();
  }

  private Optional<Repair> listElement(int first, int open, int close) {
    String index = tokens.text(open + 1, close - 1);
    String list = tokens.text(first, open - 1);
    String get =
        ".get(" + (index.matches("-\\d+") ? list + ".size() - " + index.substring(1) : index) + ")";
    return index.contains(":") || tokens.get(close + 1).is("=")
        ? Optional.empty()
        : Repair.of(tokens, open, close, get, "A list gives its elements with `get`.");
  }

  private Optional<Repair> value(int first, int last, String from, String to) {
    String text = tokens.text(first, last);
    String reason = "This is %s, where %s is needed.".formatted(article(from), article(to));
    boolean isDeclaration = tokens.get(first - 1).is("=") && tokens.get(first - 3).is(simple(to));
    Optional<String> converted = TypeConversions.convert(text, from, to);
    // Rounding would change the value, and a declaration can change its type instead.
    boolean retypes = converted.isEmpty() || from.matches("double|long");
    if (isDeclaration && retypes && !text.matches("\\d+[eE]\\d+")) {
      String declared = simple(from).matches("\\w+") ? simple(from) : "var";
      return Repair.of(tokens, first - 3, first - 3, declared, reason);
    }
    String usage = converted.isPresent() ? "" : usageOf(tokens.callee(first)).orElse("");
    return Optional.of(new Repair(error.start(), error.end(), converted, reason + usage));
  }

  private Optional<Repair> arguments(int name) {
    String method = tokens.get(name).text();
    int close = tokens.partner(name + 1);
    List<String> values = tokens.arguments(name + 1);
    List<String> types = values.stream().map(value -> names.typeOf("(" + value + ")")).toList();
    List<String> forms = forms();
    String takes =
        method.equals("sequence")
            ? "whole numbers, or one text, list or file"
            : forms.stream().map(WrongTypeAdviser::shown).collect(Collectors.joining(" or "));
    String given =
        types.isEmpty()
            ? ", and got nothing"
            : ", not `(" + simple(String.join(", ", types)) + ")`";
    boolean isTold = !types.contains("") && types.size() <= 4;
    String reason = "`" + method + "` takes " + takes + (isTold ? given : "") + ".";
    Optional<String> converted = converted(method, values, types, forms);
    return new PowerRepairs(tokens, names)
        .asText(name)
        .or(() -> converted.flatMap(java -> Repair.of(tokens, name + 2, close - 1, java, reason)))
        .or(() -> Repair.byHand(tokens, name, close, reason + usageOf(method).orElse("")));
  }

  private static String shown(String form) {
    return form.isEmpty() ? "no arguments" : "`(" + simple(form).replace(",", ", ") + ")`";
  }

  /** Returns the lists of parameters that javac says it tried. */
  private List<String> forms() {
    return FORM.matcher(error.message())
        .results()
        .map(found -> Objects.toString(found.group(1), "") + Objects.toString(found.group(2), ""))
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
      String call =
          switch (sign) {
            case "+" -> ".add(%s)";
            case "-" -> ".subtract(%s)";
            case "*" -> ".multiply(%s)";
            case "/" -> ".divide(%s)";
            case "%" -> ".mod(%s)";
            case "<<" -> ".shiftLeft(%s)";
            case "^" -> at + 1 == last ? ".pow(%s)" : "";
            default -> sign.matches("[<>=!]=?") ? ".compareTo(%s) " + sign + " 0" : "";
          };
      String reason = "A `BigInteger` has methods in place of operators.";
      return call.isEmpty()
          ? Optional.empty()
          : Repair.of(tokens, first, last, left + call.formatted(other), reason);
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
