package org.addseq.kernel.assist;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import jdk.jshell.SourceCodeAnalysis.Suggestion;
import org.addseq.help.ApiIndex;

/** Answers Tab with JShell's suggestions, less those that every object has. */
public record Completer(JShell shell) {
  private static final Pattern CLUTTER =
      Pattern.compile(
          "(?:wait|notify|notifyAll|getClass|hashCode|equals|toString|clone|finalize"
              + "|describeConstable|resolveConstantDesc|getDeclaringClass)\\(\\)?|class|EnumDesc|REPL\\.?");
  private static final Pattern HELP_TOPIC =
      Pattern.compile("(?:\\A\\s*\\?\\s*|\\bhelp\\(\\s*\")(\\w*)\\z");
  private static final Pattern QUALIFIER = Pattern.compile("(?:\\.|::)\\s*\\z");

  /** This many letters of a name ask for it, though other names start with them too. */
  private static final int LETTERS_THAT_ASK = 3;

  /** The texts that could replace a cell's chars from {@code start} up to {@code end}. */
  public record Completions(List<String> matches, int start, int end) {}

  public Completions complete(String cell, int cursor) {
    int end = Math.max(0, Math.min(cursor, cell.length()));
    Matcher topic = HELP_TOPIC.matcher(cell).region(0, end);
    if (topic.find()) {
      String typed = topic.group(1);
      List<String> topics =
          ApiIndex.names().stream().filter(name -> name.startsWith(typed)).toList();
      return new Completions(topics, topic.start(1), end);
    }
    MaskedCell masked = MaskedCell.of(cell);
    int start = masked.wordStart(end);
    String typed = cell.substring(start, end);
    if (!MaskedCell.endsInCode(cell.substring(0, end))) {
      return new Completions(List.of(), end, end);
    }
    String before = masked.code().substring(0, start);
    List<String> matches = withoutClutter(names(before, typed), typed);
    return new Completions(before.endsWith("::") ? asReferences(matches) : matches, start, end);
  }

  private List<String> names(String before, String typed) {
    TrialSnippets trial = new TrialSnippets(before + typed);
    Set<String> names =
        new LinkedHashSet<>(trial.firstAnswer(snippet -> suggestions(snippet, typed)));
    if (!QUALIFIER.matcher(before).find()) {
      trial.introducedNames().filter(name -> isOffered(name, typed)).forEach(names::add);
    }
    return List.copyOf(names);
  }

  private List<String> suggestions(String snippet, String typed) {
    var all =
        shell.sourceCodeAnalysis().completionSuggestions(snippet, snippet.length(), new int[1]);
    return all.stream()
        .sorted(Comparator.comparing(suggestion -> !suggestion.matchesType()))
        .map(Suggestion::continuation)
        .filter(name -> isOffered(name, typed))
        .toList();
  }

  private static boolean isOffered(String name, String typed) {
    return name.startsWith(typed)
        && !TrialSnippets.isScaffolding(name)
        && !(name.startsWith("$") && typed.isEmpty());
  }

  private static List<String> asReferences(List<String> members) {
    return members.stream()
        .filter(member -> member.contains("("))
        .map(method -> method.substring(0, method.indexOf('(')))
        .toList();
  }

  private static List<String> withoutClutter(List<String> names, String typed) {
    List<String> useful = names.stream().filter(CLUTTER.asMatchPredicate().negate()).toList();
    boolean asked = typed.length() >= LETTERS_THAT_ASK || (useful.isEmpty() && !typed.isEmpty());
    return asked ? names : useful;
  }
}
