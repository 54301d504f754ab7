package org.addseq.core;

/**
 * What was refused and why, for each {@link Dialect} to word. The API promises a plain {@link
 * IllegalArgumentException}, so a refusal travels as one that it suppressed.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Phrase reason;

  private Refusal(Phrase reason) {
    super(null, null, false, false);
    this.reason = reason;
  }

  /** Returns the exception to throw, whose message is {@link Phrase#of} in Java's words. */
  public static IllegalArgumentException of(String form, Object... parts) {
    Phrase reason = Phrase.of(form, parts);
    var exception = new IllegalArgumentException(reason.toString());
    exception.addSuppressed(new Refusal(reason));
    return exception;
  }

  /** Returns the message of any exception: one that names no option needs no refusal. */
  public static String message(Throwable thrown, Dialect dialect) {
    for (Throwable carried : thrown.getSuppressed()) {
      if (carried instanceof Refusal refusal) {
        return refusal.reason.in(dialect);
      }
    }
    return String.valueOf(thrown.getMessage());
  }
}
