package org.addseq.engine.local.sets;

import static org.addseq.engine.local.sets.ResidueProgram.NONE;
import static org.addseq.engine.local.sets.ResidueProgram.UNUSED;

import java.util.Arrays;
import org.addseq.core.Goal;
import org.addseq.core.Interrupts;
import org.addseq.core.Sequence;
import org.addseq.engine.run.Effort;

/**
 * Makes, level by level, every target that is one step from the inputs and the targets before it. A
 * dense set needs no more than that. The other targets are made as another sequence makes them.
 */
public final class TargetClosure {
  /** For each of the two parts. A sparse set would try every pair in vain. */
  private static final long MOST_WORK = 200 * Effort.MILLISECOND;

  private TargetClosure() {}

  /** Returns a sequence within the depth limit, as the model must be. It may cost more. */
  public static Sequence completedBy(Goal goal, Sequence model) {
    if (!ResidueProgram.holds(model)) {
      return model;
    }
    ResidueProgram program = new ResidueProgram(goal);
    close(program);
    program.work = 0;
    return complete(program, model) ? program.toSequence() : model;
  }

  /**
   * The same for cheap subtraction: makes the targets from the largest down, so that each has
   * larger ones to be a difference of.
   *
   * @param top a sequence for the largest target
   */
  public static Sequence descendingFrom(Sequence top, Goal goal, Sequence model) {
    if (!ResidueProgram.holds(top) || !ResidueProgram.holds(model)) {
      return model;
    }
    ResidueProgram program = ResidueProgram.of(goal, top);
    for (int i = program.targets.length - 1; i >= 0 && program.work < MOST_WORK; i--) {
      Interrupts.check();
      if (program.find(program.targets[i], program.limit) == NONE) {
        program.joinAnyPair(program.targets[i], program.limit, program.size - 1, program.size);
      }
    }
    program.work = 0;
    return complete(program, model) ? program.toSequence() : model;
  }

  private static void close(ResidueProgram program) {
    int deepestInput = Arrays.stream(program.depth, 0, program.inputs).max().orElseThrow();
    int fresh = 0;
    for (int level = 1; level <= program.limit && program.work < MOST_WORK; level++) {
      Interrupts.check();
      int end = program.size;
      long reach = 2 * Arrays.stream(program.residue, 0, end).max().orElseThrow();
      program.work += end;
      // A new pair has an operand of the last level, unless an input has only now come in.
      int first = level <= deepestInput + 1 ? 0 : fresh;
      if (first == end) {
        return;
      }
      for (long target : program.targets) {
        if ((target <= reach || (program.order > 0 && program.goal.subtraction()))
            && program.work < MOST_WORK
            && program.find(target, program.limit) == NONE) {
          program.joinAnyPair(target, level, first, end - first);
        }
      }
      fresh = end;
    }
  }

  private static boolean complete(ResidueProgram program, Sequence model) {
    int[] due = new int[model.size()];
    Arrays.fill(due, UNUSED);
    program.goal.outputs(model).forEach(output -> due[output] = program.limit);
    int[] place = new int[model.size()];
    for (int i = model.size() - 1; i >= 0; i--) {
      if (i < model.inputs()) {
        place[i] = program.indexOfInput(model.value(i));
      } else if (due[i] != UNUSED) {
        Interrupts.check();
        long residue = program.residueOf(model.value(i).longValueExact());
        place[i] = program.find(residue, due[i]);
        if (place[i] == NONE && program.work < MOST_WORK) {
          place[i] = program.joinAnyPair(residue, due[i], 0, program.size);
        }
        if (place[i] == NONE) {
          due[model.left(i)] = Math.min(due[model.left(i)], due[i] - 1);
          due[model.right(i)] = Math.min(due[model.right(i)], due[i] - 1);
        }
      }
    }
    for (int i = model.inputs(); i < model.size(); i++) {
      if (place[i] == NONE) {
        place[i] =
            program.join(place[model.left(i)], place[model.right(i)], model.isSubtraction(i));
        if (place[i] == NONE) {
          // Under an order an operand may have another value now, which spoils a difference.
          return false;
        }
      }
    }
    return true;
  }
}
