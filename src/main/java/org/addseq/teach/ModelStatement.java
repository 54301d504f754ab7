package org.addseq.teach;

import java.util.Arrays;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.engine.ilp.ConstraintFamily;
import org.addseq.engine.ilp.PaperModel;

/**
 * The paper's model as the paper states it: one line for each family of constraints that it has.
 */
public record ModelStatement(
    Goal goal, boolean cuts, int variables, int maxDepth, List<Line> lines) {
  /**
   * A formula in plain text, the indices that it holds for, and how many constraints that makes.
   */
  public record Line(String name, String formula, String range, String meaning, int count) {}

  public static ModelStatement of(PaperModel model) {
    List<Line> lines =
        Arrays.stream(ConstraintFamily.values())
            .map(family -> line(family, model.count(family)))
            .filter(line -> line.count() > 0)
            .toList();
    return new ModelStatement(
        model.goal(), model.hasCuts(), model.variables(), model.maxDepth(), lines);
  }

  private static Line line(ConstraintFamily family, int count) {
    String name = family.prefix();
    String sums = "2 ≤ k ≤ n";
    String pairs = "(i,j) ∈ P";
    String deeper = " ≤ d_{i+j} + (1 - y_ij)(d_max + 1) - 1";
    return switch (family) {
      case SUM -> new Line(name, "sum[i+j=k] y_ij = x_k", sums, "one step makes an element", count);
      case USE_I -> new Line(name, "y_ij ≤ x_i", pairs, "its smaller operand is there", count);
      case USE_J -> new Line(name, "y_ij ≤ x_j", pairs, "so is its larger one", count);
      case TARGET -> new Line(name, "x_k = 1", "k ∈ T", "every target is there", count);
      case CUT ->
          new Line(name, "sum[⌈k/2⌉ ≤ m < k] x_m ≥ 1", sums, "a step at most doubles", count);
      case DEPTH_I ->
          new Line(name, "d_i" + deeper, pairs, "a step is deeper than one operand", count);
      case DEPTH_J -> new Line(name, "d_j" + deeper, pairs, "and than the other", count);
      case MAX_DEPTH -> new Line(name, "d_k ≤ d_max x_k", sums, "the depth limit", count);
      case MIN_DEPTH -> new Line(name, "⌈log2 k⌉ x_k ≤ d_k", sums, "the least depth", count);
    };
  }
}
