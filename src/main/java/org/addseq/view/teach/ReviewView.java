package org.addseq.view.teach;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Step;
import org.addseq.core.Tally;
import org.addseq.teach.WrittenChain;
import org.addseq.teach.WrittenChain.Standing;
import org.addseq.view.diagram.DiagramView;
import org.addseq.view.diagram.Wiring;
import org.addseq.view.page.Grid;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;
import org.addseq.view.page.Wording;
import org.addseq.view.result.StepGrid;

/** The review of an answer. Nothing on its page comes from a better sequence. */
public final class ReviewView {
  private static final int MOST_LETTERS = 80;

  private final WrittenChain reading;
  private final Standing standing;
  private final Goal goal;
  private final BitSet repeats = new BitSet();

  public ReviewView(WrittenChain reading, Standing standing) {
    this.reading = reading;
    this.standing = standing;
    goal = reading.goal();
    Set<BigInteger> made = new HashSet<>();
    for (int row = 0; row < reading.steps().size(); row++) {
      repeats.set(row, !made.add(reading.steps().get(row).value()));
    }
  }

  /** Gives away the size of the best sequence, and its last step with an operand that is news. */
  public static String hint(WrittenChain reading, Standing standing, Outcome best) {
    if (standing == Standing.OPTIMAL) {
      return "No hint is needed: your answer is optimal.";
    }
    String size =
        "The best answer%s has %s"
            .formatted(
                best.isOptimal() ? "" : " known",
                Wording.size(best.goal().weights(), best.sequence().tally()));
    Set<BigInteger> written = new HashSet<>(reading.list());
    List<Step> steps = best.sequence().steps();
    return steps.stream()
        .filter(step -> !written.contains(step.left()) || !written.contains(step.right()))
        .reduce((earlier, later) -> later)
        .map(step -> size + ", and one way to get there uses " + sum(step).text() + ".")
        .orElse(size + ", and the numbers that it adds are in your list already.");
  }

  public Page page() {
    Page page = new Page().headline(headline());
    if (reading.startsAtOne()) {
      page.note(Wording.goal(goal));
    }
    if (standing == Standing.INVALID) {
      faults().forEach(fault -> page.callout(Palette.RED, fault));
    } else {
      page.callout(standing == Standing.OPTIMAL ? Palette.GREEN : Palette.ORANGE, advice());
    }
    BitSet unused = reading.unusedSteps();
    addWaste(page, "Unused: ", unused.stream().filter(row -> !repeats.get(row)));
    addWaste(page, "Repeated: ", repeats.stream());
    if (reading.startsAtOne() && reading.list().size() > 1) {
      page.withPicture(new Page().table(steps()), reading.addsUp() ? diagram() : "");
    }
    return page;
  }

  private void addWaste(Page page, String label, IntStream rows) {
    List<BigInteger> values = rows.mapToObj(row -> reading.steps().get(row).value()).toList();
    if (!values.isEmpty()) {
      String waste = values.size() == 1 ? ". That step is wasted." : ". Those steps are wasted.";
      page.callout(Palette.ORANGE, label, Wording.numbers(values, MOST_LETTERS), waste);
    }
  }

  private String headline() {
    if (!reading.addsUp()) {
      return "not valid";
    }
    Tally tally = reading.tally();
    String figures =
        "%s (%s), depth %s"
            .formatted(
                Wording.size(goal.weights(), tally), Wording.operators(tally), reading.depth());
    boolean byLength = goal.weights().areEqual();
    return switch (standing) {
      case INVALID -> "not valid: " + figures;
      case OPTIMAL -> (byLength ? "valid and shortest: " : "valid and cheapest: ") + figures;
      case DEARER, LONGER, OPEN -> "valid: " + figures;
    };
  }

  private Span advice() {
    String better = goal.weights().areEqual() ? "shorter" : "cheaper";
    return switch (standing) {
      case OPTIMAL -> Span.of("Well done: it is proven that no sequence is ", better, ".");
      case DEARER -> tryAgain("A cheaper sequence exists.");
      case LONGER ->
          tryAgain(
              goal.weights().areEqual()
                  ? "A shorter sequence exists."
                  : "A shorter sequence exists that costs no more.");
      case OPEN, INVALID ->
          reading.isCutShort()
              ? Span.of(
                  "This list can be read in too many ways to try them all, so its cost may be",
                  " lower, and whether a better sequence exists is open.")
              : Span.of(
                  "Whether a better sequence exists is open: none was found, and none is ruled out.",
                  " To search for longer, use ",
                  Span.code("sequence(…).timeLimit(Duration.ofMinutes(5)).check(…)"),
                  ".");
    };
  }

