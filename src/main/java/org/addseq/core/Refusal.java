package org.addseq.core;

import java.util.function.Function;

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
    return as(IllegalArgumentException::new, form, parts);
  }

  /** Does the same for a request that is sound, but cannot be met. */
  public static <T extends RuntimeException> T as(
      Function<String, T> kind, String form, Object... parts) {
    Phrase reason = Phrase.of(form, parts);
    T exception = kind.apply(reason.toString());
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
