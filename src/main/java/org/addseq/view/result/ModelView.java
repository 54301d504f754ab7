package org.addseq.view.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.addseq.Model;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Weights;
import org.addseq.engine.Effort;
import org.addseq.engine.Progress;
import org.addseq.engine.ilp.ConstraintFamily;
import org.addseq.engine.ilp.PaperModel;
import org.addseq.engine.ilp.RelaxedCost;
import org.addseq.view.Output;
import org.addseq.view.page.Grid;
import org.addseq.view.page.Page;
import org.addseq.view.page.Span;
import org.addseq.view.page.Wording;

/**
 * The display of a {@link Model}: its formulas, as Markdown with TeX and as plain text, and then
 * its linear relaxation. It is here because the view package does not know the ilp package.
 */
public final class ModelView {
  private static final long RELAXATION_WORK = 5 * Effort.SECOND;

  /** Formulas are written in plain text. These turn one into TeX, in this order. */
  private static final List<Map.Entry<String, String>> TEX =
      List.of(
          Map.entry("_(\\w)(\\w)\\b", "_{$1,$2}"),
          Map.entry("d_max", "d_{\\\\max}"),
          Map.entry("sum\\[(.*?)]", "\\\\sum_{$1}"),
          Map.entry("log2", "\\\\log_2"),
          Map.entry("⌈", "\\\\lceil "),
          Map.entry("⌉", "\\\\rceil "),
          Map.entry("≤", "\\\\le "),
          Map.entry("≥", "\\\\ge "),
          Map.entry("<", "\\\\lt "),
          Map.entry("∈", "\\\\in "),
          Map.entry("([0-9.]+)E\\+?(-?[0-9]+)", "$1 \\\\cdot 10^{$2}"));

  private ModelView() {}

  public static void show(PaperModel model, Consumer<Output> screen) {
    Map<String, String> forms = Map.of("text/plain", text(model), "text/markdown", markdown(model));
    screen.accept(new Output(forms, Map.of()));
    screen.accept(Progress.watch(() -> "solving the linear relaxation", () -> relaxation(model)));
  }

  public static String text(PaperModel model) {
    Grid grid = new Grid("name", "constraint", "for all", "count").alignLeft(0, 1, 2);
    for (Line line : lines(model)) {
      grid.row(line.name, line.formula, line.range, line.count);
    }
    return new Page()
        .headline(headline(model))
        .line(Wording.goal(model.goal()))
        .line("Minimise ", objective(model.goal().weights()), " subject to")
        .table(grid)
        .note(legend(model).replace("$", ""))
        .text();
  }

  private static String markdown(PaperModel model) {
    StringBuilder table = new StringBuilder();
    for (Line line : lines(model)) {
      table.append(
          "| `%s` | $%s$ | $%s$ | %s | %s |\n"
              .formatted(line.name, tex(line.formula), tex(line.range), line.meaning, line.count));
    }
    return """
        ### %s

        %s

        $$\\text{minimise} \\quad %s$$

        | name | constraint | for all | meaning | count |
        | :-- | :-- | :-- | :-- | --: |
        %s
        %s
        """
        .formatted(
            headline(model),
            Wording.goal(model.goal()),
            tex(objective(model.goal().weights())),
            table,
            tex(legend(model)));
  }

  private static String headline(PaperModel model) {
    return "the paper's model %s its cut: %s, %s"
        .formatted(
            model.hasCuts() ? "with" : "without",
            Span.count(model.variables(), "variable"),
            Span.count(model.constraints(), "constraint"));
  }

  private static String objective(Weights weights) {
    return weights.equals(Weights.UNIT)
        ? "sum[(i,j) ∈ P] y_ij"
        : "%ssum[(i,j) ∈ P, i < j] y_ij + %ssum[(i,i) ∈ P] y_ii"
            .formatted(factor(weights.multiplier()), factor(weights.squarer()));
  }

  private static String factor(BigDecimal weight) {
    return weight.compareTo(BigDecimal.ONE) == 0 ? "" : Numbers.plain(weight) + " ";
  }

  private static String legend(PaperModel model) {
    Goal goal = model.goal();
    String depths =
        " The continuous $d_k$ is the depth of $k$, with $d_1 = 0$ and $d_max = %s$."
            .formatted(model.maxDepth());
    return "$T$ holds 1 and the targets, $n = %s$, and $P$ holds the pairs $i ≤ j$ with $i + j ≤ n$. The binary $x_k$ says that $k$ is an element, and the binary $y_ij$ that $i + j$ is a step.%s"
        .formatted(goal.largest(), goal.limitsDepth() ? depths : "");
  }

  private static List<Line> lines(PaperModel model) {
    List<Line> lines = new ArrayList<>();
    for (ConstraintFamily family : ConstraintFamily.values()) {
      if (model.count(family) > 0) {
        lines.add(line(family, model.count(family)));
      }
    }
    return lines;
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

  private static String tex(String plain) {
    String tex = plain;
    for (Map.Entry<String, String> rule : TEX) {
      tex = tex.replaceAll(rule.getKey(), rule.getValue());
    }
    return tex;
  }

  private static Output relaxation(PaperModel model) {
    Grid grid = new Grid("linear relaxation", "value").alignLeft(0);
    boolean complete = true;
    for (boolean cuts : new boolean[] {true, false}) {
      var value = RelaxedCost.of(model.withCuts(cuts), Effort.ofWork(RELAXATION_WORK));
      complete &= value.isPresent();
      grid.row(
          cuts ? "with the cut" : "without the cut",
          value.map(Numbers::plain).orElse("not computed"));
    }
    Page page = new Page().table(grid);
    if (!complete) {
      page.note(
          "That would take too long here: save ",
          Span.code("toLp()"),
          " and give it to ",
          Span.code("glpsol --nomip --lp"),
          ".");
    }
    return page.output();
  }

  private record Line(String name, String formula, String range, String meaning, int count) {}
}
