package org.addseq.view.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.addseq.circuit.Gate.Kind;
import org.addseq.circuit.Netlist;
import org.addseq.circuit.PolynomialTerms;
import org.addseq.core.Outcome;
import org.addseq.view.diagram.DiagramView;
import org.addseq.view.diagram.Wiring;
import org.addseq.view.page.Grid;
import org.addseq.view.page.Html;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;
import org.addseq.view.page.Wording;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Sets a polynomial's evaluation plan, the first method, beside Horner's rule, the second, and any
 * others. The outcomes are those for {@link PolynomialTerms#powers} and {@link
 * PolynomialTerms#gaps}.
 */
public record PolynomialView(
    PolynomialTerms terms, Outcome powers, Outcome gaps, List<Method> methods) {
  private static final int MOST_LETTERS = 200;
  private static final Pattern POWER = Pattern.compile("x(?:\\^(\\d+))?");
  private static final List<Count> COUNTS =
      List.of(
          new Count("multipliers", netlist -> netlist.count(Kind.MULTIPLY)),
          new Count("squarers", netlist -> netlist.count(Kind.SQUARE)),
          new Count("by a constant", netlist -> netlist.count(Kind.SCALE)),
          new Count("adders", Netlist::adders));

  private record Count(String heading, ToIntFunction<Netlist> of) {}

  public record Method(String name, Netlist netlist) {}

  public Table table() {
    Table table =
        Table.create(
            "Ways to evaluate",
            StringColumn.create("method", methods.stream().map(Method::name)),
            DoubleColumn.create("cost", methods.stream().mapToDouble(m -> cost(m).doubleValue())),
            IntColumn.create("depth", methods.stream().mapToInt(m -> m.netlist().depth())));
    for (Count count : COUNTS) {
      table.addColumns(
          IntColumn.create(
              count.heading(), methods.stream().map(Method::netlist).mapToInt(count.of())));
    }
    return table;
  }

  public Page page() {
    Method plan = methods.get(0);
    Page page =
        new Page()
            .headline(formula(), ": cost ", cost(plan), ", depth ", plan.netlist().depth())
            .line(verdict())
            .table(grid())
            .note(
                "A multiplier or a product by a constant costs ",
                powers.goal().weights().multiplier(),
                ", a squarer ",
                powers.goal().weights().squarer(),
                " and an adder 0. Depth counts every operator",
                powers.goal().limitsDepth()
                    ? "; the limit of " + powers.goal().maxDepth() + " is on the powers alone."
                    : ".");
    if (powers.sequence().length() > 0) {
      page.note("The addition sequence makes ", summary(powers))
          .note("Horner's rule needs ", summary(gaps))
          .folded("Steps of the addition sequence", steps());
    }
    if (!powers.isOptimal() || !gaps.isOptimal()) {
      page.callout(Palette.ORANGE, "Cheaper powers may exist. ", Wording.MORE_EFFORT);
    }
    return page;
  }

  private Page steps() {
    Wiring wiring = new Wiring(powers);
    return new Page()
        .withPicture(new Page().table(StepGrid.of(wiring)), DiagramView.thumbnail(powers, wiring));
  }

  private static String summary(Outcome outcome) {
    return (outcome.goal().targets().size() == 1 ? "the power " : "the powers ")
        + Wording.numbers(outcome.goal().targets(), MOST_LETTERS / 4)
        + ": "
        + Wording.headline(outcome)
        + ".";
  }

  private Span formula() {
    String text = terms.toString();
    if (text.length() > MOST_LETTERS) {
      return Span.of(
          Span.count(terms.list().size(), "term"), " of degree ", terms.list().get(0).exponent());
    }
    return new Span(
        text,
        POWER
            .matcher(Html.escape(text).replace('-', '−'))
            .replaceAll(power -> Span.power(power.group(1) == null ? 1 : power.group(1)).html()));
  }

  private String verdict() {
    Method plan = methods.get(0);
    Method horner = methods.get(1);
    int byCost = cost(horner).compareTo(cost(plan));
    int byDepth = Integer.compare(horner.netlist().depth(), plan.netlist().depth());
    return "Horner's rule is %s %s %s."
        .formatted(
            byCost < 0 ? "cheaper" : byCost > 0 ? "more costly" : "as cheap",
            byCost * byDepth < 0 || (byCost == 0 && byDepth != 0) ? "but" : "and",
            byDepth < 0 ? "shallower" : byDepth > 0 ? "deeper" : "as deep");
  }

  private Grid grid() {
    List<Object> headings = new ArrayList<>(List.of("method", "cost", "depth"));
    COUNTS.forEach(count -> headings.add(count.heading()));
    Grid grid = new Grid(headings.toArray()).alignLeft(0);
    for (Method method : methods) {
      List<Object> cells = new ArrayList<>(List.of(method.name()));
      cells.add(markedIfLeast(method, this::cost));
      cells.add(markedIfLeast(method, m -> m.netlist().depth()));
      COUNTS.forEach(count -> cells.add(count.of().applyAsInt(method.netlist())));
      grid.row(cells.toArray());
    }
    return grid;
  }

  private <T extends Comparable<T>> Span markedIfLeast(Method method, Function<Method, T> figure) {
    T least = methods.stream().map(figure).min(Comparator.naturalOrder()).orElseThrow();
    T value = figure.apply(method);
    return value.compareTo(least) == 0 ? Span.of(value).strong() : Span.of(value);
  }

  private BigDecimal cost(Method method) {
    return powers.goal().weights().cost(method.netlist().tally());
  }
}
