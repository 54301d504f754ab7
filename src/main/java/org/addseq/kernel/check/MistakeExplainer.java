package org.addseq.kernel.check;

import java.util.List;

/** Turns the compiler's errors into one remark with the fix. */
public final class MistakeExplainer {
  public MistakeExplainer(Scope scope) {}

  /** Explains why a cell does not compile. */
  public Remark explain(String cell, List<CompileError> errors) {
    CompileError first = errors.get(0);
    return new Remark(first.message(), cell, first.start(), first.end());
  }
}
