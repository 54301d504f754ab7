package org.addseq;

import static org.addseq.core.Arguments.given;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.core.Version;
import org.addseq.engine.plan.LastStop;
import org.addseq.engine.plan.Solving;
import org.addseq.engine.plan.Solving.Sweep;
import org.addseq.help.OverviewPage;
import org.addseq.help.TopicPage;
import org.addseq.interactive.Spelling;
import org.addseq.io.UserFiles;
import org.addseq.io.input.PolynomialText;
import org.addseq.io.input.TargetFile;
import org.addseq.io.input.TargetText;
import org.addseq.io.input.TargetValues;
import org.addseq.io.saved.SavedSolution;
import org.addseq.io.saved.SavedTradeoff;
import org.addseq.proof.CertificateChecker;
import org.addseq.view.result.ResultTables;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Where every use of addseq starts. The kernel imports these methods statically.
 *
 * <p>Targets are whole numbers of 1 or more, whose order and repeats do not matter. Input that is
 * anything else, or that has two readings, gets an {@link IllegalArgumentException} that says where
 * and how to fix it: no value is dropped or rounded.
 */
public final class AddSeq {
  /** No list of targets looks like this, unless it ends in a comment. */
  private static final Pattern FILE_NAME = Pattern.compile("(?i)[^#\\n]*\\.(csv|tsv|txt|json|acc)");

  private AddSeq() {}

  /**
   * Returns the problem of computing x to each of these powers. As the last line of a cell, it is
   * solved and shown. Write a number above 2147483647 with an L after it, or in quotes.
   *
   * <pre>{@code
   * sequence(23, 41, 67)
   * sequence(15).solve().length()  // → 5
   * }</pre>
   */
  public static Problem sequence(long... targets) {
    return new Problem(Goal.of(givenTargets(targets)));
  }

  /** Returns the problem of computing x to each of these powers. */
  public static Problem sequence(int[] targets) {
    return sequence(Arrays.stream(givenTargets(targets)).asLongStream().toArray());
  }

  /** Returns the problem of computing x to each of these powers. */
  public static Problem sequence(BigInteger... targets) {
    return sequence(Arrays.asList(givenTargets(targets)));
  }

  /**
   * Returns the problem of computing x to each of these powers. A double must be whole and below
   * 2^53, above which it may have been rounded.
   *
   * <pre>{@code
   * sequence(List.of(23, 41, 67))
   * }</pre>
   */
  public static Problem sequence(Collection<? extends Number> targets) {
    return new Problem(TargetValues.read(givenTargets(targets)));
  }

  /**
   * Returns the problem whose targets a text lists, such as {@code "{23, 41, 67}"}, {@code "x^23
   * x^41"}, {@code "1..20"}, {@code "0xffeb"} or {@code "2^255 - 21"}. A name that ends in .csv,
   * .tsv, .txt, .json or .acc is read as a file.
   *
   * <pre>{@code
   * sequence("2^5 - 1, 7..9").solve().targets()  // → [7, 8, 9, 31]
   * }</pre>
   */
  public static Problem sequence(String targets) {
    return namesFile(givenTargets(targets))
        ? sequence(UserFiles.path(targets))
        : new Problem(TargetText.read(targets)).spelled(new Spelling(targets, null));
  }

  /** Returns the problem whose targets a column holds, as numbers or as text, with none missing. */
  public static Problem sequence(Column<?> targets) {
    return new Problem(TargetValues.read(givenTargets(targets)));
  }

  /**
   * Returns the problem whose targets a text, CSV or TSV file holds: as a list, in one row, or in
   * its only column of numbers. The encoding, the separator, a title and a header are recognised.
   * Of an .acc script, it takes the exponent.
   *
   * <pre>{@code
   * sequence(Path.of("targets.csv"))
   * }</pre>
   */
  public static Problem sequence(Path file) {
    return new Problem(TargetFile.read(givenPath(file), null));
  }

  /**
   * Returns the problem whose targets one column of a file holds.
   *
   * <pre>{@code
   * sequence(Path.of("targets.csv"), "exponent")
   * }</pre>
   *
   * @param column its heading in any letter case; failing that, its letter ("B") or place ("2")
   */
  public static Problem sequence(Path file, String column) {
    String complaint = "The column is null: give its heading, or use sequence(path).";
    return new Problem(TargetFile.read(givenPath(file), given(column, complaint)));
  }

