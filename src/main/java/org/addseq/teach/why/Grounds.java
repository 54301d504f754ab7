package org.addseq.teach.why;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.addseq.proof.Demand;
import org.addseq.proof.Demand.Member;
import org.addseq.proof.Proof;
import org.addseq.proof.Proof.Lemma;

/** Why a set is dear: a lemma about its start, if one is needed, and the climbs from there. */
public record Grounds(Optional<Lemma> lemma, List<Climb> climbs) {
  /** Returns the simplest grounds for what is needed, where the proof gives the strongest. */
  static Grounds of(Proof proof, Demand set, BigDecimal need) {
    List<BigInteger> numbers = set.members().stream().map(Member::value).toList();
    List<Climb> plain = Climb.through(proof, BigInteger.ONE, numbers);
    if (Climb.cost(plain).compareTo(need) >= 0) {
      return new Grounds(Optional.empty(), Climb.fewest(proof, plain, need));
    }
    Lemma lemma = proof.reason(set).lemma().orElseThrow();
    List<Climb> rest = Climb.through(proof, lemma.set().largest().value(), numbers);
    return new Grounds(Optional.of(lemma), Climb.fewest(proof, rest, need.subtract(lemma.cost())));
  }

  public BigDecimal cost() {
    return Climb.cost(climbs).add(lemma.map(Lemma::cost).orElse(BigDecimal.ZERO));
  }
}
