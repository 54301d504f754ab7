package org.addseq.kernel.mistake;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.cell.DslMembers;
import org.addseq.kernel.cell.Token;

/** Translates Python's words and built-in functions, unless the notebook declares such a name. */
record PythonRepairs(CellTokens tokens, NotebookNames names) {
  static final Pattern COMPREHENSION =
      Pattern.compile("(.+) for (\\w+) in (.+?)(?: if (.+))?", Pattern.DOTALL);

  private static final Map<String, String> WORDS =
      Map.of("True", "true", "False", "false", "None", "null", "math", "Math");

  /** Spells a match of {@link #COMPREHENSION} as a stream. */
  static String stream(Matcher loop) {
    String source = loop.group(3);
    String element = loop.group(2);
    return (source.startsWith("range(") ? source + ".boxed()" : source + ".stream()")
        + (loop.group(4) == null ? "" : ".filter(" + element + " -> " + loop.group(4) + ")")
        + (loop.group(1).equals(element) ? "" : ".map(" + element + " -> " + loop.group(1) + ")")
        + ".toList()";
  }

  Optional<Repair> at(int i) {
    Token token = tokens.get(i);
    String word = token.text();
    if (tokens.get(i - 1).is(".", "::", "new") || names.hasVariable(word)) {
      return Optional.empty();
    }
    if (token.is("and", "or") && tokens.get(i - 1).endsValue()) {
      return respell(i, token.is("and") ? "&&" : "||");
    } else if (token.is("not") && (tokens.get(i + 1).isValue() || tokens.get(i + 1).is("("))) {
      return negation(i);
    } else if (WORDS.containsKey(word) && !tokens.isCall(i)) {
      return respell(i, WORDS.get(word));
    } else if (token.is("let", "const", "val", "auto") && tokens.get(i + 2).is("=")) {
      return respell(i, "var");
    } else if (token.is("lambda") && tokens.get(i + 2).is(":")) {
      return Repair.of(
          tokens, i, i + 2, tokens.get(i + 1).text() + " ->", "Java writes a function with `->`.");
    } else if (token.isName() && tokens.get(i + 1).is("=")) {
      return tokens.callee(i).isEmpty() ? undeclared(i) : namedArgument(i);
    } else if (token.is("int", "float") && tokens.get(i + 1).is("(") && tokens.partner(i + 1) > 0) {
      String cast = token.is("int") ? "(int) " : "(double) ";
      return Repair.of(tokens, i, i, cast, "Java converts a number with the type in brackets.");
    }
    return tokens.isCall(i) && tokens.partner(i + 1) > 0 ? builtIn(i) : Optional.empty();
  }

  private Optional<Repair> respell(int i, String java) {
    String reason = "Java writes `%s` for `%s`.".formatted(java, tokens.get(i).text());
    return Repair.of(tokens, i, i, java, reason);
  }

  /** Python's not binds more loosely than a comparison, and Java's more tightly. */
  private Optional<Repair> negation(int i) {
    int last = tokens.operandEnd(i + 1);
    int operand = last;
    while (tokens.get(last + 1).text().matches("[-+*/%<>]|[<>=!]=")) {
      last = tokens.operandEnd(last + 2);
    }
    String java = (last == operand ? "!%s" : "!(%s)").formatted(tokens.text(i + 1, last));
    return Repair.of(tokens, i, last, java, "Java writes `!` for `not`.");
  }

  private Optional<Repair> undeclared(int i) {
    String name = tokens.get(i).text();
    Token before = tokens.get(i - 1);
    boolean startsStatement =
        before.isEdge()
            || before.is(";", "{", "}")
            || (before.is("(") && tokens.get(i - 2).is("for"));
    return startsStatement && !NotebookNames.declaredIn(tokens).contains(name)
        ? Repair.of(tokens, i, i, "var " + name, "A new variable needs `var` before its name.")
        : Optional.empty();
  }

  private Optional<Repair> namedArgument(int i) {
    int open = tokens.encloser(i);
    int close = tokens.partner(open);
    if (close < 0 || !tokens.get(i - 1).is("(", ",") || tokens.get(open - 2).is("@")) {
      return Optional.empty();
    }
    StringBuilder options = new StringBuilder();
    List<String> values = new ArrayList<>();
    for (String argument : tokens.arguments(open)) {
      String[] parts = argument.split("(?<=^\\w{1,40})\\s*=(?!=)\\s*", 2);
      String name = parts.length == 1 ? "" : parts[0].toLowerCase(Locale.ROOT);
      String value = parts[parts.length - 1];
      Optional<String> option =
          DslMembers.optionOfProblem(name)
              .filter(found -> tokens.callee(i).matches("sequence|polynomial"));
      if (option.isPresent()) {
        options.append('.').append(option.get()).append('(').append(value).append(')');
      } else {
        // Names let arguments come in any order, so those that belong first must move there.
        values.add(name.matches("mul.*|cm|from.*") ? 0 : values.size(), value);
      }
    }
    String java = "(" + String.join(", ", values) + ")" + options;
    return Repair.of(tokens, open, close, java, "Arguments have no names in Java.");
  }

