package org.addseq.engine.start;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.addseq.core.FrugalSequences;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Sequence;
import org.addseq.core.ShallowestTrees;
import org.addseq.core.StepOrder;
import org.addseq.core.Temporaries;
import org.addseq.engine.GivenPowers;
import org.addseq.engine.local.sets.DifferenceDescent;
import org.addseq.engine.local.sets.GreedyAscent;
import org.addseq.engine.local.window.WindowMethod;

/** Every quick way to build a sequence, and the goals that it is worth trying for. */
final class Constructions {
  /** From this many targets on, sharing among them beats windows. */
  private static final int MANY_TARGETS = 16;

  /** Above this size, there is time to build only the sequence that is likely to win. */
  static final int HUGE_BITS = 2048;

  private static final int FEWEST_WINDOW_BITS = 24;

  /** For each of up to three targets. Signs and free words make windows pay sooner. */
  private static final int FEWEST_WINDOW_BITS_WITH_OPTIONS = 10;

  /** Up to this many bits in all, a method that seldom wins is quick enough to try. */
  private static final int FEW_BITS = 20_000;

  /** What a goal is built for: the first of these that it has. */
  private enum Kind {
    TEMPORARIES,
    ORDER,
    GIVEN,
    SUBTRACTION,
    PLAIN;

    static Kind of(Goal goal) {
      if (goal.limitsTemporaries()) {
        return TEMPORARIES;
      }
      if (goal.hasOrder()) {
        return ORDER;
      }
      return !goal.given().isEmpty() ? GIVEN : goal.subtraction() ? SUBTRACTION : PLAIN;
    }
  }

  /** Its sequences may be too deep, and are within every other limit. */
  private record Construction(
      Kind kind, Predicate<Goal> isWorthwhile, Function<Goal, Stream<Sequence>> build) {}

  /** Of equally good sequences, the earliest is taken. */
  private static final List<Construction> ALL =
      List.of(
          new Construction(Kind.PLAIN, Constructions::suitsWindows, Constructions::windows),
          new Construction(Kind.PLAIN, Constructions::suitsDescent, Constructions::descent),
          new Construction(
              Kind.PLAIN,
              goal -> hasFewTargets(goal) && hasDearSquarers(goal),
              goal -> Stream.of(GreedyAscent.onFibonacciNumbers(goal))),
          new Construction(
              Kind.PLAIN,
              goal -> hasFewTargets(goal) && !suitsWindows(goal),
              Constructions::ascent),
          new Construction(
              Kind.SUBTRACTION,
              goal -> !isOneHugeTarget(goal),
              goal -> restated(Restatement.withoutSubtraction(goal).stream())),
          new Construction(Kind.SUBTRACTION, Constructions::suitsWindows, Constructions::windows),
          new Construction(
              Kind.GIVEN,
              goal -> !isOneHugeTarget(goal),
              goal -> restated(Restatement.withoutGiven(goal).stream())),
          new Construction(
              Kind.GIVEN, goal -> true, goal -> restated(GivenRadix.of(goal).stream())),
          new Construction(Kind.GIVEN, Constructions::suitsWindows, Constructions::windows),
          new Construction(
              Kind.GIVEN,
              goal ->
                  !isOneHugeTarget(goal)
                      && (goal.limitsDepth() || hasFewBits(goal))
                      && fitsWithoutGiven(goal),
              Constructions::ascent),
          new Construction(Kind.GIVEN, goal -> !isOneHugeTarget(goal), Constructions::descent),
          new Construction(Kind.GIVEN, Constructions::hasFewBits, Constructions::trees),
          new Construction(
              Kind.ORDER, goal -> true, goal -> restated(Representatives.of(goal).stream())),
          new Construction(
              Kind.ORDER,
              goal -> !goal.given().isEmpty() && hasFewBits(goal),
              Constructions::trees),
          new Construction(
              Kind.TEMPORARIES, goal -> true, goal -> FrugalSequences.of(goal).stream()),
          new Construction(Kind.TEMPORARIES, Constructions::hasFewBits, Constructions::reordered),
          // Each of its steps trades one wanted value for another, so it holds one for each target.
          new Construction(
              Kind.TEMPORARIES,
              goal -> goal.targets().size() > 1 && goal.largest().bitLength() <= HUGE_BITS,
              goal -> descent(goal).filter(sequence -> Temporaries.fit(goal, sequence))));

  private Constructions() {}

