package org.addseq.teach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Limits;
import org.addseq.core.Tally;
import org.addseq.testing.Reference;
import org.junit.jupiter.api.Test;

class TextbookBoundsTest {
  @Test
  void everyKnownChainLiesBetweenItsBounds() {
    for (List<String> row : Reference.rows("shortest-chain-lengths.tsv").subList(0, 10_000)) {
      TextbookBounds bounds = new TextbookBounds(Goal.of(Long.parseLong(row.get(0))));
      assertThat(Integer.parseInt(row.get(1)))
          .isBetween(bounds.leastLength(), bounds.binary().length());
    }
  }

  @Test
  void boundsHoldForSetsWeightsAndDepthLimits() {
    for (String file : List.of("paper-cases.tsv", "random-63.tsv", "random-255.tsv")) {
      for (Reference.Case known : Reference.cases(file)) {
        TextbookBounds bounds = new TextbookBounds(known.goal());
        assertThat(known.operators()).isGreaterThanOrEqualTo(bounds.leastLength());
        assertThat(known.cost())
            .isBetween(bounds.leastCost(), known.goal().weights().cost(bounds.binary()));
      }
    }
  }

  @Test
  void formulasHaveTheirTextbookValues() {
    TextbookBounds bounds = new TextbookBounds(Goal.of(255));
    assertThat(bounds.doubling()).isEqualTo(8);
    assertThat(bounds.schonhage()).isCloseTo(8.864, within(0.001));
    assertThat(bounds.leastLength()).isEqualTo(10);
    assertThat(bounds.binary()).isEqualTo(new Tally(7, 7));
    TextbookBounds powerOfTwo = new TextbookBounds(Goal.of(1, 3, 65536));
    assertThat(powerOfTwo.brauer().orElseThrow()).isCloseTo(20, within(1e-9));
    assertThat(powerOfTwo.yao().orElseThrow()).isCloseTo(32.125, within(1e-9));
  }

  @Test
  void estimatesAreEmptyForTinyTargetsAndFiniteForHugeOnes() {
    assertThat(new TextbookBounds(Goal.of(2)).brauer()).isEmpty();
    BigInteger ones = BigInteger.ONE.shiftLeft(Limits.BITS).subtract(BigInteger.ONE);
    TextbookBounds huge = new TextbookBounds(Goal.of(List.of(ones)));
    assertThat(huge.schonhage()).isCloseTo(16384 + 14 - 2.13, within(1e-6));
    assertThat(huge.yao().orElseThrow()).isCloseTo(16384 + 2 * 16384 / 14.0, within(1e-6));
  }
}
