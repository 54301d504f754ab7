package org.addseq.interactive;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Weights;
import org.addseq.engine.plan.Request;

/** Writes a problem as the line of Java that asks it. */
final class ProblemCode {
  private static final int MOST_LISTED = 12;
  private static final int SHORTEST_RANGE = 5;

  private ProblemCode() {}

  /** Takes the text that the targets were read from, for those too many or too large to list. */
  static String of(Request request, String text) {
    Goal goal = request.goal();
    boolean listed =
        goal.targets().size() <= MOST_LISTED && goal.largest().bitLength() < Integer.SIZE;
    StringBuilder code = new StringBuilder("sequence(");
    code.append(
        listed
            ? goal.targets().stream().map(String::valueOf).collect(joining(", "))
            : quoted(text));
    code.append(')');
    Weights weights = goal.weights();
    if (!weights.equals(Weights.UNIT)) {
      code.append(
          ".minimizeCost(%s, %s)"
              .formatted(literal(weights.multiplier()), literal(weights.squarer())));
    }
    if (goal.limitsDepth()) {
      code.append(".maxDepth(").append(goal.maxDepth()).append(')');
    }
    if (request.engine() != EngineId.AUTO) {
      code.append(".engine(Engine.").append(request.engine()).append(')');
    }
    if (request.timeLimit() != null) {
      code.append(".timeLimit(Duration.parse(\"").append(request.timeLimit()).append("\"))");
    } else if (request.times() != 1) {
      code.append(".effort(").append(literal(BigDecimal.valueOf(request.times()))).append(')');
    }
    return code.toString();
  }

  /** Returns the targets as text that reads back to them. */
  static String targetText(Goal goal) {
    List<BigInteger> targets = goal.targets();
    List<String> items = new ArrayList<>();
    for (int first = 0, end = 1; first < targets.size(); first = end++) {
      while (end < targets.size()
          && targets.get(end).equals(targets.get(end - 1).add(BigInteger.ONE))) {
        end++;
      }
      if (end - first >= SHORTEST_RANGE) {
        items.add(targets.get(first) + ".." + targets.get(end - 1));
      } else {
        targets.subList(first, end).forEach(target -> items.add(target.toString()));
      }
    }
    return String.join(", ", items);
  }

  private static String literal(BigDecimal number) {
    double value = number.doubleValue();
    return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
  }

  private static String quoted(String text) {
    return '"'
        + text.strip().replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\R", "\\\\n")
        + '"';
  }
}
