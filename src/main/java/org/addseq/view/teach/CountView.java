package org.addseq.view.teach;

import static org.addseq.view.teach.WhyWording.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.addseq.core.Numbers;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.teach.why.Climb;
import org.addseq.teach.why.Count;
import org.addseq.teach.why.Count.Theorem;
import org.addseq.view.page.Page;
import org.addseq.view.page.Span;
import org.addseq.view.page.Wording;

/** A counting argument in a few sentences: first the steps, and then what they cost. */
record CountView(Count count) {
  static final String DOUBLING = "No step more than doubles the largest number so far";

  private static final int MOST_LETTERS = 80;

  void addTo(Page page) {
    if (count.weights().squarer().signum() > 0) {
      page.line(steps());
    }
    if (!count.weights().equals(Weights.UNIT)) {
      page.line(cost());
    }
  }

  private String steps() {
    List<Climb> climbs = count.climbs();
    List<String> sentences = new ArrayList<>();
    count.theorem().ifPresent(theorem -> sentences.add(theorem(theorem)));
    if (sentences.isEmpty() && climbs.size() == 1 && count.steps() > 1) {
      Climb only = climbs.get(0);
      return "%s, so %s at most %s. That is less than %s, which therefore needs at least %s steps."
          .formatted(
              DOUBLING,
              count.steps() == 2 ? "one step reaches" : (count.steps() - 1) + " steps reach",
              number(only.shortOfIt()),
              number(only.to()),
              count.steps());
    }
    if (sentences.isEmpty() && count.steps() == count.targets()) {
      return "A step makes one number, so each target above 1 needs a step of its own. That makes %s."
          .formatted(Span.count(count.steps(), "step"));
    }
    if (!climbs.isEmpty()) {
      sentences.add(DOUBLING + ".");
      sentences.addAll(WhyWording.IN_STEPS.climbs(climbs));
      sentences.add("That makes at least %s steps.".formatted(count.steps()));
    }
    return String.join(" ", sentences);
  }

  private static String theorem(Theorem theorem) {
    int extra = theorem.steps() - theorem.doublings();
    String target = number(theorem.target());
    int ones = theorem.target().bitCount();
    if (!theorem.countsSmallSteps()) {
      return "Schönhage proved in 1975 that a number n with g ones in its binary form needs at least log₂ n + log₂ g − 2.13 steps. %s has %s ones, and the formula, rounded up, gives %s steps."
          .formatted(target, ones, theorem.steps());
    }
    return "%s: a number with d binary digits, of which %s or more are ones, needs at least d + %s steps. %s has %s digits and %s ones, so it needs at least %s steps."
        .formatted(
            extra < 4
                ? "A theorem in Knuth's The Art of Computer Programming, section 4.6.3, says"
                : "Thurber proved in 1973",
            (1 << (extra - 1)) + 1,
            extra - 1,
            target,
            theorem.doublings() + 1,
            ones,
            theorem.steps());
  }

  private String cost() {
    Weights weights = count.weights();
    Tally mix = count.cheapest();
    if (weights.areEqual()) {
      return "Every step costs %s, so the cost is at least %s."
          .formatted(Numbers.plain(weights.multiplier()), Numbers.plain(count.cost()));
    }
    if (weights.squarer().signum() == 0 && mix.multipliers() == 0) {
      return "Squarers are free and make every power of two, and nothing costs less than 0.";
    }
    List<String> terms = new ArrayList<>();
    addTerm(terms, mix.multipliers(), weights.multiplier());
    addTerm(terms, mix.squarers(), weights.squarer());
    return "%s So the cost is at least %s = %s."
        .formatted(
            weights.squarer().compareTo(weights.multiplier()) > 0
                ? "The first step, 1 + 1, is a squarer, and no step is cheaper than a multiplier."
                : multipliers(mix.multipliers()),
            String.join(" + ", terms),
            Numbers.plain(count.cost()));
  }

  private static void addTerm(List<String> terms, int steps, BigDecimal weight) {
    if (steps > 0 && weight.signum() > 0) {
      terms.add(steps + " × " + Numbers.plain(weight));
    }
  }

  private String multipliers(int least) {
    BigInteger target = count.mostOnes();
    if (least == 0) {
      return "No step is cheaper than a squarer.";
    }
    if (least == 1) {
      return "Squarers alone make only powers of two, so %s needs a multiplier."
          .formatted(number(target));
    }
    if (least == count.oddParts().size()) {
      return "Halve each target until it is odd: apart from 1, that gives %s. Doubling never leads to a new such odd part, so each of the %s needs a multiplier."
          .formatted(Wording.numbers(count.oddParts(), MOST_LETTERS), least);
    }
    return "In binary, %s has %s ones. A squarer keeps the number of ones, and a sum has no more than its two parts together. With %s no number has more than %s, so it takes %s multipliers."
        .formatted(
            number(target),
            target.bitCount(),
            Span.count(least - 1, "multiplier"),
            1 << (least - 1),
            least);
  }
}
