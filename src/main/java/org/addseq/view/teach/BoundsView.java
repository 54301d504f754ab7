package org.addseq.view.teach;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Weights;
import org.addseq.teach.TextbookBounds;
import org.addseq.view.page.Grid;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;
import org.addseq.view.page.Wording;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The textbook bounds, each with its formula, its value and what it says, beside the result. */
public final class BoundsView {
  private static final String STEPS = "steps";
  private static final String COST = "cost";

  private final Outcome solved;
  private final Goal goal;
  private final TextbookBounds bounds;
  private final boolean isSet;
  private final boolean weighted;
  private final List<Row> rows = new ArrayList<>();

  private enum Kind {
    LOWER,
    FOUND,
    UPPER,
    ASYMPTOTIC
  }

  /** The value is NaN where an estimate is not defined. */
  private record Row(
      String name, Kind kind, String quantity, String formula, double value, Span says) {}

  public BoundsView(TextbookBounds bounds, Outcome solved) {
    this.solved = solved;
    goal = solved.goal();
    this.bounds = bounds;
    isSet = bounds.targets() > 1;
    weighted = !goal.weights().equals(Weights.UNIT);
    addLengths();
    if (weighted) {
      addCosts();
    }
    addEstimates();
  }

  public Page page() {
    Grid grid = new Grid("bound", "formula", "value", "what it says").alignLeft(0, 1, 3);
    for (Row row : rows) {
      Span name = Span.of(row.name());
      Span value = Span.of(spelled(row));
      boolean found = row.kind() == Kind.FOUND;
      grid.row(
          found ? name.strong() : name,
          row.formula(),
          found ? value.strong().tinted(Palette.GREEN) : value,
          row.says());
    }
    return new Page()
        .headline(headline())
        .note(Wording.goal(goal))
        .table(grid)
        .note(symbols(), " Asymptotic estimates show growth for huge n, and bound nothing here.");
  }

  public Table table() {
    return Table.create(
        "Bounds",
        StringColumn.create("name", rows.stream().map(Row::name)),
        StringColumn.create(
            "kind", rows.stream().map(row -> row.kind().name().toLowerCase(Locale.ROOT))),
        StringColumn.create("quantity", rows.stream().map(Row::quantity)),
        StringColumn.create("formula", rows.stream().map(Row::formula)),
        DoubleColumn.create("value", rows.stream().mapToDouble(Row::value)));
  }

  private Span headline() {
    Object lower = weighted ? bounds.leastCost() : bounds.leastLength();
    BigDecimal upper = goal.weights().cost(bounds.binary());
    return Span.of(
        Wording.size(goal.weights(), solved.sequence().tally()),
        solved.isOptimal() ? ", proven optimal" : ", not proven optimal",
        "; the formulas say at least ",
        lower,
        " (",
        bestLower().name(),
        ") and at most ",
        upper);
  }

  /** Of bounds that say the same, the first is the simplest. */
  private Row bestLower() {
    return rows.stream()
        .filter(row -> row.kind() == Kind.LOWER && row.quantity().equals(weighted ? COST : STEPS))
        .reduce((best, row) -> Math.ceil(row.value()) > Math.ceil(best.value()) ? row : best)
        .orElseThrow();
  }

