package org.addseq;

import java.util.function.Consumer;
import java.util.function.Function;
import org.addseq.engine.Progress;
import org.addseq.proof.CertificateChecker;
import org.addseq.proof.Verdict;
import org.addseq.view.Output;
import org.addseq.view.Presentable;
import org.addseq.view.result.VerdictView;

/**
 * What a certificate proves, or the line at which it fails. Only {@link #isOptimal} says that it
 * settles its problem: a file that has lost its last lines may still be valid.
 *
 * <pre>{@code
 * verify(sequence(15).solve().certificate()).isOptimal()  // → true
 * }</pre>
 */
public final class Verification extends Presentable {
  private final Verdict verdict;

  Verification(Function<CertificateChecker, Verdict> check) {
    CertificateChecker checker = new CertificateChecker();
    verdict = Progress.watch(checker::status, () -> check.apply(checker));
  }

  /** Returns whether the steps meet the goal and every lemma holds. */
  public boolean isValid() {
    return verdict instanceof Verdict.Sound;
  }

  /**
   * Returns whether the certificate is valid, and proves that nothing costs less than its steps.
   */
  public boolean isOptimal() {
    return verdict instanceof Verdict.Sound sound && sound.isOptimal();
  }

  /**
   * Returns the cost that no sequence for the goal goes below, or 0 if the certificate is not
   * valid. It counts in the certificate's whole weights: those for 1 and 0.8 are 10 and 8.
   */
  public double lowerBound() {
    return verdict instanceof Verdict.Sound sound ? sound.bound().doubleValue() : 0;
  }

  @Override
  protected void present(Consumer<Output> screen) {
    screen.accept(VerdictView.page(verdict).output());
  }

  /** Returns the verdict as plain text. */
  @Override
  public String toString() {
    return VerdictView.page(verdict).text();
  }
}
