package org.addseq.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrefixMemoTest {
  private final PrefixMemo memo = new PrefixMemo();

  @Test
  void keepsASetApartFromItsPrefixes() {
    int[] members = {1, 2, 7, 19};
    memo.put(members, 4, 6, 9);
    memo.put(members, 4, 7, 8);
    assertThat(memo.find(members, 3)).isEqualTo(PrefixMemo.ABSENT);
    assertThat(memo.low(memo.find(members, 4))).isEqualTo(7);
    assertThat(memo.high(memo.find(members, 4))).isEqualTo(8);
  }

  @Test
  void keepsTheTighterBoundsOfWhatATaskHandsOn() {
    int[] members = {1, 2, 127, 128, 1 << 18};
    PrefixMemo learned = new PrefixMemo();
    learned.put(members, 5, 1 << 30, PrefixMemo.NO_HIGH);
    learned.put(members, 4, 3, 12);
    memo.put(members, 4, 10, 14);
    memo.putAll(learned.packed());
    assertThat(memo.low(memo.find(members, 5))).isEqualTo(1 << 30);
    assertThat(memo.high(memo.find(members, 5))).isEqualTo(PrefixMemo.NO_HIGH);
    assertThat(memo.low(memo.find(members, 4))).isEqualTo(10);
    assertThat(memo.high(memo.find(members, 4))).isEqualTo(12);
  }

  @Test
  void forgetsTheOldestWhenFullAndMixesNothingUp() {
    int sets = 1_200_000;
    IntStream.range(0, sets).forEach(n -> memo.put(set(n), 4, n, n));
    int[] kept = IntStream.range(0, sets).filter(n -> entry(n) != PrefixMemo.ABSENT).toArray();
    assertThat(kept.length).isBetween(sets / 10, sets - 1).isEqualTo(sets - kept[0]);
    assertThat(IntStream.of(kept).allMatch(n -> memo.low(entry(n)) == n)).isTrue();
  }

  private int entry(int n) {
    return memo.find(set(n), 4);
  }

  private static int[] set(int n) {
    return new int[] {1, 2, n / 1000, n % 1000};
  }
}
