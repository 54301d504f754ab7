package org.addseq.view.result;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.addseq.core.Sequence;
import org.addseq.core.Step;
import org.addseq.view.diagram.Wiring;
import org.addseq.view.page.Grid;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;
import org.addseq.view.page.Wording;

/** The table of a sequence's steps. For large numbers, a run of squarings is part of one row. */
public final class StepGrid {
  public static final Span TARGET = Span.of("◀ target").strong();

  private static final int MOST_FOLDED_ROWS = 80;
  private static final int MOST_LETTERS = 30;

  private StepGrid() {}

  static Grid of(Wiring wiring) {
    return (wiring.isLarge() ? folded(wiring) : plain(wiring)).whenCutFindEvery("step");
  }

  public static Span operator(Step step) {
    return Span.of(Wording.operator(step)).tinted(Palette.of(step));
  }

  /** Returns the elements in one line, with the targets in bold. */
  static Span elements(Wiring wiring) {
    return Span.of(
        IntStream.range(0, wiring.size())
            .mapToObj(i -> Span.of(i == 0 ? "" : ", ", emphasised(wiring, i, wiring.name(i))))
            .toArray());
  }

  private static Grid plain(Wiring wiring) {
    return new Grid("step", "power", "exponent", "operator", "depth", "")
        .alignLeft(1, 2, 3, 5)
        .rows(
            wiring.sequence().length(), row -> plainRow(wiring, wiring.sequence().inputs() + row));
  }

  private static Object[] plainRow(Wiring wiring, int step) {
    Sequence sequence = wiring.sequence();
    Span sum =
        Span.of(
            emphasised(wiring, step, wiring.name(step)),
            " = ",
            wiring.name(sequence.left(step)),
            Wording.sign(sequence.step(step)),
            wiring.name(sequence.right(step)));
    return new Object[] {
      wiring.stepNumber(step),
      emphasised(wiring, step, Span.power(sequence.value(step))),
      sum,
      operator(sequence.step(step)),
      sequence.depth(step),
      target(wiring, step, false)
    };
  }

  private static Grid folded(Wiring wiring) {
    int[] kept =
        IntStream.range(wiring.sequence().inputs(), wiring.size())
            .filter(i -> !wiring.isPassing(i))
            .toArray();
    return new Grid("exponent", "made as", "squarers", "multipliers", "bits", "depth", "")
        .alignLeft(1, 6)
        .cutAbove(MOST_FOLDED_ROWS)
        .rows(kept.length, row -> foldedRow(wiring, kept[row]));
  }

  private static Object[] foldedRow(Wiring wiring, int step) {
    Sequence sequence = wiring.sequence();
    boolean multiplies = !sequence.isSquarer(step);
    int left = sequence.left(step);
    int base = wiring.isPassing(left) ? wiring.startOfRun(sequence.left(left)) : left;
    int squarers = sequence.depth(left) - sequence.depth(base) + (multiplies ? 0 : 1);
    return new Object[] {
      emphasised(wiring, step, wiring.name(step)),
      Span.of(
          operand(wiring, base),
          squarers == 0 ? "" : Span.of(" × ", Span.raised(2, squarers)),
          multiplies
              ? Span.of(Wording.sign(sequence.step(step)), operand(wiring, sequence.right(step)))
              : ""),
      squarers == 0 ? "" : Span.of(squarers).tinted(Palette.SQUARER),
      multiplies
          ? Span.of(sequence.isSubtraction(step) ? "subtracts" : 1)
              .tinted(Palette.of(sequence.step(step)))
          : "",
      sequence.value(step).bitLength(),
      sequence.depth(step),
      target(wiring, step, wiring.targetCount() > 1)
    };
  }

  /** Marks a target, and names it if that is asked or if the element only serves for it. */
  static Span target(Wiring wiring, int element, boolean named) {
    List<BigInteger> targets = wiring.targetsOf(element);
    if (targets.isEmpty()) {
      return Span.EMPTY;
    }
    boolean itself = targets.equals(List.of(wiring.sequence().value(element)));
    return itself && !named ? TARGET : Span.of(TARGET, " ", Wording.numbers(targets, MOST_LETTERS));
  }

  private static Span operand(Wiring wiring, int element) {
    Span name = wiring.name(element);
    return name.text().contains(" ") ? Span.of("(", name, ")") : name;
  }

  private static Span emphasised(Wiring wiring, int element, Span span) {
    return wiring.isTarget(element) ? span.strong() : span;
  }
}
