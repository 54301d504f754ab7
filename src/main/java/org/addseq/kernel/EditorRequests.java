package org.addseq.kernel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import jdk.jshell.JShell;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import org.addseq.kernel.assist.Completer;
import org.addseq.kernel.assist.Completer.Completions;
import org.addseq.kernel.assist.Inspector;
import org.addseq.view.Output;

/** What Jupyter asks while a cell is being typed. It counts code points where Java counts chars. */
final class EditorRequests {
  private final JShell shell;
  private final Completer completer;
  private final Inspector inspector;

  EditorRequests(JShell shell) {
    this.shell = shell;
    completer = new Completer(shell);
    inspector = new Inspector(shell);
  }

  Map<String, ?> complete(String code, int cursor) {
    Completions found = completer.complete(code, charsTo(cursor, code));
    return Map.of(
        "matches", found.matches(),
        "cursor_start", code.codePointCount(0, found.start()),
        "cursor_end", code.codePointCount(0, found.end()),
        "metadata", Map.of());
  }

  Map<String, ?> inspect(String code, int cursor) {
    Optional<Output> found = inspector.inspect(code, charsTo(cursor, code));
    return Map.of(
        "found", found.isPresent(),
        "data", found.map(Output::data).orElse(Map.of()),
        "metadata", Map.of());
  }

  /** Says whether a console should run the text or wait for another line. */
  Map<String, ?> isComplete(String typed) {
    for (String rest = Shorthands.expand(typed); ; ) {
      CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
      Completeness state = next.completeness();
      if (state == Completeness.EMPTY || state == Completeness.UNKNOWN) {
        return Map.of("status", state == Completeness.EMPTY ? "complete" : "invalid");
      }
      if (!state.isComplete()) {
        return Map.of("status", "incomplete", "indent", indentAfter(typed));
      }
      rest = next.remaining();
    }
  }

  private static String indentAfter(String code) {
    List<String> lines = code.lines().toList();
    String last = lines.get(lines.size() - 1);
    String indent = last.substring(0, last.length() - last.stripLeading().length());
    return last.matches(".*[({]\\s*") ? indent + "  " : indent;
  }

  private static int charsTo(int codePoints, String code) {
    int most = code.codePointCount(0, code.length());
    return code.offsetByCodePoints(0, Math.max(0, Math.min(codePoints, most)));
  }
}
