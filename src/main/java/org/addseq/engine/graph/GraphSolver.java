package org.addseq.engine.graph;

import static org.addseq.core.Feature.DEPTH_LIMIT;
import static org.addseq.core.Feature.WEIGHTS;

import java.math.BigInteger;
import java.util.Optional;
import org.addseq.core.Capability;
import org.addseq.engine.CountingBound;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Works out the least length of one target. Every sequence is at least that long, whatever its cost
 * and depth, so under weights or a depth limit this still gives a bound, and its chains compete
 * with the others. An instance serves one call, whose goals for the same target share their work.
 */
public final class GraphSolver extends Solver {
  private @Nullable LengthSearch last;

  public GraphSolver() {
    super("exact search", Capability.of(WEIGHTS, DEPTH_LIMIT).upToBits(Long.SIZE).upToTargets(1));
  }

  @Override
  public Search begin(Incumbent incumbent) {
    BigInteger target = incumbent.goal().largest();
    if (last == null || !last.target.equals(target)) {
      last = new LengthSearch(target);
    }
    return new Turns(last, incumbent);
  }

  private record Turns(LengthSearch lengths, Incumbent incumbent) implements Search {
    @Override
    public boolean advance(Effort effort, long turn) {
      long before = effort.spent();
      lengths.suffices(incumbent.best().length());
      report();
      while (lengths.isOpen() && !effort.isSpent() && effort.spent() - before <= turn) {
        lengths.advance(effort);
        report();
      }
      return lengths.isOpen();
    }

    /** Every chain is offered, since under weights a shorter one may cost more. */
    private void report() {
      incumbent.raiseBound(CountingBound.withLength(incumbent.goal(), lengths.leastLength()));
      Optional.ofNullable(lengths.shortest()).ifPresent(incumbent::offer);
    }

    @Override
    public double staleness() {
      return lengths.staleness();
    }
  }
}
