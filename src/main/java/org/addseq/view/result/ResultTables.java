package org.addseq.view.result;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.Step;
import org.addseq.core.TradeoffCurve;
import org.addseq.view.chart.CurveChart;
import org.addseq.view.diagram.Wiring;
import org.addseq.view.page.Wording;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Results as Tablesaw tables, for further analysis. Nothing in them is rounded or cut. */
public final class ResultTables {
  private ResultTables() {}

  /**
   * Returns the columns step, value, left, right, operator, depth and target. Exponents are longs,
   * or decimal strings if the largest does not fit a long.
   */
  public static Table steps(Outcome outcome) {
    List<Step> steps = outcome.sequence().steps();
    Wiring wiring = new Wiring(outcome);
    Sequence sequence = outcome.sequence();
    List<Integer> numbers = IntStream.range(sequence.inputs(), sequence.size()).boxed().toList();
    Exponents exponents =
        new Exponents(IntStream.range(0, sequence.size()).mapToObj(sequence::value).toList());
    return Table.create(
        "Steps",
        ints("step", numbers, wiring::stepNumber),
        exponents.column("value", numbers),
        exponents.column("left", numbers.stream().map(sequence::left).toList()),
        exponents.column("right", numbers.stream().map(sequence::right).toList()),
        StringColumn.create("operator", steps.stream().map(Wording::operator)),
        ints("depth", steps, Step::depth),
        BooleanColumn.create("target", numbers.stream().map(wiring::isTarget).toList()));
  }

  /** Returns the columns depth, elements, multipliers, squarers and, if allowed, subtractions. */
  public static Table byDepth(Outcome outcome) {
    Sequence sequence = outcome.sequence();
    List<Integer> depths = IntStream.rangeClosed(0, sequence.depth()).boxed().toList();
    List<List<Integer>> levels = new ArrayList<>();
    depths.forEach(depth -> levels.add(new ArrayList<>()));
    sequence.indicesOf(sequence.elements()).forEach(i -> levels.get(sequence.depth(i)).add(i));
    Table table =
        Table.create(
            "Elements by depth",
            ints("depth", depths, depth -> depth),
            StringColumn.create("elements", levels.stream().map(level -> values(sequence, level))),
            counts(
                "multipliers",
                levels,
                i -> sequence.operands(i).size() == 2 && !sequence.isSubtraction(i)),
            counts("squarers", levels, sequence::isSquarer));
    return outcome.goal().subtraction()
        ? table.addColumns(counts("subtractions", levels, sequence::isSubtraction))
        : table;
  }

  private static IntColumn counts(
      String name, List<List<Integer>> levels, Predicate<Integer> kind) {
    return ints(name, levels, level -> (int) level.stream().filter(kind).count());
  }

  /**
   * Returns the columns max depth, operators, multipliers, squarers, depth, cost, lower bound and
   * optimal.
   */
  public static Table curve(TradeoffCurve curve) {
    return points(curve.points());
  }

  /** Returns the rows of each curve in turn, under a first column, set, that names the curve. */
  public static Table comparison(List<TradeoffCurve> curves) {
    List<String> names = ComparisonView.names(curves);
    List<String> sets = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      sets.addAll(Collections.nCopies(curves.get(i).points().size(), names.get(i)));
    }
    return points(ComparisonView.points(curves)).insertColumn(0, StringColumn.create("set", sets));
  }

  /** Returns a row for each outcome: its problem, the columns of a curve, and its engine. */
  public static Table summary(List<Outcome> outcomes) {
    List<Goal> goals = outcomes.stream().map(Outcome::goal).toList();
    Table table = points(outcomes).setName("Summary");
    IntColumn limits = table.intColumn("max depth");
    limits.isEqualTo(Goal.ANY_DEPTH).forEach(limits::setMissing);
    if (goals.stream().anyMatch(Goal::subtraction)) {
      DoubleColumn costs =
          decimals("subtraction cost", goals, goal -> goal.weights().subtraction());
      IntStream.range(0, goals.size())
          .filter(i -> !goals.get(i).subtraction())
          .forEach(costs::setMissing);
      table.insertColumn(0, costs);
    }
    if (goals.stream().anyMatch(goal -> !goal.given().isEmpty())) {
      table.addColumns(
          StringColumn.create("given", goals.stream().map(goal -> Wording.given(goal.given()))));
    }
    if (goals.stream().anyMatch(Goal::hasOrder)) {
      table.addColumns(
          StringColumn.create(
              "order", goals.stream().map(goal -> goal.hasOrder() ? goal.order().toString() : "")));
    }
    return table
        .insertColumn(0, StringColumn.create("targets", goals.stream().map(Wording::allTargets)))
        .insertColumn(1, decimals("multiplier cost", goals, goal -> goal.weights().multiplier()))
        .insertColumn(2, decimals("squarer cost", goals, goal -> goal.weights().squarer()))
        .addColumns(
            StringColumn.create(
                "engine", outcomes.stream().map(one -> one.source().engine().name())));
  }

  private static Table points(List<Outcome> points) {
    Table table =
        Table.create(
            CurveChart.TITLE,
            ints("max depth", points, point -> point.goal().maxDepth()),
            ints("operators", points, point -> point.sequence().length()),
            ints("multipliers", points, point -> point.sequence().tally().multipliers()),
            ints("squarers", points, point -> point.sequence().tally().squarers()),
            ints("depth", points, point -> point.sequence().depth()),
            decimals("cost", points, Outcome::cost),
            decimals("lower bound", points, Outcome::lowerBound),
            BooleanColumn.create("optimal", points.stream().map(Outcome::isOptimal).toList()));
    if (points.stream().anyMatch(point -> point.goal().subtraction())) {
      table.insertColumn(
          table.columnIndex("depth"),
          ints("subtractions", points, point -> point.sequence().tally().subtractions()));
    }
    return table;
  }

  private static String values(Sequence sequence, List<Integer> elements) {
    return elements.stream()
        .map(i -> sequence.value(i).toString())
        .collect(Collectors.joining(", "));
  }

  private static <T> IntColumn ints(String name, List<T> rows, ToIntFunction<T> cell) {
    return IntColumn.create(name, rows.stream().mapToInt(cell));
  }

  private static <T> DoubleColumn decimals(
      String name, List<T> rows, Function<T, BigDecimal> cell) {
    return DoubleColumn.create(name, rows.stream().map(cell).mapToDouble(BigDecimal::doubleValue));
  }

  /** Spells each large element once, for all the columns that it appears in. */
  private static final class Exponents {
    private final List<BigInteger> elements;
    private final List<String> spelled;

    Exponents(List<BigInteger> elements) {
      this.elements = elements;
      boolean fit = elements.stream().allMatch(element -> element.bitLength() < Long.SIZE);
      spelled = fit ? List.of() : elements.stream().map(BigInteger::toString).toList();
    }

    Column<?> column(String name, List<Integer> indices) {
      return spelled.isEmpty()
          ? LongColumn.create(
              name, indices.stream().mapToLong(i -> elements.get(i).longValueExact()))
          : StringColumn.create(name, indices.stream().map(spelled::get));
    }
  }
}
