package org.addseq.engine.ilp;

/** The least and the greatest value of every variable. */
final class VariableBox {
  final int[] lower;
  final int[] upper;

  /** Makes a box in which every variable is 0. */
  VariableBox(int size) {
    this(new int[size], new int[size]);
  }

  private VariableBox(int[] lower, int[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  int size() {
    return lower.length;
  }

  boolean isFree(int variable) {
    return lower[variable] < upper[variable];
  }

  void fix(int variable, int value) {
    lower[variable] = value;
    upper[variable] = value;
  }

  VariableBox copy() {
    return new VariableBox(lower.clone(), upper.clone());
  }
}
