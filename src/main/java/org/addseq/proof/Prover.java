package org.addseq.proof;

import java.math.BigInteger;
import java.util.Optional;
import org.addseq.core.Allowance;
import org.addseq.core.Capability;
import org.addseq.core.Feature;
import org.addseq.core.Goal;
import org.addseq.core.InternalFault;
import org.addseq.core.Numbers;
import org.addseq.core.Tally;

/** Proves least costs within a budget of counted work, which all its proofs share. */
public final class Prover {
  /** The goals that the rule is sound for. */
  public static final Capability CAPABILITY =
      Capability.of(Feature.SEVERAL_TARGETS, Feature.WEIGHTS, Feature.DEPTH_LIMIT);

  /** The default effort. A unit is one member of one case, so it is the same on every machine. */
  public static final long STANDARD_WORK = 250_000_000;

  /**
   * How an attempt ended. With neither component, the claim is out of reach.
   *
   * @param proof with only the lemmas that are used
   * @param cheaper the steps of a sequence that costs less than the claim
   */
  public record Attempt(Optional<Proof> proof, Optional<Tally> cheaper) {}

  private final WorkBudget budget;

  public Prover(long work) {
    budget = new WorkBudget(work);
  }

  /** Returns a prover with a problem's effort. A time limit becomes counted work too. */
  public static Prover within(Allowance allowance) {
    return new Prover((long) Math.ceil(allowance.asEffort() * STANDARD_WORK));
  }

  boolean isSpent() {
    return budget.isSpent();
  }

  /** Returns a line of text about the work so far. Any thread may ask. */
  public String status() {
    return "looking for a proof, %s%% of the effort used".formatted(budget.percentSpent());
  }

  /** Proves an engine's lower bound, unless that is out of reach. A false one is a fault. */
  public Optional<Proof> prove(Goal goal, Tally bound) {
    Attempt attempt = attempt(goal, bound);
    if (attempt.cheaper().isPresent()) {
      throw refuted(goal, bound, attempt.cheaper().get());
    }
    return attempt.proof();
  }

  static InternalFault refuted(Goal goal, Tally bound, Tally cheaper) {
    return new InternalFault(
        "addseq made a false lower bound: it claimed a cost of at least %s for %s, and its prover found a sequence that costs %s"
            .formatted(
                Numbers.plain(goal.weights().cost(bound)),
                goal,
                Numbers.plain(goal.weights().cost(cheaper))));
  }

  /** Tries to prove that no sequence costs less than these steps do, which may be false. */
  public Attempt attempt(Goal goal, Tally claim) {
    CAPABILITY.requireFeatures(goal, "A proof");
    Demand set = Demand.of(goal);
    Proof proof = new Proof(goal.weights());
    long[] small = PackedSets.pack(set);
    // No lemma speaks of the larger members: their gaps must do.
    Tally beyond =
        proof.gaps(BigInteger.valueOf(small.length == 0 ? 1 : PackedSets.largest(small)), set);
    long need = PackedCosts.pack(claim) - PackedCosts.pack(beyond);
    try {
      LemmaSearch search = new LemmaSearch(proof, budget);
      Optional<Tally> cheaper = search.cheaper(small, need);
      if (cheaper.isPresent()) {
        return new Attempt(Optional.empty(), beyond.length() == 0 ? cheaper : Optional.empty());
      }
      search.keepUsed(small, need);
      return new Attempt(Optional.of(proof), Optional.empty());
    } catch (WorkBudget.OutOfReach e) {
      return new Attempt(Optional.empty(), Optional.empty());
    }
  }
}
