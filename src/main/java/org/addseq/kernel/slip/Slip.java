package org.addseq.kernel.slip;

import org.addseq.kernel.cell.Remark;
import org.jspecify.annotations.Nullable;

/**
 * An expression whose value in Java differs from its value on paper.
 *
 * @param matters where its value must arrive for a warning to be due
 * @param variable the name under which a slip of an earlier cell enters this one
 */
record Slip(Matters matters, String sentence, int start, int end, @Nullable String variable) {
  /** Much that differs from paper is ordinary Java, until it becomes part of a question. */
  enum Matters {
    ANYWHERE,
    IN_A_QUESTION,
    AS_A_WEIGHT
  }

  Slip enteringAs(String name, int nameStart, int nameEnd) {
    return new Slip(matters, sentence, nameStart, nameEnd, name);
  }

  Remark about(String cell) {
    String origin = variable == null ? "" : "`" + variable + "` comes from an earlier cell. ";
    return new Remark(origin + sentence, cell, start, end);
  }
}
