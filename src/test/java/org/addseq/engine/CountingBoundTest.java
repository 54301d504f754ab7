package org.addseq.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Tally;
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

  @Test
  void neverExceedsAKnownOptimumWithOptions() {
    for (Reference.Case known : Reference.options()) {
      Goal goal = known.goal();
      assertThat(goal.weights().cost(CountingBound.of(goal)))
          .as("%s", goal)
          .isLessThanOrEqualTo(known.cost());
    }
    for (List<String> row : Reference.rows("signed-lengths.tsv")) {
      assertThat(CountingBound.of(Goal.of(Long.parseLong(row.get(0))).withSubtraction()).length())
          .isLessThanOrEqualTo(Integer.parseInt(row.get(1)));
    }
  }

  @Test
  void isTightForSomeLargeGoalsWithOptions() {
    BigInteger power = BigInteger.TWO.pow(200);
    Goal allOnes = Goal.of(List.of(power.subtract(BigInteger.ONE)));
    assertThat(CountingBound.of(allOnes.withSubtraction())).isEqualTo(new Tally(1, 200));
    // The second representative is 2^201.
    Goal modulo = allOnes.withOrder(power.add(BigInteger.ONE));
    assertThat(CountingBound.of(modulo)).isEqualTo(new Tally(0, 201));
    Given halfway = new Given(BigInteger.TWO.pow(120), 0);
    assertThat(CountingBound.of(Goal.of(List.of(power)).withMoreGiven(List.of(halfway))))
        .isEqualTo(new Tally(0, 80));
  }

  /** One step more is the Knuth-Stolarsky conjecture, which no known chain refutes. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({"Thurber's four small steps, 17, 20", "Schönhage's bound, 64, 68"})
  void claimsNoMoreThanIsProven(String theorem, int ones, int length) {
    BigInteger allOnes = BigInteger.TWO.pow(ones).subtract(BigInteger.ONE);
    assertThat(CountingBound.of(Goal.of(List.of(allOnes))).length()).as(theorem).isEqualTo(length);
  }
}
