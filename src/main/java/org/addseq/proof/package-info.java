/**
 * Proofs of a least cost that anyone can check, by one rule and with nothing from the engines.
 *
 * <p>Why does 15 need five steps? Its last step is 1 + 14, 2 + 13, … or 7 + 8. No step more than
 * doubles, so 14 takes four steps, and so do 13, 12, 11, 10 and 9; 7 takes three, and 8 one more.
 * That is a <em>lemma</em>: every way to split the largest member of a set leaves a set that is
 * dear enough. Where doubling does not show that, an earlier lemma must.
 *
 * <p>{@link org.addseq.proof.Proof} holds the rule and {@link org.addseq.proof.Prover} finds the
 * lemmas. docs/proofs.md states the format of a certificate, and why the rule is sound.
 */
package org.addseq.proof;
