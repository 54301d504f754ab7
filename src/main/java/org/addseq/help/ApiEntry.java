package org.addseq.help;

import java.util.List;
import org.addseq.view.page.Span;

/**
 * A public type or member of the API, with its Javadoc.
 *
 * @param owner the simple name of the member's type, or of the type itself
 * @param parameterTypes simple names without type arguments, such as {@code Collection} and {@code
 *     long...}
 * @param signature the declaration as a reader wants it, with owner and parameter names
 */
public record ApiEntry(
    String owner, String name, List<String> parameterTypes, String signature, Text text) {

  /**
   * A Javadoc comment.
   *
   * @param summary its first sentence
   * @param paragraphs all its prose, then a line for each parameter, result and exception
   * @param examples lines of code; one that ends in {@code // → v} has the value v
   */
  public record Text(Span summary, List<Span> paragraphs, List<String> examples) {}

  public boolean isType() {
    return name.equals(owner);
  }
}