  private Optional<Repair> builtIn(int i) {
    String name = tokens.get(i).text();
    List<String> arguments = tokens.arguments(i + 1);
    String java = translate(name, arguments, i);
    if (java.isEmpty() || names.hasMethod(name)) {
      return Optional.empty();
    }
    String reason =
        name.startsWith("print")
            ? "Java prints with `System.out.println`, and `display` shows tables and charts."
            : "Java has no `" + name + "` on its own.";
    return Repair.of(tokens, i, tokens.partner(i + 1), java, reason);
  }

  private String translate(String name, List<String> arguments, int i) {
    String all = String.join(", ", arguments);
    boolean isSingle = arguments.size() == 1;
    if (name.equals("pow") && arguments.size() == 3) {
      return "BigInteger.valueOf(%s).modPow(BigInteger.valueOf(%s), BigInteger.valueOf(%s))"
          .formatted(arguments.toArray());
    }
    return switch (name) {
      case "print", "println" -> "System.out.println(" + (isSingle ? all : spaced(arguments)) + ")";
      case "range" -> range(arguments, i);
      case "len" -> isSingle ? operand(all) + size(names.typeOf(all)) : "";
      case "list" ->
          !isSingle
              ? ""
              : all.startsWith("range(") ? all + ".boxed().toList()" : "List.copyOf(" + all + ")";
      case "sum" -> isSingle ? total(all) : "";
      case "max", "min" ->
          arguments.size() == 2
              ? "Math." + name + "(" + all + ")"
              : "Collections." + name + "(" + (isSingle ? all : "List.of(" + all + ")") + ")";
      case "abs", "round", "log", "log10", "exp" -> "Math." + name + "(" + all + ")";
      case "pow", "sqrt", "floor", "ceil" ->
          (tokens.callee(i).equals("sequence") ? "(long) Math." : "Math.") + name + "(" + all + ")";
      case "log2" -> "(Math.log(" + all + ") / Math.log(2))";
      case "str", "repr" -> "String.valueOf(" + all + ")";
      case "bin" -> "Long.toBinaryString(" + all + ")";
      case "hex" -> "Long.toHexString(" + all + ")";
      default -> "";
    };
  }

  private String range(List<String> bounds, int i) {
    boolean wantsArray =
        (tokens.callee(i).equals("sequence") || tokens.get(i - 1).is(":"))
            && tokens.get(tokens.partner(i + 1) + 1).is(")");
    String ending = wantsArray ? ".toArray()" : "";
    return switch (bounds.size()) {
      case 1 -> "IntStream.range(0, " + bounds.get(0) + ")" + ending;
      case 2 -> "IntStream.range(" + String.join(", ", bounds) + ")" + ending;
      case 3 -> {
        String test = "each " + (bounds.get(2).startsWith("-") ? "> " : "< ") + bounds.get(1);
        String form = "IntStream.iterate(%s, each -> %s, each -> each + %s)";
        yield form.formatted(bounds.get(0), test, bounds.get(2)) + ending;
      }
      default -> "";
    };
  }

  private String total(String numbers) {
    if (numbers.startsWith("range(")) {
      return numbers + ".sum()";
    }
    String type = names.typeOf(numbers);
    String kind = type.contains("Double") ? "Double(Number::double" : "Long(Number::long";
    return type.endsWith("[]")
        ? "Arrays.stream(" + numbers + ").sum()"
        : operand(numbers) + ".stream().mapTo" + kind + "Value).sum()";
  }

  private static String size(String type) {
    if (type.endsWith("[]")) {
      return ".length";
    }
    return switch (DslMembers.simple(type)) {
      case "String", "Solution" -> ".length()";
      case "Problem" -> ".solve().length()";
      case "Table" -> ".rowCount()";
      default -> ".size()";
    };
  }

  private static String spaced(List<String> values) {
    return values.stream().map(PythonRepairs::operand).collect(joining(" + \" \" + "));
  }

  /** Returns an expression in brackets, if a dot or an operator would otherwise split it. */
  static String operand(String expression) {
    CellTokens tokens = new CellTokens(expression);
    return tokens.operandEnd(0) == tokens.size() - 1 ? expression : "(" + expression + ")";
  }
}
