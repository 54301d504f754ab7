package org.addseq.circuit;

import static java.util.Comparator.comparingInt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.addseq.circuit.Gate.Kind;
import org.addseq.circuit.Nesting.Part;
import org.addseq.core.Sequence;

/**
 * Builds the netlist of a {@link Nesting}, so that the figures which compare schemes are counted
 * and not estimated. A coefficient of 1 or -1 takes no product. Parts are added two at a time, the
 * earliest ready first, which gives the shallowest tree of adders. Time is near linear in the
 * number of gates.
 */
public final class PolynomialSchemes {
  private final NetlistBuilder builder;
  private final Nesting nesting;
  private final List<Signed> brackets = new ArrayList<>();

  /** A gate's value, or the negative of it that a later subtraction will take. */
  private record Signed(int gate, boolean negative) {}

  private PolynomialSchemes(Nesting nesting, Sequence powers) {
    builder = new NetlistBuilder(powers);
    this.nesting = nesting;
  }

  /** Takes every power from one sequence for {@link Nesting#powers}. */
  public static Netlist sharedPowers(Nesting nesting, Sequence powers) {
    return new PolynomialSchemes(nesting, powers)
        .build(PolynomialTerms.indices(powers, nesting.exponents()));
  }

  /** Makes each power alone, by the binary method in its shallow form, from the lowest bit up. */
  public static Netlist separatePowers(Nesting nesting) {
    PolynomialSchemes scheme = new PolynomialSchemes(nesting, Sequence.EMPTY);
    return scheme.build(nesting.exponents().stream().map(scheme::binaryPower).toList());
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

  /** Takes the gate of each part's power, in the order of the parts. */
  private Netlist build(List<Integer> powers) {
    Iterator<Integer> power = powers.iterator();
    for (List<Part> parts : nesting.brackets()) {
      Queue<Signed> ready =
          new PriorityQueue<>(
              comparingInt((Signed value) -> builder.depth(value.gate()))
                  .thenComparingInt(Signed::gate));
      parts.forEach(part -> ready.add(product(part, power.next())));
      while (ready.size() > 1) {
        Signed earliest = ready.remove();
        ready.add(sum(ready.remove(), earliest));
      }
      brackets.add(ready.isEmpty() ? constant(Coefficient.ZERO) : ready.remove());
    }
    Signed whole = brackets.get(brackets.size() - 1);
    Signed result = whole.negative() ? sum(constant(Coefficient.ZERO), whole) : whole;
    return new Netlist(builder.gates(), List.of(result.gate()), nesting.terms(), null);
  }

  private Signed product(Part part, int power) {
    if (part.bracket() != Nesting.NO_BRACKET) {
      Signed inner = brackets.get(part.bracket());
      return new Signed(builder.operator(Kind.MULTIPLY, inner.gate(), power), inner.negative());
    }
    Coefficient coefficient = part.coefficient();
    if (part.exponent().signum() == 0) {
      return constant(coefficient);
    }
    Coefficient size = coefficient.abs();
    if (size.isPowerOfTwo()) {
      int shifted = size.equals(Coefficient.ONE) ? power : scaled(size, power);
      return new Signed(shifted, coefficient.signum() < 0);
    }
    return new Signed(scaled(coefficient, power), false);
  }

  private int scaled(Coefficient factor, int power) {
    return builder.operator(Kind.SCALE, builder.constant(factor), power);
  }

  private Signed constant(Coefficient value) {
    return new Signed(builder.constant(value), false);
  }

  private Signed sum(Signed a, Signed b) {
    if (a.negative() == b.negative()) {
      return new Signed(builder.operator(Kind.ADD, a.gate(), b.gate()), a.negative());
    }
    return a.negative()
        ? sum(b, a)
        : new Signed(builder.operator(Kind.SUBTRACT, a.gate(), b.gate()), false);
  }
}
