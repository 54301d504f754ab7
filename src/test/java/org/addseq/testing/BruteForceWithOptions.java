package org.addseq.testing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Tally;

/**
 * Tries every program of up to so many steps, on every subset of the given powers, with no cap on
 * the values. It skips only what has too few steps left to make each target, and one order of two
 * neighbouring steps that could change places.
 */
public final class BruteForceWithOptions {
  private final Goal goal;
  private final int longest;
  private final long order;
  private final long[] targets;
  private final long[] values;
  private final int[] depths;
  private final Set<List<Long>> optima = new HashSet<>();
  private int inputs;
  private Tally best;

  public BruteForceWithOptions(Goal goal, int longest) {
    this.goal = goal;
    this.longest = longest;
    order = goal.order().longValueExact();
    targets =
        goal.targets().stream()
            .mapToLong(BigInteger::longValueExact)
            .map(this::remainder)
            .distinct()
            .toArray();
    List<Given> given =
        goal.given().stream().filter(power -> power.depth() <= goal.maxDepth()).toList();
    values = new long[1 + given.size() + longest];
    depths = new int[values.length];
    values[0] = 1;
    for (int subset = 0; subset < 1 << given.size(); subset++) {
      inputs = 1;
      for (int i = 0; i < given.size(); i++) {
        if ((subset >> i & 1) == 1) {
          values[inputs] = given.get(i).value().longValueExact();
          depths[inputs++] = given.get(i).depth();
        }
      }
      extend(inputs, 0, 0);
    }
  }

  /** Returns the best tally of the programs that were tried. */
  public Optional<Tally> best() {
    return Optional.ofNullable(best);
  }

  /** Returns the made elements, ascending, of each program with that tally. */
  public Set<List<Long>> optima() {
    return optima;
  }

  private long remainder(long value) {
    return order == 0 ? value : value % order;
  }

  private void extend(int size, int squarers, int subtractions) {
    int length = size - inputs;
    int missing = missing(size);
    if (missing == 0) {
      record(size, new Tally(length - squarers - subtractions, squarers, subtractions));
      return;
    }
    for (int i = 0; i < size && length + missing <= longest; i++) {
      long above = length > 0 && i < size - 1 ? values[size - 1] : 0;
      for (int j = 0; j <= i; j++) {
        int depth = 1 + Math.max(depths[i], depths[j]);
        if (put(size, values[i] + values[j], above, depth)) {
          extend(size + 1, squarers + (i == j ? 1 : 0), subtractions);
        }
        if (goal.subtraction() && put(size, Math.abs(values[i] - values[j]), above, depth)) {
          extend(size + 1, squarers, subtractions + 1);
        }
      }
    }
  }

  private boolean put(int size, long value, long above, int depth) {
    boolean allowed = value > above && depth <= goal.maxDepth();
    for (int i = 0; i < size && allowed; i++) {
      allowed = values[i] != value;
    }
    values[size] = value;
    depths[size] = depth;
    return allowed;
  }

  private int missing(int size) {
    int missing = 0;
    for (long target : targets) {
      int i = 0;
      while (i < size && remainder(values[i]) != target) {
        i++;
      }
      missing += i == size ? 1 : 0;
    }
    return missing;
  }

  private void record(int size, Tally tally) {
    int rank = best == null ? -1 : goal.weights().compare(tally, best);
    if (rank < 0) {
      best = tally;
      optima.clear();
    }
    if (rank <= 0) {
      optima.add(Arrays.stream(values, inputs, size).sorted().boxed().toList());
    }
  }
}
