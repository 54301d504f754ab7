package org.addseq.teach.methods;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.addseq.core.Goal;
import org.addseq.core.InternalFault;
import org.addseq.core.Interrupts;
import org.addseq.core.Verifier;
import org.addseq.teach.TextbookBounds;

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
                BinaryMethod.LEFT_TO_RIGHT,
                BinaryMethod.RIGHT_TO_LEFT,
                new MaryMethod(),
                new SlidingWindow(),
                new FactorMethod(),
                new PowerTree(),
                new ContinuedFractions()));
    if (new TextbookBounds(goal).targets() > 1) {
      methods.addAll(List.of(new YaoMethod(), new BosCoster()));
    }
    return methods;
  }

  /** Returns a name that fits "the … method". */
  public final String name() {
    return name;
  }

  /** Runs the method in bounded time and memory, and verifies all but the depth limit. */
  public final MethodResult attempt(Goal goal) {
    Interrupts.check();
    int bits = totalBits(goal);
    if (bits > MOST_BITS) {
      return MethodResult.tooLarge(
          "the targets have %s bits in all, and the limit is %s".formatted(bits, MOST_BITS));
    }
    MethodResult result = build(goal);
    Goal anyDepth = goal.withMaxDepth(Goal.ANY_DEPTH);
    Optional<String> fault = result.sequence().flatMap(made -> Verifier.fault(anyDepth, made));
    if (fault.isPresent()) {
      throw new InternalFault("addseq's " + name + " method went wrong: " + fault.get());
    }
    return result;
  }

  abstract MethodResult build(Goal goal);

  static int totalBits(Goal goal) {
    return goal.targets().stream().mapToInt(BigInteger::bitLength).sum();
  }
}
