package org.addseq.core;

import java.util.List;

/** An option that advice can name. Each is named after its flag of the solve command. */
public enum Setting {
  TARGETS,
  COLUMN,
  COST,
  GIVEN,
  MODULO,
  ALLOW_SUBTRACTION,
  MAX_DEPTH,
  MAX_TEMPORARIES,
  EFFORT,
  /** Its value is in seconds. */
  TIME_LIMIT,
  /** Java has a method for each value, so this goes with {@link Phrase#inJava}. */
  FORMAT;

  /** Returns this option with these values, as the user would write it, or with none its name. */
  public Phrase to(Object... values) {
    return new Phrase(dialect -> dialect.write(this, List.of(values)));
  }
}
