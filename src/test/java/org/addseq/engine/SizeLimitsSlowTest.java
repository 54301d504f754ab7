package org.addseq.engine;

import static java.math.BigInteger.ONE;
import static org.addseq.AddSeq.sequence;
import static org.addseq.engine.run.Effort.MILLISECOND;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.Problem;
import org.addseq.core.AdditionPool;
import org.addseq.core.EngineId;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Limits;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;
import org.addseq.core.Step;
import org.addseq.core.Verifier;
import org.addseq.core.Weights;
import org.addseq.engine.forward.ForwardOptima;
import org.addseq.engine.forward.ForwardSolver;
import org.addseq.engine.graph.GraphSolver;
import org.addseq.engine.ilp.CoveringSolver;
import org.addseq.engine.ilp.PaperSolver;
import org.addseq.engine.plan.DepthSweep;
import org.addseq.engine.plan.Request;
import org.addseq.engine.plan.Solving;
import org.addseq.engine.run.Effort;
import org.addseq.engine.search.SearchSolver;
import org.addseq.testing.PlantedChains;
import org.addseq.testing.PlantedPrograms;
import org.addseq.testing.PlantedPrograms.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Plants programs just below, on and just above each size limit of the exact engines. No bound may
 * pass a planted program, and no list of optima may lack one that is optimal. For a longer run, set
 * {@code limits.rounds}.
 */
class SizeLimitsSlowTest {
  private static final int ROUNDS = Integer.getInteger("limits.rounds", 1);
  private static final long WORK = MILLISECOND;
  private static final double[] COSTS = {
    Double.MIN_VALUE, 1e-9, 0x1p-20, 0.125, 1 / 3.0, 1 - 0x1p-53, 1, 2, 8, 0x1p20, 1e300
  };
  private static final int[] DEPTH_LIMITS = {
    27, 28, 29, 1023, 1024, 1025, Short.MAX_VALUE, 1 << 15, 1 << 20, Goal.ANY_DEPTH - 1
  };

  private final Random random = new Random(20);
  private int matched;

