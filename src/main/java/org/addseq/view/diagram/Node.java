package org.addseq.view.diagram;

import java.util.List;

/**
 * A gate as it is drawn.
 *
 * @param label text in which ^ raises the digits that follow
 * @param operands the keys of the nodes that feed it
 */
record Node(Kind kind, String label, List<Integer> operands, int depth, boolean isTarget) {
  enum Kind {
    INPUT(""),
    MULTIPLIER("()"),
    SQUARER("[]"),
    SUBTRACTION("<>"),
    ADDER("{}"),
    /** An adder that takes its last operand away. */
    SUBTRACTOR("{}"),
    SHIFT("||");

    /** What stands around a label in plain text. */
    private final String brackets;

    Kind(String brackets) {
      this.brackets = brackets;
    }

    String around(String label) {
      return brackets.isEmpty() ? label : brackets.charAt(0) + label + brackets.charAt(1);
    }
  }

  /** Orders the rows. A shift adds no depth, so it lies between two depths. */
  int level() {
    return 2 * depth + (kind == Kind.SHIFT ? 1 : 0);
  }
}
