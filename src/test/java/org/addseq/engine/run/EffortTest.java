package org.addseq.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class EffortTest {
  @Test
  void aPartEndsAtItsOwnBudgetOrItsParents() {
    Effort whole = Effort.ofWork(100);
    assertThat(whole.atMost(30).spend(30)).isFalse();
    assertThat(whole.atMost(1000).spend(69)).isTrue();
    assertThat(whole.atMost(1000).spend(1)).isFalse();
  }

  @Test
  void anEndlessTimeLimitDoesNotOverflow() {
    assertThat(Effort.ofTime(Duration.ofDays(1_000_000_000)).spend(1)).isTrue();
  }

  @Test
  void onlyATimeLimitRefusesWorkThatCannotStop() {
    Effort counted = Effort.ofWork(0);
    assertThat(counted.hasTimeFor(100 * Effort.SECOND)).isTrue();
    assertThat(counted.isOverdue()).isFalse();
    Effort expired = Effort.ofTime(Duration.ZERO);
    assertThat(expired.hasTimeFor(Effort.MILLISECOND)).isTrue();
    assertThat(expired.hasTimeFor(Effort.SECOND / 2)).isFalse();
    assertThat(expired.isOverdue()).isTrue();
    assertThat(Effort.ofTime(Duration.ofDays(1)).hasTimeFor(100 * Effort.SECOND)).isTrue();
  }

  @Test
  void aMultipleScalesTheWork() {
    Effort tenfold = Effort.standard(10);
    assertThat(tenfold.spend(10 * Effort.STANDARD - 1)).isTrue();
    assertThat(tenfold.spend(1)).isFalse();
    assertThat(Effort.standard(Double.MAX_VALUE).spend(Effort.STANDARD)).isTrue();
  }
}
