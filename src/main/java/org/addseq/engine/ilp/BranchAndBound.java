package org.addseq.engine.ilp;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Prices;
import org.addseq.engine.ilp.Relaxation.Estimate;
import org.addseq.engine.run.Effort;

/**
 * Branch and bound over the {@link BinaryChoices}, for either model (Land and Doig, 1960). It dives
 * from the open node of least bound, so that the sequence and the bound both improve as it goes.
 * Time is exponential at worst; memory is bounded, because a full queue turns the search
 * depth-first.
 */
final class BranchAndBound {
  /** The work of a node's book-keeping, for each choice. */
  private static final long NODE_WORK = 100;

  /** Makes a relaxation, given a length that no sequence goes below. */
  interface Formulation {
    Relaxation relax(BinaryChoices choices, int leastLength);
  }

  private final Incumbent incumbent;
  private final BinaryChoices choices;
  private final int leastLength;
  private final Relaxation relaxation;
  private final EarliestDepths earliest;
  private final BoxPropagation propagation;
  private final GreedyRounding rounding;
  private final PriorityQueue<Node> queue =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private final Deque<Node> dive = new ArrayDeque<>();
  private long queueRoom;
  private long cutoff;
  private long reported;

  BranchAndBound(Incumbent incumbent, Formulation model, int leastLength, long queueRoom) {
    this.queueRoom = queueRoom;
    this.incumbent = incumbent;
    this.leastLength = leastLength;
    choices = new BinaryChoices(incumbent.goal());
    relaxation = model.relax(choices, leastLength);
    earliest = new EarliestDepths(choices);
    propagation = new BoxPropagation(choices, earliest);
    rounding = new GreedyRounding(choices, earliest);
    dive.push(new Node(choices.everything(), List.of(), 0));
  }

  /** Goes on for about a turn. Others may have improved the incumbent since the last. */
  void run(Effort effort, long turn) {
    cutoff = cutoff();
    long start = effort.spent();
    while (!incumbent.isProven()
        && effort.spent() - start <= turn
        && effort.spend(earliest.takeWork() + choices.costs.length * NODE_WORK)) {
      if (dive.isEmpty()) {
        Node next = queue.remove();
        queueRoom += next.entries();
        dive.push(next);
      }
      explore(dive.pop(), effort);
      reportBound();
    }
  }

  /** Every better sequence lies in an open node, so the least of their bounds holds for all. */
  private void reportBound() {
    double least = queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.element().bound;
    for (Node node : dive) {
      least = Math.min(least, node.bound);
    }
    if (least > cutoff) {
      incumbent.raiseBound(incumbent.best().tally());
    } else if (least > reported) {
      reported = (long) Math.ceil(least);
      incumbent.raiseBound(choices.prices.leastTallyFrom(reported));
    }
  }

  /** Returns the greatest price of a tally that beats the best one and is not too short. */
  private long cutoff() {
    Prices prices = choices.prices;
    long below = prices.price(incumbent.best().tally()) - 1;
    long greatest = -1;
    for (int multipliers = 0;
        multipliers < choices.largest && prices.price(multipliers, 0) <= below;
        multipliers++) {
      long affordable = (below - prices.price(multipliers, 0)) / prices.squarer();
      int squarers = (int) Math.min(affordable, choices.largest / 2);
      if (multipliers + squarers >= leastLength) {
        greatest = Math.max(greatest, prices.price(multipliers, squarers));
      }
    }
    return greatest;
  }

  private void explore(Node node, Effort effort) {
    VariableBox box = node.box;
    if (node.bound > cutoff || !propagation.narrow(box)) {
      return;
    }
    propagation.requireIndispensable(box);
    Estimate estimate = relaxation.estimate(box, node.rows, cutoff, effort);
    double bound = Math.max(node.bound, estimate.bound());
    if (bound > cutoff || !propagation.narrow(box)) {
      return;
    }
    if (effort.isSpent()) {
      // The bound holds, but more effort would round another point.
      dive.push(new Node(box, estimate.rows(), bound));
      return;
    }
    if (rounding.round(box, estimate.values(), cutoff).filter(incumbent::offer).isPresent()) {
      cutoff = cutoff();
    }
    int choice = branchingChoice(box, estimate.values());
    // With no choice left, rounding has just offered the box's one sequence, or a better one.
    if (choice >= 0) {
      VariableBox without = box.copy();
      without.fix(choice, 0);
      box.fix(choice, 1);
      enqueue(new Node(without, estimate.rows(), bound));
      dive.push(new Node(box, estimate.rows(), bound));
    }
  }

  private void enqueue(Node node) {
    if (queueRoom > 0) {
      queueRoom -= node.entries();
      queue.add(node);
    } else {
      dive.push(node);
    }
  }

  /** Prefers undecided choices about small elements, on which most others depend. */
  private int branchingChoice(VariableBox box, double[] values) {
    int best = -1;
    double bestScore = -1;
    for (int choice = 0; choice < box.size(); choice++) {
      double score =
          values[choice] * (1 - values[choice]) / Math.max(1, BinaryChoices.element(choice));
      if (box.isFree(choice) && score > bestScore) {
        best = choice;
        bestScore = score;
      }
    }
    return best;
  }

  private record Node(VariableBox box, List<LinearConstraint> rows, double bound) {
    long entries() {
      long entries = 2L * box.size();
      for (LinearConstraint row : rows) {
        entries += 2L * row.columns.length;
      }
      return entries;
    }
  }
}
