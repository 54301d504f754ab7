package org.addseq.kernel;

import com.google.common.html.HtmlEscapers;
import org.addseq.view.Output;

/** A line under the running cell that is rewritten in place. */
/** Where the status of running work is shown. Not API. */
public interface StatusLine {
  /** What is left where a line cannot be taken away. */
  Output BLANK = Output.text("");

  void show(String status);

  /** Takes the line away, if it is shown. */
  void hide();

  static Output output(String status) {
    return Output.html(
        status,
        "<div role=\"status\"><progress style=\"width:4em;margin-right:.8em\"></progress>"
            + HtmlEscapers.htmlEscaper().escape(status)
            + "</div>");
  }
}
