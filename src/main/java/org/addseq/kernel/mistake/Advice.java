package org.addseq.kernel.mistake;

import java.util.Optional;
import org.addseq.kernel.cell.Token;

/**
 * What to say about a compiler error.
 *
 * @param replacement the text that should take the span's place, if that is known
 */
record Advice(String reason, int start, int end, Optional<String> replacement) {
  static Advice of(Repair repair) {
    return new Advice(
        repair.reason(), repair.start(), repair.end(), Optional.of(repair.replacement()));
  }

  static Advice saying(String reason, int start, int end) {
    return new Advice(reason, start, end, Optional.empty());
  }

  static Advice about(Token token, String reason) {
    return saying(reason, token.start(), token.end());
  }

  static Advice replacing(Token token, String text, String reason) {
    return new Advice(reason, token.start(), token.end(), Optional.of(text));
  }

  Optional<Repair> repair() {
    return replacement.map(text -> new Repair(start, end, text, reason));
  }
}
