package org.addseq.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.addseq.circuit.Gate.Kind;
import org.addseq.circuit.PolynomialTerms.Term;
import org.addseq.core.InternalFault;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.Weights;
import org.addseq.io.input.PolynomialText;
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
      int stride = 1 + random.nextInt(3);
      int widestGap = 1 + random.nextInt(6);
      for (int n = random.nextInt(25); n >= 0; n -= stride * (1 + random.nextInt(widestGap))) {
        double coefficient = List.of(-2.5, -1.0, -1.0, 1.0, 3.0, -4.0, 0.5).get(random.nextInt(7));
        list.add(new Term(Coefficient.of(BigDecimal.valueOf(coefficient)), BigInteger.valueOf(n)));
        expected += coefficient * Math.pow(x, n);
      }
      PolynomialTerms terms = new PolynomialTerms(list);
      Sequence powers = PlainOutcomes.tangled(terms.powers(), random).sequence();

      for (String name :
          List.of("addition sequence", "Horner", "Estrin", "Paterson", "Paterson 2")) {
        Scheme scheme = Scheme.named(name);
        Outcome tangled = PlainOutcomes.tangled(scheme.nesting(terms).powers(), random);
        assertThat(
                PolynomialCircuit.of(terms, scheme, tangled).netlist().inDoubles().applyAsDouble(x))
            .as("%s by %s", terms, scheme)
            .isEqualTo(expected, within(0.0));
      }
      assertThat(
              PolynomialCircuit.termByTerm(terms, Weights.UNIT)
                  .netlist()
                  .inDoubles()
                  .applyAsDouble(x))
          .isEqualTo(expected, within(0.0));
      assertThat(terms.valueAt(BigDecimal.valueOf(x), powers).doubleValue()).isEqualTo(expected);
    }
  }

  @Test
  void aCircuitWithAnyOneGateChangedIsRefused() {
    PolynomialTerms terms = PolynomialText.read("3x^7 - x^5 + 0.5x^2 - 7");
    for (Scheme scheme : List.of(Scheme.SEQUENCE, Scheme.HORNER, Scheme.ESTRIN)) {
      Outcome powers = PlainOutcomes.binary(scheme.nesting(terms).powers());
      Netlist right = PolynomialCircuit.of(terms, scheme, powers).netlist();
      for (int i = 1; i < right.gates().size(); i++) {
        List<Gate> gates = new ArrayList<>(right.gates());
        gates.set(i, changed(right.gate(i)));
        Netlist wrong = new Netlist(gates, right.outputs(), terms, null);

        assertThatThrownBy(() -> new PolynomialCircuit(terms, scheme, wrong, Weights.UNIT, powers))
            .isInstanceOf(InternalFault.class);
      }
    }
  }

  private static Gate changed(Gate gate) {
    Kind other = gate.kind() == Kind.ADD ? Kind.SUBTRACT : Kind.ADD;
    return new Gate(
        gate.isOperator() ? other : gate.kind(),
        gate.operands(),
        gate.exponent(),
        gate.constant().negate(),
        gate.depth());
  }
}
