package org.addseq.teach.methods;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Interrupts;

/**
 * A textbook method. One that was made for a single target serves a set with a chain for each
 * target, and equal elements are shared.
 */
public abstract class TextbookMethod {
  /** A method takes up to two steps a bit, so this keeps a sequence near 100 MB. */
  private static final int MOST_BITS = 150_000;

  private final String name;

  TextbookMethod(String name) {
    this.name = name;
  }

  /** Returns the methods to compare on a goal: those for sets only if it has several targets. */
  public static List<TextbookMethod> forGoal(Goal goal) {
    List<TextbookMethod> methods =
        new ArrayList<>(
            List.of(
                new BinaryMethod(),
                new RightToLeftBinary(),
                new MaryMethod(),
                new SlidingWindow(),
                new FactorMethod(),
                new PowerTree(),
                new ContinuedFractions()));
    if (goal.targets().stream().filter(target -> !target.equals(BigInteger.ONE)).count() > 1) {
      methods.addAll(List.of(new YaoMethod(), new BosCoster()));
    }
    return List.copyOf(methods);
  }

  /** Returns a name that fits "the … method". */
  public final String name() {
    return name;
  }

  /** Runs the method, in bounded time and memory. */
  public final MethodResult attempt(Goal goal) {
    Interrupts.check();
    int bits = totalBits(goal);
    return bits <= MOST_BITS
        ? build(goal)
        : MethodResult.tooLarge(
            "the targets have %s bits in all, and the limit is %s".formatted(bits, MOST_BITS));
  }

  abstract MethodResult build(Goal goal);

  static int totalBits(Goal goal) {
    return goal.targets().stream().mapToInt(BigInteger::bitLength).sum();
  }
}
