package org.addseq.kernel.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import jdk.jshell.JShell;
import org.addseq.help.ApiEntry;
import org.addseq.help.ApiIndex;
import org.addseq.help.HelpLayout;
import org.addseq.view.Output;
import org.addseq.view.page.Page;

/** Answers Shift-Tab: JShell says what a name is, and the API's Javadoc what it does. */
public record Inspector(JShell shell) {
  /** Each bracket that is tried costs a run of the compiler. */
  private static final int MOST_CALLS_TRIED = 3;

  /** Explains the name at the cursor or, failing that, the call whose brackets hold the cursor. */
  public Optional<Output> inspect(String cell, int cursor) {
    int at = Math.max(0, Math.min(cursor, cell.length()));
    MaskedCell masked = MaskedCell.of(cell);
    List<JShellSignature> named = name(masked, masked.wordEnd(at));
    // A variable that is an argument does not hide the call that is being written.
    List<JShellSignature> call =
        named.stream().allMatch(JShellSignature::isVariable) ? call(masked, at) : List.of();
    if (named.isEmpty() && call.isEmpty()) {
      return Optional.empty();
    }
    TrialSnippets whole = new TrialSnippets(masked.code());
    Page page = new Page();
    describe(page, named, whole, call.isEmpty());
    describe(page, call, whole, true);
    return Optional.of(page.output());
  }

  private List<JShellSignature> name(MaskedCell cell, int end) {
    String code = cell.code();
    int start = cell.wordStart(end);
    String name = code.substring(start, end);
    if (!SourceVersion.isName(name) || name.equals("var")) {
      return List.of();
    }
    String before =
        code.substring(0, start).replaceFirst("\\bimport\\s+(?:static\\s+)?(?=[\\w.]*\\z)", "");
    if (before.endsWith("::")) {
      return ask(before + name + "(");
    }
    String after = code.substring(end).stripLeading();
    List<String> forms = after.startsWith("(") ? List.of(name + "(") : List.of(name, name + "(");
    List<String> contexts = new ArrayList<>(List.of(before));
    if (!before.stripTrailing().endsWith(".")) {
      // A name that is being declared means something only after its declaration.
      contexts.add(code.substring(0, cell.statementEnd(end)) + ";");
    }
    var codes = contexts.stream().flatMap(context -> forms.stream().map(form -> context + form));
    return TrialSnippets.firstAnswer(codes, this::ask);
  }

  private List<JShellSignature> call(MaskedCell cell, int cursor) {
    String code = cell.code();
    List<Integer> brackets = cell.openBrackets(cursor);
    if (brackets.isEmpty() && code.startsWith(")", cursor - 1)) {
      brackets = cell.openBrackets(cursor - 1);
    }
    Stream<String> calls =
        brackets.stream()
            .filter(bracket -> followsName(cell, code.substring(0, bracket).stripTrailing()))
            .map(bracket -> code.substring(0, bracket + 1));
    return TrialSnippets.firstAnswer(calls.limit(MOST_CALLS_TRIED), this::ask);
  }

  private static boolean followsName(MaskedCell cell, String before) {
    return before.endsWith(">")
        || SourceVersion.isName(before.substring(cell.wordStart(before.length())));
  }

  private List<JShellSignature> ask(String code) {
    return new TrialSnippets(code).firstAnswer(this::signatures);
  }

  private List<JShellSignature> signatures(String snippet) {
    var found = shell.sourceCodeAnalysis().documentation(snippet, snippet.length(), false);
    return found.stream().map(JShellSignature::of).distinct().toList();
  }

  private void describe(
      Page page, List<JShellSignature> signatures, TrialSnippets cell, boolean inFull) {
    List<ApiEntry> ours = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (JShellSignature signature : signatures) {
      List<ApiEntry> entries =
          signature.entries().stream().filter(entry -> !isUsersType(entry.owner(), cell)).toList();
      if (signature.isVariable()) {
        HelpLayout.addSignatures(page, List.of(signature.declaration()));
        entries.stream()
            .filter(type -> inFull)
            .forEach(type -> HelpLayout.addText(page, type.text()));
      } else if (entries.isEmpty()) {
        others.add(signature.declaration());
      } else {
        ours.addAll(entries);
      }
    }
    ours.sort(Comparator.comparingInt(entry -> ApiIndex.entries().indexOf(entry)));
    HelpLayout.addEntries(page, ours);
    if (!others.isEmpty()) {
      HelpLayout.addSignatures(page, others);
    }
  }

  private boolean isUsersType(String name, TrialSnippets cell) {
    return cell.declares(name)
        || shell
            .types()
            .anyMatch(type -> type.name().equals(name) && shell.status(type).isActive());
  }
}