  private static Span tryAgain(String verdict) {
    return Span.of(
        Span.of(verdict).strong(),
        " Try again, or add ",
        Span.code(".hint()"),
        " for a nudge or ",
        Span.code(".reveal()"),
        " for an answer.");
  }

  private Stream<Span> faults() {
    List<BigInteger> list = reading.list();
    if (list.isEmpty()) {
      return Stream.of(Span.of("The list is empty. Write the exponents in it, starting with 1."));
    }
    if (!reading.startsAtOne()) {
      return Stream.of(
          Span.of(
              "A sequence starts with 1, which stands for x itself, not with ", list.get(0), "."));
    }
    Stream.Builder<Span> faults = Stream.builder();
    if (!reading.addsUp()) {
      faults.add(noSum(list.get(reading.steps().size() + 1)));
    }
    List<BigInteger> missing = reading.missingTargets();
    if (!missing.isEmpty()) {
      String numbers = Wording.numbers(missing, MOST_LETTERS);
      faults.add(
          missing.size() == 1
              ? Span.of("The target ", numbers, " is missing.")
              : Span.of("The targets ", numbers, " are missing."));
    }
    if (reading.depth() > goal.maxDepth()) {
      faults.add(
          Span.of(
              "Too deep: however the operands are chosen, the depth is at least ",
              reading.depth(),
              ", and the limit is ",
              goal.maxDepth(),
              "."));
    }
    return faults.build();
  }

  private Span noSum(BigInteger value) {
    Span fault = Span.of(value, " is not the sum of two earlier elements.").strong();
    if (value.compareTo(BigInteger.ONE) <= 0) {
      return Span.of(fault, " Every element after the first is 2 or more.");
    }
    Set<BigInteger> written = new HashSet<>(reading.list());
    return reading.list().stream()
        .filter(part -> part.signum() > 0 && part.shiftLeft(1).compareTo(value) <= 0)
        .filter(part -> written.contains(value.subtract(part)))
        .findFirst()
        .map(
            part ->
                Span.of(
                    fault,
                    " It is ",
                    value.subtract(part),
                    " + ",
                    part,
                    ", but both have to come before it."))
        .orElse(fault);
  }

  private Grid steps() {
    List<Step> steps = reading.steps();
    BitSet unused = reading.unusedSteps();
    return new Grid("step", "exponent", "operator", "depth", "")
        .alignLeft(1, 2, 4)
        .rows(
            steps.size() + (reading.addsUp() ? 0 : 1),
            row -> row < steps.size() ? cells(row, unused.get(row)) : faultCells(row));
  }

  private Object[] cells(int row, boolean unused) {
    Step step = reading.steps().get(row);
    Span remark = Span.EMPTY;
    if (step.depth() > goal.maxDepth()) {
      remark = Span.of("too deep").tinted(Palette.RED);
    } else if (unused || repeats.get(row)) {
      remark = Span.of(repeats.get(row) ? "repeated" : "unused").tinted(Palette.RED);
    } else if (goal.targets().contains(step.value())) {
      remark = StepGrid.TARGET;
    }
    return new Object[] {
      row + 1, sum(step), StepGrid.operator(step.isSquarer()), step.depth(), remark
    };
  }

  private Object[] faultCells(int row) {
    Span unknown = Span.of(reading.list().get(row + 1), " = ?").tinted(Palette.RED);
    return new Object[] {row + 1, unknown, "", "", ""};
  }

  /** Draws the whole list, so that an unused element shows as a dead end. */
  private String diagram() {
    List<BigInteger> reached =
        goal.targets().stream().filter(new HashSet<>(reading.list())::contains).toList();
    Outcome drawn =
        new Outcome(
            Goal.of(reached.isEmpty() ? List.of(BigInteger.ONE) : reached),
            reading.sequenceTo(reading.list()),
            Tally.NONE,
            Outcome.Source.unaided("you"));
    return DiagramView.thumbnail(drawn, new Wiring(drawn));
  }

  private static Span sum(Step step) {
    return Span.of(step.value(), " = ", step.left(), " + ", step.right());
  }
}
