package org.addseq;

import static org.addseq.core.Arguments.given;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.addseq.circuit.Netlist;
import org.addseq.circuit.PolynomialSchemes;
import org.addseq.circuit.PolynomialTerms;
import org.addseq.core.Outcome;
import org.addseq.engine.plan.LastStop;
import org.addseq.view.Output;
import org.addseq.view.Presentable;
import org.addseq.view.result.PolynomialView;
import org.addseq.view.result.PolynomialView.Method;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * A sparse polynomial and a plan to evaluate it: one addition sequence makes all its powers, each
 * is multiplied by its coefficient, and a tree of adders sums the terms. The options are those of a
 * {@link Problem}, and apply to the powers. They are solved for once, when first needed.
 */
public final class Polynomial extends Presentable {
  private static final String NULL_X = "The value of x is null: give a number, as in evaluate(2).";

  private final PolynomialTerms terms;
  private final Problem powers;
  private final Problem gaps;
  private @Nullable Plan plan;
  private @Nullable PolynomialView view;

  private record Plan(Outcome powers, Netlist netlist, DoubleUnaryOperator inDoubles) {}

  Polynomial(PolynomialTerms terms) {
    this(terms, new Problem(terms.powers()), new Problem(terms.gaps()));
  }

  private Polynomial(PolynomialTerms terms, Problem powers, Problem gaps) {
    this.terms = terms;
    this.powers = powers;
    this.gaps = gaps;
  }

  /** Asks for the powers in the fewest steps. This is the default. */
  public Polynomial minimizeLength() {
    return with(Problem::minimizeLength);
  }

  /** Asks for the powers at the least cost, as {@link Problem#minimizeCost} does. */
  public Polynomial minimizeCost(double multiplier, double squarer) {
    return with(problem -> problem.minimizeCost(multiplier, squarer));
  }

  /** Allows the powers at most this many operators in a row. Coefficients and adders follow. */
  public Polynomial maxDepth(int depth) {
    return with(problem -> problem.maxDepth(depth));
  }

  /** Asks for the powers at the least possible depth, and then at the least length or cost. */
  public Polynomial minimizeDepth() {
    return maxDepth(powers.goal().leastDepth());
  }

  /** Chooses the method that finds the powers. */
  public Polynomial engine(Engine engine) {
    return with(problem -> problem.engine(engine));
  }

  /** Gives this many times the default work to the powers, and to those of Horner's rule. */
  public Polynomial effort(double times) {
    return with(problem -> problem.effort(times));
  }

  /** Gives this much time to the powers, and as much again to those of Horner's rule. */
  public Polynomial timeLimit(Duration limit) {
    return with(problem -> problem.timeLimit(limit));
  }

  /** Returns the problem of making the powers, for its steps, diagram and trade-off. */
  public Problem powers() {
    return powers;
  }

  /**
   * Returns one row each for this plan, Horner's rule and term-by-term powering. The columns are
   * method, cost, depth, multipliers, squarers, by a constant, and adders.
   */
  public Table table() {
    return view().table();
  }

  /**
   * Returns the value in floating point, with the same roundings as the exported code.
   *
   * <pre>{@code
   * polynomial("x^3 + 1").evaluate(0.5)  // → 1.125
   * }</pre>
   */
  public double evaluate(double x) {
    return plan().inDoubles().applyAsDouble(x);
  }

  /** Returns the value as {@link #evaluate(BigDecimal)} does. */
  public BigDecimal evaluate(long x) {
    return evaluate(BigDecimal.valueOf(x));
  }

  /** Returns the value as {@link #evaluate(BigDecimal)} does. */
  public BigDecimal evaluate(BigInteger x) {
    return evaluate(new BigDecimal(given(x, NULL_X)));
  }

  /** Returns the exact value or, if its decimals never end, the value to 34 digits. */
  public BigDecimal evaluate(BigDecimal x) {
    return terms.valueAt(given(x, NULL_X), plan().powers().sequence());
  }

  /**
   * Returns a source file that follows the plan: in double precision, or fixed point in Verilog.
   *
   * <pre>{@code
   * polynomial("3x^5 + 7").toCode(Language.C)
   * }</pre>
   */
  public String toCode(Language language) {
    return Language.write(language, plan().netlist());
  }

  /** Returns the polynomial as text that {@link AddSeq#polynomial} reads. It solves nothing. */
  @Override
  public String toString() {
    return terms.toString();
  }

  @Override
  protected void present(Consumer<Output> screen) {
    screen.accept(view().page().output());
  }

  private Polynomial with(UnaryOperator<Problem> option) {
    return new Polynomial(terms, option.apply(powers), option.apply(gaps));
  }

  private synchronized Plan plan() {
    if (plan == null) {
      Outcome outcome = powers.solve().outcome();
      Netlist netlist = PolynomialSchemes.sharedPowers(terms, outcome.sequence());
      plan = new Plan(outcome, netlist, netlist.inDoubles());
    }
    return plan;
  }

  private synchronized PolynomialView view() {
    if (view == null) {
      Outcome own = plan().powers();
      boolean same = gaps.goal().equals(powers.goal());
      Outcome horner =
          same ? own : LastStop.afterSolving(powers.request(), own, gaps::solve).outcome();
      List<Method> methods =
          List.of(
              new Method("addition sequence", plan().netlist()),
              new Method("Horner's rule", PolynomialSchemes.horner(terms, horner.sequence())),
              new Method("term by term", PolynomialSchemes.termByTerm(terms)));
      view = new PolynomialView(terms, own, horner, methods);
    }
    return view;
  }
}
