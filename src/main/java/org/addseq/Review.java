package org.addseq;

import static org.addseq.core.Arguments.given;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.teach.Critique;
import org.addseq.teach.Marking;
import org.addseq.teach.WrittenChain;
import org.addseq.teach.WrittenChain.Standing;
import org.addseq.view.Output;
import org.addseq.view.Presentable;
import org.addseq.view.page.Page;
import org.addseq.view.teach.ReviewView;

/**
 * The review of someone's answer: a list of exponents that should start at 1, with each later one
 * the sum of two earlier ones. It says whether a better answer exists, and shows one only if asked.
 *
 * <p>The list need not ascend. It does not name its operands, so it gets its best reading: the
 * cheapest choice of operands that meets the depth limit.
 */
public final class Review extends Presentable {
  private final WrittenChain reading;
  private final Marking marking;

  private Review(Problem problem, long[] elements) {
    reading = new WrittenChain(problem.goal(), elements);
    marking = new Marking(reading, () -> problem.solve().outcome());
  }

  /** Reviews a list as a chain for its largest element. */
  static Review of(long... elements) {
    long largest = Arrays.stream(notNull(elements)).reduce(1, Math::max);
    return of(new Problem(Goal.of(largest)), elements);
  }

  static Review of(Problem problem, long... elements) {
    return new Review(problem, notNull(elements));
  }

  /** Returns whether the list is a sequence that holds every target, within any depth limit. */
  public boolean isValid() {
    return reading.isValid();
  }

  /**
   * Returns whether the list is valid and proven optimal: no sequence is shorter or, with weights,
   * cheaper. It is false also where the effort does not settle the question.
   */
  public boolean isShortest() {
    return marking.standing() == Standing.OPTIMAL;
  }

  /**
   * Returns the elements that no target needs, repeats included, in the order written.
   *
   * <pre>{@code
   * check(1, 2, 3, 4, 8).unused()  // → [3]
   * }</pre>
   */
  public List<BigInteger> unused() {
    return reading.unused();
  }

  /**
   * Returns a nudge towards the best answer known: its size, and one of its steps.
   *
   * <pre>{@code
   * check(1, 2, 3, 6, 7, 14, 15).hint()
   * }</pre>
   */
  public String hint() {
    Outcome best = marking.best();
    return ReviewView.hint(marking.standing(), best, Critique.newStep(reading, best.sequence()));
  }

  /**
   * Returns the best answer known.
   *
   * <pre>{@code
   * check(1, 2, 3, 6, 7, 14, 15).reveal().length()  // → 5
   * }</pre>
   */
  public Solution reveal() {
    return new Solution(marking.best());
  }

  /** Returns the review as plain text. */
  @Override
  public String toString() {
    return page().text();
  }

  @Override
  protected void present(Consumer<Output> screen) {
    screen.accept(page().output());
  }

  private Page page() {
    return new ReviewView(reading, marking.standing(), Critique.of(reading)).page();
  }

  private static long[] notNull(long[] elements) {
    return given(elements, "The list to check is null: give its elements, as in check(1, 2, 3).");
  }
}
