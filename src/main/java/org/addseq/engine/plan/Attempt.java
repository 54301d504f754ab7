package org.addseq.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Outcome.Source;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.engine.CountingBound;
import org.addseq.engine.Incumbent;
import org.addseq.engine.ShallowestOperands;
import org.addseq.engine.run.Effort;
import org.addseq.engine.start.FirstSequence;

/** What is known of one goal, with a record of who deserves the credit for it. */
final class Attempt {
  final Incumbent incumbent;

  /** It answers for the first sequence and the counting bound. */
  final EngineId engine;

  /** Each hears of every gain, not only of a turn's last, so more effort offers it no less. */
  private final List<Runnable> followers = new ArrayList<>();

  private Effort timing = Effort.standard();
  private boolean builtFirst;
  private boolean isBuildingFirst;
  private Source atWork;
  private Source finder;
  private Source prover;

  Attempt(Goal goal, EngineId engine) {
    this.engine = engine;
    atWork = heuristic();
    finder = atWork;
    prover = counting();
    incumbent = new Incumbent(goal, this::first, this::gained);
  }

  static Attempt of(Goal goal, EngineId asked) {
    return new Attempt(goal, Schedule.of(asked, goal).engine());
  }

  Goal goal() {
    return incumbent.goal();
  }

  private Source heuristic() {
    return new Source(engine, "a heuristic", false);
  }

  private Source counting() {
    return new Source(engine, CountingBound.IN_FULL.label(), false);
  }

  private Sequence first() {
    Sequence first = FirstSequence.of(goal(), timing);
    builtFirst = true;
    isBuildingFirst = true;
    return first;
  }

  private void gained() {
    finder = isBuildingFirst ? heuristic() : atWork;
    isBuildingFirst = false;
    followers.forEach(Runnable::run);
  }

  /** Has the work outside the turns, such as the first sequence, heed an effort's time limit. */
  void heed(Effort effort) {
    timing = effort;
  }

  /** Runs work whose gains go to a source. One that is stopped has earned its credit too. */
  boolean credit(Source source, BooleanSupplier work) {
    Source outer = atWork;
    Tally bound = incumbent.bound();
    atWork = source;
    try {
      return work.getAsBoolean();
    } finally {
      atWork = outer;
      prover = incumbent.bound().equals(bound) ? prover : source;
    }
  }

  /** Lets the first sequence compete with one that was taken from another attempt. */
  void offerFirst() {
    if (!builtFirst && hasSequence()) {
      builtFirst = true;
      take(FirstSequence.of(goal(), timing), heuristic());
    }
  }

  boolean hasSequence() {
    return incumbent.peek().isPresent();
  }

  boolean isProven() {
    return hasSequence() && incumbent.isProven();
  }

  /** Returns whether both have a sequence, and this one's ranks no later. */
  boolean isAsGoodAs(Attempt other) {
    return hasSequence() && other.hasSequence() && !isBeatenBy(other.incumbent.best().tally());
  }

  boolean isBeatenBy(Tally tally) {
    return !hasSequence() || goal().weights().compare(tally, incumbent.best().tally()) < 0;
  }

  /** Raises the bound to what counting gives. */
  void count() {
    if (!isProven()) {
      takeBound(CountingBound.of(goal()), counting());
    }
  }

  /** Returns the best sequence with the shallowest operands, if there is time for that. */
  Sequence shallowest() {
    Sequence best = incumbent.best();
    return timing.hasTimeFor(ShallowestOperands.work(best))
        ? ShallowestOperands.of(goal(), best)
        : best;
  }

  void makeShallowest() {
    Sequence shallowest = shallowest();
    replace(shallowest, finder);
  }

  void onGain(Runnable follower) {
    followers.add(follower);
  }

  /** From now on, takes what each sequence of a related goal leads to, if that is better. */
  void follow(Attempt related, UnaryOperator<Sequence> lift) {
    related.onGain(
        () -> {
          Sequence found = related.shallowest();
          // A lift may be stopped, or be too deep where the sequence itself is not.
          credit(related.finder, () -> incumbent.offer(found));
          credit(related.finder, () -> incumbent.offer(lift.apply(found)));
        });
  }

  /** Takes a sequence for the same goal under any depth limit, if it is better and fits. */
  void takeSequence(Attempt other, Sequence theirs) {
    take(theirs, other.finder);
  }

  private void take(Sequence sequence, Source source) {
    if (hasSequence()) {
      credit(source, () -> incumbent.offer(sequence));
    } else if (sequence.depth() <= goal().maxDepth()) {
      replace(sequence, source);
    }
  }

  private void replace(Sequence sequence, Source source) {
    credit(
        source,
        () -> {
          incumbent.replace(sequence);
          return true;
        });
  }

  /** Takes the bound of an attempt with looser limits, which allow every sequence of ours. */
  void takeBound(Attempt looser) {
    takeBound(looser.incumbent.bound(), looser.prover);
  }

  private void takeBound(Tally bound, Source source) {
    Tally before = incumbent.bound();
    incumbent.raiseBound(bound);
    prover = incumbent.bound().equals(before) ? prover : source;
  }

  /** Starts from an earlier result for the same goal. */
  void take(Outcome earlier) {
    replace(earlier.sequence(), earlier.source());
    incumbent.raiseBound(earlier.bound());
    prover = earlier.source();
  }

  Source source() {
    return incumbent.isProven() ? prover : finder;
  }

  Outcome outcome() {
    return new Outcome(goal(), incumbent.best(), incumbent.bound(), source());
  }
}
