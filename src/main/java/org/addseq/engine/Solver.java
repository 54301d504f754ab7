package org.addseq.engine;

/** An anytime method: it offers better sequences and bounds for as long as its effort lasts. */
public interface Solver {
  /**
   * Returns when the incumbent is proven, the effort is spent, or the method has nothing to add.
   * What it does depends on the incumbent and the effort alone, never on timing or core count.
   */
  void improve(Incumbent incumbent, Effort effort);
}
