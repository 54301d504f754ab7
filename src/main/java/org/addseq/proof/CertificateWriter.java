package org.addseq.proof;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.stream.Stream;
import org.addseq.core.Allowance;
import org.addseq.core.Feature;
import org.addseq.core.Goal;
import org.addseq.core.InternalFault;
import org.addseq.core.Interrupts;
import org.addseq.core.Numbers;
import org.addseq.core.Outcome;
import org.addseq.core.Phrase;
import org.addseq.core.Refusal;
import org.addseq.core.Tally;
import org.addseq.core.Weights;

/** Writes the certificate of one outcome: all of it and checked, or nothing. */
public final class CertificateWriter {
  /** With a larger member or effort, a proof would hardly be within a checker's limit of work. */
  private static final int HOPEFUL_MEMBER = 1 << 15;

  private static final int HOPEFUL_EFFORT = 10;

  private final Outcome outcome;
  private final Allowance allowance;
  private final Prover prover;
  private final CertificateChecker checker = new CertificateChecker();
  private volatile boolean checking;

  public CertificateWriter(Outcome outcome, Allowance allowance) {
    requireCovered(outcome.goal());
    this.outcome = outcome;
    this.allowance = allowance;
    prover = Prover.within(allowance);
  }

  private static void requireCovered(Goal goal) {
    for (Feature feature : Feature.values()) {
      if (feature.isUsedBy(goal) && !Prover.CAPABILITY.features().contains(feature)) {
        throw new IllegalArgumentException(
            "There is no certificate for a problem with %s: a certificate covers targets, weights and a depth limit."
                .formatted(feature));
      }
    }
  }

  /** Returns a line of text about the work so far. Any thread may ask. */
  public String status() {
    return checking ? checker.status() : prover.status();
  }

  public String write() {
    String text = text(proof());
    checking = true;
    Verdict verdict = checker.check(text);
    if (verdict instanceof Verdict.Rejected rejected && rejected.overLimit()) {
      throw new IllegalStateException(
          "A certificate for this problem is out of reach, as no checker would read it. "
              + rejected.cause());
    }
    if (!(verdict instanceof Verdict.Sound sound && sound.isOptimal())) {
      throw new InternalFault("addseq made a certificate that its checker refuses: " + verdict);
    }
    return text;
  }

  private Proof proof() {
    Prover.Attempt attempt = prover.attempt(outcome.goal(), outcome.sequence().tally());
    if (attempt.cheaper().isPresent()) {
      throw beaten(attempt.cheaper().get());
    }
    return attempt.proof().orElseThrow(this::outOfReach);
  }

  private IllegalStateException beaten(Tally cheaper) {
    Goal goal = outcome.goal();
    BigDecimal cost = goal.weights().cost(cheaper);
    if (cost.compareTo(outcome.lowerBound()) < 0 && !outcome.source().loaded()) {
      return Prover.refuted(goal, outcome.bound(), cheaper);
    }
    return new IllegalStateException(
        "There is no certificate, because this sequence is not optimal: it %s %s, and another %s."
            .formatted(
                goal.weights().equals(Weights.UNIT) ? "has length" : "costs",
                Numbers.plain(outcome.cost()),
                Numbers.plain(cost)));
  }

  private IllegalStateException outOfReach() {
    long[] small = PackedSets.pack(Demand.of(outcome.goal()));
    String form = "A certificate for this problem is out of reach: %s.";
    return Refusal.as(
        IllegalStateException::new,
        form,
        prover.isSpent()
                && PackedSets.largest(small) < HOPEFUL_MEMBER
                && allowance.asEffort() < HOPEFUL_EFFORT
            ? Phrase.of("the effort ran out, and %s may be enough", allowance.longer())
            : "it would need too many cases. Certificates reach targets of a few thousand, and larger ones where counting the doublings is nearly enough");
  }

  private String text(Proof proof) {
    Weights weights = proof.weights();
    int scale = Math.max(0, Math.max(weights.multiplier().scale(), weights.squarer().scale()));
    String note =
        "# The problem's weights and costs are multiplied by " + whole(BigDecimal.ONE, scale) + ".";
    Stream<String> head =
        Stream.of(
            CertificateChecker.NAME + " 1",
            scale == 0 ? "" : note,
            "weights " + whole(weights.multiplier(), scale) + " " + whole(weights.squarer(), scale),
            ("goal " + Demand.of(outcome.goal())).strip());
    StringBuilder text = new StringBuilder();
    append(text, head.filter(line -> !line.isEmpty()));
    append(
        text, outcome.sequence().steps().stream().map(s -> "step " + s.left() + " " + s.right()));
    append(text, proof.lemmas().map(l -> "lemma " + whole(l.cost(), scale) + " : " + l.set()));
    return text.toString();
  }

  /** Stops once the text is past the checker's limit, so that it cannot fill the memory. */
  private static void append(StringBuilder text, Stream<String> lines) {
    for (Iterator<String> rest = lines.iterator();
        text.length() <= CertificateChecker.MOST_MEGABYTES << 20 && rest.hasNext(); ) {
      Interrupts.check();
      text.append(rest.next()).append('\n');
    }
  }

  private static String whole(BigDecimal cost, int scale) {
    return cost.movePointRight(scale).toBigIntegerExact().toString();
  }
}
