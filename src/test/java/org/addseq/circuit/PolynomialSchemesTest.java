package org.addseq.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.addseq.circuit.PolynomialTerms.Term;
import org.addseq.core.Sequence;
import org.addseq.testing.PlainOutcomes;
import org.junit.jupiter.api.Test;

class PolynomialSchemesTest {
  /** The numbers are small enough for doubles to be exact. */
  @Test
  void everySchemeComputesThePolynomial() {
    Random random = new Random(11);
    for (int round = 0; round < 500; round++) {
      double x = random.nextInt(7) - 3;
      double expected = 0;
      List<Term> list = new ArrayList<>();
      for (int n = random.nextInt(25); n >= 0; n -= 1 + random.nextInt(9)) {
        double coefficient = List.of(-2.5, -1.0, -1.0, 1.0, 3.0).get(random.nextInt(5));
        list.add(new Term(Coefficient.of(BigDecimal.valueOf(coefficient)), BigInteger.valueOf(n)));
        expected += coefficient * Math.pow(x, n);
      }
      PolynomialTerms terms = new PolynomialTerms(list);
      Sequence powers = PlainOutcomes.tangled(terms.powers(), random).sequence();
      Sequence gaps = PlainOutcomes.tangled(terms.gaps(), random).sequence();

      for (Netlist netlist :
          List.of(
              PolynomialSchemes.sharedPowers(terms, powers),
              PolynomialSchemes.horner(terms, gaps),
              PolynomialSchemes.termByTerm(terms))) {
        assertThat(netlist.inDoubles().applyAsDouble(x)).as("%s", terms).isEqualTo(expected);
      }
      assertThat(terms.valueAt(BigDecimal.valueOf(x), powers).doubleValue()).isEqualTo(expected);
    }
  }
}
