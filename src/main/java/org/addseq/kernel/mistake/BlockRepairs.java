package org.addseq.kernel.mistake;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.cell.DslMembers;

/** Translates Python's blocks, which open with a colon and end where the indentation does. */
record BlockRepairs(CellTokens tokens, NotebookNames names) {
  Optional<Repair> at(int first) {
    if (!tokens.startsLine(first)
        || !tokens.get(first).is("for", "if", "elif", "else", "while", "def")) {
      return Optional.empty();
    }
    int colon = first + 1;
    while (!tokens.get(colon).is(":") || tokens.encloser(colon) != tokens.encloser(first)) {
      if (tokens.startsLine(colon) || tokens.get(colon).is("?", "{", ";")) {
        return Optional.empty();
      }
      colon++;
    }
    String indent = indentOf(first);
    int last = colon;
    while (last + 1 < tokens.size()
        && (!tokens.startsLine(last + 1) || indentOf(last + 1).length() > indent.length())) {
      last++;
    }
    String header = header(first, colon, last);
    if (header.isEmpty()) {
      return Optional.empty();
    }
    String body = tokens.source().substring(tokens.get(colon).end(), tokens.get(last).end());
    String closing = body.contains("\n") ? "\n" + indent + "}" : " }";
    String reason =
        tokens.get(first).is("def")
            ? "A Java method names the types of its result and parameters, and has braces."
            : "Java puts the head of a loop or an `if` in brackets, and its body in braces.";
    return Repair.of(tokens, first, last, header + " {" + body + closing, reason);
  }

  private String header(int first, int colon, int last) {
    String condition =
        tokens.partner(first + 1) == colon - 1
            ? tokens.text(first + 1, colon - 1)
            : "(" + tokens.text(first + 1, colon - 1) + ")";
    return switch (tokens.get(first).text()) {
      case "else" -> colon == first + 1 ? "else" : "";
      case "elif" -> "else if " + condition;
      case "for" -> tokens.get(first + 2).is("in") ? loop(first + 1, colon) : "";
      case "def" -> tokens.partner(first + 2) > 0 ? signature(first + 1, last) : "";
      default -> tokens.get(first).text() + " " + condition;
    };
  }

  private String loop(int variable, int colon) {
    String name = tokens.get(variable).text();
    if (!tokens.get(variable + 2).is("range") || tokens.partner(variable + 3) != colon - 1) {
      return "for (var " + name + " : " + tokens.text(variable + 2, colon - 1) + ")";
    }
    List<String> bounds = tokens.arguments(variable + 3);
    if (bounds.isEmpty()) {
      return "";
    }
    String from = bounds.size() == 1 ? "0" : bounds.get(0);
    String to = bounds.get(bounds.size() == 1 ? 0 : 1);
    String step = bounds.size() > 2 ? " += " + bounds.get(2) : "++";
    String test = step.contains("= -") ? ">" : "<";
    return "for (int %s = %s; %1$s %s %s; %1$s%s)".formatted(name, from, test, to, step);
  }

  /** Takes the parameters for ints, and asks JShell what the first result would then be. */
  private String signature(int name, int last) {
    List<String> parameters =
        tokens.arguments(name + 1).stream().map(p -> p.replaceFirst("\\s*[:=].*", "")).toList();
    String type = "void";
    for (int i = last; i > name; i--) {
      if (tokens.get(i).is("return") && !tokens.startsLine(i + 1)) {
        String result = tokens.text(i + 1, last).lines().findFirst().orElse("");
        for (String parameter : parameters) {
          result = result.replaceAll("(?<![.\\w])" + Pattern.quote(parameter) + "\\b", "(1)");
        }
        type = DslMembers.simple(names.typeOf("(" + result + ")"));
        type = type.isEmpty() ? result.matches("True|False") ? "boolean" : "long" : type;
      }
    }
    String list = parameters.stream().map(parameter -> "int " + parameter).collect(joining(", "));
    return type + " " + tokens.get(name).text() + "(" + list + ")";
  }

  private String indentOf(int index) {
    int start = tokens.get(index).start();
    String line = tokens.source().substring(tokens.source().lastIndexOf('\n', start) + 1, start);
    return line.isBlank() ? line : "";
  }
}
