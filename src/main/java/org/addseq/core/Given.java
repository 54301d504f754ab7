package org.addseq.core;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A power that is at hand for free, from a depth on. */
public record Given(BigInteger value, int depth) implements Serializable {
  /** The input x, which every goal has. */
  public static final Given ONE = new Given(BigInteger.ONE, 0);

  public Given {
    if (value.signum() <= 0) {
      throw Refusal.of(
          "A given power must be 1 or more, not %s: try %s.",
          Numbers.brief(value), Setting.GIVEN.to(3, 5));
    }
    if (depth < 0 || depth > Limits.GIVEN_DEPTH) {
      throw Refusal.of(
          "The depth of a given power must be from 0 to %s, not %s: the depth comes %s.",
          Limits.GIVEN_DEPTH,
          depth,
          Phrase.inJava(
              "first, as in givenAtDepth(2, 7)",
              Phrase.of("last, as in %s", Setting.GIVEN.to("7@2"))));
    }
  }

  public static Given of(long value, int depth) {
    return new Given(BigInteger.valueOf(value), depth);
  }

  /** Returns the values at each depth, the shallowest first. */
  public static Map<Integer, List<BigInteger>> byDepth(List<Given> powers) {
    return powers.stream()
        .collect(groupingBy(Given::depth, TreeMap::new, mapping(Given::value, toList())));
  }
}
