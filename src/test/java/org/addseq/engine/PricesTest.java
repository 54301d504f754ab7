package org.addseq.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PricesTest {
  @ParameterizedTest
  @CsvSource({
    "1,1",
    "2,1",
    "1,0.8",
    "3,0",
    "1,2",
    "0.3,0.1",
    "1,0.3333333333333333",
    "1e-300,1e300",
    "1,1e-9",
    "1,0.999999999",
    "3.14159,2.71828"
  })
  void rankTalliesAsTheWeightsAndTheTieRuleDo(double multiplier, double squarer) {
    Weights weights = Weights.of(multiplier, squarer);
    Prices prices = Prices.of(weights, 12);
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      Tally a = new Tally(random.nextInt(13), random.nextInt(13));
      Tally b = new Tally(random.nextInt(13), random.nextInt(13));
      assertThat(Long.compare(prices.price(a), prices.price(b)))
          .isEqualTo(Integer.signum(weights.compare(a, b)));
      assertThat(weights.compare(prices.leastTallyFrom(prices.price(a)), a)).isZero();
      if (prices.price(b) > prices.price(a)) {
        assertThat(weights.compare(prices.leastTallyFrom(prices.price(a) + 1), b)).isNotPositive();
      }
    }
  }
}