  @Test
  void aLastStepMayPassAnOrderThatNoOperandReaches() {
    Problem problem =
        sequence(8).given(320000000000000000L, 370000000000000001L).modulo(1279999999999999992L);
    assertThat(problem.solve().length()).isEqualTo(2);
    assertThat(problem.solve().isOptimal()).isTrue();
    assertThat(problem.countOptimal()).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 32, 59, 60, 61, 62, 63, 64})
  void ordersNearAPowerOfTwo(int bits) {
    for (BigInteger order : around(bits, 4)) {
      boolean subtracts = random.nextBoolean();
      int steps = Math.max(2, bits - 59) + random.nextInt(2);
      Program program = PlantedPrograms.passing(random, order, steps, subtracts);
      assertRespects(goalOf(program, subtracts).withOrder(order), program.sequence());
    }
    assertThat(matched).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 34, 59, 60, 61, 63})
  void givenPowersNearAPowerOfTwo(int bits) {
    for (BigInteger value : around(bits, 2)) {
      List<Given> powers = List.of(new Given(value, 0), new Given(value.subtract(upTo(99)), 0));
      boolean subtracts = random.nextBoolean();
      Program program = PlantedPrograms.from(random, powers, 1 + random.nextInt(4), subtracts);
      Goal goal = goalOf(program, subtracts).withMoreGiven(powers);
      // Only an order or a subtraction leads from so large a power to a small target.
      boolean isSmall = program.result().bitLength() < 20;
      assertRespects(
          isSmall ? goal : goal.withOrder(program.result().subtract(upTo(999))),
          program.sequence());
    }
    assertThat(matched).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 10, 12, 31, 32})
  void targetsOnGivenPowersNearAPowerOfTwo(int bits) {
    for (BigInteger value : around(bits, 1)) {
      boolean subtracts = random.nextBoolean();
      Program program = PlantedPrograms.from(random, List.of(Given.of(5, 0)), 2, subtracts);
      SequenceBuilder builder = new SequenceBuilder();
      builder.addAll(program.sequence());
      BigInteger rest = builder.given(new Given(value.subtract(program.result()), 0));
      Program whole =
          new Program(builder.build(List.of(builder.add(rest, program.result()))), value);
      assertRespects(goalOf(whole, subtracts), whole.sequence());
    }
    assertThat(matched).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8, 10, 12, 18, 20, 23, 41, 48, 53, 63, 64})
  void plainTargetsNearAPowerOfTwo(int bits) {
    List<Sequence> chains = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      chains.add(PlantedChains.draw(random, bits, bits < 12 ? 2 : 3).chain());
      chains.add(PlantedChains.draw(random, bits + 1, bits < 12 ? 2 : 3).chain());
    }
    chains.add(ones(bits));
    chains.add(SolverRuns.binary(Goal.of(List.of(ONE.shiftLeft(bits)))));
    chains.add(SolverRuns.binary(Goal.of(List.of(ONE.shiftLeft(bits).add(ONE)))));
    for (Sequence chain : chains) {
      assertRespects(Goal.of(List.of(chain.value(chain.size() - 1))), chain);
    }
    assertThat(matched).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {26, 27, 28, 62, 63, 64, 1023, Limits.GIVEN_DEPTH})
  void lateGivenPowers(int depth) {
    for (int i = 0; i < 3 * ROUNDS; i++) {
      List<Given> powers =
          List.of(
              new Given(upTo(60).add(ONE), depth), Given.of(70 + random.nextInt(60), depth - 1));
      boolean subtracts = random.nextBoolean();
      Program program = PlantedPrograms.from(random, powers, 1 + random.nextInt(2), subtracts);
      assertRespects(goalOf(program, subtracts).withMoreGiven(powers), program.sequence());
    }
    assertThat(matched).isPositive();
  }

  /** Counting looks at the first 64 exponents that serve for a target. */
  @ParameterizedTest
  @ValueSource(ints = {62, 63, 64, 65})
  void multiplesOfTheOrder(int multiple) {
    for (int i = 0; i < 2 * ROUNDS; i++) {
      Goal power = Goal.of(List.of(ONE.shiftLeft(20 + random.nextInt(18))));
      BigInteger order = power.largest().divide(BigInteger.valueOf(multiple)).subtract(upTo(999));
      Goal goal = power.withOrder(order).withWeights(Weights.of(1, 0));
      assertRespects(goal, SolverRuns.binary(power));
    }
    assertThat(matched).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {127, 128, 129})
  void manyGivenPowers(int count) {
    for (int i = 0; i < 3 * ROUNDS; i++) {
      List<Given> powers =
          random.longs(2, 1 << 24).distinct().limit(count).mapToObj(n -> Given.of(n, 0)).toList();
      Program program = PlantedPrograms.from(random, powers, 2, i % 2 == 0);
      assertRespects(goalOf(program, i % 2 == 0).withMoreGiven(powers), program.sequence());
    }
  }

  /** All steps are targets but a few, which no bound can see at once. */
  @ParameterizedTest
  @ValueSource(ints = {511, 512, 513, 1023, 1024, 1025})
  void manyTargets(int count) {
    for (int i = 0; i < 2 * ROUNDS; i++) {
      SequenceBuilder builder = new SequenceBuilder();
      List<Long> made = new ArrayList<>(List.of(1L));
      while (made.size() < count + 3) {
        long step = made.get(random.nextInt(Math.min(12, made.size())));
        made.add(builder.add(made.get(made.size() - 1), step));
      }
      made.remove(3 + random.nextInt(9));
      made.remove(3 + random.nextInt(9));
      Goal goal = Goal.of(made.stream().skip(1).map(BigInteger::valueOf).toList());
      assertRespects(i % 2 == 0 ? goal : goal.withSubtraction(), builder.build(goal.targets()));
    }
  }

  /** 2 generates the units modulo 1301, so with free squarers the cheapest way is this long. */
  @ParameterizedTest
  @ValueSource(ints = {31, 32, 33, 61, 62, 63, 1277, 1278, 1279, 1280})
  void longRunsOfFreeSquarers(int length) {
    Goal power = Goal.of(List.of(ONE.shiftLeft(length)));
    Goal goal = power.withOrder(BigInteger.valueOf(1301)).withWeights(Weights.of(1, 0));
    assertBoundsBelow(goal, SolverRuns.binary(power));
    assertBoundsBelow(goal.withSubtraction(), SolverRuns.binary(power));
    assertThat(SolverRuns.solve(new ForwardSolver(), goal, Effort.standard()).lowerBound())
        .isZero();
  }

  private static Goal goalOf(Program program, boolean subtracts) {
    Goal goal = Goal.of(List.of(program.result())).withMoreGiven(program.sequence().given());
    return subtracts ? goal.withSubtraction() : goal;
  }

  /** Tries the goal as it is, and with extreme weights under a tight or an extreme depth limit. */
  private void assertRespects(Goal goal, Sequence planted) {
    assertBoundsBelow(goal, planted);
    if (goal.shallowestSums().isLeast()) {
      assertThat(goal.leastDepth()).as("%s", goal).isLessThanOrEqualTo(planted.depth());
    }
    double squarer = random.nextInt(6) == 0 ? 0 : cost();
    int limit = random.nextBoolean() ? 0 : DEPTH_LIMITS[random.nextInt(DEPTH_LIMITS.length)];
    assertBoundsBelow(
        goal.withWeights(Weights.of(cost(), squarer).withSubtraction(cost()))
            .withMaxDepth(Math.max(limit, Math.max(planted.depth(), goal.leastDepth()))),
        planted);
  }

  private void assertBoundsBelow(Goal goal, Sequence planted) {
    assertThat(Verifier.fault(goal, planted)).as("%s", goal).isEmpty();
    for (Outcome outcome : outcomes(goal)) {
      int order = goal.weights().compare(outcome.bound(), planted.tally());
      assertThat(order).as("%s against %s", goal, planted).isNotPositive();
      matched += order == 0 ? 1 : 0;
    }
    if (!goal.isPlain() && ForwardSolver.takes(goal) && planted.length() <= 4) {
      assertListedIfOptimal(goal, planted);
    }
  }

  /** Each solver runs alone, so that no heuristic's find hides its fault, and then in the plans. */
  private static List<Outcome> outcomes(Goal goal) {
    Stream<Outcome> alone =
        Stream.of(
                CountingBound.IN_FULL,
                new SearchSolver(),
                new GraphSolver(),
                new ForwardSolver(),
                new CoveringSolver(),
                PaperSolver.withCuts())
            .filter(solver -> solver.supports(goal))
            .map(solver -> SolverRuns.solve(solver, goal, Effort.ofWork(workFor(solver, goal))));
    Outcome planned = Solving.afresh(Request.of(goal), EngineId.SEARCH, Effort.ofWork(WORK));
    int depth = Math.min(goal.maxDepth(), Goal.ANY_DEPTH - 1);
    List<Outcome> swept =
        goal.limitsDepth() && depth < goal.leastDepth() + 10
            ? new DepthSweep(EngineId.SEARCH, goal, Effort.ofWork(WORK))
                .untilFlat(depth, depth)
                .points()
            : List.of(planned);
    return Stream.concat(alone, Stream.of(planned, swept.get(swept.size() - 1))).toList();
  }

  /** The search pays for a table of all smaller numbers before it begins. */
  private static long workFor(Solver solver, Goal goal) {
    return WORK + (solver instanceof SearchSolver ? 15 * goal.largest().longValue() : 0);
  }

  private static void assertListedIfOptimal(Goal goal, Sequence planted) {
    Outcome proven = SolverRuns.solve(new ForwardSolver(), goal, Effort.ofWork(WORK));
    if (!proven.isOptimal() || goal.weights().compare(proven.bound(), planted.tally()) < 0) {
      return;
    }
    ForwardOptima optima = new ForwardOptima(proven);
    List<List<BigInteger>> listed = new ArrayList<>();
    try {
      Stream.generate(() -> optima.next(Effort.ofWork(10 * WORK)))
          .takeWhile(next -> next.isPresent())
          .forEach(next -> listed.add(made(next.orElseThrow())));
    } catch (IllegalStateException refusal) {
      assertThat(refusal).hasMessageContaining("too large");
    }
    if (optima.isComplete()) {
      assertThat(listed).as("%s", goal).contains(made(planted)).hasSize((int) optima.count());
    }
  }

  private static List<BigInteger> made(Sequence sequence) {
    return sequence.steps().stream().map(Step::value).sorted().toList();
  }

  /** Returns a chain for 2^bits − 1 that doubles its run of ones. */
  private static Sequence ones(int bits) {
    AdditionPool pool = new AdditionPool();
    BigInteger run = ONE;
    for (int at = Integer.highestOneBit(bits) / 2; at > 0; at /= 2) {
      run = pool.add(pool.shift(run, run.bitLength()), run);
      run = (bits & at) == 0 ? run : pool.add(pool.shift(run, 1), ONE);
    }
    return pool.build(List.of(run));
  }

  /** Returns the numbers from 2^bits − 2 to 2^bits + 1, each so many times a round. */
  private static List<BigInteger> around(int bits, int times) {
    return IntStream.range(0, 4 * times * ROUNDS)
        .mapToObj(i -> ONE.shiftLeft(bits).add(BigInteger.valueOf(i % 4 - 2)))
        .toList();
  }

  private BigInteger upTo(int most) {
    return BigInteger.valueOf(1 + random.nextInt(most));
  }

  private double cost() {
    return COSTS[random.nextInt(COSTS.length)];
  }
}
