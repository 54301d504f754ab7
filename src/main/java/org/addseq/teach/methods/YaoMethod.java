package org.addseq.teach.methods;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;

/**
 * All targets share one run of doublings. For each, the places that hold the same digit d in base
 * 2^k are summed to s(d), and running sums from the highest digit down give Σ d · s(d). For r
 * targets up to n it takes about log2 n + r (log2 n / k + 2^k) steps. Yao, "On the evaluation of
 * powers", 1976, with the running sums of Brickell, Gordon, McCurley and Wilson, 1992.
 */
final class YaoMethod extends DigitMethod {
  YaoMethod() {
    super("Yao");
  }

  @Override
  Sequence withWidth(Goal goal, int width) {
    SequenceBuilder builder = new SequenceBuilder();
    List<BigInteger> powersOfTwo = new ArrayList<>(List.of(ONE));
    for (int bit = 1; bit < goal.largest().bitLength(); bit++) {
      powersOfTwo.add(builder.add(powersOfTwo.get(bit - 1), powersOfTwo.get(bit - 1)));
    }
    BigInteger[] places = new BigInteger[1 << width];
    for (BigInteger target : goal.targets()) {
      Arrays.fill(places, ZERO);
      for (int low = 0; low < target.bitLength(); low += width) {
        int digit = digit(target, low, width);
        if (digit > 0) {
          places[digit] = sum(builder, places[digit], powersOfTwo.get(low));
        }
      }
      BigInteger atLeastDigit = ZERO;
      BigInteger total = ZERO;
      for (int digit = places.length - 1; digit > 0; digit--) {
        atLeastDigit = sum(builder, atLeastDigit, places[digit]);
        total = sum(builder, total, atLeastDigit);
      }
    }
    return builder.build(goal.targets());
  }

  @Override
  int expectedAdditions(Goal goal, int width) {
    return (goal.targets().size() << width) + totalBits(goal) / width;
  }

  @Override
  String describe(int width) {
    return "base " + (1 << width);
  }
}
