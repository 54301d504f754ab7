package org.addseq.engine.graph;

import static org.addseq.engine.graph.SparseNumbers.TWO_SMALL_STEPS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.addseq.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks what the tail equation assumes of coefficients against the known lengths. */
class SparseNumbersTest {
  private static final List<List<String>> KNOWN = Reference.rows("shortest-chain-lengths.tsv");
  private static final int BITS = 16;

  private static NavigableSet<Long> withSmallSteps(int most) {
    NavigableSet<Long> numbers = new TreeSet<>();
    for (List<String> row : KNOWN) {
      long number = Long.parseLong(row.get(0));
      int doublings = Long.SIZE - 1 - Long.numberOfLeadingZeros(number);
      if (Integer.parseInt(row.get(1)) <= doublings + most) {
        numbers.add(number);
      }
    }
    return numbers;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theSetsAreExactUpToTwoSmallSteps(int smallSteps) {
    NavigableSet<Long> members = withSmallSteps(smallSteps);
    int set = SparseNumbers.sumsOf(1, smallSteps);
    assertThat(
            LongStream.range(1, 1 << BITS)
                .filter(
                    n ->
                        SparseNumbers.floor(set, n) != members.floor(n)
                            || SparseNumbers.above(set, n) <= n
                            || SparseNumbers.above(set, n) > members.higher(n))
                .findFirst())
        .isEmpty();
  }

  @Test
  void threeSmallStepsMakeUpToEightOnes() {
    assertThat(withSmallSteps(3).stream().mapToInt(Long::bitCount).max())
        .hasValue(SparseNumbers.sumsOf(1, 3));
  }

  @Test
  void numbersAreUnsigned() {
    assertThat(SparseNumbers.floor(3, -1)).isEqualTo(0xEL << 60);
    assertThat(SparseNumbers.floor(TWO_SMALL_STEPS, -1)).isEqualTo(0xFL << 60);
  }

  /** A number of 16 bits with s small steps takes R = 15 + s steps. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void noCoefficientIsAboveTheLargest(int smallSteps) {
    long largest = withSmallSteps(smallSteps).lower(1L << BITS);
    assertThat((double) largest)
        .isLessThanOrEqualTo(Math.scalb(TailEquation.LARGEST[smallSteps], BITS - 1 + smallSteps));
  }
}
