package org.addseq.io.input;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.addseq.core.Numbers;

/** Joins the words of a large number: le64[…] has the lowest first, and be64[…] the highest. */
final class Limbs {
  private Limbs() {}

  static BigInteger join(String spelling, List<BigInteger> limbs, Supplier<String> source) {
    int width = Integer.parseInt(spelling.substring(2));
    if ((long) width * limbs.size() > Calculator.MOST_BITS) {
      throw Numeral.tooLarge(source.get());
    }
    BigInteger number = BigInteger.ZERO;
    for (int i = 0; i < limbs.size(); i++) {
      BigInteger limb = limbs.get(spelling.startsWith("le") ? limbs.size() - 1 - i : i);
      if (limb.signum() < 0 || limb.bitLength() > width) {
        throw new InputMistake(
            source.get(),
            "has the limb %s, which is outside 0 to 2^%s - 1: correct the limb or the width"
                .formatted(Numbers.brief(limb), width));
      }
      number = number.shiftLeft(width).or(limb);
    }
    return number;
  }
}
