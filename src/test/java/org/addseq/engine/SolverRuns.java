package org.addseq.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;
import org.addseq.core.ShallowestTrees;
import org.addseq.engine.run.Effort;
import org.addseq.testing.Reference;

/** Runs one solver alone, from the binary method, so that it has to find the optimum itself. */
public final class SolverRuns {
  private SolverRuns() {}

  /** Making the outcome runs the verifier, and refuses a bound that the sequence beats. */
  public static Outcome solve(Solver solver, Goal goal, Effort effort) {
    Incumbent incumbent =
        new Incumbent(goal, () -> goal.isPlain() ? binary(goal) : ShallowestTrees.of(goal));
    solver.improve(incumbent, effort);
    return new Outcome(goal, incumbent.best(), incumbent.bound(), Outcome.Source.unaided("a test"));
  }

  public static void assertProves(Solver solver, List<Reference.Case> cases, long work) {
    assertThat(cases).isNotEmpty();
    for (Reference.Case known : cases) {
      Outcome outcome = solve(solver, known.goal(), Effort.ofWork(work));
      assertThat(outcome.isOptimal()).as("%s", known).isTrue();
      assertThat(outcome.cost()).as("%s", known).isEqualByComparingTo(known.cost());
      assertThat(outcome.sequence().length()).as("%s", known).isEqualTo(known.operators());
    }
  }

  public static Sequence binary(Goal goal) {
    SequenceBuilder builder = new SequenceBuilder();
    for (BigInteger target : goal.targets()) {
      BigInteger sum = BigInteger.ZERO;
      BigInteger power = BigInteger.ONE;
      for (int bit = 0; bit < target.bitLength(); bit++, power = builder.add(power, power)) {
        if (target.testBit(bit)) {
          sum = sum.signum() == 0 ? power : builder.add(sum, power);
        }
      }
    }
    return builder.build(goal.targets());
  }
}
