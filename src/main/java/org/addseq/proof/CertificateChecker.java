package org.addseq.proof;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.addseq.proof.CertificateLines.MOST_DIGITS;
import static org.addseq.proof.CertificateLines.MOST_DIGITS_OF_COST;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.addseq.core.Interrupts;
import org.addseq.core.Numbers;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.proof.CertificateLines.Rejection;
import org.addseq.proof.Demand.Member;

/**
 * Checks one certificate of format 1. It reads every line before it tries any lemma, so a file that
 * is past a limit is rejected at once. The wheels' checker.py must give the same verdicts.
 */
public final class CertificateChecker {
  public static final int MOST_MEGABYTES = 32;

  static final String NAME = "addseq-certificate";

  /** Of the lemmas' cases, each counted once for every member of its lemma's set. */
  static final long MOST_WORK = 1_000_000_000;

  private static final int DIGITS_OF_WEIGHTS = 300;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Claim(int line, BigDecimal cost, long[] set) {}

  private final Map<BigInteger, Integer> depths = new HashMap<>(Map.of(BigInteger.ONE, 0));
  private final List<Claim> claims = new ArrayList<>();
  private Tally steps = Tally.NONE;
  private long work;

  /** Weights beyond the range of {@link Weights} are divided by this power of ten, as are costs. */
  private int scale;

  private volatile int checkedLine;

  /** Returns a line of text about the work so far. Any thread may ask. */
  public String status() {
    return "checking line " + Math.max(1, checkedLine) + " of the certificate";
  }

  /** Returns whether a string is meant as a file's content, and not as its name. */
  public static boolean isContent(String text) {
    return text.isBlank() || text.contains("\n") || text.contains(NAME + " ");
  }

  /** Checks UTF-8, or the UTF-16 into which Windows PowerShell redirects output. */
  public Verdict check(byte[] file) {
    boolean wide = file.length > 1 && file[0] == (byte) 0xFF && file[1] == (byte) 0xFE;
    String text;
    try {
      text = (wide ? UTF_16LE : UTF_8).newDecoder().decode(ByteBuffer.wrap(file)).toString();
    } catch (CharacterCodingException e) {
      return new Verdict.Rejected(1, "This file is not plain text in UTF-8.", false);
    }
    return check(text);
  }

  public Verdict check(String text) {
    CertificateLines lines = new CertificateLines(text);
    try {
      lines.requireAtMost(((text.length() - 1) >> 20) + 1, MOST_MEGABYTES, "MB for a certificate");
      requireHeader(lines);
      Proof proof = new Proof(weights(lines));
      Demand goal = lines.set(after("goal", "goal 23 41 67", lines));
      if (goal.members().isEmpty() && !lines.wasEnded()) {
        throw lines.wrong("The file ends within the goal.");
      }
      int goalLine = lines.line();
      for (List<String> words = lines.next(); !words.isEmpty(); words = lines.next()) {
        Interrupts.check();
        read(words, lines);
      }
      goal.members().forEach(target -> requireMade(target, goalLine));
      claims.forEach(claim -> accept(claim, proof));
      BigDecimal bound = proof.reason(goal).cost();
      return new Verdict.Sound(proof.weights(), goal, steps, bound, claims.size(), lines.line());
    } catch (Rejection rejection) {
      return rejection.verdict;
    }
  }

  private static void requireHeader(CertificateLines lines) {
    List<String> words = lines.next();
    if (words.equals(List.of(NAME, "1"))) {
      return;
    }
    String first = words.isEmpty() ? "" : words.get(0);
    throw lines.wrong(
        "A certificate starts with the line \"%s 1\". %s"
            .formatted(
                NAME,
                first.equals(NAME)
                    ? "This addseq reads no other format."
                    : first.startsWith("{")
                        ? "This is JSON: if it is a saved solution, load(file).certificate() in a notebook gives its certificate."
                        : "A solution's certificate() and solve --format certificate write one."));
  }

