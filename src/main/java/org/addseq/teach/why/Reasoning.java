package org.addseq.teach.why;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import org.addseq.core.Feature;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Tally;
import org.addseq.engine.Progress;
import org.addseq.engine.plan.Request;
import org.addseq.engine.plan.Solving;
import org.addseq.proof.Demand;
import org.addseq.proof.Proof;
import org.addseq.proof.Proof.Lemma;
import org.addseq.proof.Prover;
import org.addseq.teach.why.PlainArgument.ByCases;
import org.addseq.teach.why.PlainArgument.ByCounting;

/**
 * The plainest argument that nothing beats a sequence: counting, or else a table of cases, or else
 * a theorem. Where none goes all the way, it is the one that goes furthest.
 *
 * @param asked the sequence that the question was about
 * @param best that one, unless it is a person's or a method's and an engine does better
 * @param beaten whether the prover came upon a sequence that is cheaper still
 */
public record Reasoning(Outcome asked, Outcome best, PlainArgument argument, boolean beaten) {
  /** Beyond this the first table alone has too many ways to be of use to a person. */
  private static final BigInteger LARGEST_IN_A_TABLE = BigInteger.valueOf(100_000);

  public static Reasoning about(Outcome asked, Request request) {
    Outcome solved =
        asked.isOptimal() || asked.source().isEngine() ? asked : solve(request, asked.goal());
    Outcome best = solved.cost().compareTo(asked.cost()) < 0 ? solved : asked;
    Goal goal = best.goal();
    Optional<PlainArgument> quick = withoutProver(best);
    if (quick.isPresent()) {
      return new Reasoning(asked, best, quick.get(), false);
    }
    Prover prover = new Prover(Prover.STANDARD_WORK);
    Tally claim = best.sequence().tally();
    Prover.Attempt attempt = attempt(prover, best, claim);
    boolean beaten = attempt.cheaper().isPresent();
    while (attempt.cheaper().isPresent()) {
      claim = attempt.cheaper().get();
      attempt = attempt(prover, best, claim);
    }
    BigDecimal cost = goal.weights().cost(claim);
    Count plain = Count.elementary(goal);
    PlainArgument argument =
        attempt.proof().isPresent() && plain.cost().compareTo(cost) < 0
            ? byCases(attempt.proof().get(), best, cost, request)
            : new ByCounting(attempt.proof().isPresent() ? plain : Count.withTheorem(goal));
    return new Reasoning(asked, best, argument, beaten);
  }

  /** Returns whether the argument shows that nothing costs less than the best sequence. */
  public boolean isComplete() {
    return !(argument instanceof PlainArgument.Uncovered)
        && argument.cost().compareTo(best.cost()) >= 0;
  }

  private static Optional<PlainArgument> withoutProver(Outcome best) {
    Goal goal = best.goal();
    if (best.sequence().length() == 0) {
      return Optional.of(new PlainArgument.NoStep());
    }
    for (Feature feature : Feature.values()) {
      if (feature.isUsedBy(goal) && !Prover.CAPABILITY.features().contains(feature)) {
        return Optional.of(new PlainArgument.Uncovered(feature));
      }
    }
    Count count = Count.elementary(goal);
    if (count.cost().compareTo(best.cost()) >= 0) {
      return Optional.of(new ByCounting(count));
    }
    return goal.largest().compareTo(LARGEST_IN_A_TABLE) > 0
        ? Optional.of(new ByCounting(Count.withTheorem(goal)))
        : Optional.empty();
  }

  /** To refute what an engine has just proven is a fault; a file may claim anything. */
  private static Prover.Attempt attempt(Prover prover, Outcome best, Tally claim) {
    boolean proven =
        !best.source().loaded() && best.goal().weights().compare(claim, best.bound()) <= 0;
    return Progress.watch(
        prover::status,
        () ->
            proven
                ? new Prover.Attempt(prover.prove(best.goal(), claim), Optional.empty())
                : prover.attempt(best.goal(), claim));
  }

  private static ByCases byCases(Proof proof, Outcome best, BigDecimal cost, Request request) {
    Goal goal = best.goal();
    Grounds grounds = Grounds.of(proof, Demand.of(goal), cost);
    Lemma lemma = grounds.lemma().orElseThrow();
    IntStream looser =
        lemma.set().largest().hasDeadline()
            ? IntStream.of(goal.maxDepth() + 1, Goal.ANY_DEPTH)
            : IntStream.empty();
    Optional<Outcome> deeper =
        looser
            .mapToObj(depth -> solve(request, goal.withMaxDepth(depth)))
            .filter(other -> other.cost().compareTo(cost) < 0)
            .findFirst();
    return new ByCases(grounds, new Cases(proof, lemma), deeper);
  }

  private static Outcome solve(Request request, Goal goal) {
    return Solving.answer(request.withAsked(goal).withLeastDepthFirst(false));
  }
}
