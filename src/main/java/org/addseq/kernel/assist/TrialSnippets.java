package org.addseq.kernel.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.addseq.kernel.cell.CellPart;
import org.addseq.kernel.cell.CellPart.PartKind;
import org.addseq.kernel.cell.CellTokens;

/**
 * JShell analyses one snippet at a time, and a cell holds many that have not run. This folds them
 * into one that ends as the cell does: a class with the cell's methods and types, and in it an
 * unclosed method with the cell's statements.
 */
final class TrialSnippets {
  private static final Pattern VARIABLE =
      Pattern.compile("(?:[\\w>\\]]\\s++|\\b(?=\\w++\\s*+->))(\\w++)(?=\\s*+(?:[=;,:)]|->))");
  private static final Pattern FINISHED_NAME = Pattern.compile("(?<![\\w.$])\\w++(?=[^$])");
  private static final Pattern SCAFFOLDING =
      Pattern.compile("\\$(?:Cell|Inner)\\.|\\$(?:Cell|Inner|run)\\b|do_it\\$");

  private static final Pattern REFERENCE = Pattern.compile("(?<![\\w.])([\\w.]*+)::(\\w*\\(?)\\z");

  /** Far deeper nesting overflows javac's stack, which it reports at great length. */
  private static final int MOST_OPEN_BRACKETS = 100;

  private final List<String> imports = new ArrayList<>();
  private final List<String> types = new ArrayList<>();
  private final StringBuilder members = new StringBuilder();
  private final StringBuilder statements = new StringBuilder();
  private final String last;
  private final PartKind lastKind;

  /** Takes the masked code of a cell, up to the place in question. */
  TrialSnippets(String code) {
    // With one more token, the last part is the unfinished one even where it is empty.
    CellTokens tokens = new CellTokens(code + "\n?");
    List<CellPart> parts = CellPart.split(tokens);
    int start = 0;
    for (CellPart part : parts.subList(0, parts.size() - 1)) {
      add(tokens, start, part);
      start = part.last() + 1;
    }
    CellPart unfinished = parts.get(parts.size() - 1);
    last = code.substring(Math.min(tokens.get(unfinished.first()).start(), code.length()));
    lastKind = unfinished.kind();
  }

  /**
   * Asks about the folded cell and then, in case an earlier statement spoils it, the last alone.
   */
  <T> List<T> firstAnswer(Function<String, List<T>> question) {
    if (lastKind == PartKind.IMPORT) {
      return question.apply(last);
    } else if (new MaskedCell(last).openBrackets(last.length()).size() > MOST_OPEN_BRACKETS) {
      return List.of();
    }
    String ending = lastKind == PartKind.METHOD_OR_TYPE ? "class $Inner { " + last : last;
    var snippets = asCalls(ending).flatMap(call -> Stream.of(afterEarlier(call), call));
    return firstAnswer(snippets.distinct(), question);
  }

  /** Asks no further once there is an answer, since each question runs the compiler. */
  static <T> List<T> firstAnswer(Stream<String> codes, Function<String, List<T>> question) {
    return codes.map(question).filter(found -> !found.isEmpty()).findFirst().orElse(List.of());
  }

  /** Returns the variables and single imports of the cell, neither of which JShell suggests. */
  Stream<String> introducedNames() {
    Stream<String> variables =
        VARIABLE.matcher(statements + last).results().map(found -> found.group(1));
    Stream<String> imported =
        imports.stream().map(name -> name.substring(name.lastIndexOf('.') + 1));
    return Stream.concat(variables, imported).filter(SourceVersion::isName);
  }

  private String afterEarlier(String code) {
    String folded = members.isEmpty() ? "" : "class $Cell { " + members + " void $run() { ";
    return qualified(folded + statements + code);
  }

  /**
   * JShell finds no members after {@code ::}, so a reference becomes a call on a value or a type.
   */
  private static Stream<String> asCalls(String code) {
    Matcher reference = REFERENCE.matcher(code);
    return reference.find()
        ? Stream.of(reference.replaceFirst("(($1) null).$2"), reference.replaceFirst("$1.$2"))
        : Stream.of(code);
  }

  /** Returns whether the cell declares a type of this name. */
  boolean declares(String type) {
    return types.contains(type);
  }

  static boolean isScaffolding(String name) {
    return SCAFFOLDING.matcher(name).lookingAt();
  }

  static String withoutScaffolding(String signature) {
    return SCAFFOLDING.matcher(signature).replaceAll("");
  }

  /**
   * Members keep their modifiers, which begin at the start; a method's statements can have none.
   */
  private void add(CellTokens tokens, int start, CellPart part) {
    String text = tokens.text(part.first(), part.last());
    switch (part.kind()) {
      case IMPORT -> imports.add(text.replaceAll("^import\\s+(static\\s)?|[\\s*;]", ""));
      case METHOD_OR_TYPE -> members.append(tokens.text(start, part.last()));
      default -> statements.append(text);
    }
    if (tokens.get(part.first()).is("class", "interface", "enum", "record")) {
      types.add(tokens.get(part.first() + 1).text());
    }
  }

  /** A snippet cannot hold imports, so the names that they bring in are spelled out. */
  private String qualified(String code) {
    return imports.isEmpty() ? code : FINISHED_NAME.matcher(code).replaceAll(this::qualified);
  }

  private String qualified(MatchResult found) {
    String name = found.group();
    for (String imported : imports) {
      if (imported.endsWith("." + name)) {
        return imported;
      }
      if (imported.endsWith(".")
          && Character.isUpperCase(name.charAt(0))
          && exists(imported + name)) {
        return imported + name;
      }
    }
    return name;
  }

  private static boolean exists(String type) {
    return ClassLoader.getSystemResource(type.replace('.', '/') + ".class") != null;
  }
}
