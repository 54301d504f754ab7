package org.addseq.circuit;

import java.math.BigDecimal;
import org.addseq.core.InternalFault;
import org.addseq.core.Outcome;
import org.addseq.core.Weights;
import org.jspecify.annotations.Nullable;

/**
 * A whole circuit for a polynomial. None reaches a user in another form, and making one multiplies
 * it out and compares the terms.
 *
 * @param powers the sequence that makes its powers, or null if each is made alone
 */
public record PolynomialCircuit(
    PolynomialTerms terms,
    Scheme scheme,
    Netlist netlist,
    Weights weights,
    @Nullable Outcome powers) {
  public PolynomialCircuit {
    if (!Expansion.of(netlist).equals(terms)) {
      throw new InternalFault("addseq made a wrong circuit by " + scheme);
    }
  }

  /** Builds a scheme on a sequence for the {@link Nesting#powers} of its nesting. */
  public static PolynomialCircuit of(PolynomialTerms terms, Scheme scheme, Outcome powers) {
    Netlist netlist = PolynomialSchemes.sharedPowers(scheme.nesting(terms), powers.sequence());
    return new PolynomialCircuit(terms, scheme, netlist, powers.goal().weights(), powers);
  }

  public static PolynomialCircuit termByTerm(PolynomialTerms terms, Weights weights) {
    Netlist netlist = PolynomialSchemes.separatePowers(Nesting.flat(terms));
    return new PolynomialCircuit(terms, Scheme.TERM_BY_TERM, netlist, weights, null);
  }

  public BigDecimal cost() {
    return weights.cost(netlist.tally());
  }

  public int depth() {
    return netlist.depth();
  }

  /** Returns whether its powers are known to be as cheap as its scheme allows. */
  public boolean hasProvenPowers() {
    return powers == null || powers.isOptimal();
  }
}
