package org.addseq.view.teach;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.addseq.core.Allowance;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Outcome;
import org.addseq.core.Weights;
import org.addseq.proof.Proof.Lemma;
import org.addseq.teach.why.Cases.Row;
import org.addseq.teach.why.Climb;
import org.addseq.teach.why.PlainArgument;
import org.addseq.teach.why.PlainArgument.ByCases;
import org.addseq.teach.why.PlainArgument.ByCounting;
import org.addseq.teach.why.PlainArgument.NoStep;
import org.addseq.teach.why.PlainArgument.Uncovered;
import org.addseq.teach.why.Reasoning;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;
import org.addseq.view.page.Wording;

/** Why nothing is shorter, with what is argued kept apart from what a search has found. */
public final class WhyView {
  private static final int MOST_LETTERS = 100;
  private static final int MOST_NAMED_TARGETS = 4;

  private final Reasoning reasoning;
  private final Outcome best;
  private final Goal goal;
  private final WhyWording words;
  private final Page page = new Page();

  private WhyView(Reasoning reasoning) {
    this.reasoning = reasoning;
    best = reasoning.best();
    goal = best.goal();
    words = new WhyWording(goal.weights());
  }

  public static Page page(Reasoning reasoning, Allowance allowance) {
    return new WhyView(reasoning).build(allowance);
  }

  private Page build(Allowance allowance) {
    PlainArgument argument = reasoning.argument();
    if (isOutdone()) {
      page.callout(
          Palette.ORANGE,
          "There is something %s: this sequence has %s, and it can be done %s."
              .formatted(
                  words.isInSteps() ? "shorter" : "cheaper",
                  words.amount(reasoning.asked().cost()),
                  words.with(best.cost())));
    }
    page.headline(headline()).note(Wording.goal(goal));
    if (argument instanceof NoStep) {
      return page.line("Every target is there from the start.");
    }
    if (argument instanceof Uncovered uncovered) {
      page.line("The arguments that addseq can tell do not allow for ", uncovered.feature(), ".");
    } else if (argument instanceof ByCounting counting) {
      new CountView(counting.count()).addTo(page);
    } else if (argument instanceof ByCases cases) {
      addCases(cases);
    }
    if (reasoning.isComplete()) {
      addConclusion();
    } else {
      addWhatIsLeft(allowance);
    }
    if (argument instanceof ByCases cases) {
      addWhatIsFolded(cases);
    }
    return page;
  }

  private boolean isOutdone() {
    return !reasoning.asked().equals(best);
  }

  private String headline() {
    PlainArgument argument = reasoning.argument();
    if (argument instanceof Uncovered) {
      return "No argument to show for this problem";
    }
    if (argument instanceof NoStep) {
      return "No step is needed";
    }
    List<BigInteger> targets = goal.targets();
    String subject =
        targets.size() > MOST_NAMED_TARGETS
            ? "these " + targets.size() + " targets"
            : WhyWording.and(targets.stream().map(WhyWording::number).toList());
    String needs = words.needs(argument.cost(), targets.size() > 1);
    return "Why %s %s%s"
        .formatted(
            subject,
            reasoning.isComplete() ? needs.replace(" at least", "") : needs,
            usesDepth() ? " within depth " + goal.maxDepth() : "");
  }

  private boolean usesDepth() {
    return reasoning.argument() instanceof ByCases cases
        && cases.grounds().lemma().orElseThrow().set().largest().hasDeadline();
  }

  private void addCases(ByCases argument) {
    Lemma lemma = argument.grounds().lemma().orElseThrow();
    List<Climb> climbs = argument.grounds().climbs();
    page.line(String.join(" ", rules()));
    new CasesView(argument.cases(), words).addTo(page, lemma, argument.cases().top());
    page.line(
        "Whichever way it is, ",
        words.claim(lemma),
        ".",
        climbs.isEmpty()
            ? ""
            : " %s That makes %s."
                .formatted(String.join(" ", words.climbs(climbs)), words.amount(argument.cost())));
  }

  /** Returns the facts that the table's rows draw on. */
  private List<String> rules() {
    Weights weights = goal.weights();
    boolean free = weights.squarer().signum() == 0;
    List<String> rules = new ArrayList<>();
    rules.add(
        "Take a sequence's numbers in rising order, and count %s up to each."
            .formatted(words.isInSteps() ? "the steps" : "the cost"));
    if (!free) {
      rules.add(CountView.DOUBLING + ".");
    }
    if (!free && !words.isInSteps()) {
      rules.add(
          "Each step costs at least "
              + Numbers.plain(weights.multiplier().min(weights.squarer()))
              + ".");
    }
    if (words.squarersAreCheaper()) {
      rules.add(
          "An odd number is no double, so its step costs "
              + Numbers.plain(weights.multiplier())
              + ".");
    }
    if (usesDepth()) {
      rules.add("A sum lies one deeper than the deeper of its parts, and 1 is at depth 0.");
    }
    return rules;
  }

  private void addConclusion() {
    if (!isOutdone()) {
      page.line("And it can be done ", words.with(best.cost()), ": ", elements(best), ".");
    }
    if (goal.limitsDepth() && !usesDepth()) {
      page.line("The argument does not use the depth limit, so lifting it would save nothing.");
    }
    if (reasoning.argument() instanceof ByCases cases && cases.deeper().isPresent()) {
      Outcome deeper = cases.deeper().get();
      page.callout(
          Palette.SKY,
          "That is the price of the limit. At depth %s it can be done %s: %s."
              .formatted(deeper.sequence().depth(), words.with(deeper.cost()), elements(deeper)));
    }
  }

  private void addWhatIsLeft(Allowance allowance) {
    boolean argued = !(reasoning.argument() instanceof Uncovered);
    String found =
        (argued ? "The argument stops there. " : "")
            + "The best sequence %s has %s. "
                .formatted(reasoning.beaten() ? "at hand" : "found", words.amount(best.cost()));
    String less = words.isInSteps() ? "is shorter" : "costs less";
    String witness = best.source().loaded() ? "the claim of a saved file" : "a computation";
    if (reasoning.beaten()) {
      page.callout(
          Palette.ORANGE,
          found,
          "It is not optimal: the attempt to argue for it came upon one that ",
          less,
          ".");
    } else if (best.lowerBound().compareTo(best.cost()) == 0) {
      page.callout(
          Palette.ORANGE,
          found,
          "That nothing %s rests on %s, which is not an argument that you can check by hand."
              .formatted(less, witness));
      return;
    } else {
      BigDecimal least = best.lowerBound().max(reasoning.argument().cost());
      page.callout(
          Palette.ORANGE,
          found,
          least.compareTo(reasoning.argument().cost()) > 0
              ? "Going below %s is ruled out by %s, not by an argument. "
                  .formatted(words.amount(least), witness)
              : "",
          Span.of("Where the optimum lies, from ", least, " to ", best.cost(), ", is open.")
              .strong());
    }
    page.note(Wording.moreEffort(allowance));
  }

  private void addWhatIsFolded(ByCases argument) {
    if (argument.cases().top().stream().anyMatch(Row::restsOnMore)) {
      page.note(
          "In a notebook or on a web page, a row opens with a click to show what it rests on.",
          argument.cases().isWhole()
              ? ""
              : Span.of(
                  " The whole argument is too long for that, so some rows say “not shown here”. A solution's ",
                  Span.code("certificate()"),
                  " holds a whole proof."));
    }
  }

  private static String elements(Outcome outcome) {
    return Wording.numbers(outcome.sequence().elements(), MOST_LETTERS);
  }
}
