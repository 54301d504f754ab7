package org.addseq.kernel.assist;

import java.util.Optional;
import jdk.jshell.JShell;
import org.addseq.view.Output;

/** Answers Shift-Tab. */
public final class Inspector {
  private final JShell shell;

  public Inspector(JShell shell) {
    this.shell = shell;
  }

  public Optional<Output> inspect(String cell, int cursor) {
    return shell.sourceCodeAnalysis().documentation(cell, cursor, false).stream()
        .findFirst()
        .map(found -> Output.text(found.signature()));
  }
}
