package org.addseq.view.teach;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Weights;
import org.addseq.proof.Demand;
import org.addseq.proof.Demand.Member;
import org.addseq.proof.Proof.Lemma;
import org.addseq.teach.why.Climb;
import org.addseq.view.page.Caption;
import org.addseq.view.page.Span;

/** The phrases of an argument, in steps or, with weights, in cost. */
record WhyWording(Weights weights) {
  static final WhyWording IN_STEPS = new WhyWording(Weights.UNIT);

  private static final int MOST_CLIMBS = 8;

  boolean isInSteps() {
    return weights.equals(Weights.UNIT);
  }

  /** Returns "5 steps" or "cost 8". */
  String amount(BigDecimal cost) {
    return isInSteps() ? Span.count(cost.longValue(), "step") : "cost " + Numbers.plain(cost);
  }

  /** Returns "in 5 steps" or "at cost 8". */
  String with(BigDecimal cost) {
    return (isInSteps() ? "in " : "at ") + amount(cost);
  }

  /** Returns "needs at least 5 steps" or "costs at least 8", or the same of several numbers. */
  String needs(BigDecimal cost, boolean several) {
    String rest = (several ? "" : "s") + " at least ";
    return isInSteps() ? "need" + rest + amount(cost) : "cost" + rest + Numbers.plain(cost);
  }

  /** Returns "7 and 8 together need at least 5 steps". */
  String claim(Lemma lemma) {
    boolean several = lemma.set().members().size() > 1;
    return members(lemma.set()) + (several ? " together " : " ") + needs(lemma.cost(), several);
  }

  /** Returns "7 and 8", or "3 (by depth 2) and 7 and 8 (each by depth 3)". */
  static String members(Demand set) {
    Map<Integer, List<String>> byDeadline =
        set.members().stream()
            .collect(
                groupingBy(
                    Member::deadline, TreeMap::new, mapping(one -> number(one.value()), toList())));
    List<String> groups = new ArrayList<>();
    byDeadline.forEach(
        (deadline, numbers) ->
            groups.add(
                and(numbers)
                    + (deadline == Goal.ANY_DEPTH
                        ? ""
                        : " (%sby depth %s)"
                            .formatted(numbers.size() > 1 ? "each " : "", deadline))));
    return and(groups);
  }

  /** Gives each climb a sentence, or all of them one if they are many. */
  List<String> climbs(List<Climb> climbs) {
    if (climbs.size() <= MOST_CLIMBS) {
      return climbs.stream().map(this::climb).toList();
    }
    List<String> sentences = new ArrayList<>(climbs(climbs.subList(0, 2)));
    sentences.add(
        "Going on like this from each number to the next, up to %s, %s."
            .formatted(
                number(climbs.get(climbs.size() - 1).to()),
                more(Climb.cost(climbs.subList(2, climbs.size())))));
    return sentences;
  }

  private String more(BigDecimal cost) {
    return (isInSteps() ? "takes " : "costs ") + Numbers.plain(cost) + " more";
  }

  private String climb(Climb climb) {
    int steps = climb.steps().length();
    boolean first = climb.from().equals(BigInteger.ONE);
    String to = number(climb.to());
    String claim =
        first
            ? to + " " + needs(climb.cost(), false)
            : "Going on to " + to + " " + more(climb.cost());
    String reach =
        steps == 1
            ? ""
            : ", as %s%s %s only %s"
                .formatted(
                    steps == 2 ? "one step" : (steps - 1) + " steps",
                    first ? "" : " from " + number(climb.from()),
                    steps == 2 ? "reaches" : "reach",
                    number(climb.shortOfIt()));
    boolean odd = climb.steps().multipliers() > 0 && squarersAreCheaper();
    if (isInSteps()) {
      return claim + reach + ".";
    }
    if (odd && (steps == 1 || weights.squarer().signum() == 0)) {
      return claim + ", as it is odd.";
    }
    return steps == 1
        ? claim + "."
        : "%s: %sit takes %s steps%s.".formatted(claim, odd ? "it is odd, and " : "", steps, reach);
  }

  boolean squarersAreCheaper() {
    return weights.squarer().compareTo(weights.multiplier()) < 0;
  }

  static String number(BigInteger number) {
    return Caption.target(number);
  }

  /** Returns "3, 5 and 7". */
  static String and(List<String> items) {
    int last = items.size() - 1;
    return items.stream().limit(last).collect(joining(", ", "", last > 0 ? " and " : ""))
        + items.get(last);
  }
}
