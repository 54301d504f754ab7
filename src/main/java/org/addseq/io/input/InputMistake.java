package org.addseq.io.input;

import static java.util.stream.Collectors.joining;

import org.addseq.core.Phrase;
import org.addseq.core.Refusal;

/** A fault in a piece of input, found by code that does not know where the piece came from. */
public final class InputMistake extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_CHARACTERS = 40;

  private final String piece;
  private final transient Phrase complaint;

  /** The complaint continues a sentence whose subject is the piece, and ends with the fix. */
  InputMistake(String piece, String complaint) {
    this(piece, Phrase.of("%s", complaint));
  }

  InputMistake(String piece, Phrase complaint) {
    super(quote(piece) + " " + complaint);
    this.piece = piece;
    this.complaint = complaint;
  }

  /** Returns the error for the user. The place is empty, or a phrase such as "in row 3". */
  IllegalArgumentException at(String place) {
    return Refusal.of("%s%s %s.", quote(piece), place.isEmpty() ? "" : " " + place, complaint);
  }

  boolean spansLines() {
    return piece.contains("\n");
  }

  /** Returns a user's text in quotes, short and on one line. */
  public static String quote(String text) {
    String shown =
        text.codePoints()
            .limit(QUOTED_CHARACTERS)
            .mapToObj(c -> Character.isISOControl(c) ? " " : Character.toString(c))
            .collect(joining());
    return "\"" + shown + (shown.length() < text.length() ? "…" : "") + "\"";
  }
}
