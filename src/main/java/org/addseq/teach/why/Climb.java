package org.addseq.teach.why;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.addseq.core.Tally;
import org.addseq.proof.Proof;

/** The steps whose results lie above one number and up to another, at their cheapest. */
public record Climb(BigInteger from, BigInteger to, Tally steps, BigDecimal cost) {
  /** Returns how far one step fewer could get. */
  public BigInteger shortOfIt() {
    return from.shiftLeft(steps.length() - 1);
  }

  /** Climbs from a number through each greater one of an ascending list. */
  static List<Climb> through(Proof rule, BigInteger start, List<BigInteger> numbers) {
    List<Climb> climbs = new ArrayList<>();
    BigInteger from = start;
    for (BigInteger to : numbers) {
      if (to.compareTo(from) > 0) {
        climbs.add(of(rule, from, to));
        from = to;
      }
    }
    return climbs;
  }

  /** Passes by as many numbers as it can while the climbs still cost what is needed. */
  static List<Climb> fewest(Proof rule, List<Climb> climbs, BigDecimal need) {
    BigDecimal spare = cost(climbs).subtract(need);
    List<Climb> kept = new ArrayList<>();
    for (Climb next : climbs) {
      kept.add(next);
      if (kept.size() > 1) {
        List<Climb> pair = kept.subList(kept.size() - 2, kept.size());
        Climb direct = of(rule, pair.get(0).from, next.to);
        BigDecimal left = spare.subtract(cost(pair)).add(direct.cost);
        if (left.signum() >= 0) {
          spare = left;
          pair.clear();
          kept.add(direct);
        }
      }
    }
    while (!kept.isEmpty() && kept.get(kept.size() - 1).cost.compareTo(spare) <= 0) {
      spare = spare.subtract(kept.remove(kept.size() - 1).cost);
    }
    return kept;
  }

  public static BigDecimal cost(List<Climb> climbs) {
    return climbs.stream().map(Climb::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static Climb of(Proof rule, BigInteger from, BigInteger to) {
    Tally steps = rule.gap(from, to);
    return new Climb(from, to, steps, rule.weights().cost(steps));
  }
}
