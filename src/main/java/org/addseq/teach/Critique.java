package org.addseq.teach;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.Step;
import org.addseq.core.Tally;
import org.addseq.core.Weights;

/**
 * What is wrong or wasted in a written chain. Steps are counted from 0, as written.
 *
 * @param repeats the steps that make a spare copy of an element
 * @param unused the other steps that no target needs
 * @param lateOperand for the first element that is no sum of earlier ones, the smaller of two
 *     elements that would make it in another order
 * @param whole if the list adds up, all of it, so that an unused element can be drawn as a dead end
 */
public record Critique(
    BitSet repeats, BitSet unused, Optional<BigInteger> lateOperand, Optional<Outcome> whole) {
  public static Critique of(WrittenChain chain) {
    BitSet repeats = chain.repeatedSteps();
    BitSet unused = chain.unusedSteps();
    unused.andNot(repeats);
    return chain.addsUp()
        ? new Critique(repeats, unused, Optional.empty(), Optional.of(whole(chain)))
        : new Critique(repeats, unused, lateOperand(chain), Optional.empty());
  }

  /** Returns the last step of a better sequence with an operand that the chain does not have. */
  public static Optional<Step> newStep(WrittenChain chain, Sequence better) {
    Set<BigInteger> written = new HashSet<>(chain.atHand());
    return better.steps().stream()
        .filter(step -> !written.contains(step.left()) || !written.contains(step.right()))
        .reduce((earlier, later) -> later);
  }

  private static Optional<BigInteger> lateOperand(WrittenChain chain) {
    if (!chain.startsAtOne()) {
      return Optional.empty();
    }
    BigInteger value = chain.firstFault();
    Set<BigInteger> written = new HashSet<>(chain.atHand());
    return chain.atHand().stream()
        .filter(part -> part.shiftLeft(1).compareTo(value) <= 0)
        .filter(part -> written.contains(value.subtract(part)))
        .findFirst();
  }

  private static Outcome whole(WrittenChain chain) {
    List<BigInteger> reached = new ArrayList<>(chain.goal().targets());
    reached.removeAll(new HashSet<>(chain.missingTargets()));
    Goal goal =
        chain
            .goal()
            .withMaxTemporaries(Goal.ANY_TEMPORARIES)
            .withMaxDepth(Goal.ANY_DEPTH)
            .withWeights(Weights.UNIT)
            .withTargets(reached.isEmpty() ? List.of(BigInteger.ONE) : reached);
    return new Outcome(
        goal, chain.sequenceTo(chain.atHand()), Tally.NONE, Outcome.Source.unaided("you"));
  }
}
