package org.addseq;

import static org.addseq.core.Arguments.given;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.addseq.circuit.Netlist;
import org.addseq.circuit.PowerEvaluation;
import org.addseq.core.Allowance;
import org.addseq.core.Dialect;
import org.addseq.core.Outcome;
import org.addseq.core.Step;
import org.addseq.core.Temporaries;
import org.addseq.engine.Progress;
import org.addseq.engine.plan.LastStop;
import org.addseq.export.FigureSource;
import org.addseq.io.Endings;
import org.addseq.io.UserFiles;
import org.addseq.io.acc.AccWriter;
import org.addseq.proof.CertificateWriter;
import org.addseq.view.Output;
import org.addseq.view.Presentable;
import org.addseq.view.result.ResultTables;
import org.addseq.view.result.SolutionView;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** A verified addition sequence, and what is proven about it. */
public final class Solution extends Presentable {
  private final Problem problem;
  private final Outcome outcome;
  private final Allowance allowance;

  Solution(Outcome outcome) {
    this(new Problem(outcome.goal()), outcome);
  }

  Solution(Problem problem, Outcome outcome) {
    this(problem, outcome, problem.allowance());
  }

  Solution(Problem problem, Outcome outcome, Allowance allowance) {
    this.problem = problem;
    this.outcome = outcome;
    this.allowance = allowance;
  }

  /** Returns the targets, ascending and without repeats. */
  public List<BigInteger> targets() {
    return outcome.goal().targets();
  }

  /**
   * Returns the sequence, ascending from 1, with those given powers that it uses.
   *
   * <pre>{@code
   * sequence(8).solve().elements()  // → [1, 2, 4, 8]
   * }</pre>
   */
  public List<BigInteger> elements() {
    return outcome.sequence().elements();
  }

  /**
   * Returns how each element but 1 and the given powers is made, in the order of execution. In an
   * engine's result without subtraction or a limit on temporaries, that order ascends.
   *
   * <pre>{@code
   * sequence(3).solve().steps()  // → [2 = 1 + 1, 3 = 2 + 1]
   * }</pre>
   */
  public List<Step> steps() {
    return outcome.sequence().steps();
  }

  /**
   * Returns the number of steps.
   *
   * <pre>{@code
   * sequence(15).solve().length()  // → 5
   * }</pre>
   */
  public int length() {
    return outcome.sequence().length();
  }

  /** Returns the number of steps that add two different elements. */
  public int multipliers() {
    return outcome.sequence().tally().multipliers();
  }

  /** Returns the number of steps that double an element. */
  public int squarers() {
    return outcome.sequence().tally().squarers();
  }

  /** Returns the number of steps that subtract. They do not count as multipliers. */
  public int subtractions() {
    return outcome.sequence().tally().subtractions();
  }

  /**
   * Returns the most operators that lie in a row.
   *
   * <pre>{@code
   * sequence(16).solve().depth()  // → 4
   * }</pre>
   */
  public int depth() {
    return outcome.sequence().depth();
  }

  /**
   * Returns the number of variables that {@link #toCode} uses, the results among them. The
   * arguments, x and any given powers, do not count.
   *
   * <pre>{@code
   * sequence(15).solve().temporaries()  // → 2
   * }</pre>
   */
  public int temporaries() {
    return Temporaries.of(outcome.goal(), outcome.sequence());
  }

  /**
   * Returns the weighted cost, which is the length if no weights were given.
   *
   * <pre>{@code
   * sequence(15).minimizeCost(2, 1).solve().cost()  // → 7.0
   * }</pre>
   */
  public double cost() {
    return outcome.cost().doubleValue();
  }

  /** Returns a cost that no sequence for the problem goes below. */
  public double lowerBound() {
    return outcome.lowerBound().doubleValue();
  }

  /**
   * Returns whether it is proven that no sequence is cheaper, or as cheap and shorter.
   *
   * <pre>{@code
   * sequence(15).solve().isOptimal()  // → true
   * }</pre>
   */
  public boolean isOptimal() {
    return outcome.isOptimal();
  }

