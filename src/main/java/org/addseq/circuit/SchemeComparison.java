package org.addseq.circuit;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.List;

/** Circuits for one polynomial: those that their own family does not beat, shallowest first. */
public final class SchemeComparison {
  private final List<PolynomialCircuit> circuits;

  /** Of a family's circuits with the same cost and depth, keeps the first. */
  public SchemeComparison(List<PolynomialCircuit> candidates) {
    List<PolynomialCircuit> kept = new ArrayList<>();
    for (PolynomialCircuit circuit : candidates) {
      if (!isBeaten(circuit, relatives(circuit, candidates))
          && relatives(circuit, kept).stream().noneMatch(same -> same.depth() == circuit.depth())) {
        kept.add(circuit);
      }
    }
    kept.sort(comparingInt(PolynomialCircuit::depth).thenComparing(PolynomialCircuit::cost));
    circuits = List.copyOf(kept);
  }

  private static List<PolynomialCircuit> relatives(
      PolynomialCircuit circuit, List<PolynomialCircuit> among) {
    return among.stream()
        .filter(one -> one.scheme().family() == circuit.scheme().family())
        .toList();
  }

  private static boolean isBeaten(PolynomialCircuit circuit, List<PolynomialCircuit> others) {
    for (PolynomialCircuit other : others) {
      int byCost = other.cost().compareTo(circuit.cost());
      int byDepth = Integer.compare(other.depth(), circuit.depth());
      if (byCost <= 0 && byDepth <= 0 && byCost + byDepth < 0) {
        return true;
      }
    }
    return false;
  }

  public List<PolynomialCircuit> circuits() {
    return circuits;
  }

  /** Returns whether no other is cheaper and no deeper, or shallower and no more costly. */
  public boolean isUnbeaten(PolynomialCircuit circuit) {
    return !isBeaten(circuit, circuits);
  }

  /** Returns the cheapest within a depth, and the shallowest of those. */
  public PolynomialCircuit cheapestWithin(int maxDepth) {
    return circuits.stream()
        .filter(circuit -> circuit.depth() <= maxDepth)
        .min(comparing(PolynomialCircuit::cost).thenComparingInt(PolynomialCircuit::depth))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The shallowest of these circuits has depth %1$s, so none is within %2$s: try at(%1$s)."
                        .formatted(circuits.get(0).depth(), maxDepth)));
  }
}
