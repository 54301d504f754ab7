package org.addseq.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.addseq.core.AdditionPool;
import org.addseq.core.Sequence;

/** Random chains with few small steps. No true bound passes their length. */
public final class PlantedChains {
  private PlantedChains() {}

  /** A target, and a chain for it in which every element is used. */
  public record Planted(BigInteger target, Sequence chain) {}

  /** Returns a chain with just so many bits and small steps. */
  public static Planted draw(Random random, int bits, int smallSteps) {
    while (true) {
      Planted planted = attempt(random, bits, smallSteps);
      if (planted.target.bitLength() == bits
          && planted.chain.length() == bits - 1 + smallSteps
          && 2 * planted.target.bitCount() > 1 << Math.min(smallSteps, 4)) {
        return planted;
      }
    }
  }

  /** Sums come in bursts, and often of neighbours, as the rare shapes of chain need. */
  private static Planted attempt(Random random, int bits, int smallSteps) {
    AdditionPool pool = new AdditionPool();
    List<BigInteger> elements = new ArrayList<>(List.of(BigInteger.ONE));
    List<BigInteger> sums = new ArrayList<>(elements);
    double burst = random.nextDouble() * 0.7;
    BigInteger top = BigInteger.ONE;
    boolean summed = true;
    while (elements.size() < bits + smallSteps) {
      summed = random.nextDouble() < (summed ? burst : 0.8 * smallSteps / bits);
      BigInteger left = summed && random.nextInt(5) == 0 ? recent(random, elements) : top;
      BigInteger right =
          !summed
              ? left
              : switch (random.nextInt(3)) {
                case 0 -> recent(random, elements);
                case 1 -> sums.get(random.nextInt(sums.size()));
                default -> elements.get(random.nextInt(elements.size()));
              };
      if (left.add(right).compareTo(top) > 0) {
        top = pool.add(left, right);
        elements.add(top);
        if (!left.equals(right)) {
          sums.add(top);
        }
      }
    }
    return new Planted(top, pool.build(List.of(top)));
  }

  private static BigInteger recent(Random random, List<BigInteger> elements) {
    return elements.get(Math.max(0, elements.size() - 1 - random.nextInt(4)));
  }
}
