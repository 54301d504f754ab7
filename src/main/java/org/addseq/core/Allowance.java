package org.addseq.core;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What a search was given, which decides the advice on a result without a proof.
 *
 * @param times the multiple of the default effort, unless there is a time limit
 * @param stopped whether the user ended the work, so that it did not run out
 */
public record Allowance(double times, @Nullable Duration timeLimit, boolean stopped) {
  public static final Allowance STANDARD = new Allowance(1, null, false);
  public static final Comparator<Allowance> BY_SIZE =
      Comparator.comparingDouble(Allowance::seconds);

  private static final int SECONDS_OF_STANDARD = 10;

  public Allowance asStopped() {
    return new Allowance(times, timeLimit, true);
  }

  /** Returns the option that allows ten times as much or more, such as an effort of 200. */
  public Phrase longer() {
    if (timeLimit != null) {
      return Setting.TIME_LIMIT.to((long) tenfold(seconds()));
    }
    double more = tenfold(times);
    return more == (int) more ? Setting.EFFORT.to((int) more) : Setting.EFFORT.to(more);
  }

  /** Returns a whole number of at least 10. */
  private static double tenfold(double amount) {
    double exact = BigDecimal.valueOf(Math.max(1, amount)).scaleByPowerOfTen(1).doubleValue();
    return Math.min(Math.ceil(exact), Double.MAX_VALUE);
  }

  /** Returns the multiple of the default effort that this is worth, also if it is a time. */
  public double asEffort() {
    return timeLimit == null ? times : seconds() / SECONDS_OF_STANDARD;
  }

  private double seconds() {
    return timeLimit == null
        ? times * SECONDS_OF_STANDARD
        : timeLimit.getSeconds() + timeLimit.getNano() / 1e9;
  }
}