  /**
   * Returns a proof that no sequence costs less than this one, as text that {@link AddSeq#verify}
   * checks. It rests on none of the engines, and takes up to the problem's effort again.
   *
   * <pre>{@code
   * sequence(15).solve().certificate().endsWith("lemma 5 : 15\n")  // → true
   * }</pre>
   *
   * @throws IllegalArgumentException with given powers, an order, subtraction or a limit on
   *     temporaries
   * @throws IllegalStateException if a proof is out of reach, or this sequence is not optimal
   */
  public String certificate() {
    CertificateWriter writer = new CertificateWriter(outcome, allowance);
    return LastStop.afterSolving(
        problem.request(), outcome, () -> Progress.watch(writer::status, writer::write));
  }

  /**
   * Returns the engine that gave the proof or, without a proof, the sequence. It is {@link
   * Engine#AUTO} only if no engine had a part, as in a textbook method.
   */
  public Engine engine() {
    return Engine.of(outcome.source().engine());
  }

  /** Returns the problem that this solves, to solve it again or vary it. */
  public Problem problem() {
    return problem;
  }

  /**
   * Returns a row for each step: step, value, left, right, operator, depth and target.
   *
   * <pre>{@code
   * sequence(15).solve().table().write().csv(Path.of("steps.csv").toFile());
   * }</pre>
   */
  public Table table() {
    return ResultTables.steps(outcome);
  }

  /** Returns a row for each depth: depth, elements, multipliers and squarers. */
  public Table byDepth() {
    return ResultTables.byDepth(outcome);
  }

  /**
   * Returns the sequence as a circuit, in rows by depth.
   *
   * <pre>{@code
   * sequence(23, 41, 67).solve().diagram()
   * }</pre>
   */
  public Diagram diagram() {
    return new Diagram(outcome);
  }

  /**
   * Shows the circuit one step at a time, with buttons to go back, go on and play.
   *
   * <pre>{@code
   * sequence(15).solve().animate()
   * }</pre>
   */
  public Animation animate() {
    return new Animation(outcome);
  }

  /**
   * Argues why no sequence is shorter or cheaper than this one, or says that one is.
   *
   * <pre>{@code
   * sequence(15).solve().why()
   * }</pre>
   */
  public Explanation why() {
    return new Explanation(outcome, problem.request(), allowance);
  }

  /**
   * Raises x to every target with exactly {@link #length()} products. Given powers that the steps
   * use are first made from x by the binary method, which takes more. Under an order, each result
   * is the power of the element that is congruent to the target.
   *
   * <pre>{@code
   * sequence(5, 10).solve().evaluate(2L, (a, b) -> a * b)  // → [32, 1024]
   * }</pre>
   *
   * @param multiply an associative product that returns a new value
   * @return the powers, in the order of {@link #targets()}
   */
  public <T> List<T> evaluate(T x, BinaryOperator<T> multiply) {
    if (subtractions() > 0) {
      throw new IllegalArgumentException(
          "This sequence subtracts, which takes a division: use evaluate(x, multiply, divide).");
    }
    // With no subtraction, the last argument is never called.
    return evaluate(x, multiply, multiply);
  }

  /**
   * Raises x to every target, with a division for each step that subtracts.
   *
   * <pre>{@code
   * var s = sequence(31).allowSubtraction().solve();
   * s.evaluate(2L, (a, b) -> a * b, (a, b) -> a / b)  // → [2147483648]
   * }</pre>
   *
   * @param multiply an associative product that returns a new value
   * @param divide the first argument times the inverse of the second, as a new value
   * @return the powers, in the order of {@link #targets()}
   */
  public <T> List<T> evaluate(T x, BinaryOperator<T> multiply, BinaryOperator<T> divide) {
    given(multiply, "The product is null: try evaluate(x, (a, b) -> a * b).");
    given(divide, "The division is null: try evaluate(x, (a, b) -> a * b, (a, b) -> a / b).");
    given(x, "x is null: give the value to raise, as in evaluate(2L, (a, b) -> a * b).");
    return new PowerEvaluation<>(x, multiply, divide).of(outcome);
  }

