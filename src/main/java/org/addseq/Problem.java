package org.addseq;

import static org.addseq.core.Arguments.given;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Weights;
import org.addseq.engine.plan.OptimalSequences;
import org.addseq.engine.plan.Request;
import org.addseq.engine.plan.Solving;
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

  private final Request request;

  Problem(Goal goal) {
    this(Request.of(goal));
  }

  Problem(Request request) {
    this.request = request;
  }

  /**
   * Asks for the fewest steps. This is the default.
   *
   * <pre>{@code
   * sequence(23).minimizeLength().solve().length()  // → 6
   * }</pre>
   */
  public Problem minimizeLength() {
    return new Problem(request.withAsked(request.asked().withWeights(Weights.UNIT)));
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
    return new Problem(
        request.withAsked(request.asked().withWeights(Weights.of(multiplier, squarer))));
  }

  /**
   * Allows at most this many operators in a row. Depth is delay, and a tighter limit can take more
   * operators. The limit must be ⌈log2 of the largest target⌉ or more.
   *
   * <pre>{@code
   * sequence(23, 41, 67).maxDepth(8)
   * sequence(15).maxDepth(4).solve().length()  // → 6
   * }</pre>
   */
  public Problem maxDepth(int depth) {
    return new Problem(request.withAsked(request.asked().withMaxDepth(depth)));
  }

  /**
   * Asks for the least possible depth first, and then for the least length or cost.
   *
   * <pre>{@code
   * sequence(23, 41, 67).minimizeDepth().solve().depth()  // → 7
   * }</pre>
   */
  public Problem minimizeDepth() {
    return new Problem(request.withLeastDepthFirst(true));
  }

  /**
   * Chooses the method that solves the problem. The default, {@link Engine#AUTO}, suits most.
   *
   * <pre>{@code
   * sequence(23, 41, 67).engine(Engine.SEARCH)
   * }</pre>
   */
  public Problem engine(Engine method) {
    given(method, "The engine is null: try engine(Engine.AUTO).");
    return new Problem(request.withEngine(method.id()));
  }

  /**
   * Allows this many times the default work, which is about ten seconds' worth. Work is counted,
   * not timed, so every machine gives the same sequence. It replaces a time limit.
   *
   * <pre>{@code
   * sequence(12509).effort(10)
   * }</pre>
   */
  public Problem effort(double times) {
    if (!(times > 0) || Double.isInfinite(times)) {
      throw new IllegalArgumentException(
          "The effort must be a finite number above 0, not %s: try effort(10).".formatted(times));
    }
    return new Problem(request.withTimes(times));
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
    String fix = ": try timeLimit(Duration.ofSeconds(30)).";
    if (given(limit, "The time limit is null" + fix).isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("A time limit must be longer than zero" + fix);
    }
    return new Problem(request.withTimeLimit(limit));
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
   * Reviews a list of elements as an answer to this problem.
   *
   * <pre>{@code
   * sequence(15).maxDepth(4).check(1, 2, 3, 6, 12, 15).isValid()  // → false
   * }</pre>
   */
  public Review check(long... elements) {
    return Review.of(this, elements);
  }

  /** Makes the problem that a saved result answers. */
  static Problem of(SavedSolution saved) {
    Goal goal = saved.outcome().goal();
    return new Problem(new Request(goal, false, saved.engine(), saved.effort(), saved.timeLimit()));
  }

  SavedSolution saved(Outcome outcome) {
    return new SavedSolution(outcome, request.engine(), request.times(), request.timeLimit());
  }

  Request request() {
    return request;
  }

  Goal goal() {
    return request.goal();
  }

  Problem withGoal(Goal other) {
    return new Problem(request.withAsked(other).withLeastDepthFirst(false));
  }

  @Override
  protected void present(Consumer<Output> screen) {
    Outcome answer = solve().outcome();
    SolutionView.show(answer, screen);
    CurveView.showUnder(answer, Solving.chart(request, answer), screen);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem that && request.equals(that.request);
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
