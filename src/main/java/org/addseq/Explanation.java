package org.addseq;

import java.util.function.Consumer;
import org.addseq.core.Allowance;
import org.addseq.core.Outcome;
import org.addseq.engine.plan.LastStop;
import org.addseq.engine.plan.Request;
import org.addseq.teach.why.Reasoning;
import org.addseq.view.Output;
import org.addseq.view.Presentable;
import org.addseq.view.page.Page;
import org.addseq.view.teach.WhyView;

/**
 * Why no sequence is shorter or cheaper, as an argument to check by hand: a few sentences, or a
 * table of the ways to make the last number. Where no argument goes all the way, it says what is
 * known, what rests on a search, and what is open.
 *
 * <pre>{@code
 * sequence(15).why()
 * }</pre>
 */
public final class Explanation extends Presentable {
  private final Page page;

  Explanation(Outcome outcome, Request request, Allowance allowance) {
    Reasoning reasoning =
        LastStop.afterSolving(request, outcome, () -> Reasoning.about(outcome, request));
    page = WhyView.page(reasoning, allowance);
  }

  /** Returns the argument as plain text, without the tables that its rows open to. */
  @Override
  public String toString() {
    return page.text();
  }

  @Override
  protected void present(Consumer<Output> screen) {
    screen.accept(page.output());
  }
}
