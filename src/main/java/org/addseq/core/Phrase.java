package org.addseq.core;

import java.util.Arrays;
import java.util.function.Function;

/** Words for the user that name an option, and so depend on where the user is. */
public final class Phrase {
  private final Function<Dialect, String> words;

  Phrase(Function<Dialect, String> words) {
    this.words = words;
  }

  /** Fills each %s of the form with a part, which may be a phrase itself. */
  public static Phrase of(String form, Object... parts) {
    return new Phrase(
        dialect -> form.formatted(Arrays.stream(parts).map(part -> word(part, dialect)).toArray()));
  }

  /** Stands for words that only Java can follow, with the text or phrase that others get. */
  public static Phrase inJava(String java, Object elsewhere) {
    return new Phrase(dialect -> dialect.equals(Dialect.JAVA) ? java : word(elsewhere, dialect));
  }

  private static String word(Object part, Dialect dialect) {
    return part instanceof Phrase phrase ? phrase.in(dialect) : String.valueOf(part);
  }

  public String in(Dialect dialect) {
    return words.apply(dialect);
  }

  /** Returns the words for Java. */
  @Override
  public String toString() {
    return in(Dialect.JAVA);
  }
}
