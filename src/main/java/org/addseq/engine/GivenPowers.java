package org.addseq.engine;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;

/** Spares a sequence the steps that make what is at hand anyway. */
public final class GivenPowers {
  private static final int UNUSED = Integer.MAX_VALUE;

  private GivenPowers() {}

  /**
   * Takes each element as given if that is early enough for the depth limit, and drops what is then
   * unused. The cost never rises.
   */
  public static Sequence usedIn(Goal goal, Sequence sequence) {
    if (goal.given().isEmpty() && !goal.hasOrder()) {
      return sequence;
    }
    Map<BigInteger, Given> atHand = new HashMap<>();
    goal.given().forEach(power -> atHand.put(power.value(), power));
    List<Integer> outputs = goal.outputs(sequence);
    int[] due = new int[sequence.size()];
    Arrays.fill(due, UNUSED);
    outputs.forEach(output -> due[output] = Math.min(goal.maxDepth(), UNUSED - 1));
    SequenceBuilder builder = new SequenceBuilder();
    boolean spares = false;
    for (int i = sequence.size() - 1; i >= sequence.inputs(); i--) {
      Given power = atHand.get(sequence.value(i));
      if (power != null && power.depth() <= due[i]) {
        builder.given(power);
        spares = true;
      } else if (due[i] != UNUSED) {
        for (int operand : sequence.operands(i)) {
          due[operand] = Math.min(due[operand], due[i] - 1);
        }
      }
    }
    if (!spares && Arrays.stream(due, 1, due.length).noneMatch(depth -> depth == UNUSED)) {
      return sequence;
    }
    builder.addAll(sequence);
    return builder.build(outputs.stream().map(sequence::value).toList());
  }
}
