package org.addseq.kernel.check;

import java.util.List;

/** Finds code that compiles, but asks another question than it seems to. */
public final class SlipFinder {
  public SlipFinder(Scope scope) {}

  /** Returns the warnings for a cell that is about to run. */
  public List<Remark> read(String cell) {
    return List.of();
  }
}
