package org.addseq.io.acc;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.SquarerRuns;
import org.addseq.core.StepOrder;

/**
 * Writes a sequence as a script that addchain reads, with the kind of names that addchain gives.
 */
public final class AccWriter {
  private static final int MOST_SPELLED_BITS = 8;

  private final Sequence sequence;
  private final int result;
  private final int[] starts;
  private final int[] reads;

  private record Line(String left, String right) {}

  private AccWriter(Sequence sequence) {
    this.sequence = sequence;
    result = sequence.length();
    starts = SquarerRuns.fold(sequence.size(), sequence::operands, List.of(result));
    reads = new int[sequence.size()];
    IntStream.rangeClosed(1, result)
        .forEach(i -> sequence.operands(i).forEach(read -> reads[read]++));
  }

  public static String write(Outcome outcome) {
    Sequence sequence = outcome.sequence();
    if (outcome.goal().targets().size() > 1) {
      throw cannotSay("returns one power, and this sequence has several targets", "solve for one");
    }
    if (sequence.tally().subtractions() > 0) {
      throw cannotSay("only adds, and this sequence subtracts", "solve without subtraction");
    }
    if (!sequence.given().isEmpty()) {
      throw cannotSay(
          "starts from x alone, and this sequence uses given powers", "solve without them");
    }
    // addchain takes the last step for the result, and refuses a step that nothing reads.
    List<Integer> outputs = outcome.goal().outputs(sequence);
    Sequence needed = StepOrder.following(sequence, outputs);
    return new AccWriter(needed.length() == sequence.length() ? sequence : needed).script();
  }

  private static IllegalArgumentException cannotSay(String why, String fix) {
    return new IllegalArgumentException(
        "An .acc script %s: %s, or export it as code.".formatted(why, fix));
  }

  private String script() {
    int[] kept = IntStream.rangeClosed(1, result).filter(i -> starts[i] == i).toArray();
    List<Line> lines = new ArrayList<>();
    String shifted = "";
    for (int k = 0; k < kept.length; k++) {
      int step = kept[k];
      String right =
          sequence.isSquarer(step)
              ? shift(step)
              : (shifted.isEmpty() ? name(sequence.left(step)) : shifted)
                  + " + "
                  + name(sequence.right(step));
      boolean joinsNext = step < result && isOnlyAddedTo(step, kept[k + 1]);
      shifted = joinsNext ? right : "";
      if (!joinsNext) {
        lines.add(new Line(step == result ? "return" : name(step), right));
      }
    }
    return lines.isEmpty() ? "return 1\n" : aligned(lines);
  }

  private boolean isOnlyAddedTo(int step, int next) {
    return sequence.isSquarer(step)
        && reads[step] == 1
        && !sequence.isSquarer(next)
        && sequence.left(next) == step;
  }

  private String shift(int step) {
    int start = starts[sequence.left(step)];
    int times = sequence.depth(step) - sequence.depth(start);
    return times == 1 ? "2*" + name(start) : name(start) + " << " + times;
  }

  private String name(int element) {
    BigInteger value = sequence.value(element);
    if (value.bitLength() <= MOST_SPELLED_BITS) {
      return element == 0 ? "1" : "_" + value.toString(2);
    }
    return value.bitCount() == value.bitLength() ? "x" + value.bitLength() : "i" + element;
  }

  private static String aligned(List<Line> lines) {
    int width = lines.stream().mapToInt(line -> line.left.length()).max().orElseThrow();
    StringBuilder text = new StringBuilder();
    for (Line line : lines) {
      text.append(line.left)
          .append(" ".repeat(width - line.left.length()))
          .append(line.left.equals("return") ? "   " : " = ")
          .append(line.right)
          .append('\n');
    }
    return text.toString();
  }
}
