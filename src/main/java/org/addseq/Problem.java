package org.addseq;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.addseq.core.Allowance;
import org.addseq.core.Arguments;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Refusal;
import org.addseq.core.Setting;
import org.addseq.core.Weights;
import org.addseq.engine.plan.OptimalSequences;
import org.addseq.engine.plan.Request;
import org.addseq.engine.plan.Solving;
import org.addseq.interactive.ExplorerPanel;
import org.addseq.interactive.Spelling;
import org.addseq.io.input.TargetText;
import org.addseq.io.saved.SavedSolution;
import org.addseq.view.Output;
import org.addseq.view.Presentable;
import org.addseq.view.PreviewedStream;
import org.addseq.view.page.Wording;
import org.addseq.view.result.CurveView;
import org.addseq.view.result.OptimaView;
import org.addseq.view.result.SolutionView;
import org.jspecify.annotations.Nullable;

/**
 * Targets, and what to minimise. As the value of a cell, a problem solves and shows itself. It
 * never changes: each option returns a new problem.
 *
 * <pre>{@code
 * var p = sequence(23, 41, 67).minimizeCost(2, 1).maxDepth(8);
 * p.solve().cost()  // → 15.0
 * }</pre>
 */
public final class Problem extends Presentable {
  private static final int MOST_DEPTHS = 10_000;

  private static final String NULL_ORDER = "The order is null: try modulo(66).";
  private static final String NULL_POWERS = "The powers are null: try given(3, 5).";

  private final Request request;

  /** Whether a subtraction has a cost of its own, which a new cost of a multiplier leaves alone. */
  private final boolean subtractionPriced;

  private final Spelling spelling;

  Problem(Goal goal) {
    this(Request.of(goal));
  }

  Problem(Request request) {
    this(request, request.asked().weights().pricesSubtraction(), Spelling.NONE);
  }

  private Problem(Request request, boolean subtractionPriced, Spelling spelling) {
    this.request = request;
    this.subtractionPriced = subtractionPriced;
    this.spelling = spelling;
  }

  /**
   * Asks for the fewest steps. This is the default.
   *
   * <pre>{@code
   * sequence(23).minimizeLength().solve().length()  // → 6
   * }</pre>
   */
  public Problem minimizeLength() {
    return new Problem(
        request.withAsked(request.asked().withWeights(Weights.UNIT)), false, spelling);
  }

  /**
   * Asks for the least cost, and the fewest steps at that cost. Decimal weights are exact.
   *
   * <pre>{@code
   * sequence(23, 41, 67).minimizeCost(2, 1)
   * sequence(15).minimizeCost(1, 0.5).solve().cost()  // → 3.5
   * }</pre>
   *
   * @param multiplier the cost of a multiplier, above 0
   * @param squarer the cost of a squarer, 0 or more
   */
  public Problem minimizeCost(double multiplier, double squarer) {
    Weights weights = Weights.of(multiplier, squarer);
    if (subtractionPriced) {
      weights = weights.withSubtraction(request.asked().weights().subtraction());
    }
    return with(request.asked().withWeights(weights));
  }

  /**
   * Allows at most this many operators in a row. Depth is delay, and a tighter limit can take more
   * operators. The limit must be ⌈log2 of the largest target⌉ or more, unless {@link #given} or
   * {@link #modulo} has come before it.
   *
   * <pre>{@code
   * sequence(23, 41, 67).maxDepth(8)
   * sequence(15).maxDepth(4).solve().length()  // → 6
   * }</pre>
   */
  public Problem maxDepth(int depth) {
    return with(request.asked().withMaxDepth(depth));
  }

  /**
   * Asks for the least possible depth first, and then for the least length or cost.
   *
   * <pre>{@code
   * sequence(23, 41, 67).minimizeDepth().solve().depth()  // → 7
   * }</pre>
   */
  public Problem minimizeDepth() {
    return with(request.withLeastDepthFirst(true));
  }

  /**
   * Allows at most this many {@link Solution#temporaries}, which can take more steps. Each target
   * needs one. The result is called optimal only if it meets the bound without this limit.
   *
   * <pre>{@code
   * sequence(255).maxTemporaries(1).solve().length()  // → 14
   * sequence(255).maxTemporaries(2).solve().length()  // → 10
   * }</pre>
   */
  public Problem maxTemporaries(int temporaries) {
    return with(request.asked().withMaxTemporaries(temporaries));
  }

