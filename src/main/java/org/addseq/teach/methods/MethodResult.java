package org.addseq.teach.methods;

import java.util.Optional;
import org.addseq.core.Sequence;

/**
 * What a method makes of a goal.
 *
 * @param sequence holds every target, but may be deeper than the goal allows; empty if the goal is
 *     too large for the method
 * @param note the parameter that the method chose, or why there is no sequence; may be empty
 */
public record MethodResult(Optional<Sequence> sequence, String note) {
  public static MethodResult of(Sequence sequence) {
    return new MethodResult(Optional.of(sequence), "");
  }

  static MethodResult tooLarge(String reason) {
    return new MethodResult(Optional.empty(), "too large: " + reason);
  }
}
