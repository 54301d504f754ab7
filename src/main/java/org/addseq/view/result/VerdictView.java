package org.addseq.view.result;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Weights;
import org.addseq.proof.Demand;
import org.addseq.proof.Verdict;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;
import org.addseq.view.page.Wording;

/** Says in words what a certificate proves. */
public final class VerdictView {
  private static final int LETTERS_OF_TARGETS = 300;
  private static final int MOST_DEADLINES = 20;

  private VerdictView() {}

  public static Page page(Verdict verdict) {
    if (verdict instanceof Verdict.Rejected rejected) {
      return new Page()
          .headline("Rejected at line ", rejected.line(), ": this proves nothing")
          .callout(Palette.RED, rejected.cause());
    }
    return page((Verdict.Sound) verdict);
  }

  private static Page page(Verdict.Sound sound) {
    Weights weights = sound.weights();
    boolean counts = weights.equals(Weights.UNIT);
    String bound = Numbers.plain(sound.bound());
    String size = Wording.size(weights, sound.steps());
    Page page = new Page();
    if (sound.isOptimal()) {
      page.headline("Proven optimal: ", size);
    } else {
      page.headline(
              "Rejected as a proof of optimality: it ends too soon, at line ", sound.lastLine())
          .callout(
              Palette.RED,
              "Every line holds, but the lower bound reaches only ",
              bound,
              ". Lemmas are missing, as when a file is cut, or the sequence is not optimal.");
    }
    page.line("The goal is to make ", goal(sound.goal()), Wording.weights(weights), ".");
    page.line(
        "The certificate's sequence meets it ",
        counts ? "in " : "at ",
        size,
        " (",
        Wording.operators(sound.steps()),
        "), and no sequence meets it ",
        counts ? "in fewer than " : "for less than ",
        bound,
        ".");
    return page.note(
        "Checked: ",
        Span.count(sound.steps().length(), "step"),
        " and ",
        Span.count(sound.lemmas(), "lemma"),
        ".");
  }

  /** Returns "23, 41, 67 within depth 8". A certificate may give each target its own deadline. */
  private static String goal(Demand goal) {
    Map<Integer, List<BigInteger>> byDeadline = new TreeMap<>();
    for (Demand.Member target : goal.members()) {
      byDeadline.computeIfAbsent(target.deadline(), key -> new ArrayList<>()).add(target.value());
    }
    if (byDeadline.isEmpty()) {
      return "1";
    }
    return byDeadline.entrySet().stream()
            .limit(MOST_DEADLINES)
            .map(
                group ->
                    Wording.numbers(group.getValue(), LETTERS_OF_TARGETS)
                        + (group.getKey() == Goal.ANY_DEPTH
                            ? ""
                            : " within depth " + group.getKey()))
            .collect(Collectors.joining(" and "))
        + (byDeadline.size() > MOST_DEADLINES ? " and the rest of its goal" : "");
  }
}
