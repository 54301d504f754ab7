package org.addseq.engine.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.Step;
import org.addseq.engine.OptimaList;
import org.addseq.engine.run.Effort;

/**
 * Lists every optimal sequence once, in a fixed order, by Lawler's partition (1972). All optima
 * have the same length, so any other one lacks an element of the last one found; the first such
 * element splits the rest into disjoint questions. Memory is quadratic in the length.
 */
public final class LawlerEnumeration implements OptimaList {
  private final Knowledge knowledge;
  private final Deque<Question> pending = new ArrayDeque<>();
  private boolean started;
  private final Sequence first;

  /** Starts from a proven outcome whose goal the search can take. */
  public LawlerEnumeration(Outcome proven) {
    knowledge = new Knowledge(proven.goal());
    first = proven.sequence();
    partition(Question.of(proven.goal(), knowledge.goalPrices.price(first.tally())), first);
  }

  @Override
  public Optional<Sequence> next(Effort effort) {
    if (!started) {
      started = true;
      return Optional.of(first);
    }
    while (!pending.isEmpty() && effort.spend(1000)) {
      Question question = pending.getFirst();
      Answer answer = new EscalatingSearch(knowledge, question, Wanted.FIRST).finish(effort);
      if (answer == Answer.Without.UNKNOWN) {
        break;
      }
      pending.removeFirst();
      if (answer instanceof Answer.Found found) {
        Sequence sequence = found.sequence();
        partition(question, sequence);
        return Optional.of(sequence);
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean isComplete() {
    return started && pending.isEmpty();
  }

  private void partition(Question question, Sequence found) {
    TreeSet<Integer> kept = new TreeSet<>(question.targets());
    kept.add(2);
    List<Step> steps = found.steps();
    // From the top down, since keeping a large element narrows a backward search the most.
    for (int i = steps.size() - 1; i >= 0; i--) {
      int element = steps.get(i).value().intValueExact();
      if (!kept.contains(element)) {
        List<Integer> banned = new ArrayList<>(question.banned());
        banned.add(element);
        pending.push(
            new Question(List.copyOf(kept), banned, question.maxDepth(), question.limit()));
        kept.add(element);
      }
    }
  }
}