  /**
   * Returns source code that computes the targets, ready to be written to a file. It takes the
   * given powers as arguments, and a division if it subtracts.
   *
   * <pre>{@code
   * sequence(15).solve().toCode(Language.PYTHON)
   * }</pre>
   */
  public String toCode(Language language) {
    return Language.write(language, Netlist.of(outcome));
  }

  /** Returns the steps as LaTeX equations that break over pages. They need amsmath. */
  public String toLatex() {
    return new FigureSource(outcome).latex();
  }

  /**
   * Returns the circuit as a Verilog module, to name, pipeline and test.
   *
   * <pre>{@code
   * sequence(23, 41, 67).solve().verilog()
   * }</pre>
   */
  public Verilog verilog() {
    return new Verilog(Netlist.of(outcome));
  }

  /**
   * Returns the steps as a script for addchain's code generator. That format has one target, and
   * neither subtraction nor given powers.
   *
   * <pre>{@code
   * sequence(15).solve().toAcc()
   * }</pre>
   */
  public String toAcc() {
    return AccWriter.write(outcome);
  }

  /** Returns the circuit in Graphviz's DOT language. */
  public String toDot() {
    return new FigureSource(outcome).dot();
  }

  /**
   * Returns the problem and this result as JSON: the text of the file that {@link #save} writes.
   */
  public String toJson() {
    return problem.saved(outcome).toJson();
  }

  /**
   * Saves the problem and this result as JSON, for {@link AddSeq#load}, or the circuit if the name
   * ends in .svg, .png or .pdf. The ending of another format is refused.
   *
   * <pre>{@code
   * sequence(15).solve().save("answer.json");
   * }</pre>
   */
  public void save(String file) {
    save(UserFiles.path(file));
  }

  /** Saves the problem and this result as JSON, or the circuit as .svg, .png or .pdf. */
  public void save(Path file) {
    given(file, "The path is null: try save(\"result.json\").");
    String format = Endings.formatOf(file).orElse("json");
    switch (format) {
      case "json" -> problem.saved(outcome).save(file);
      case "svg", "png", "pdf" -> diagram().save(file);
      default ->
          throw new IllegalArgumentException(
              "save does not write .%s files: use .json for the result, or .svg, .png or .pdf for its circuit.%s"
                  .formatted(UserFiles.ending(file), otherWayTo(format)));
    }
  }

  private static String otherWayTo(String format) {
    String text =
        switch (format) {
          case "csv" -> "table().write().toString(\"csv\")";
          case "acc" -> "toAcc()";
          case "certificate" -> "certificate()";
          case "lp" -> "problem().model().toLp()";
          case "mps" -> "problem().model().toMps()";
          case "dot" -> "toDot()";
          case "latex" -> "toLatex()";
          case "c", "go", "java", "python", "rust", "verilog" ->
              "toCode(Language." + format.toUpperCase(Locale.ROOT) + ")";
          default -> "";
        };
    return text.isEmpty() ? "" : " For this format, save " + text + " with Files.writeString.";
  }

  Outcome outcome() {
    return outcome;
  }

  @Override
  protected void present(Consumer<Output> screen) {
    SolutionView.show(outcome, allowance, screen);
  }

  /** Two solutions are equal if they answer the same question with the same steps and bound. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Solution that
        && outcome.goal().equals(that.outcome.goal())
        && steps().equals(that.steps())
        && outcome.goal().weights().compare(outcome.bound(), that.outcome.bound()) == 0;
  }

  @Override
  public int hashCode() {
    return steps().hashCode();
  }

  @Override
  protected String text(Dialect dialect) {
    return SolutionView.text(outcome, allowance, dialect);
  }

  @Override
  public String toString() {
    return text(Dialect.JAVA);
  }
}
