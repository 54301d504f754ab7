package org.addseq;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import org.addseq.core.Goal;
import org.addseq.engine.Progress;
import org.addseq.engine.ilp.LpFormat;
import org.addseq.engine.ilp.MpsFormat;
import org.addseq.engine.ilp.PaperModel;
import org.addseq.engine.ilp.RelaxedCost;
import org.addseq.engine.run.Effort;
import org.addseq.teach.ModelStatement;
import org.addseq.view.Output;
import org.addseq.view.Presentable;
import org.addseq.view.result.ModelView;

/**
 * A problem as the integer linear program of Abbas and Gustafsson, to read or to take to any
 * solver. The binary {@code x_k} says that k is an element, the binary {@code y_i_j} that i + j is
 * a step, and with a depth limit {@code d_k} is the depth of k. The objective is the problem's
 * cost, with no tie-break in it.
 */
public final class Model extends Presentable {
  private static final long RELAXATION_WORK = 5 * Effort.SECOND;

  private final PaperModel model;

  Model(Goal goal) {
    this(new PaperModel(goal, true));
  }

  private Model(PaperModel model) {
    this.model = model;
  }

  /** Returns the model without the paper's cut. It has the same solutions. */
  public Model withoutCuts() {
    return new Model(model.withCuts(false));
  }

  /** Returns the model in the CPLEX LP format, as {@code glpsol --lp} and {@code cbc} read it. */
  public String toLp() {
    return LpFormat.of(model);
  }

  /** Returns the model in the free MPS format, as {@code glpsol --freemps} reads it. */
  public String toMps() {
    return MpsFormat.of(model);
  }

  @Override
  protected void present(Consumer<Output> screen) {
    screen.accept(ModelView.formulas(ModelStatement.of(model)));
    screen.accept(
        Progress.watch(
            () -> "solving the linear relaxation",
            () -> ModelView.relaxation(relaxed(true), relaxed(false))));
  }

  @Override
  public String toString() {
    return ModelView.text(ModelStatement.of(model));
  }

  private Optional<BigDecimal> relaxed(boolean cuts) {
    return RelaxedCost.of(model.withCuts(cuts), Effort.ofWork(RELAXATION_WORK));
  }
}
