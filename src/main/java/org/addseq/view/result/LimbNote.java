package org.addseq.view.result;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Points out that a list of full machine words may be the limbs of one number. */
public final class LimbNote {
  private static final int MOST_LIMBS = 256;
  private static final int FEWEST_SHORT_LIMBS = 4;

  private LimbNote() {}

  /** Takes targets in ascending order. */
  public static Optional<String> of(List<BigInteger> targets) {
    int bits = targets.get(targets.size() - 1).bitLength();
    int width = bits > Integer.SIZE ? Long.SIZE : Integer.SIZE;
    int fewest = width == Long.SIZE ? 2 : FEWEST_SHORT_LIMBS;
    if (bits > width
        || bits <= width - width / 8
        || targets.size() < fewest
        || targets.size() > MOST_LIMBS) {
      return Optional.empty();
    }
    return Optional.of(
        "These are %s targets. For the limbs of one number, write the text le%2$s[…] if the lowest comes first, or be%2$s[…] if the highest does."
            .formatted(targets.size(), width));
  }
}
