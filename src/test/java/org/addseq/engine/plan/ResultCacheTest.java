package org.addseq.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.Sequence.Operation;
import org.addseq.core.Tally;
import org.addseq.core.TradeoffCurve;
import org.addseq.engine.plan.ResultCache.Result;
import org.junit.jupiter.api.Test;

class ResultCacheTest {
  private static final Result SMALL = new Result(doublings(10), null);
  private static final long SIZE = ResultCache.bytes(SMALL);

  private final ResultCache cache = new ResultCache(2 * SIZE);

  @Test
  void whatWasUsedLongestAgoLeavesFirst() {
    cache.put(request("a"), SMALL);
    cache.put(request("b"), SMALL);
    cache.put(request("b"), SMALL);
    assertThat(cache.get(request("a"))).contains(SMALL);
    cache.put(request("c"), SMALL);
    assertThat(cache.get(request("b"))).isEmpty();
    assertThat(cache.get(request("a"))).contains(SMALL);
    assertThat(cache.get(request("c"))).contains(SMALL);
  }

  @Test
  void whatCannotFitPushesNothingOut() {
    cache.put(request("a"), SMALL);
    cache.put(request("large"), new Result(doublings(100), null));
    cache.put(
        request("charted"), new Result(SMALL.answer(), new TradeoffCurve(List.of(doublings(100)))));
    assertThat(cache.get(request("a"))).contains(SMALL);
    assertThat(cache.get(request("large"))).isEmpty();
    assertThat(cache.get(request("charted"))).contains(SMALL);
  }

  @Test
  void theEstimateCountsTheDigitsOfLargeNumbers() {
    assertThat(ResultCache.bytes(new Result(doublings(8000), null)))
        .isBetween(4_000_000L, 6_000_000L);
  }

  private static Outcome doublings(int count) {
    List<Operation> steps = IntStream.range(0, count).mapToObj(i -> new Operation(i, i)).toList();
    Goal goal = Goal.of(List.of(BigInteger.ONE.shiftLeft(count)));
    return new Outcome(
        goal, new Sequence(steps), Tally.NONE, new Outcome.Source(EngineId.AUTO, "", false));
  }

  private static Request request(String name) {
    return Request.of(Goal.of(name.hashCode() & 0xFFFF));
  }
}
