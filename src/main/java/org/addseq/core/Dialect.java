package org.addseq.core;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** How one way of using addseq writes an option: as a call in Java, or as a flag in the shell. */
public interface Dialect {
  Dialect JAVA = Dialect::call;

  String write(Setting setting, List<Object> values);

  private static String call(Setting setting, List<Object> values) {
    String form =
        switch (setting) {
          case TARGETS -> "sequence(%s)";
          case COLUMN -> "sequence(path, %s)";
          case COST -> "minimizeCost(%s)";
          case GIVEN -> "given(%s)";
          case MODULO -> "modulo(%s)";
          case ALLOW_SUBTRACTION -> "allowSubtraction(%s)";
          case MAX_DEPTH -> "maxDepth(%s)";
          case MAX_TEMPORARIES -> "maxTemporaries(%s)";
          case EFFORT -> "effort(%s)";
          case TIME_LIMIT -> "timeLimit(Duration.ofSeconds(%s))";
          case FORMAT -> throw new InternalFault("Java has no option for a format");
        };
    return form.formatted(values.stream().map(Dialect::literal).collect(joining(", ")));
  }

  private static String literal(Object value) {
    return value + (value instanceof Long whole && whole > Integer.MAX_VALUE ? "L" : "");
  }
}
