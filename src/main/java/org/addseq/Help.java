package org.addseq;

import java.util.function.Consumer;
import org.addseq.view.Output;
import org.addseq.view.Presentable;
import org.addseq.view.page.Page;

/** A page of help. It shows itself as the value of a cell, and prints as plain text. */
public final class Help extends Presentable {
  private final Output page;

  Help(Page page) {
    this.page = page.output();
  }

  /** Returns the page as plain text. */
  @Override
  public String toString() {
    return page.text();
  }

  @Override
  protected void present(Consumer<Output> screen) {
    screen.accept(page);
  }
}