  private static List<String> after(String keyword, String example, CertificateLines lines) {
    List<String> words = lines.next();
    if (words.isEmpty() || !words.get(0).equals(keyword)) {
      throw lines.wrong(
          (words.isEmpty() ? "The file ends before a line" : "Here belongs a line")
              + " such as \"%s\".".formatted(example));
    }
    return words.subList(1, words.size());
  }

  private Weights weights(CertificateLines lines) {
    List<String> words = after("weights", "weights 2 1", lines);
    if (words.size() != 2 || words.get(0).equals("0")) {
      throw lines.wrong("There are two weights, the first above 0, as in \"weights 2 1\".");
    }
    scale = Math.max(0, Math.max(words.get(0).length(), words.get(1).length()) - DIGITS_OF_WEIGHTS);
    return new Weights(cost(words.get(0), lines), cost(words.get(1), lines));
  }

  private BigDecimal cost(String word, CertificateLines lines) {
    return new BigDecimal(lines.number(word, MOST_DIGITS_OF_COST), scale);
  }

  private void read(List<String> words, CertificateLines lines) {
    if (words.size() == 3 && words.get(0).equals("step")) {
      step(lines.number(words.get(1), MOST_DIGITS), lines.number(words.get(2), MOST_DIGITS), lines);
    } else if (words.size() > 3 && words.get(0).equals("lemma") && words.get(2).equals(":")) {
      Demand set = lines.set(words.subList(3, words.size()));
      lines.requireAtMost(set.largest().value(), PackedSets.LARGEST, "for a lemma's members");
      work += set.largest().value().longValue() / 2 * set.members().size();
      lines.requireAtMost(work, MOST_WORK, "units of work for the lemmas");
      claims.add(new Claim(lines.line(), cost(words.get(1), lines), PackedSets.pack(set)));
    } else {
      throw lines.wrong(
          "This is neither a whole step, such as \"step 6 3\", nor a whole lemma, such as \"lemma 5 : 15\".");
    }
  }

  private void step(BigInteger a, BigInteger b, CertificateLines lines) {
    depths.merge(a.add(b), 1 + Math.max(depth(a, lines), depth(b, lines)), Math::min);
    steps = steps.plus(a.equals(b) ? new Tally(0, 1) : new Tally(1, 0));
  }

  private int depth(BigInteger operand, CertificateLines lines) {
    Integer depth = depths.get(operand);
    if (depth == null) {
      throw lines.wrong(
          "This step uses %s, which no earlier step makes.".formatted(Numbers.brief(operand)));
    }
    return depth;
  }

  private void requireMade(Member target, int goalLine) {
    Integer depth = depths.get(target.value());
    if (depth == null || depth > target.deadline()) {
      String name = Numbers.brief(target.value());
      throw new Rejection(
          goalLine,
          depth == null
              ? "The goal has %s, which no step makes.".formatted(name)
              : "The goal has %s at depth %s or less, and the steps make it at depth %s."
                  .formatted(name, target.deadline(), depth),
          false);
    }
  }

  private void accept(Claim claim, Proof proof) {
    checkedLine = claim.line;
    Optional<Proof.Split> cheap = proof.tooCheap(claim.set, claim.cost);
    if (cheap.isPresent()) {
      Proof.Split split = cheap.get();
      throw new Rejection(
          claim.line,
          "The lemma claims %s, but the case %s = %s + %s shows only %s: %s for that step, and %s for %s."
              .formatted(
                  Numbers.plain(claim.cost),
                  split.smaller() + split.larger(),
                  split.smaller(),
                  split.larger(),
                  Numbers.plain(split.weight().add(split.reason().cost())),
                  Numbers.plain(split.weight()),
                  Numbers.plain(split.reason().cost()),
                  brief(split.rest())),
          false);
    }
    proof.accept(claim.set, claim.cost);
  }

  private static String brief(Demand set) {
    int size = set.members().size();
    return size > 20 ? "the " + size + " numbers that it leaves" : "the set {" + set + "}";
  }
}
