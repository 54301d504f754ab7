package org.addseq.kernel.assist;

import java.util.List;
import jdk.jshell.JShell;
import jdk.jshell.SourceCodeAnalysis.Suggestion;

/** Answers Tab. */
public final class Completer {
  private final JShell shell;

  public Completer(JShell shell) {
    this.shell = shell;
  }

  public Completions complete(String cell, int cursor) {
    int[] start = {cursor};
    List<String> matches =
        shell.sourceCodeAnalysis().completionSuggestions(cell, cursor, start).stream()
            .map(Suggestion::continuation)
            .distinct()
            .toList();
    return new Completions(matches, start[0], cursor);
  }
}
