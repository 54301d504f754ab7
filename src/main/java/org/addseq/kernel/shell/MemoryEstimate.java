package org.addseq.kernel.shell;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Guesses how much memory a value holds, from a sample of it, while the heap is full. */
final class MemoryEstimate {
  private static final int LEVELS = 4;
  private static final double OBJECT_BYTES = 16;

  private MemoryEstimate() {}

  static double bytes(Object value) {
    return bytes(value, LEVELS);
  }

  private static double bytes(@Nullable Object value, int levels) {
    if (value == null || levels == 0) {
      return 0;
    }
    if (value instanceof CharSequence text) {
      return text.length();
    }
    if (value instanceof Map<?, ?> map) {
      return bytes(map.keySet(), levels) + bytes(map.values(), levels);
    }
    if (value instanceof Collection<?> all) {
      return all.isEmpty() ? 0 : all.size() * (4 + bytes(all.iterator().next(), levels - 1));
    }
    if (value instanceof Object[] all) {
      return all.length == 0 ? 0 : all.length * (4 + bytes(all[0], levels - 1));
    }
    if (value.getClass().isArray()) {
      return 4.0 * Array.getLength(value);
    }
    double sum = OBJECT_BYTES;
    for (Field field : value.getClass().getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
        sum += bytes(Variables.read(field, value), levels - 1);
      }
    }
    return sum;
  }
}