  /**
   * Puts powers at hand for free, at depth 0. Calls add up. They can lower the least depth, so this
   * comes before {@link #maxDepth}.
   *
   * <pre>{@code
   * sequence(23, 41).given(3, 5).solve().length()  // → 5
   * }</pre>
   */
  public Problem given(long... powers) {
    return givenAtDepth(0, powers);
  }

  /** Puts powers of any size at hand for free, at depth 0. */
  public Problem given(BigInteger... powers) {
    return givenAtDepth(0, powers);
  }

  /**
   * Puts the powers that a text lists at hand for free, at depth 0. They are written as targets
   * are.
   *
   * <pre>{@code
   * sequence("2^130 + 1").given("2^128").solve().length()  // → 3
   * }</pre>
   */
  public Problem given(String powers) {
    return givenAtDepth(0, powers);
  }

  /** Adds no power. Without it, the compiler could not choose between the other forms. */
  public Problem given() {
    return givenAtDepth(0);
  }

  /**
   * Puts powers at hand for free, from this depth on. One may be made again where that is
   * shallower.
   *
   * <pre>{@code
   * sequence(23).givenAtDepth(4, 11).solve().depth()  // → 6
   * }</pre>
   */
  public Problem givenAtDepth(int depth, long... powers) {
    return withGiven(
        depth,
        Arrays.stream(Arguments.given(powers, NULL_POWERS)).mapToObj(BigInteger::valueOf).toList());
  }

  /** Puts powers of any size at hand for free, from this depth on. */
  public Problem givenAtDepth(int depth, BigInteger... powers) {
    return withGiven(depth, Arrays.asList(Arguments.given(powers, NULL_POWERS)));
  }

  /** Puts the powers that a text lists at hand for free, from this depth on. */
  public Problem givenAtDepth(int depth, String powers) {
    return withGiven(depth, TargetText.readGiven(Arguments.given(powers, NULL_POWERS)));
  }

  /** Asks for the powers that belong after the depth. */
  public Problem givenAtDepth(int depth) {
    return withGiven(depth, List.of());
  }

  private Problem withGiven(int depth, List<BigInteger> powers) {
    if (powers.isEmpty() && depth != 0) {
      throw new IllegalArgumentException(
          "There are no powers after the depth: try givenAtDepth(2, 7).");
    }
    List<Given> more =
        powers.stream()
            .map(power -> new Given(Arguments.given(power, NULL_POWERS), depth))
            .toList();
    return with(request.asked().withMoreGiven(more));
  }

  /**
   * States an order m with x^(k+m) = x^k for k ≥ 1, such as p − 1 in a prime field. Any positive
   * exponent that is congruent to a target then serves for it. This comes before {@link #maxDepth}.
   *
   * <pre>{@code
   * sequence(62).modulo(66).minimizeCost(1, 0.75).solve().cost()  // → 5.25
   * }</pre>
   */
  public Problem modulo(long order) {
    return modulo(BigInteger.valueOf(order));
  }

  /** States an order m with x^(k+m) = x^k for k ≥ 1. */
  public Problem modulo(BigInteger order) {
    return with(request.asked().withOrder(Arguments.given(order, NULL_ORDER)))
        .spelled(spelling.withOrder(null));
  }

  /** States an order as text, such as {@code "2^61 - 2"}. */
  public Problem modulo(String order) {
    return modulo(TargetText.readOrder(Arguments.given(order, NULL_ORDER)))
        .spelled(spelling.withOrder(order));
  }

  /**
   * Allows the step k = i − j, a division, at the cost of a multiplier.
   *
   * <pre>{@code
   * sequence(31).allowSubtraction().solve().length()  // → 6
   * }</pre>
   */
  public Problem allowSubtraction() {
    Goal goal = request.asked().withSubtraction();
    Weights weights = goal.weights();
    return new Problem(
        request.withAsked(goal.withWeights(weights.withSubtraction(weights.multiplier()))),
        false,
        spelling);
  }

  /**
   * Allows the step k = i − j at a cost of its own, above 0, which {@link #minimizeCost} keeps.
   *
   * <pre>{@code
   * sequence(31).allowSubtraction(3).solve().subtractions()  // → 0
   * }</pre>
   */
  public Problem allowSubtraction(double cost) {
    Goal goal = request.asked().withSubtraction();
    return new Problem(
        request.withAsked(goal.withWeights(goal.weights().withSubtraction(cost))), true, spelling);
  }

