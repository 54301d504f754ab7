package org.addseq.engine.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.engine.BranchShare;
import org.addseq.engine.Prices;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about one set of targets and weights. It first gives a {@link BackwardSearch} a
 * little work. If that does not suffice it refines the {@link ChainTable} and tries again, and at
 * last searches in parallel with the fastest {@link BranchingStrategy}. Later questions keep the
 * table.
 */
final class EscalatingSearch {
  private static final long WORK_BEFORE_REFINING = Effort.MILLISECOND / 5;
  private static final long WORK_BEFORE_LANES = 2 * Effort.MILLISECOND;
  private static final long WORK_PER_JOINED_SET = 200;
  private static final long DECISIVE_TRIAL = 15 * Effort.MILLISECOND;
  private static final long LONGEST_TRIAL = 150 * Effort.MILLISECOND;

  final Prices goalPrices;
  private final OperatorPrices prices;
  private final ChainTable table;
  private final @Nullable BackwardSearch[] searches = new BackwardSearch[Effort.LANES];
  private final Map<Integer, BranchingStrategy> clearWinners = new HashMap<>();
  private long lastRefiningWork;
  private long refinedLimit;
  private int refinedDepth;

  EscalatingSearch(Goal goal) {
    goalPrices = Prices.of(goal);
    prices = new OperatorPrices(goalPrices);
    table = new ChainTable(prices, goal.largest().intValueExact());
  }

  Answer ask(Question question, Effort effort) {
    Answer answer = searchOfLane(0).ask(question, effort.atMost(plainWork()));
    if (needsMoreWork(answer, effort)) {
      refine(question, effort);
      answer = searchOfLane(0).ask(question, effort.atMost(WORK_BEFORE_LANES));
    }
    return needsMoreWork(answer, effort)
        ? inLanes(question, fastestStrategy(question, effort), effort)
        : answer;
  }

  /** Escalates {@link BackwardSearch#collect} in the same way. */
  boolean collect(Question question, ElementSets sets, Effort effort) {
    Effort plain = effort.atMost(plainWork());
    if (searchOfLane(0)
        .collect(question, BranchingStrategy.FIRST, BranchShare.alone(), sets, plain)) {
      return true;
    }
    if (sets.isFull() || effort.isSpent()) {
      return false;
    }
    refine(question, effort);
    BranchingStrategy strategy = fastestStrategy(question, effort);
    List<ElementSets> ofLanes = sets.divide(Effort.LANES);
    boolean complete =
        !BranchShare.race(
                effort,
                (share, part) ->
                    searchOfLane(share.lane())
                        .collect(question, strategy, share, ofLanes.get(share.lane()), part),
                ended -> false)
            .contains(false);
    effort.spend(WORK_PER_JOINED_SET * sets.join());
    return complete;
  }

  /** Refining pays only for a question that takes a fair part of what refining took last time. */
  private long plainWork() {
    return WORK_BEFORE_REFINING + 20L * table.largest() + lastRefiningWork / 4;
  }

  private static boolean needsMoreWork(Answer answer, Effort effort) {
    return answer == Answer.Without.UNKNOWN && !effort.isSpent();
  }

  private void refine(Question question, Effort effort) {
    if (question.limit() != refinedLimit || question.maxDepth() != refinedDepth) {
      long before = effort.spent();
      new TableRefiner(prices, table, this::searchOfLane).refine(question, effort);
      lastRefiningWork = effort.spent() - before;
      refinedLimit = effort.isSpent() ? 0 : question.limit();
      refinedDepth = question.maxDepth();
    }
  }

  /** Tries each strategy at lower limits, which are quick to answer and predict the real one. */
  private BranchingStrategy fastestStrategy(Question question, Effort effort) {
    BranchingStrategy known = clearWinners.get(question.maxDepth());
    if (known != null) {
      return known;
    }
    List<BranchingStrategy> strategies =
        new ArrayList<>(BranchingStrategy.allFor(question, prices));
    if (strategies.contains(BranchingStrategy.WITH_PREFIXES) && !question.limitsDepth(prices)) {
      // Prefixes are blind only to depth.
      return BranchingStrategy.WITH_PREFIXES;
    }
    long leastWork = 0;
    for (int easier = 3;
        easier > 0 && strategies.size() > 1 && leastWork < DECISIVE_TRIAL;
        easier--) {
      Question trial = question.within(question.limit() - easier * prices.multiplier);
      leastWork = LONGEST_TRIAL;
      for (BranchingStrategy strategy : List.copyOf(strategies)) {
        // What earlier questions left would answer a trial at once.
        forgetPrefixes();
        Effort part = effort.atMost(leastWork);
        if (inLanes(trial, strategy, part) != Answer.Without.UNKNOWN && part.spent() < leastWork) {
          leastWork = part.spent();
          strategies.remove(strategy);
          strategies.add(0, strategy);
        }
      }
    }
    if (leastWork >= DECISIVE_TRIAL && !effort.isSpent()) {
      clearWinners.put(question.maxDepth(), strategies.get(0));
    }
    return strategies.get(0);
  }

  private Answer inLanes(Question question, BranchingStrategy strategy, Effort effort) {
    List<Answer> answers =
        BranchShare.race(
            effort,
            (share, part) -> searchOfLane(share.lane()).ask(question, strategy, share, part),
            Answer.Found.class::isInstance);
    if (answers.get(0) instanceof Answer.Found) {
      // How much an overtaken lane has learned depends on timing.
      forgetPrefixes();
    }
    return answers.contains(Answer.Without.UNKNOWN) ? Answer.Without.UNKNOWN : answers.get(0);
  }

  private void forgetPrefixes() {
    IntStream.range(0, Effort.LANES).forEach(lane -> searchOfLane(lane).prefixes.forget());
  }

  private BackwardSearch searchOfLane(int lane) {
    BackwardSearch search = searches[lane];
    if (search == null) {
      search = new BackwardSearch(prices, table);
      searches[lane] = search;
    }
    return search;
  }
}
