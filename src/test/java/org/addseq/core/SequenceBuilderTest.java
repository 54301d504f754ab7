package org.addseq.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SequenceBuilderTest {
  private final SequenceBuilder builder = new SequenceBuilder();

  @Test
  void makesTheLeastElementWhoseOperandsAreThere() {
    builder.add(7, 2);
    builder.subtract(BigInteger.valueOf(8), BigInteger.valueOf(1));
    builder.subtract(BigInteger.valueOf(8), BigInteger.valueOf(2));
    builder.add(8, 8);
    builder.add(4, 4);
    builder.add(2, 2);
    builder.add(1, 1);
    assertThat(made(16, 9, 6)).containsExactly(2L, 4L, 8L, 6L, 7L, 9L, 16L);
    assertThat(made(4)).containsExactly(2L, 4L);
  }

  @Test
  void ordersValuesThatDifferOnlyInTheirLowestBits() {
    long large = 1L << 40;
    builder.given(Given.of(large, 0));
    builder.add(1, 1);
    builder.add(large, 1);
    builder.add(large, 2);
    assertThat(made(large + 2, large + 1)).containsExactly(2L, large + 1, large + 2);
  }

  @Test
  void refusesStepsInACircle() {
    builder.add(2, 1);
    builder.subtract(BigInteger.valueOf(3), BigInteger.valueOf(1));
    assertThatThrownBy(() -> made(3)).isInstanceOf(InternalFault.class);
  }

  private List<Long> made(long... wanted) {
    List<BigInteger> values = Arrays.stream(wanted).mapToObj(BigInteger::valueOf).toList();
    return builder.build(values).steps().stream().map(step -> step.value().longValue()).toList();
  }
}
