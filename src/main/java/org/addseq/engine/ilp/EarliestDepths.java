package org.addseq.engine.ilp;

import static org.addseq.engine.ilp.BinaryChoices.MULTIPLIER;
import static org.addseq.engine.ilp.BinaryChoices.NEVER;
import static org.addseq.engine.ilp.BinaryChoices.SQUARER;

import java.util.Arrays;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;

/**
 * What a set of operators can make on time, each element at its least depth. More operators never
 * make anything later, which is what every cut and every deduction here rests on.
 */
final class EarliestDepths {
  private final BinaryChoices choices;
  private final int[] operators;
  private final int[] depths;
  private final int[] changed;
  private final int[] formerDepths;
  private long steps;

  EarliestDepths(BinaryChoices choices) {
    this.choices = choices;
    operators = new int[choices.largest + 1];
    depths = new int[operators.length];
    changed = new int[operators.length];
    formerDepths = new int[operators.length];
    clear();
  }

  void clear() {
    Arrays.fill(operators, 0);
    System.arraycopy(choices.atHand, 0, depths, 0, depths.length);
  }

  /** Returns the work done since the last call. */
  long takeWork() {
    long work = 2 * steps;
    steps = 0;
    return work;
  }

  /** Returns whether a step makes k on time, and earlier than it is at hand. */
  boolean makes(int k) {
    return depths[k] < choices.atHand[k];
  }

  boolean makesTargets() {
    for (int target : choices.targets) {
      if (depths[target] == NEVER) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the step i + j has its operator, and its operands early enough. */
  boolean allows(int i, int j) {
    return (operators[i + j] & BinaryChoices.operator(i, j)) != 0
        && after(Math.max(depths[i], depths[j]), i + j) < NEVER;
  }

  /** Sets the operators of k. What lies above k is stale until it has been set too. */
  void set(int k, int allowed) {
    operators[k] = allowed;
    depths[k] = Math.min(choices.atHand[k], depthBy(k, allowed));
  }

  /** Adds a choice unless that makes {@code unwanted}, and looks at nothing above that element. */
  boolean addUnlessItMakes(int choice, int unwanted) {
    int k = BinaryChoices.element(choice);
    int formerOperators = operators[k];
    int count = add(choice, unwanted);
    if (!makes(unwanted)) {
      return true;
    }
    operators[k] = formerOperators;
    for (int i = 0; i < count; i++) {
      depths[changed[i]] = formerDepths[i];
    }
    return false;
  }

  /** Adds a choice, updates the elements up to {@code last}, and returns how many changed. */
  int add(int choice, int last) {
    int k = BinaryChoices.element(choice);
    operators[k] |= choices.operators(choice);
    int count = lower(k, depthBy(k, operators[k]), 0);
    for (int sum = k + 1; count > 0 && sum <= last; sum++) {
      if (operators[sum] != 0 && depths[sum] > 0) {
        int operands = NEVER;
        for (int i = 0; i < count; i++) {
          int operand = changed[i];
          if ((operators[sum] & BinaryChoices.operator(operand, sum - operand)) != 0) {
            operands = Math.min(operands, Math.max(depths[operand], depths[sum - operand]));
          }
        }
        steps += count;
        count = lower(sum, after(operands, sum), count);
      }
    }
    steps += last - k;
    return count;
  }

  private int lower(int k, int depth, int count) {
    if (depth >= depths[k]) {
      return count;
    }
    changed[count] = k;
    formerDepths[count] = depths[k];
    depths[k] = depth;
    return count + 1;
  }

  private int depthBy(int k, int allowed) {
    int operands = (allowed & SQUARER) != 0 && k % 2 == 0 ? depths[k / 2] : NEVER;
    int small = 1;
    for (; (allowed & MULTIPLIER) != 0 && operands > 0 && 2 * small < k; small++) {
      operands = Math.min(operands, Math.max(depths[small], depths[k - small]));
    }
    steps += small;
    return after(operands, k);
  }

  private int after(int operandDepth, int k) {
    int depth = operandDepth + choices.delay;
    return depth <= choices.deadlines[k] ? depth : NEVER;
  }

  /** Returns an operand of a step that gives k, which must be made, its least depth. */
  int smallerOperand(int k) {
    int small = k / 2;
    while ((operators[k] & BinaryChoices.operator(small, k - small)) == 0
        || after(Math.max(depths[small], depths[k - small]), k) != depths[k]) {
      small--;
    }
    return small;
  }

  /** Returns a sequence for the targets, which must be made, out of these operators. */
  Sequence sequence() {
    SequenceBuilder builder = new SequenceBuilder();
    for (int k = 2; k < depths.length; k++) {
      if (makes(k)) {
        int small = smallerOperand(k);
        builder.add(k - small, small);
      }
    }
    // The builder keeps the first way to have a value, so what was made shallower stays made.
    choices.goal.given().forEach(builder::given);
    return builder.build(choices.goal.targets());
  }
}
