package org.addseq.circuit;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.addseq.circuit.PolynomialTerms.Term;
import org.addseq.core.InternalFault;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies a circuit out, exactly, to check it. It trusts only the gates' kinds, wires and
 * constants. Going back from the output, each factor that is a single term is carried into the sums
 * below it, so Horner's rule takes linear time too.
 */
final class Expansion {
  private static final Term ONE = new Term(Coefficient.ONE, BigInteger.ZERO);
  private static final Term MINUS_ONE = new Term(Coefficient.ONE.negate(), BigInteger.ZERO);

  /** A gate's value times a term. */
  private record Summand(int gate, Term factor) {}

  private Expansion() {}

  static PolynomialTerms of(Netlist netlist) {
    List<@Nullable Term> single = singleTerms(netlist);
    Map<BigInteger, Coefficient> sum = new TreeMap<>(Comparator.reverseOrder());
    Deque<Summand> open = new ArrayDeque<>(List.of(new Summand(netlist.outputs().get(0), ONE)));
    while (!open.isEmpty()) {
      Summand next = open.pop();
      Term known = single.get(next.gate());
      if (known != null) {
        Term term = product(known, next.factor());
        sum.merge(term.exponent(), term.coefficient(), Coefficient::plus);
      } else {
        for (Summand part : summands(netlist.gate(next.gate()), single)) {
          open.push(new Summand(part.gate(), product(part.factor(), next.factor())));
        }
      }
    }
    return new PolynomialTerms(
        sum.entrySet().stream()
            .filter(term -> term.getValue().signum() != 0)
            .map(term -> new Term(term.getValue(), term.getKey()))
            .toList());
  }

  private static List<Summand> summands(Gate gate, List<@Nullable Term> single) {
    if (gate.kind() == Gate.Kind.ADD || gate.kind() == Gate.Kind.SUBTRACT) {
      Term sign = gate.kind() == Gate.Kind.ADD ? ONE : MINUS_ONE;
      return List.of(new Summand(gate.left(), ONE), new Summand(gate.right(), sign));
    }
    Term left = single.get(gate.left());
    Term right = single.get(gate.right());
    if (left != null) {
      return List.of(new Summand(gate.right(), left));
    }
    if (right != null) {
      return List.of(new Summand(gate.left(), right));
    }
    throw new InternalFault("addseq made a circuit that multiplies two sums");
  }

  /** Returns the value of each gate that no adder feeds, and null for the others. */
  private static List<@Nullable Term> singleTerms(Netlist netlist) {
    List<@Nullable Term> single = new ArrayList<>();
    for (Gate gate : netlist.gates()) {
      single.add(
          switch (gate.kind()) {
            case INPUT -> new Term(Coefficient.ONE, BigInteger.ONE);
            case CONSTANT -> new Term(gate.constant(), BigInteger.ZERO);
            case ADD, SUBTRACT -> null;
            case DIVIDE -> throw new InternalFault("addseq made a polynomial that divides");
            case SQUARE, MULTIPLY, SCALE -> {
              Term left = single.get(gate.left());
              Term right = single.get(gate.right());
              yield left == null || right == null ? null : product(left, right);
            }
          });
    }
    return single;
  }

  private static Term product(Term a, Term b) {
    return new Term(a.coefficient().times(b.coefficient()), a.exponent().add(b.exponent()));
  }
}
