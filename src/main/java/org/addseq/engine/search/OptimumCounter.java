package org.addseq.engine.search;

import java.util.ArrayDeque;
import java.util.Deque;
import org.addseq.core.Outcome;
import org.addseq.engine.OptimaCount;
import org.addseq.engine.run.Effort;

/**
 * Counts the optimal sets of elements with a search that goes on past each. It may meet a set
 * twice, so it keeps them. If they do not fit in memory, it counts those that hold some element
 * apart from those that lack it.
 */
public final class OptimumCounter implements OptimaCount {
  private static final long MOST_BYTES = 48 << 20;

  private final Knowledge knowledge;
  private final Deque<Question> pending = new ArrayDeque<>();
  private final long mostBytes;
  private volatile Count count;

  /** The sets of the finished questions, and those of the present one. */
  private record Count(long finished, ElementSets present) {}

  /** Starts from a proven outcome whose goal the search can take. */
  public OptimumCounter(Outcome proven) {
    this(proven, MOST_BYTES);
  }

  OptimumCounter(Outcome proven, long mostBytes) {
    this.mostBytes = mostBytes;
    knowledge = new Knowledge(proven.goal());
    count = new Count(0, new ElementSets(mostBytes));
    Question all =
        Question.of(proven.goal(), knowledge.goalPrices.price(proven.sequence().tally()));
    // If the targets and 2 are all the steps, there is nothing to choose.
    if (proven.sequence().length() > 1 + all.targets().stream().filter(n -> n > 2).count()) {
      pending.push(all);
    }
  }

  @Override
  public boolean finish(Effort effort) {
    while (!pending.isEmpty()) {
      if (!effort.spend(1000)) {
        return false;
      }
      Question question = pending.getFirst();
      ElementSets sets = count.present;
      long finished = count.finished;
      Answer answer = new EscalatingSearch(knowledge, question, Wanted.all(sets)).finish(effort);
      if (answer == Answer.Without.NONE) {
        pending.pop();
        finished += sets.size();
      } else if (sets.isFull()) {
        int element = sets.commonestBesides(question.targets());
        pending.pop();
        pending.push(question.lacking(element));
        pending.push(question.holding(element));
      } else {
        return false;
      }
      count = new Count(finished, new ElementSets(mostBytes));
    }
    return true;
  }

  @Override
  public long count() {
    Count now = count;
    return Math.max(1, now.finished + now.present.size());
  }
}
