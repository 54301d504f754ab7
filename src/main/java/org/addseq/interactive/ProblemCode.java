package org.addseq.interactive;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.addseq.core.EngineId;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Weights;
import org.addseq.engine.plan.Request;

/** Writes a problem as the line of Java that asks it. */
final class ProblemCode {
  private static final int MOST_LISTED = 12;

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
    Given.byDepth(goal.given())
        .forEach(
            (depth, values) ->
                code.append(depth == 0 ? ".given(" : ".givenAtDepth(" + depth + ", ")
                    .append(
                        values.stream().map(ProblemCode::literal).collect(joining(", ", "", ")"))));
    if (goal.hasOrder()) {
      code.append(".modulo(").append(literal(goal.order())).append(')');
    }
    Weights weights = goal.weights();
    if (goal.subtraction()) {
      code.append(
          ".allowSubtraction(%s)"
              .formatted(weights.pricesSubtraction() ? literal(weights.subtraction()) : ""));
    }
    if (!new Weights(weights.multiplier(), weights.squarer()).equals(Weights.UNIT)) {
      code.append(
          ".minimizeCost(%s, %s)"
              .formatted(literal(weights.multiplier()), literal(weights.squarer())));
    }
    if (goal.limitsDepth()) {
      code.append(".maxDepth(").append(goal.maxDepth()).append(')');
    }
    if (goal.limitsTemporaries()) {
      code.append(".maxTemporaries(").append(goal.maxTemporaries()).append(')');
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

  private static String literal(BigInteger number) {
    return number.bitLength() >= Long.SIZE
        ? quoted(number.toString())
        : number + (number.bitLength() < Integer.SIZE ? "" : "L");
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
