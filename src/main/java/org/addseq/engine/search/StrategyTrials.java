package org.addseq.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.Scheduler;
import org.addseq.engine.run.Task;

/** Tries each strategy at lower limits, which are quick to answer and predict the real one. */
final class StrategyTrials {
  /** Below this work, the fastest at one limit may well be slow at the next. */
  private static final long DECISIVE_TRIAL = 25 * Effort.MILLISECOND;

  private static final long LONGEST_TRIAL = 250 * Effort.MILLISECOND;

  /** The first trials are at a limit so many multipliers lower. */
  private static final int EASIEST = 3;

  /** Gives the work that an answer took, or else its budget. */
  private record Trial(
      Workspace workspace, Question question, BranchingStrategy strategy, long budget)
      implements Task<Long> {
    @Override
    public long bytes() {
      return workspace.bytes(strategy);
    }

    @Override
    public Long run(Effort effort) {
      // What earlier questions left in the memo would answer a trial at once.
      PrefixPrices prefixes = new PrefixPrices(workspace.prices, new PrefixMemo(), budget);
      Answer answer =
          workspace.search(
              prefixes, search -> search.ask(question, strategy, effort.atMost(budget)));
      return answer == Answer.Without.UNKNOWN ? budget : effort.spent();
    }
  }

  private final Knowledge knowledge;
  private final Question question;

  /** The fastest so far is the first. */
  private final List<BranchingStrategy> strategies;

  private int easier = EASIEST;

  /** How many have been tried at this limit, and the work that the rest must beat. */
  private int tried;

  private long toBeat;
  private boolean isAnswered;

  StrategyTrials(Knowledge knowledge, Question question) {
    this.knowledge = knowledge;
    this.question = question;
    strategies = new ArrayList<>(BranchingStrategy.allFor(question, knowledge.workspace.prices));
  }

  /** Runs a wave of trials, or returns the fastest strategy if none is needed. */
  Optional<BranchingStrategy> step(Effort effort) {
    BranchingStrategy known = knowledge.clearWinners.get(question.maxDepth());
    if (known != null) {
      return Optional.of(known);
    }
    // Prefixes are blind only to depth.
    boolean isClear =
        strategies.get(0).pricesPrefixes() && !question.limitsDepth(knowledge.workspace.prices);
    if (isClear || strategies.size() == 1 || easier == 0) {
      return Optional.of(strategies.get(0));
    }
    if (tried == 0) {
      // Earlier questions were at such limits, so their work is likely to be enough.
      toBeat = Math.min(LONGEST_TRIAL, knowledge.work);
      isAnswered = false;
    }
    Workspace workspace = knowledge.workspace;
    Question trial = question.within(question.limit() - easier * workspace.prices.multiplier);
    Scheduler.run(
        strategies.stream()
            .skip(tried)
            .map(one -> new Trial(workspace, trial, one, toBeat))
            .toList(),
        effort,
        work -> !wins(work) && !effort.isSpent());
    return Optional.empty();
  }

  /** Takes in the next trial. A win ends its wave, so that the rest have less to beat. */
  private boolean wins(long work) {
    boolean wins = work < toBeat;
    if (wins) {
      toBeat = work;
      isAnswered = true;
      strategies.add(0, strategies.remove(tried));
    }
    if (++tried == strategies.size()) {
      tried = 0;
      if (isAnswered || toBeat == LONGEST_TRIAL) {
        easier--;
        if (toBeat >= DECISIVE_TRIAL) {
          knowledge.clearWinners.put(question.maxDepth(), strategies.get(0));
        }
      }
    }
    return wins;
  }
}
