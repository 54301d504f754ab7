package org.addseq.circuit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.addseq.circuit.PolynomialTerms.Term;
import org.addseq.core.Goal;

/**
 * A polynomial with brackets put in, which is all that the schemes differ by (Knuth, TAOCP vol. 2,
 * 4.6.4). With a to d the coefficients of x^3 to x^0:
 *
 * <pre>
 * flat                  a·x^3 + b·x^2 + c·x + d
 * Horner                ((a·x + b)·x + c)·x + d
 * Estrin                (a·x + b)·x^2 + (c·x + d)       halves, down to single terms
 * Paterson–Stockmeyer   Horner's rule in x^k over flat blocks of k terms
 * </pre>
 *
 * <p>The last two read the polynomial as x^r·q(x^g), so an odd or even one has no gaps to pay for.
 * The brackets are a list, innermost first, since Horner's rule nests too deeply to recurse.
 */
public final class Nesting {
  static final int NO_BRACKET = -1;

  private final PolynomialTerms terms;
  private final List<List<Part>> brackets = new ArrayList<>();

  /** A power of x times an earlier bracket or, if there is none, times the coefficient. */
  record Part(int bracket, Coefficient coefficient, BigInteger exponent) {}

  /** The terms with the exponents offset + stride·i, by i, and those that are left over. */
  private record Progression(
      NavigableMap<BigInteger, Coefficient> byIndex,
      BigInteger offset,
      BigInteger stride,
      List<Term> aside) {}

  private Nesting(PolynomialTerms terms) {
    this.terms = terms;
  }

  public static Nesting flat(PolynomialTerms terms) {
    return new Nesting(terms).closed(parts(terms.list()));
  }

  public static Nesting horner(PolynomialTerms terms) {
    Nesting nesting = new Nesting(terms);
    TreeMap<BigInteger, List<Part>> blocks = new TreeMap<>();
    terms.list().forEach(term -> blocks.put(term.exponent(), alone(term.coefficient())));
    return nesting.closed(nesting.nested(blocks));
  }

  public static Nesting estrin(PolynomialTerms terms) {
    Nesting nesting = new Nesting(terms);
    Progression all = progression(terms);
    return nesting.closed(nesting.halves(all.byIndex(), all.stride()), all);
  }

  public static Nesting patersonStockmeyer(PolynomialTerms terms, int blockSize) {
    Nesting nesting = new Nesting(terms);
    Progression all = progression(terms);
    TreeMap<BigInteger, List<Part>> blocks = new TreeMap<>();
    all.byIndex()
        .forEach(
            (index, coefficient) -> {
              BigInteger within = index.mod(BigInteger.valueOf(blockSize));
              blocks
                  .computeIfAbsent(
                      index.subtract(within).multiply(all.stride()), start -> new ArrayList<>())
                  .add(new Part(NO_BRACKET, coefficient, within.multiply(all.stride())));
            });
    return nesting.closed(nesting.nested(blocks), all);
  }

  /** Returns the degree of q in x^r·q(x^g). */
  static BigInteger reducedDegree(PolynomialTerms terms) {
    return terms.list().isEmpty() ? BigInteger.ZERO : progression(terms).byIndex().lastKey();
  }

  /** Returns the goal of making every power that a part needs. */
  public Goal powers() {
    return PolynomialTerms.goalOf(exponents());
  }

  List<BigInteger> exponents() {
    return brackets.stream().flatMap(List::stream).map(Part::exponent).toList();
  }

  PolynomialTerms terms() {
    return terms;
  }

  /** Returns the sums. The last is the whole polynomial. */
  List<List<Part>> brackets() {
    return brackets;
  }

  /** Sets the constant aside if that lengthens the stride, as in 1/2 + x/4 − x^3/48. */
  private static Progression progression(PolynomialTerms terms) {
    List<Term> list = terms.list();
    Progression whole = progression(list, List.of());
    int last = list.size() - 1;
    if (last < 2 || list.get(last).exponent().signum() > 0) {
      return whole;
    }
    Progression rest = progression(list.subList(0, last), list.subList(last, last + 1));
    return rest.stride().compareTo(whole.stride()) > 0 ? rest : whole;
  }

  private static Progression progression(List<Term> list, List<Term> aside) {
    BigInteger offset =
        list.stream().map(Term::exponent).min(Comparator.naturalOrder()).orElse(BigInteger.ZERO);
    BigInteger stride =
        list.stream()
            .map(term -> term.exponent().subtract(offset))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .max(BigInteger.ONE);
    TreeMap<BigInteger, Coefficient> byIndex = new TreeMap<>();
    for (Term term : list) {
      byIndex.put(term.exponent().subtract(offset).divide(stride), term.coefficient());
    }
    return new Progression(byIndex, offset, stride, aside);
  }

  /** Applies Horner's rule to blocks, given by the power that each is multiplied by. */
  private List<Part> nested(NavigableMap<BigInteger, List<Part>> blocks) {
    List<Part> sum = List.of();
    for (Map.Entry<BigInteger, List<Part>> block : blocks.descendingMap().entrySet()) {
      BigInteger next = blocks.lowerKey(block.getKey());
      BigInteger gap = next == null ? block.getKey() : block.getKey().subtract(next);
      sum = times(joined(sum, block.getValue()), gap);
    }
    return sum;
  }

  /** Splits the terms at the highest bit of their indices. */
  private List<Part> halves(NavigableMap<BigInteger, Coefficient> byIndex, BigInteger stride) {
    if (byIndex.isEmpty()) {
      return List.of();
    }
    if (byIndex.lastKey().signum() == 0) {
      return alone(byIndex.lastEntry().getValue());
    }
    BigInteger half = BigInteger.ONE.shiftLeft(byIndex.lastKey().bitLength() - 1);
    TreeMap<BigInteger, Coefficient> upper = new TreeMap<>();
    byIndex.tailMap(half).forEach((index, value) -> upper.put(index.subtract(half), value));
    return joined(
        times(halves(upper, stride), half.multiply(stride)),
        halves(byIndex.headMap(half, false), stride));
  }

  /** Returns a sum times a power, in a new bracket unless the sum is a lone coefficient. */
  private List<Part> times(List<Part> sum, BigInteger exponent) {
    if (exponent.signum() == 0) {
      return sum;
    }
    if (sum.size() == 1 && sum.get(0).exponent().signum() == 0) {
      return List.of(new Part(NO_BRACKET, sum.get(0).coefficient(), exponent));
    }
    brackets.add(sum);
    return List.of(new Part(brackets.size() - 1, Coefficient.ONE, exponent));
  }

  private Nesting closed(List<Part> sum, Progression all) {
    return closed(joined(times(sum, all.offset()), parts(all.aside())));
  }

  private Nesting closed(List<Part> sum) {
    brackets.add(sum);
    return this;
  }

  private static List<Part> alone(Coefficient coefficient) {
    return List.of(new Part(NO_BRACKET, coefficient, BigInteger.ZERO));
  }

  private static List<Part> parts(List<Term> list) {
    return list.stream().map(t -> new Part(NO_BRACKET, t.coefficient(), t.exponent())).toList();
  }

  private static List<Part> joined(List<Part> first, List<Part> second) {
    List<Part> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
