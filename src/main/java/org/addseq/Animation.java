package org.addseq;

import java.util.function.Consumer;
import org.addseq.core.Outcome;
import org.addseq.interactive.AnimationPanel;
import org.addseq.view.Output;
import org.addseq.view.Presentable;
import org.addseq.view.result.AnimationView;

/**
 * A circuit that is built one step at a time, large enough for a projector. Where no kernel runs,
 * it shows the finished circuit.
 *
 * <pre>{@code
 * sequence(23, 41, 67).solve().animate()
 * }</pre>
 */
public final class Animation extends Presentable {
  private final AnimationView view;

  Animation(Outcome outcome) {
    view = new AnimationView(outcome);
  }

  /** Returns the steps as plain text. */
  @Override
  public String toString() {
    return view.text();
  }

  @Override
  protected void present(Consumer<Output> screen) {
    screen.accept(AnimationPanel.of(view));
  }
}
