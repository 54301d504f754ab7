package org.addseq.circuit;

import static java.util.Comparator.comparingInt;

import java.math.BigInteger;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.addseq.circuit.Gate.Kind;
import org.addseq.circuit.PolynomialTerms.Term;
import org.addseq.core.Sequence;

/**
 * Three ways to evaluate a sparse polynomial (Knuth, TAOCP vol. 2, 4.6.4), each as a netlist, so
 * that the figures which compare them are counted and not estimated. A coefficient of 1 or -1 takes
 * no product. Terms are added two at a time, the earliest ready first, which gives the shallowest
 * tree of adders. Time is near linear in the number of gates.
 */
public final class PolynomialSchemes {
  private final NetlistBuilder builder;
  private final PolynomialTerms terms;

  /** A gate's value, or the negative of it that a later subtraction will take. */
  private record Signed(int gate, boolean negative) {}

  private PolynomialSchemes(PolynomialTerms terms, Sequence powers) {
    builder = new NetlistBuilder(powers);
    this.terms = terms;
  }

  /** Takes every power from one sequence for {@link PolynomialTerms#powers}. */
  public static Netlist sharedPowers(PolynomialTerms terms, Sequence powers) {
    return new PolynomialSchemes(terms, powers)
        .sumOfTerms(PolynomialTerms.indices(powers, terms.exponents()));
  }

  /** Makes each power alone, by the binary method in its shallow form, from the lowest bit up. */
  public static Netlist termByTerm(PolynomialTerms terms) {
    PolynomialSchemes scheme = new PolynomialSchemes(terms, Sequence.EMPTY);
    return scheme.sumOfTerms(terms.exponents().stream().map(scheme::binaryPower).toList());
  }

  /**
   * Nests the terms, with the powers between them from one sequence for {@link
   * PolynomialTerms#gaps}.
   */
  public static Netlist horner(PolynomialTerms terms, Sequence gaps) {
    return new PolynomialSchemes(terms, gaps)
        .nested(PolynomialTerms.indices(gaps, terms.gapSizes()));
  }

  private Netlist nested(List<Integer> powers) {
    List<Term> list = terms.list();
    if (list.isEmpty()) {
      return sumOfTerms(List.of());
    }
    Signed value = term(list.get(0), powers.get(0));
    for (int i = 1; i < list.size(); i++) {
      value = sum(value, new Signed(builder.constant(list.get(i).coefficient()), false));
      if (list.get(i).exponent().signum() > 0) {
        value = new Signed(builder.operator(Kind.MULTIPLY, value.gate(), powers.get(i)), false);
      }
    }
    return finish(value);
  }

  private int binaryPower(BigInteger exponent) {
    int square = NetlistBuilder.INPUT;
    int product = square;
    for (int bit = 0; bit < exponent.bitLength(); bit++) {
      square = bit == 0 ? square : builder.power(square, square);
      if (exponent.testBit(bit)) {
        product = bit == exponent.getLowestSetBit() ? square : builder.power(square, product);
      }
    }
    return product;
  }

  private Netlist sumOfTerms(List<Integer> powers) {
    Queue<Signed> ready =
        new PriorityQueue<>(
            comparingInt((Signed value) -> builder.depth(value.gate()))
                .thenComparingInt(Signed::gate));
    for (int i = 0; i < powers.size(); i++) {
      ready.add(term(terms.list().get(i), powers.get(i)));
    }
    while (ready.size() > 1) {
      Signed earliest = ready.remove();
      ready.add(sum(ready.remove(), earliest));
    }
    return finish(
        ready.isEmpty() ? new Signed(builder.constant(Coefficient.ZERO), false) : ready.remove());
  }

  private Signed term(Term term, int power) {
    Coefficient coefficient = term.coefficient();
    if (term.exponent().signum() == 0) {
      return new Signed(builder.constant(coefficient), false);
    }
    return coefficient.abs().equals(Coefficient.ONE)
        ? new Signed(power, coefficient.signum() < 0)
        : new Signed(builder.operator(Kind.SCALE, builder.constant(coefficient), power), false);
  }

  private Signed sum(Signed a, Signed b) {
    if (a.negative() == b.negative()) {
      return new Signed(builder.operator(Kind.ADD, a.gate(), b.gate()), a.negative());
    }
    return a.negative()
        ? sum(b, a)
        : new Signed(builder.operator(Kind.SUBTRACT, a.gate(), b.gate()), false);
  }

  private Netlist finish(Signed value) {
    Signed result =
        value.negative()
            ? sum(new Signed(builder.constant(Coefficient.ZERO), false), value)
            : value;
    return new Netlist(builder.gates(), List.of(result.gate()), terms, null);
  }
}
