package org.addseq.view.teach;

import java.util.Optional;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.teach.methods.MethodResult;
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
  private static final int MOST_LETTERS = 80;

  /**
   * What a sequence amounts to.
   *
   * @param tally its operators
   * @param depth its depth
   * @param elements its elements as a list, or nothing if that is too long
   */
  public record Figures(Tally tally, int depth, String elements) {}

  public static MethodRow of(String name, Goal goal, MethodResult result) {
    Optional<Figures> figures = result.sequence().map(MethodRow::figures);
    boolean feasible = figures.isPresent() && figures.get().depth() <= goal.maxDepth();
    return new MethodRow(name, figures, feasible, result.note());
  }

  private static Figures figures(Sequence sequence) {
    String elements = Wording.numbers(sequence.elements(), MOST_LETTERS);
    return new Figures(sequence.tally(), sequence.depth(), elements.contains("…") ? "" : elements);
  }
}
