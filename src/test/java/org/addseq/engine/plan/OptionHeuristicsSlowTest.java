package org.addseq.engine.plan;

import static java.math.BigInteger.ONE;
import static org.addseq.engine.run.Effort.MILLISECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.addseq.core.EngineId;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Limits;
import org.addseq.core.Outcome;
import org.addseq.core.Verifier;
import org.addseq.engine.run.Effort;
import org.addseq.engine.start.FirstSequence;
import org.addseq.engine.start.Representatives;
import org.addseq.engine.start.Restatement;
import org.addseq.testing.Exponents;
import org.addseq.testing.Reference;
import org.addseq.testing.ShapedGoals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plan and the heuristics for goals with options. Making an outcome runs the verifier. */
@Timeout(120)
class OptionHeuristicsSlowTest {
  private static final BigInteger EXPONENT = Exponents.random(new Random(1), 256);
  private static final Goal LARGE = Goal.of(List.of(EXPONENT));

  @Test
  void aGoalGetsWhatItsRelatedGoalsFindFirstAndEachResultRepeats() {
    Random random = new Random(1);
    int compared = 0;
    List<Goal> goals =
        Stream.generate(() -> ShapedGoals.withOptions(random))
            .filter(goal -> goal.targets().size() <= 3)
            .limit(16)
            .toList();
    for (Goal goal : goals) {
      assertThat(solve(goal, 1)).as("%s", goal).isEqualTo(solve(goal, 1));
      Outcome outcome = solve(goal, 150);
      List<Restatement> poorer = new ArrayList<>();
      Restatement.withoutSubtraction(goal).ifPresent(poorer::add);
      Restatement.withoutGiven(goal).ifPresent(poorer::add);
      Restatement.withoutOrder(goal, goal.targets()).ifPresent(poorer::add);
      poorer.removeIf(other -> other.simpler().equals(goal));
      for (Restatement other : poorer) {
        Outcome without = solve(other.simpler(), 1);
        assertThat(goal.weights().compare(outcome.sequence().tally(), without.sequence().tally()))
            .as("%s against %s", goal, other.simpler())
            .isNotPositive();
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(goals.size());
  }

  @Test
  void theFirstSequenceMeetsGoalsOfEveryShape() {
    Random random = new Random(2);
    for (int i = 0; i < 60; i++) {
      Goal goal = ShapedGoals.withOptions(random);
      assertThat(Verifier.fault(goal, FirstSequence.of(goal))).as("%s", goal).isEmpty();
    }
  }

  @Test
  void theFirstSequenceIsOptimalForMostSmallGoals() {
    List<Reference.Case> cases = Reference.options();
    long optimal = cases.stream().filter(OptionHeuristicsSlowTest::isMetAtOnce).count();
    assertThat(optimal).isGreaterThan(cases.size() * 3L / 4);
  }

  @ParameterizedTest
  @CsvSource({"1072693248, 31", "3218079743, 34", "10356037232306946050, 69"})
  void matchesShippedChainsForPairingSeeds(BigInteger seed, int shipped) {
    assertThat(length(Goal.of(List.of(seed)).withSubtraction(), 100)).isLessThanOrEqualTo(shipped);
  }

  @Test
  void subtractionShortensALargeExponentUnlessItIsTooDear() {
    Goal signed = LARGE.withSubtraction();
    assertThat(length(signed, 30)).isLessThan(length(LARGE, 30));
    Goal dear = signed.withWeights(signed.weights().withSubtraction(50));
    assertThat(solve(dear, 10).sequence().tally().subtractions()).isZero();
  }

  @Test
  void aLongRunOfOnesTakesOneSubtraction() {
    BigInteger run = ONE.shiftLeft(700).subtract(ONE.shiftLeft(123));
    assertThat(FirstSequence.of(Goal.of(List.of(run)).withSubtraction()).length()).isEqualTo(701);
  }

  @Test
  void aLargeGivenPowerSavesItsSquarers() {
    List<BigInteger> powers =
        List.of(ONE.shiftLeft(128), EXPONENT.shiftRight(128), Exponents.random(new Random(2), 128));
    for (BigInteger power : powers) {
      Goal goal = LARGE.withMoreGiven(List.of(new Given(power, 0)));
      assertThat(FirstSequence.of(goal).length()).as("%s", power).isLessThan(205);
    }
  }

  @Test
  void smallGivenPowersAreFreeWindows() {
    Goal goal = LARGE.withMoreGiven(given(LongStream.range(1, 128).map(i -> 2 * i + 1)));
    assertThat(FirstSequence.of(goal).length()).isLessThan(248 + 256 / 8);
  }

  @Test
  void aDenseSetTakesOneStepForEachTargetThatIsNotGiven() {
    Goal goal =
        Goal.of(LongStream.rangeClosed(1, 1000).toArray())
            .withMoreGiven(given(LongStream.of(3, 11, 15, 32, 78, 130, 250, 400, 610, 777)));
    assertThat(FirstSequence.of(goal.withMaxDepth(goal.leastDepth())).length()).isEqualTo(989);
  }

  @Test
  void findsARepresentativeNextToAPowerOfTwo() {
    BigInteger target = ONE.shiftLeft(270).add(ONE).mod(EXPONENT);
    assertThat(FirstSequence.of(Goal.of(List.of(target)).withOrder(EXPONENT)).length())
        .isEqualTo(271);
  }

  @Test
  void choosesNoRepresentativeBeyondTheLimitOfSize() {
    // The best form is that of the target plus the order, which has one bit too many.
    BigInteger order = Exponents.random(new Random(3), Limits.BITS);
    BigInteger target = ONE.shiftLeft(Limits.BITS).subtract(order);
    assertThat(Representatives.of(Goal.of(List.of(target)).withOrder(order))).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"PAPER, 31, SEARCH", "ILP, 31, SEARCH", "ILP, 1099511627775, WINDOWS"})
  void anEngineHandsOverWhatItCannotTake(EngineId asked, long target, EngineId used) {
    Request request = Request.of(Goal.of(target).withSubtraction());
    Outcome outcome = Solving.afresh(request, asked, Effort.ofWork(20 * MILLISECOND));
    assertThat(outcome.source().engine()).isEqualTo(used);
  }

  @Test
  void aTradeoffRunsFromDepthZeroToALateGivenPower() {
    Goal given = Goal.of(7).withMoreGiven(List.of(Given.of(7, 0)));
    assertThat(Solving.untilFlat(Request.of(given)).curve().toDepth()).isZero();
    Goal late = Goal.of(7).withMoreGiven(List.of(Given.of(7, 3000)));
    List<Outcome> points = Solving.untilFlat(Request.of(late)).curve().points();
    assertThat(points).allMatch(Outcome::isOptimal).hasSize(2998);
    assertThat(points.get(2996).sequence().length()).isEqualTo(4);
    assertThat(points.get(2997).sequence().length()).isZero();
  }

  @Test
  void endsAtAnInterrupt() {
    Request request = Request.of(LARGE.withSubtraction());
    Effort effort = Effort.ofTime(Duration.ofHours(1));
    CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS)
        .execute(Thread.currentThread()::interrupt);
    assertThatThrownBy(() -> Solving.afresh(request, EngineId.AUTO, effort))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(LastStop.reached().orElseThrow().outcome().goal()).isEqualTo(request.goal());
    LastStop.forget();
  }

  private static boolean isMetAtOnce(Reference.Case known) {
    Goal goal = known.goal();
    return goal.weights().cost(FirstSequence.of(goal).tally()).compareTo(known.cost()) == 0;
  }

  private static List<Given> given(LongStream values) {
    return values.mapToObj(value -> Given.of(value, 0)).toList();
  }

  private static int length(Goal goal, int milliseconds) {
    return solve(goal, milliseconds).sequence().length();
  }

  private static Outcome solve(Goal goal, int milliseconds) {
    return Solving.afresh(
        Request.of(goal), EngineId.WINDOWS, Effort.ofWork(milliseconds * MILLISECOND));
  }
}
