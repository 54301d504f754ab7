package org.addseq.kernel.slip;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What can be told about a variable without running the cell.
 *
 * @param type its type as written, or "var" if that is unknown
 * @param values none if unknown, and several for the variable of a loop
 * @param holdsBits whether it was written in hexadecimal or binary
 * @param slips those that its value comes from
 */
record KnownVariable(String type, List<Number> values, boolean holdsBits, List<Slip> slips) {
  static final KnownVariable UNKNOWN = new KnownVariable("var", List.of(), false, List.of());

  /** Describes a variable of a declared type, whose values Java converts to that type. */
  static KnownVariable of(String type, List<Number> values, boolean holdsBits, List<Slip> slips) {
    String actual =
        type.equals("var") && !values.isEmpty() ? values.get(0).getClass().getSimpleName() : type;
    List<Number> converted =
        switch (actual) {
          case "int", "Integer" -> values.stream().<Number>map(Number::intValue).toList();
          case "long", "Long" -> values.stream().<Number>map(Number::longValue).toList();
          case "double", "Double" -> values.stream().<Number>map(Number::doubleValue).toList();
          case "BigInteger" -> values;
          default -> List.of();
        };
    return new KnownVariable(actual, converted, holdsBits, slips);
  }

  /** Returns the value in one round of the loops around it. */
  @Nullable Number value(int round) {
    return values.isEmpty() ? null : values.get(Math.min(round, values.size() - 1));
  }

  boolean isWhole() {
    return type.matches("int|long|short|byte|Integer|Long");
  }

  KnownVariable withUnknownValue() {
    return new KnownVariable(type, List.of(), holdsBits, slips);
  }
}