  /**
   * Always refuses, since there are no targets. Without it, the compiler would complain that it
   * cannot choose between the other forms.
   */
  public static Problem sequence() {
    return sequence(new long[0]);
  }

  /**
   * Reviews an answer, such as {@code check(1, 2, 3, 6, 7)}, as a way to reach its largest element.
   *
   * <pre>{@code
   * check(1, 2, 3, 6, 7, 14, 15).isShortest()  // → false
   * }</pre>
   */
  public static Review check(long... elements) {
    return new Review(Review.chain(elements));
  }

  /** Reviews a chain of numbers of any size as a way to reach its largest element. */
  public static Review check(BigInteger... elements) {
    return new Review(Review.chain(elements));
  }

  /** Reviews a list of numbers of any size, such as a solution's {@code elements()}. */
  public static Review check(List<? extends Number> elements) {
    return new Review(Review.chain(elements));
  }

  /**
   * Reviews a list, or a script in addchain's .acc format, where a shift binds tighter than a sum.
   * A name that ends in .acc, .csv, .tsv, .txt or .json is read as a file, so mark a student's text
   * with {@link Problem#checkText}.
   *
   * <pre>{@code
   * check("1, 2, 3, 6, 12, 15").isShortest()  // → true
   * check("x2 = 2*1 + 1\nreturn x2 << 2 + x2").solution().targets()  // → [15]
   * }</pre>
   */
  public static Review check(String chain) {
    return new Review(Review.chain(chain));
  }

  /** Reviews the list or the .acc script that a file holds. */
  public static Review check(Path file) {
    return new Review(Review.chain(file));
  }

  /** Reviews the empty list. Without it, the compiler could not choose between the other forms. */
  public static Review check() {
    return check(new long[0]);
  }

  /**
   * Returns the plan to evaluate a polynomial in one variable, such as {@code "3x^67 - 0.5x^41 +
   * x^23/6 + 7"}. Coefficients are exact.
   *
   * <pre>{@code
   * polynomial("3x^5 - 0.5x^2 + 7").evaluate(2)  // → 101
   * }</pre>
   */
  public static Polynomial polynomial(String text) {
    return new Polynomial(
        PolynomialText.read(given(text, "The polynomial is null: try polynomial(\"x^23 + 7\").")));
  }

  /**
   * Reads what {@link Solution#save} wrote, and verifies the steps again. The proof status and the
   * lower bound remain the file's claim until {@link Solution#problem} is solved again.
   *
   * <pre>{@code
   * sequence(15).solve().save("answer.json");
   * load("answer.json").length()  // → 5
   * }</pre>
   */
  public static Solution load(String file) {
    return load(UserFiles.path(file));
  }

  /** Reads what {@link Solution#save} wrote, and verifies the steps again. */
  public static Solution load(Path file) {
    SavedSolution saved = SavedSolution.load(givenPath(file));
    return new Solution(Problem.of(saved), saved.outcome());
  }

  /**
   * Checks a certificate, and says what it proves or where it fails. Give the text that {@link
   * Solution#certificate} returns, or the name of a file that holds it.
   *
   * <pre>{@code
   * verify(sequence(15).solve().certificate()).lowerBound()  // → 5.0
   * }</pre>
   */
  public static Verification verify(String certificate) {
    given(certificate, "The certificate is null: try verify(sequence(15).solve().certificate()).");
    return CertificateChecker.isContent(certificate)
        ? new Verification(checker -> checker.check(certificate))
        : verify(UserFiles.path(certificate));
  }

  /** Checks the certificate in a file, and says what it proves or where it fails. */
  public static Verification verify(Path file) {
    byte[] bytes = UserFiles.read(givenPath(file), CertificateChecker.MOST_MEGABYTES);
    return new Verification(checker -> checker.check(bytes));
  }

  /**
   * Reads what {@link Tradeoff#save} wrote as JSON, and verifies every sequence again. The proofs
   * remain the file's claim.
   *
   * <pre>{@code
   * sequence(15).tradeoff().save("tradeoff.json");
   * loadTradeoff("tradeoff.json").at(4).length()  // → 6
   * }</pre>
   */
  public static Tradeoff loadTradeoff(String file) {
    return loadTradeoff(UserFiles.path(file));
  }

