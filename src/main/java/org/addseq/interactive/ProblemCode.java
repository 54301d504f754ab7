package org.addseq.interactive;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import org.addseq.core.EngineId;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Weights;
import org.addseq.engine.plan.Request;
import org.jspecify.annotations.Nullable;

/** Writes a problem as the line of Java that asks it. */
final class ProblemCode {
  /** A short list that means the same in Java with no quotes around it. */
  private static final Pattern INT_LITERALS =
      Pattern.compile("[1-9]\\d{0,8}(?:, [1-9]\\d{0,8}){0,11}");

  private final @Nullable String order;
  private final boolean subtractionPriced;

  /** Takes what the controls cannot change, and a request does not say. */
  ProblemCode(@Nullable String order, boolean subtractionPriced) {
    this.order = order;
    this.subtractionPriced = subtractionPriced;
  }

  /** Takes the text that the targets were read from. */
  String of(Request request, String text) {
    Goal goal = request.asked();
    StringBuilder code = new StringBuilder("sequence(");
    code.append(INT_LITERALS.matcher(text.strip()).matches() ? text.strip() : quoted(text));
    code.append(')');
    Given.byDepth(goal.given())
        .forEach(
            (depth, values) ->
                code.append(depth == 0 ? ".given(" : ".givenAtDepth(" + depth + ", ")
                    .append(literals(values))
                    .append(')'));
    if (goal.hasOrder()) {
      code.append(".modulo(")
          .append(order == null ? literal(goal.order()) : quoted(order))
          .append(')');
    }
    Weights weights = goal.weights();
    if (goal.subtraction()) {
      code.append(
          ".allowSubtraction(%s)"
              .formatted(subtractionPriced ? literal(weights.subtraction()) : ""));
    }
    if (!new Weights(weights.multiplier(), weights.squarer()).equals(Weights.UNIT)) {
      code.append(
          ".minimizeCost(%s, %s)"
              .formatted(literal(weights.multiplier()), literal(weights.squarer())));
    }
    if (goal.limitsDepth()) {
      code.append(".maxDepth(").append(goal.maxDepth()).append(')');
    }
    if (request.leastDepthFirst()) {
      code.append(".minimizeDepth()");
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

  /** Takes ascending numbers. If one needs quotes, they all go into one text. */
  private static String literals(List<BigInteger> numbers) {
    return numbers.get(numbers.size() - 1).bitLength() < Long.SIZE
        ? numbers.stream().map(ProblemCode::literal).collect(joining(", "))
        : quoted(numbers.stream().map(BigInteger::toString).collect(joining(", ")));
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
