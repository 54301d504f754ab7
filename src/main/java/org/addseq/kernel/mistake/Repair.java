package org.addseq.kernel.mistake;

import java.util.Optional;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.cell.Remark;

/**
 * A change to a span of text, and the sentence that says why Java needs it. The factories return
 * what a rule does that has found its repair.
 *
 * @param replacement empty if only the user can know what to write
 */
record Repair(int start, int end, Optional<String> replacement, String reason) {
  /** Replaces the tokens from one index to another, both included. */
  static Optional<Repair> of(CellTokens tokens, int first, int last, String text, String reason) {
    return at(tokens.get(first).start(), tokens.get(last).end(), text, reason);
  }

  /** Replaces the text between two offsets. */
  static Optional<Repair> at(int start, int end, String text, String reason) {
    return Optional.of(new Repair(start, end, Optional.of(text), reason));
  }

  /** Marks tokens, and leaves the change to the user. */
  static Optional<Repair> byHand(CellTokens tokens, int first, int last, String reason) {
    return Optional.of(
        new Repair(tokens.get(first).start(), tokens.get(last).end(), Optional.empty(), reason));
  }

  Repair movedBy(int offset) {
    return new Repair(start + offset, end + offset, replacement, reason);
  }

  String applyTo(String text) {
    return text.substring(0, start) + replacement.orElseThrow() + text.substring(end);
  }

  Remark about(String cell, String sentence) {
    return new Remark(sentence, cell, start, end);
  }
}