  /** Reads what {@link Tradeoff#save} wrote as JSON, and verifies every sequence again. */
  public static Tradeoff loadTradeoff(Path file) {
    SavedTradeoff saved = SavedTradeoff.load(givenPath(file));
    return new Tradeoff(
        Problem.of(saved.unlimited()), new Sweep(saved.curve(), saved.unlimited().outcome()));
  }

  /**
   * Sets the trade-offs of problems side by side, as one line for each.
   *
   * <pre>{@code
   * compare(sequence(23, 41), sequence(71))
   * }</pre>
   */
  public static Comparison compare(Problem first, Problem... more) {
    return compare(Stream.concat(Stream.of(first), Arrays.stream(givenSets(more))).toList());
  }

  /**
   * Sets trade-offs side by side, as one line for each.
   *
   * <pre>{@code
   * compare(sequence(23, 41).tradeoff(6, 9), sequence(71).tradeoff(7, 9))
   * }</pre>
   */
  public static Comparison compare(Tradeoff... tradeoffs) {
    return compare(Arrays.asList(givenSets(tradeoffs)));
  }

  /** Sets a collection of problems, of trade-offs or of both side by side. */
  public static Comparison compare(Collection<?> sets) {
    for (Object set : givenSets(sets)) {
      if (!(givenSets(set) instanceof Problem || set instanceof Tradeoff)) {
        throw new IllegalArgumentException(
            "compare takes problems and trade-offs, and got a value of type %s: give ones such as sequence(23, 41)."
                .formatted(set.getClass().getSimpleName()));
      }
    }
    return new Comparison(
        sets.stream()
            .map(set -> set instanceof Problem p ? p.tradeoff() : (Tradeoff) set)
            .toList());
  }

  /**
   * Solves each problem, and returns one row for each: targets, multiplier cost, squarer cost, max
   * depth, operators, multipliers, squarers, depth, cost, lower bound, optimal and engine.
   *
   * <pre>{@code
   * var problems = IntStream.range(4, 8).mapToObj(sequence(15)::maxDepth).toList();
   * summary(problems).intColumn("operators").asList()  // → [6, 5, 5, 5]
   * }</pre>
   */
  public static Table summary(Collection<Problem> problems) {
    String complaint = "A problem is null: try summary(List.of(sequence(15), sequence(23))).";
    given(problems, complaint).forEach(problem -> given(problem, complaint));
    return ResultTables.summary(Solving.answers(problems.stream().map(Problem::request).toList()));
  }

  /**
   * Returns the best sequence of the solve that was last stopped, by the stop button or another
   * interrupt. It is verified, and its lower bound is true.
   *
   * <pre>{@code
   * var best = bestSoFar();
   * best.length() - best.lowerBound()
   * }</pre>
   *
   * @throws IllegalStateException if no solve has been stopped
   */
  public static Solution bestSoFar() {
    LastStop.Reached reached =
        LastStop.reached()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "No solve has been stopped: bestSoFar() returns what a search had found when you pressed the stop button."));
    Problem problem = new Problem(reached.request());
    return new Solution(problem, reached.outcome(), problem.allowance().asStopped());
  }

  /**
   * Returns the number of this release, such as "1.0.0". {@code help("cite")} says how to cite it.
   *
   * <pre>{@code
   * version()
   * }</pre>
   */
  public static String version() {
    return Version.current();
  }

  /** Returns one page on what addseq can do, with examples. */
  public static Help help() {
    return new Help(OverviewPage.page());
  }

  /**
   * Returns the help on one method or type or, for an unknown name, the nearest names. In the
   * kernel, {@code ?maxDepth} is short for {@code help("maxDepth")}.
   *
   * <pre>{@code
   * help("maxDepth")
   * help("Solution")
   * }</pre>
   */
  public static Help help(String topic) {
    return new Help(TopicPage.page(given(topic, "The topic is null: try help(\"maxDepth\").")));
  }

  static boolean namesFile(String text) {
    return FILE_NAME.matcher(text).matches();
  }

  private static Path givenPath(@Nullable Path file) {
    return given(file, "The path is null: give one made by Path.of.");
  }

  private static <T> T givenTargets(@Nullable T targets) {
    return given(targets, "The targets are null: give at least one, as in sequence(23, 41, 67).");
  }

  private static <T> T givenSets(@Nullable T sets) {
    return given(sets, "A problem or trade-off is null: give ones such as sequence(23, 41, 67).");
  }
}