  /**
   * Chooses the method that solves the problem. The default, {@link Engine#AUTO}, suits most.
   *
   * <pre>{@code
   * sequence(23, 41, 67).engine(Engine.SEARCH)
   * }</pre>
   */
  public Problem engine(Engine method) {
    Arguments.given(method, "The engine is null: try engine(Engine.AUTO).");
    return with(request.withEngine(method.id()));
  }

  /**
   * Allows this many times the default work, which is about ten seconds' worth. Work is counted,
   * not timed, so every machine gives the same sequence, and more never gives a worse one. It
   * replaces a time limit.
   *
   * <pre>{@code
   * sequence(12509).effort(10)
   * }</pre>
   */
  public Problem effort(double times) {
    if (!(times > 0) || Double.isInfinite(times)) {
      throw Refusal.of(
          "The effort must be a finite number above 0, not %s: try %s.",
          times, Setting.EFFORT.to(10));
    }
    return with(request.withTimes(times));
  }

  /**
   * Searches until there is a proof or this time is up, in place of {@link #effort}. An unproven
   * result then depends on the machine's speed.
   *
   * <pre>{@code
   * sequence(12509).timeLimit(Duration.ofMinutes(5))
   * }</pre>
   */
  public Problem timeLimit(Duration limit) {
    if (Arguments.given(limit, "The time limit is null: try timeLimit(Duration.ofSeconds(30)).")
            .isNegative()
        || limit.isZero()) {
      throw Refusal.of("A time limit must be longer than zero: try %s.", Setting.TIME_LIMIT.to(30));
    }
    return with(request.withTimeLimit(limit));
  }

  /**
   * Returns the best sequence that the effort finds, with what is proven about it. A problem that
   * has been solved or shown is remembered, as far as memory allows, and is not solved again.
   *
   * <pre>{@code
   * var s = sequence(23).solve();
   * s.length()  // → 6
   * }</pre>
   */
  public Solution solve() {
    return new Solution(this, Solving.answer(request));
  }

  /**
   * Solves at every depth from the least possible to the first that is as good as no limit, or to
   * {@link #maxDepth} if that comes first. The depths share one effort.
   *
   * <pre>{@code
   * sequence(31, 38, 39, 43, 51, 55, 56).tradeoff()
   * }</pre>
   */
  public Tradeoff tradeoff() {
    return new Tradeoff(this, Solving.untilFlat(request));
  }

  /**
   * Solves at every depth of a range, both ends included, whatever {@link #maxDepth} says.
   *
   * <pre>{@code
   * sequence(23, 41, 67).tradeoff(7, 10)
   * }</pre>
   */
  public Tradeoff tradeoff(int fromDepth, int toDepth) {
    // This refuses a first depth that is too shallow.
    var unused = request.asked().withMaxDepth(fromDepth);
    if (toDepth < fromDepth) {
      throw new IllegalArgumentException(
          "The depths run backwards from %s to %s: give the smaller one first."
              .formatted(fromDepth, toDepth));
    }
    if (toDepth - fromDepth >= MOST_DEPTHS) {
      throw new IllegalArgumentException(
          "A trade-off covers at most %s depths: use tradeoff(), which stops where depth stops helping."
              .formatted(MOST_DEPTHS));
    }
    return new Tradeoff(this, Solving.between(request, fromDepth, toDepth));
  }

  /**
   * Shows the problem with a box for its targets and sliders for the depth limit and the cost of a
   * squarer. Each move solves again.
   *
   * <pre>{@code
   * sequence(23, 41, 67).explore()
   * }</pre>
   */
  public Explorer explore() {
    return new Explorer(this);
  }

  /**
   * Shows the problem as a game: click two numbers to add them, with undo and a hint, until every
   * target is made. It takes up to 20 targets of up to 100,000.
   *
   * <pre>{@code
   * sequence(15).play()
   * }</pre>
   */
  public Game play() {
    return new Game(this);
  }

  /**
   * Returns every optimal sequence, as distinct lists of elements, lazily and in a fixed order.
   * Exact search finds them, whatever the engine, with the whole effort for each. If that is not
   * enough, the stream throws {@link IllegalStateException} instead of ending early. As the value
   * of a cell, it shows the first ten.
   *
   * <pre>{@code
   * sequence(15).allOptimal()
   * sequence(15).allOptimal().map(Solution::elements).toList()
   * }</pre>
   */
  public Stream<Solution> allOptimal() {
    OptimalSequences optima = new OptimalSequences(request);
    return PreviewedStream.of(
        () -> optima.stream().map(outcome -> new Solution(this, outcome)),
        items -> OptimaView.of(items.map(item -> item instanceof Solution s ? s.outcome() : item)));
  }

