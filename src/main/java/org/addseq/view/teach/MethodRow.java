package org.addseq.view.teach;

import java.util.Optional;
import org.addseq.core.Goal;
import org.addseq.core.InternalFault;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.core.Verifier;
import org.addseq.view.page.Wording;

/**
 * One method's line in a comparison. It keeps figures and no sequence, which can be large.
 *
 * @param name the method
 * @param figures empty if the goal is too large for the method
 * @param feasible whether there is a sequence, and it meets the depth limit
 * @param note the parameter that the method chose, or why it has no figures; may be empty
 */
public record MethodRow(String name, Optional<Figures> figures, boolean feasible, String note) {
  private static final int MOST_LETTERS = 56;

  /**
   * What a sequence amounts to.
   *
   * @param tally its operators
   * @param depth its depth
   * @param elements its elements in one line, or nothing if they do not fit one
   */
  public record Figures(Tally tally, int depth, String elements) {}

  /** Returns the row of a sequence, which is verified first, apart from the depth limit. */
  public static MethodRow of(String name, Goal goal, Sequence sequence, String note) {
    Optional<String> fault = Verifier.fault(goal.withMaxDepth(Goal.ANY_DEPTH), sequence);
    if (fault.isPresent()) {
      throw new InternalFault("addseq's " + name + " method went wrong: " + fault.get());
    }
    String elements = Wording.numbers(sequence.elements(), MOST_LETTERS);
    Figures figures =
        new Figures(sequence.tally(), sequence.depth(), elements.contains("…") ? "" : elements);
    return new MethodRow(name, Optional.of(figures), figures.depth() <= goal.maxDepth(), note);
  }

  public static MethodRow refused(String name, String reason) {
    return new MethodRow(name, Optional.empty(), false, reason);
  }
}
