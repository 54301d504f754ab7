package org.addseq.kernel.mistake;

import java.util.Optional;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.cell.Token;

/** A change to a span of text, and the sentence that says why Java needs it. */
record Repair(int start, int end, String replacement, String reason) {
  /** Replaces the tokens from one index to another, both included. */
  static Optional<Repair> of(
      CellTokens tokens, int first, int last, String replacement, String reason) {
    return Optional.of(
        new Repair(tokens.get(first).start(), tokens.get(last).end(), replacement, reason));
  }

  static Optional<Repair> after(Token token, String insertion, String reason) {
    return Optional.of(new Repair(token.end(), token.end(), insertion, reason));
  }

  String applyTo(String text) {
    return text.substring(0, start) + replacement + text.substring(end);
  }
}