  /**
   * Returns how many sequences {@link #allOptimal} has.
   *
   * <pre>{@code
   * sequence(15).countOptimal()  // → 4
   * }</pre>
   *
   * @throws IllegalStateException if the effort runs out before the count is complete
   */
  public long countOptimal() {
    return new OptimalSequences(request).count();
  }

  /**
   * Returns the paper's integer program for this problem, to read or to take to any solver.
   *
   * <pre>{@code
   * sequence(23, 41, 67).model().toLp()
   * }</pre>
   */
  public Model model() {
    return new Model(goal());
  }

  /**
   * Returns the textbook methods beside the best sequence.
   *
   * <pre>{@code
   * sequence(15).methods().solution("binary").length()  // → 6
   * }</pre>
   */
  public Methods methods() {
    return Methods.of(this);
  }

  /**
   * Returns the known bounds on length beside the length found.
   *
   * <pre>{@code
   * sequence(15).bounds().upper()  // → 6
   * }</pre>
   */
  public Bounds bounds() {
    return Bounds.of(this);
  }

  /**
   * Solves, and argues why no sequence is shorter or cheaper, in a form to check by hand.
   *
   * <pre>{@code
   * sequence(15).maxDepth(4).why()
   * }</pre>
   */
  public Explanation why() {
    return solve().why();
  }

  /**
   * Reviews a list of elements as an answer to this problem.
   *
   * <pre>{@code
   * sequence(15).maxDepth(4).check(1, 2, 3, 6, 12, 15).isValid()  // → false
   * }</pre>
   */
  public Review check(long... elements) {
    return new Review(this, Review.chain(elements));
  }

  /** Reviews elements of any size as an answer to this problem. */
  public Review check(BigInteger... elements) {
    return new Review(this, Review.chain(elements));
  }

  /** Reviews a list of numbers of any size as an answer to this problem. */
  public Review check(List<? extends Number> elements) {
    return new Review(this, Review.chain(elements));
  }

  /** Reviews a list, an .acc script, or the file of that name as an answer to this problem. */
  public Review check(String chain) {
    return new Review(this, Review.chain(chain));
  }

  /**
   * Reviews a list or an .acc script as an answer to this problem, and never opens a file. Use it
   * for text that someone else wrote, such as a student's answer.
   *
   * <pre>{@code
   * sequence(15).checkText("1, 2, 3, 6, 12, 15").isShortest()  // → true
   * }</pre>
   */
  public Review checkText(String chain) {
    return new Review(this, Review.text(chain));
  }

  /** Reviews the list or the .acc script in a file as an answer to this problem. */
  public Review check(Path file) {
    return new Review(this, Review.chain(file));
  }

  /** Reviews the empty list. Without it, the compiler could not choose between the other forms. */
  public Review check() {
    return check(new long[0]);
  }

  /** Makes the problem that a saved result answers. */
  static Problem of(SavedSolution saved) {
    Goal goal = saved.outcome().goal();
    return new Problem(new Request(goal, false, saved.engine(), saved.effort(), saved.timeLimit()));
  }

  SavedSolution saved(Outcome outcome) {
    return new SavedSolution(outcome, request.engine(), request.times(), request.timeLimit());
  }

  private Problem with(Goal asked) {
    return with(request.withAsked(asked));
  }

  private Problem with(Request changed) {
    return new Problem(changed, subtractionPriced, spelling);
  }

  Problem spelled(Spelling written) {
    return new Problem(request, subtractionPriced, written);
  }

  Output explorer() {
    return ExplorerPanel.of(request, spelling, subtractionPriced);
  }

  Request request() {
    return request;
  }

  Allowance allowance() {
    return request.allowance();
  }

  Goal goal() {
    return request.goal();
  }

  Problem withGoal(Goal other) {
    return new Problem(request.withAsked(other).withLeastDepthFirst(false)).spelled(spelling);
  }

  @Override
  protected void present(Consumer<Output> screen) {
    Outcome answer = solve().outcome();
    SolutionView.show(answer, allowance(), screen);
    CurveView.showUnder(answer, Solving.chart(request, answer), screen);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem that
        && request.equals(that.request)
        && subtractionPriced == that.subtractionPriced;
  }

  @Override
  public int hashCode() {
    return request.hashCode();
  }

  /** Describes the problem without solving it. */
  @Override
  public String toString() {
    return Wording.goal(goal());
  }
}
