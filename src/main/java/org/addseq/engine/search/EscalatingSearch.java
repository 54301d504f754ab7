package org.addseq.engine.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.engine.Effort;
import org.addseq.engine.Prices;

/**
 * Answers questions about one set of targets and weights, and keeps what it learns for the next. An
 * easy question gets a bare probe; a hard one gets a refined table, and then every lane.
 */
final class EscalatingSearch {
  private static final long BEFORE_REFINING = Effort.MILLISECOND / 5;
  private static final long BEFORE_LANES = 2 * Effort.MILLISECOND;
  private static final long TELLING_AUDITION = 15 * Effort.MILLISECOND;
  private static final long LONGEST_AUDITION = 150 * Effort.MILLISECOND;

  final Prices prices;
  final OperatorPrices tariff;
  private final ChainTable table;
  private final List<BackwardSearch> probes = new ArrayList<>();
  private final Map<Integer, BranchingStrategy> clearWinners = new HashMap<>();
  private long lastRefining;
  private long refinedLimit;
  private int refinedDepth;

  EscalatingSearch(Goal goal) {
    prices = Prices.of(goal);
    tariff = new OperatorPrices(prices);
    table = new ChainTable(tariff, goal.largest().intValueExact());
  }

  Answer ask(Question question, Effort effort) {
    // What the last table cost says how much a question may waste before it gets a better one.
    long patience = BEFORE_REFINING + 20L * table.largest() + lastRefining / 4;
    Answer answer = probe(0).ask(question, effort.atMost(patience));
    if (isOpen(answer, effort)) {
      refine(question, effort);
      answer = probe(0).ask(question, effort.atMost(BEFORE_LANES));
    }
    return isOpen(answer, effort) ? inLanes(question, audition(question, effort), effort) : answer;
  }

  private static boolean isOpen(Answer answer, Effort effort) {
    return answer == Answer.Without.UNKNOWN && !effort.isSpent();
  }

  private void refine(Question question, Effort effort) {
    if (question.limit() != refinedLimit || question.maxDepth() != refinedDepth) {
      long before = effort.spent();
      new TableRefiner(tariff, table, this::probe).refine(question, effort);
      lastRefining = effort.spent() - before;
      refinedLimit = effort.isSpent() ? 0 : question.limit();
      refinedDepth = question.maxDepth();
    }
  }

  /**
   * Counts the work of each strategy on easier forms of the question, which predict the hard one.
   */
  private BranchingStrategy audition(Question question, Effort effort) {
    BranchingStrategy known = clearWinners.get(question.maxDepth());
    if (known != null) {
      return known;
    }
    List<BranchingStrategy> strategies =
        new ArrayList<>(BranchingStrategy.allFor(question, tariff));
    long least = 0;
    for (int easier = 3;
        easier > 0 && strategies.size() > 1 && least < TELLING_AUDITION;
        easier--) {
      Question trial = question.within(question.limit() - easier * tariff.multiplier);
      least = LONGEST_AUDITION;
      for (BranchingStrategy strategy : List.copyOf(strategies)) {
        Effort part = effort.atMost(least);
        if (inLanes(trial, strategy, part) != Answer.Without.UNKNOWN && part.spent() < least) {
          least = part.spent();
          strategies.remove(strategy);
          strategies.add(0, strategy);
        }
      }
    }
    if (least >= TELLING_AUDITION && !effort.isSpent()) {
      clearWinners.put(question.maxDepth(), strategies.get(0));
    }
    return strategies.get(0);
  }

  private Answer inLanes(Question question, BranchingStrategy strategy, Effort effort) {
    AtomicLong earliestFind = new AtomicLong(Long.MAX_VALUE);
    List<BranchShare> lanes = new ArrayList<>();
    List<Function<Effort, Answer>> tasks = new ArrayList<>();
    for (int number = 0; number < Effort.LANES; number++) {
      BranchShare lane = new BranchShare(earliestFind, number, strategy.splitLevel(question));
      BackwardSearch probe = probe(number);
      lanes.add(lane);
      tasks.add(
          part -> {
            Answer answer = probe.ask(question, strategy, lane, part);
            if (answer instanceof Answer.Found) {
              lane.reportFind();
            }
            return answer;
          });
    }
    List<Answer> answers = effort.inLanes(tasks, all -> winner(lanes));
    int winner = winner(lanes);
    if (winner >= 0) {
      return answers.get(winner);
    }
    return answers.contains(Answer.Without.UNKNOWN) ? Answer.Without.UNKNOWN : Answer.Without.NONE;
  }

  private static int winner(List<BranchShare> lanes) {
    return IntStream.range(0, lanes.size())
        .filter(i -> lanes.get(i).hasWon())
        .findFirst()
        .orElse(-1);
  }

  private BackwardSearch probe(int lane) {
    while (probes.size() <= lane) {
      probes.add(new BackwardSearch(tariff, table));
    }
    return probes.get(lane);
  }
}
