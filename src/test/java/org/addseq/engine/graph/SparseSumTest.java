package org.addseq.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseSumTest {
  /** Small numbers meet the edge of every skip, and the largest sums need all 64 bits. */
  @ParameterizedTest
  @CsvSource({"4, 5, 20000", "10, 12, 5000", "50, 13, 2000"})
  void findsEveryPlantedSum(int unitBits, int coefficientBits, int count) {
    Random random = new Random(unitBits);
    for (int i = 0; i < count; i++) {
      int small = random.nextInt(3);
      long[] units = random.longs(2 + random.nextInt(3), 1, 1L << unitBits).toArray();
      BigInteger target = BigInteger.ZERO;
      long largest = 0;
      for (long unit : units) {
        long bound = 2L << random.nextInt(coefficientBits);
        long coefficient =
            SparseNumbers.floor(SparseNumbers.sumsOf(1, small), random.nextLong(1, bound));
        largest = Math.max(largest, coefficient);
        target = target.add(BigInteger.valueOf(unit * coefficient));
      }
      SparseSum sum = new SparseSum(target.longValue());
      sum.reset(Integer.MAX_VALUE);
      for (long unit : units) {
        sum.unit[sum.terms] = unit;
        sum.size[sum.terms] = (double) unit;
        sum.edges[sum.terms++] = 1;
      }
      sum.forgetTerms();
      double most = (double) largest * (1 + GraphWalk.ROUNDING);
      assertThat(target.bitLength() > Long.SIZE || sum.mayHold(most, small, GraphPrefix.MOST_STEPS))
          .as("sum %d", i)
          .isTrue();
    }
  }
}
