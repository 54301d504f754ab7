package org.addseq.view;

import java.util.function.Consumer;
import org.addseq.core.Dialect;

/** A value with a rich display. The methods are protected to keep them out of the API. */
public abstract class Presentable {
  protected Presentable() {}

  /** Hands the screen each piece of the display as soon as it is ready. This may solve. */
  protected abstract void present(Consumer<Output> screen);

  /** Returns the display as plain text, with any advice in a dialect. */
  protected String text(Dialect dialect) {
    return toString();
  }
}
