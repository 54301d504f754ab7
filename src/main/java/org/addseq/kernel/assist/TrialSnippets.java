package org.addseq.kernel.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * JShell analyses one snippet at a time, and a cell holds many that have not run. This folds them
 * into one that ends as the cell does: a class with the cell's methods and types, and in it an
 * unclosed method with the cell's statements.
 */
final class TrialSnippets {
  private static final Pattern MODIFIERS =
      Pattern.compile("^\\s*+(?:(?:public|protected|private|static)\\s++)*+");
  private static final Pattern IMPORT = Pattern.compile("\\s*import\\s+(static\\s+)?([\\w.]*)");
  private static final Pattern TYPE =
      Pattern.compile("[^=({]*?\\b(?:class|interface|enum|record)\\s+(\\w+)");
  private static final Pattern METHOD =
      Pattern.compile(
          "\\s*+(?!(?:else|new|return|throw|do|assert)\\b)(?:@\\w+\\s+)*[\\w<][\\w<>\\[\\],.?&\\s]*[\\w>\\]]\\s+\\w+\\s*\\(");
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

  /** Takes the masked code of a cell, up to the place in question. */
  TrialSnippets(String code) {
    int start = 0;
    for (int end : new MaskedCell(code).statementEnds()) {
      add(code.substring(start, end));
      start = end;
    }
    last = code.substring(start);
  }

  /** Returns the folded cell and then, in case an earlier statement spoils it, the last alone. */
  List<String> candidates() {
    if (IMPORT.matcher(last).lookingAt()) {
      return List.of(last);
    }
    if (new MaskedCell(last).openBrackets(last.length()).size() > MOST_OPEN_BRACKETS) {
      return List.of();
    }
    String ending = isMember(last) ? "class $Inner { " + last : withoutModifiers(last);
    return asCalls(ending).flatMap(call -> Stream.of(afterEarlier(call), call)).distinct().toList();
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

  private void add(String snippet) {
    Matcher imported = IMPORT.matcher(snippet);
    Matcher type = TYPE.matcher(snippet);
    if (imported.lookingAt()) {
      imports.add(imported.group(2));
    } else if (type.lookingAt()) {
      types.add(type.group(1));
      members.append(snippet);
    } else if (isMember(snippet)) {
      members.append(snippet);
    } else {
      statements.append(withoutModifiers(snippet));
    }
  }

  private static boolean isMember(String snippet) {
    return TYPE.matcher(snippet).lookingAt() || METHOD.matcher(snippet).lookingAt();
  }

  private static String withoutModifiers(String statement) {
    return MODIFIERS.matcher(statement).replaceFirst(" ");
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