  private void addLengths() {
    int depth = bounds.doubling();
    add("doubling", Kind.LOWER, STEPS, "⌈log₂ n⌉", depth, "length and depth are at least ", depth);
    double schonhage = bounds.schonhage();
    add(
        "Schönhage",
        Kind.LOWER,
        STEPS,
        isSet ? "max (log₂ t + log₂ g(t)) − 2.13" : "log₂ n + log₂ g(n) − 2.13",
        schonhage,
        atLeast(Math.max(0, (int) Math.ceil(schonhage))));
    add(
        "Knuth–Thurber",
        Kind.LOWER,
        STEPS,
        isSet ? "max (⌊log₂ t⌋ + min(4, ⌈log₂ g(t)⌉))" : "⌊log₂ n⌋ + min(4, ⌈log₂ g(n)⌉)",
        bounds.smallSteps(),
        atLeast(bounds.smallSteps()));
    if (isSet) {
      add("one step a target", Kind.LOWER, STEPS, "r", bounds.targets(), atLeast(bounds.targets()));
      add(
          "target to target",
          Kind.LOWER,
          STEPS,
          "a bound for one target, plus ⌈log₂ (t/s)⌉ from each target s to the next",
          bounds.leastLength(),
          atLeast(bounds.leastLength()));
    }
    boolean byLength = goal.weights().areEqual();
    Object says = byLength ? proof() : "of the sequence chosen for its cost";
    add("length found", Kind.FOUND, STEPS, "", solved.sequence().length(), says);
    int binary = bounds.binary().length();
    add(
        "binary method",
        Kind.UPPER,
        STEPS,
        isSet ? "⌊log₂ n⌋ + Σ (g(t) − 1)" : "⌊log₂ n⌋ + g(n) − 1",
        binary,
        "the shortest length is at most ",
        binary);
  }

  private void addCosts() {
    BigDecimal least = bounds.leastCost();
    add(
        "counting",
        Kind.LOWER,
        COST,
        costFormula(),
        least.doubleValue(),
        "cost is at least ",
        least);
    add("cost found", Kind.FOUND, COST, "", solved.cost().doubleValue(), proof());
    BigDecimal most = goal.weights().cost(bounds.binary());
    add(
        "binary method",
        Kind.UPPER,
        COST,
        "Cs·⌊log₂ n⌋ + Cm·" + (isSet ? "Σ (g(t) − 1)" : "(g(n) − 1)"),
        most.doubleValue(),
        "the least cost is at most ",
        most);
  }

  private String costFormula() {
    int length = bounds.leastLength();
    if (length > 0 && goal.weights().squarer().compareTo(goal.weights().multiplier()) > 0) {
      return "Cs + Cm·(%s − 1), as the first step is a squarer".formatted(length);
    }
    return "Cm·m + Cs·(%s − m), m = %s"
        .formatted(
            length,
            isSet ? "max ⌈log₂ g(t)⌉ or, if more, the different odd parts above 1" : "⌈log₂ g(n)⌉");
  }

  private void addEstimates() {
    estimate("Brauer", "log₂ n + log₂ n / log₂ log₂ n", bounds.brauer(), isSet ? "n alone" : "n");
    estimate(
        "Yao",
        "log₂ n + (2 + 4/√n)·r·log₂ n / log₂ log₂ n",
        bounds.yao(),
        Span.count(bounds.targets(), "target"));
  }

  private void estimate(String name, String formula, OptionalDouble value, String subject) {
    Span says =
        Span.of(
            Span.of("asymptotic").tinted(Palette.ORANGE),
            value.isPresent() ? " estimate for " + subject : " and needs n ≥ 4");
    rows.add(new Row(name, Kind.ASYMPTOTIC, STEPS, formula, value.orElse(Double.NaN), says));
  }

  private void add(
      String name, Kind kind, String quantity, String formula, double value, Object... says) {
    rows.add(new Row(name, kind, quantity, formula, value, Span.of(says)));
  }

  private Span proof() {
    String engine = solved.source().label();
    return solved.isOptimal()
        ? Span.of("proven optimal by ", engine)
        : Span.of("found by ", engine, "; the best proven lower bound is ", solved.lowerBound());
  }

  private String symbols() {
    String names =
        isSet
            ? "n is the largest target, t any target and r their number, not counting 1"
            : "n is the target and r is " + bounds.targets();
    return names
        + "; g counts the ones in a number's binary form"
        + (weighted ? "; Cm and Cs are the costs of a multiplier and a squarer." : ".");
  }

  private static String atLeast(int steps) {
    return "length is at least " + steps;
  }

  private static Object spelled(Row row) {
    if (Double.isNaN(row.value())) {
      return "–";
    }
    BigDecimal value = BigDecimal.valueOf(row.value());
    return row.quantity().equals(COST) ? value : value.setScale(2, RoundingMode.HALF_UP);
  }
}
