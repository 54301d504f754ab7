package org.addseq.circuit;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A way to evaluate a polynomial, with a name that reads back.
 *
 * @param number a depth limit for an addition sequence, a block size for Paterson–Stockmeyer, or
 *     {@link #PLAIN}
 */
public record Scheme(Family family, int number) {
  public static final int PLAIN = -1;
  public static final Scheme SEQUENCE = new Scheme(Family.SEQUENCE, PLAIN);
  public static final Scheme HORNER = new Scheme(Family.HORNER, PLAIN);
  public static final Scheme ESTRIN = new Scheme(Family.ESTRIN, PLAIN);
  public static final Scheme TERM_BY_TERM = new Scheme(Family.TERM_BY_TERM, PLAIN);

  private static final int FEWEST_LETTERS = 4;
  private static final int LARGEST_BLOCK = 100_000_000;

  public enum Family {
    SEQUENCE("addition sequence", " of depth "),
    HORNER("Horner's rule", ""),
    ESTRIN("Estrin's scheme", ""),
    PATERSON_STOCKMEYER("Paterson–Stockmeyer", ", blocks of "),
    TERM_BY_TERM("term by term", "");

    private final String title;
    private final String beforeNumber;

    Family(String title, String beforeNumber) {
      this.title = title;
      this.beforeNumber = beforeNumber;
    }

    public String title() {
      return title;
    }
  }

  /** Reads a name or the start of one, whatever its letter case and punctuation. */
  public static Scheme named(String name) {
    String letters = letters(name);
    String digits = name.replaceFirst("(?s)^\\D*+(\\d{1,9})\\W*+$", "$1");
    boolean numbered = name.chars().anyMatch(Character::isDigit);
    for (Family family : Family.values()) {
      if (letters.length() >= FEWEST_LETTERS
          && letters(family.title + family.beforeNumber).startsWith(letters)
          && (!numbered || (digits.matches("\\d{1,9}") && !family.beforeNumber.isEmpty()))) {
        return new Scheme(family, numbered ? Integer.parseInt(digits) : PLAIN);
      }
    }
    throw new IllegalArgumentException(
        "No scheme is named \"%s\": use %s, or a name from tradeoff()."
            .formatted(
                name,
                Arrays.stream(Family.values())
                    .map(family -> '"' + family.title + '"')
                    .collect(joining(", "))));
  }

  public Scheme {
    if (family == Family.PATERSON_STOCKMEYER && number != PLAIN && number < 2) {
      throw new IllegalArgumentException(
          "A block has at least 2 terms: try scheme(\"Paterson–Stockmeyer, blocks of 2\").");
    }
  }

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }

  /** Returns Paterson–Stockmeyer with small blocks, and with those near the textbook's size. */
  public static List<Scheme> blockSizes(PolynomialTerms terms) {
    int root = textbookBlock(terms);
    BigInteger most = Nesting.reducedDegree(terms).max(BigInteger.TWO);
    return IntStream.of(2, 3, 4, root / 2, root - 1, root, root + 1, 2 * root)
        .filter(size -> size >= 2 && BigInteger.valueOf(size).compareTo(most) <= 0)
        .sorted()
        .distinct()
        .mapToObj(size -> new Scheme(Family.PATERSON_STOCKMEYER, size))
        .toList();
  }

  /** Returns the square root of the number of coefficients, rounded up. */
  private static int textbookBlock(PolynomialTerms terms) {
    BigInteger root = Nesting.reducedDegree(terms).sqrt();
    return Math.max(2, root.min(BigInteger.valueOf(LARGEST_BLOCK)).intValue() + 1);
  }

  public Nesting nesting(PolynomialTerms terms) {
    return switch (family) {
      case SEQUENCE, TERM_BY_TERM -> Nesting.flat(terms);
      case HORNER -> Nesting.horner(terms);
      case ESTRIN -> Nesting.estrin(terms);
      case PATERSON_STOCKMEYER ->
          Nesting.patersonStockmeyer(terms, number == PLAIN ? textbookBlock(terms) : number);
    };
  }

  @Override
  public String toString() {
    return family.title + (number == PLAIN ? "" : family.beforeNumber + number);
  }
}
