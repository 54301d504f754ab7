package org.addseq.kernel.mistake;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.SourceCodeAnalysis;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.cell.Token;
import org.jspecify.annotations.Nullable;

/** The names that one cell can use, and the types of expressions made of them. */
final class NotebookNames {
  private final SourceCodeAnalysis analysis;
  private final Set<String> own = new LinkedHashSet<>();
  private @Nullable Set<String> imported;

  NotebookNames(JShell shell, CellTokens cell) {
    analysis = shell.sourceCodeAnalysis();
    own.addAll(declaredIn(cell));
    shell.variables().forEach(variable -> own.add(variable.name()));
    shell.methods().forEach(method -> own.add(method.name() + "("));
    shell.types().forEach(type -> own.add(type.name()));
    own.removeIf(name -> name.startsWith("$"));
  }

  /** Returns the names that a text seems to declare. That of a method ends in a bracket. */
  static Set<String> declaredIn(CellTokens tokens) {
    Set<String> names = new LinkedHashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token before = tokens.get(i - 1);
      boolean endsGeneric =
          before.is(">") && tokens.touchesPrevious(i - 1) && !tokens.touchesPrevious(i);
      boolean followsType =
          (before.isName() && !isPythonWord(before) && !isPythonWord(tokens.get(i)))
              || before.isPrimitive()
              || before.is("class", "interface", "enum")
              || (before.is("]") && tokens.get(i - 2).is("["))
              || endsGeneric;
      boolean isParameter =
          tokens.get(i + 1).is("->") || tokens.get(tokens.partner(tokens.encloser(i)) + 1).is("->");
      if (tokens.get(i).isName() && ((followsType && !tokens.startsLine(i)) || isParameter)) {
        names.add(tokens.get(i).text() + (tokens.isCall(i) && !before.is("record") ? "(" : ""));
      }
    }
    return names;
  }

  private static boolean isPythonWord(Token token) {
    return token.is("in", "and", "or", "not", "def", "print", "lambda");
  }

  boolean hasVariable(String name) {
    return own.contains(name);
  }

  boolean hasOwnMethod(String name) {
    return own.contains(name + "(");
  }

  boolean hasMethod(String name) {
    return hasOwnMethod(name) || imported().contains(name + "(");
  }

  /** Returns the names of methods, the notebook's own first. */
  Stream<String> methods() {
    return all().filter(name -> name.endsWith("(")).map(name -> name.replace("(", ""));
  }

  Stream<String> variables() {
    return own.stream().filter(name -> !name.endsWith("("));
  }

  Stream<String> types() {
    return all().filter(name -> name.matches("\\p{Lu}\\w*"));
  }

  /** Returns the type of an expression, or "" if JShell cannot tell. */
  String typeOf(String expression) {
    return Objects.toString(analysis.analyzeType(expression, expression.length()), "");
  }

  /** Returns the classes of this simple name that could be imported. */
  Stream<String> importable(String name) {
    return analysis.listQualifiedNames(name, name.length()).getNames().stream();
  }

  /** Returns the names that can follow a receiver and a dot, spelled as by {@link #declaredIn}. */
  Stream<String> membersOf(String receiver) {
    return suggestions(receiver + ".");
  }

  private Stream<String> all() {
    return Stream.concat(own.stream(), imported().stream());
  }

  private Set<String> imported() {
    if (imported == null) {
      imported = new LinkedHashSet<>(suggestions("").toList());
    }
    return imported;
  }

  private Stream<String> suggestions(String code) {
    return analysis.completionSuggestions(code, code.length(), new int[1]).stream()
        .map(suggestion -> suggestion.continuation().replace(")", ""))
        .filter(name -> !name.contains("$"));
  }
}
