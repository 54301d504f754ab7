package org.addseq;

import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What exact search gives a user who states given powers, an order or subtraction. */
class ExactOptionsTest {
  private static void assertProven(Solution solution, double cost) {
    assertThat(solution.cost()).isEqualTo(cost);
    assertThat(solution.isOptimal()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SEARCH"})
  void provesEachOption(Engine engine) {
    assertProven(sequence(23, 41).given(3, 5).engine(engine).solve(), 5);
    assertProven(sequence(62).modulo(66).minimizeCost(1, 0.75).engine(engine).solve(), 5.25);
    assertProven(sequence(31).allowSubtraction().engine(engine).solve(), 6);
  }

  @Test
  void provesADenseSetAtEachDepth() {
    Problem powers = sequence("1..40").given(3, 4, 9, 11, 16, 17, 19, 20);
    assertProven(powers.maxDepth(1).solve(), 31);
    // In one level, only the nine inputs can be squared; by the third, all 17 even targets are.
    Tradeoff weighted = powers.minimizeCost(1, 0.5).tradeoff();
    assertProven(weighted.at(1), 22 + 9 * 0.5);
    assertProven(weighted.at(3), 14 + 17 * 0.5);
  }

  @Test
  void aHugeTargetUnderASmallOrderIsASmallProblem() {
    BigInteger target = BigInteger.TEN.pow(40).multiply(BigInteger.valueOf(130));
    Problem problem = sequence(target.add(BigInteger.valueOf(111))).modulo(130);
    assertProven(problem.solve(), sequence(111).modulo(130).solve().cost());
  }

  @Test
  void listsAndCountsTheSameOptima() {
    Problem problem = sequence(87).allowSubtraction();
    assertThat(problem.allOptimal().map(Solution::elements).toList())
        .doesNotHaveDuplicates()
        .hasSizeGreaterThan(100)
        .hasSize((int) problem.countOptimal());
    // 32 − 1 and 16 + (16 − 1)
    assertThat(sequence(31).allowSubtraction().countOptimal()).isEqualTo(2);
    assertThat(sequence(3).given(3).countOptimal()).isEqualTo(1);
  }

  @Test
  void saysWhenTheOptimaAreOutOfReach() {
    assertThatThrownBy(() -> sequence(1L << 40).allowSubtraction().countOptimal())
        .hasMessageContaining("up to 32 bits")
        .hasMessageContaining("use solve()");
    assertThatThrownBy(() -> sequence(51).modulo(101).minimizeCost(1, 0).countOptimal())
        .hasMessageContaining("too large")
        .hasMessageContaining("use solve()");
  }
}
