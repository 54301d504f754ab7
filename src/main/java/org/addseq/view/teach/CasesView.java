package org.addseq.view.teach;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.addseq.core.Numbers;
import org.addseq.proof.Demand;
import org.addseq.proof.Demand.Member;
import org.addseq.proof.Proof.Lemma;
import org.addseq.teach.why.Cases;
import org.addseq.teach.why.Cases.Kind;
import org.addseq.teach.why.Cases.Row;
import org.addseq.teach.why.Cases.Way;
import org.addseq.view.page.Grid;
import org.addseq.view.page.Page;
import org.addseq.view.page.Span;

/** The table of the ways to make a lemma's largest number, with the tables that its rows open. */
record CasesView(Cases cases, WhyWording words) {
  private static final int MOST_RANGES = 8;

  /** Adds what the last step must do, and the table of the ways to do it. */
  Page addTo(Page page, Lemma lemma, List<Row> rows) {
    Member last = lemma.set().largest();
    List<Member> members = lemma.set().members();
    Demand others = new Demand(members.subList(0, members.size() - 1));
    int ways = last.value().intValueExact() / 2;
    return page.line(
            "Some step makes %s from two smaller numbers".formatted(last.value()),
            last.hasDeadline() ? ", which must be ready by depth " + (last.deadline() - 1) : "",
            members.size() == 1
                ? ""
                : ". Before it the sequence must also make " + WhyWording.members(others),
            ways == 1 ? ". There is one way:" : ". There are %s ways:".formatted(ways))
        .table(grid(lemma, rows));
  }

  private Grid grid(Lemma lemma, List<Row> rows) {
    Grid grid =
        new Grid(
                lemma.set().largest().value() + " as",
                "before that step",
                words.isInSteps() ? "steps in all" : "cost in all")
            .alignLeft(0, 1);
    for (Row row : rows) {
      Way way = row.first();
      Span total =
          way.kind() == Kind.TOO_DEEP
              ? Span.of("too deep")
              : Span.of(
                  row.before(),
                  " + ",
                  way.weight(),
                  " = ",
                  Span.of(row.before().add(way.weight())).strong());
      Optional<List<Row>> inside = cases.inside(row);
      String leftOut =
          row.restsOnMore() && inside.isEmpty() ? " (The rest is not shown here.)" : "";
      grid.row(sums(row), reason(lemma, row) + leftOut, total);
      inside.ifPresent(opened -> fold(grid, lemma, row, opened));
    }
    return grid;
  }

  private static String sums(Row row) {
    List<Way> ways = row.ways();
    if (ways.size() == 1) {
      return sum(row.first());
    }
    return isUnbroken(row)
        ? sum(row.first()) + " to " + sum(ways.get(ways.size() - 1))
        : ways.size() + " ways";
  }

  private static String sum(Way way) {
    return way.larger() + " + " + way.smaller();
  }

  private static boolean isUnbroken(Row row) {
    int last = row.ways().size() - 1;
    return row.first().larger() - row.ways().get(last).larger() == last;
  }

  private String reason(Lemma lemma, Row row) {
    Way first = row.first();
    if (row.ways().size() == 1 && first.kind() != Kind.TOO_DEEP) {
      return reason(first);
    }
    int depth = lemma.set().largest().deadline() - 1;
    int steps = Numbers.ceilLog2(row.ways().get(row.ways().size() - 1).larger()) - 1;
    String needs = words.needs(row.before(), false);
    String example = " For %s: %s".formatted(sum(first), reason(first));
    return (isUnbroken(row) ? "" : "The larger part is " + largerParts(row) + ". ")
        + switch (first.kind()) {
          case TOO_DEEP ->
              "The larger part cannot be ready, as doubling up to depth %s reaches only %s."
                  .formatted(depth, BigInteger.ONE.shiftLeft(depth));
          case TOO_FAR ->
              "The larger part %s, as %s steps reach only %s.".formatted(needs, steps, 1 << steps);
          case CLIMBS -> "Counting settles each." + example;
          case LEMMA_ON_LARGER_PART ->
              (isUnbroken(row) ? "The larger part" : "It") + " alone " + needs + ".";
          case LEMMA_ON_ONE -> "Each rests on a claim about one number." + example;
          case LEMMA_ON_SEVERAL -> "Each rests on a claim about several numbers." + example;
        };
  }

  private String reason(Way way) {
    List<String> sentences = new ArrayList<>();
    way.grounds().lemma().ifPresent(used -> sentences.add(words.claim(used) + "."));
    sentences.addAll(words.climbs(way.grounds().climbs()));
    return sentences.isEmpty()
        ? "There is no need to count: this step alone costs enough."
        : String.join(" ", sentences);
  }

  /** Returns "33 to 40, 43 or 45". */
  private static String largerParts(Row row) {
    List<Integer> parts = row.ways().stream().map(Way::larger).sorted().toList();
    List<String> ranges = new ArrayList<>();
    int from = 0;
    while (from < parts.size() && ranges.size() < MOST_RANGES) {
      int to = from;
      while (to + 1 < parts.size() && parts.get(to + 1) == parts.get(to) + 1) {
        to++;
      }
      to = to == from + 1 ? from : to;
      ranges.add(parts.get(from) + (to == from ? "" : " to " + parts.get(to)));
      from = to + 1;
    }
    if (from < parts.size()) {
      ranges.add(
          from == parts.size() - 1
              ? parts.get(from).toString()
              : "one of " + (parts.size() - from) + " others");
    }
    return WhyWording.and(ranges).replace(" and ", " or ");
  }

  private void fold(Grid grid, Lemma lemma, Row row, List<Row> inside) {
    Page page = new Page();
    if (row.ways().size() == 1) {
      Lemma used = row.first().grounds().lemma().orElseThrow();
      grid.folded("Why " + words.claim(used), addTo(page, used, inside));
      return;
    }
    page.table(grid(lemma, inside));
    int leftOut = row.ways().size() - inside.size();
    if (leftOut > 0) {
      page.note("Not shown here: ", Span.count(leftOut, "more way"), ".");
    }
    grid.folded("These %s ways, one by one".formatted(row.ways().size()), page);
  }
}
