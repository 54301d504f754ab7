package org.addseq.core;

import java.io.Serializable;

/** Operator counts. As a lower bound, a tally says that no sequence ranks before it. */
public record Tally(int multipliers, int squarers, int subtractions) implements Serializable {
  public static final Tally NONE = new Tally(0, 0);

  public Tally(int multipliers, int squarers) {
    this(multipliers, squarers, 0);
  }

  public int length() {
    return multipliers + squarers + subtractions;
  }

  public Tally plus(Tally other) {
    return new Tally(
        multipliers + other.multipliers,
        squarers + other.squarers,
        subtractions + other.subtractions);
  }
}
