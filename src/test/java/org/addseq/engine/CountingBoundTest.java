package org.addseq.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountingBoundTest {
  @Test
  void neverExceedsAKnownLength() {
    for (List<String> row : Reference.rows("shortest-chain-lengths.tsv")) {
      assertThat(CountingBound.of(Goal.of(Long.parseLong(row.get(0)))).length())
          .isLessThanOrEqualTo(Integer.parseInt(row.get(1)));
    }
  }

  /** One step more is the Knuth-Stolarsky conjecture, which no known chain refutes. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({"Thurber's four small steps, 17, 20", "Schönhage's bound, 64, 68"})
  void claimsNoMoreThanIsProven(String theorem, int ones, int length) {
    BigInteger allOnes = BigInteger.TWO.pow(ones).subtract(BigInteger.ONE);
    assertThat(CountingBound.of(Goal.of(List.of(allOnes))).length()).as(theorem).isEqualTo(length);
  }
}