  /** Returns the sequences that may be the best for a goal, of which there is at least one. */
  static List<Sequence> candidates(Goal goal) {
    List<Sequence> fitting =
        ALL.stream()
            .filter(way -> way.kind == Kind.of(goal) && way.isWorthwhile.test(goal))
            .flatMap(way -> way.build.apply(goal))
            .filter(sequence -> sequence.depth() <= goal.maxDepth())
            .toList();
    return fitting.isEmpty() ? List.of(lastResort(goal)) : fitting;
  }

  /**
   * Builds one sequence that is sure to fit, where none above does or there is no time for them.
   */
  static Sequence lastResort(Goal goal) {
    if (goal.limitsTemporaries()) {
      // Few targets get windows, which hold their words beside the targets.
      return Optional.of(goal.withMaxTemporaries(Goal.ANY_TEMPORARIES))
          .filter(free -> !hasFewTargets(goal) || goal.maxTemporaries() > goal.targets().size() + 1)
          .map(Constructions::withoutOptions)
          .filter(sequence -> Temporaries.fit(goal, sequence))
          .orElseGet(() -> FrugalSequences.quickest(goal));
    }
    return goal.isPlain() ? GreedyAscent.onPowersOfTwo(goal) : withoutOptions(goal);
  }

  private static Sequence withoutOptions(Goal goal) {
    return fitsWithoutGiven(goal)
        ? FirstSequence.unpolished(new Goal(goal.reducedTargets(), goal.weights(), goal.maxDepth()))
        : ShallowestTrees.of(goal);
  }

  private static Stream<Sequence> restated(Stream<Restatement> restatements) {
    return restatements.map(each -> each.lift().apply(FirstSequence.unpolished(each.simpler())));
  }

  /** So a limit that does not bind costs no step, however small the effort. */
  private static Stream<Sequence> reordered(Goal goal) {
    Sequence free = FirstSequence.of(goal.withMaxTemporaries(Goal.ANY_TEMPORARIES));
    return Stream.of(StepOrder.fitted(goal, free)).filter(order -> Temporaries.fit(goal, order));
  }

  private static Stream<Sequence> windows(Goal goal) {
    WindowMethod windows =
        goal.targets().size() == 1 || !goal.given().isEmpty()
            ? WindowMethod.sharingWords(goal, FirstSequence::of)
            : WindowMethod.sharingPowers(goal, FirstSequence::of);
    return windows.first().stream().map(sequence -> GivenPowers.usedIn(goal, sequence));
  }

  private static Stream<Sequence> descent(Goal goal) {
    return Stream.of(DifferenceDescent.of(goal));
  }

  private static Stream<Sequence> ascent(Goal goal) {
    return Stream.of(GivenPowers.usedIn(goal, GreedyAscent.onPowersOfTwo(goal)));
  }

  private static Stream<Sequence> trees(Goal goal) {
    return Stream.of(GivenPowers.usedIn(goal, ShallowestTrees.of(goal)));
  }

  private static boolean suitsWindows(Goal goal) {
    int fewestBits =
        goal.isPlain()
            ? FEWEST_WINDOW_BITS
            : FEWEST_WINDOW_BITS_WITH_OPTIONS * Math.min(goal.targets().size(), 3);
    return hasFewTargets(goal) && goal.largest().bitLength() >= fewestBits;
  }

  /** A descent through many targets is at least about as deep as they are many. */
  private static boolean suitsDescent(Goal goal) {
    int bits = goal.largest().bitLength();
    return hasFewTargets(goal)
        ? bits <= HUGE_BITS
        : goal.maxDepth() > bits + goal.targets().size() / 2;
  }

  static boolean hasFewTargets(Goal goal) {
    return goal.targets().size() < MANY_TARGETS;
  }

  private static boolean hasDearSquarers(Goal goal) {
    return goal.weights().squarer().compareTo(goal.weights().multiplier()) > 0;
  }

  private static boolean isOneHugeTarget(Goal goal) {
    return goal.targets().size() == 1 && goal.largest().bitLength() > HUGE_BITS;
  }

  private static boolean hasFewBits(Goal goal) {
    return goal.reducedTargets().stream().mapToInt(BigInteger::bitLength).sum() <= FEW_BITS;
  }

  private static boolean fitsWithoutGiven(Goal goal) {
    List<BigInteger> targets = goal.reducedTargets();
    return Numbers.ceilLog2(targets.get(targets.size() - 1)) <= goal.maxDepth();
  }
}
