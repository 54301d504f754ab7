package org.addseq.teach.why;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.addseq.core.Interrupts;
import org.addseq.proof.Proof;
import org.addseq.proof.Proof.Lemma;
import org.addseq.proof.Proof.Split;

/**
 * The ways to make a lemma's largest number, as a table whose rows open to further tables: a group
 * to its ways, and a way to the lemma that it rests on. Those nearest the top open first.
 */
public final class Cases {
  private static final int MOST_UNGROUPED = 16;
  private static final int MOST_OF_A_GROUP = 40;
  private static final int MOST_ROWS = 600;
  private static final int MOST_WAYS = 100_000;

  /** What rules a way out. */
  public enum Kind {
    TOO_DEEP,
    /** Doubling falls short of the larger part. */
    TOO_FAR,
    CLIMBS,
    LEMMA_ON_LARGER_PART,
    LEMMA_ON_ONE,
    LEMMA_ON_SEVERAL
  }

  /** One last step, what it costs, and why the steps before it cost the rest. */
  public record Way(int larger, int smaller, BigDecimal weight, Kind kind, Grounds grounds) {}

  /** Ways of one kind and weight, by their larger parts from the greatest down. */
  public record Row(List<Way> ways) {
    public Way first() {
      return ways.get(0);
    }

    /** Returns the least that the steps before the last one cost. */
    public BigDecimal before() {
      return ways.stream().map(way -> way.grounds.cost()).min(BigDecimal::compareTo).orElseThrow();
    }

    /** Returns whether the row's own sentence leaves something to be shown. */
    public boolean restsOnMore() {
      return ways.size() == 1
          ? first().grounds.lemma().isPresent()
          : first().kind != Kind.TOO_DEEP && first().kind != Kind.TOO_FAR;
    }
  }

  private final Proof proof;
  private final List<Row> top;
  private final IdentityHashMap<Row, List<Row>> opened = new IdentityHashMap<>();
  private boolean whole = true;

  Cases(Proof proof, Lemma lemma) {
    this.proof = proof;
    top = rows(lemma);
    int rows = 0;
    int ways = 0;
    List<Row> level = top;
    while (!level.isEmpty()) {
      List<Row> next = new ArrayList<>();
      for (Row row : level.stream().filter(Row::restsOnMore).toList()) {
        if (rows < MOST_ROWS && ways < MOST_WAYS) {
          List<Row> inside = open(row);
          opened.put(row, inside);
          next.addAll(inside);
          rows += inside.size();
          ways += inside.stream().mapToInt(one -> one.ways.size()).sum();
        }
        whole &= opened.containsKey(row) && row.ways.size() <= MOST_OF_A_GROUP;
      }
      level = next;
    }
  }

  public List<Row> top() {
    return top;
  }

  /** Returns what a row opens to, if there was room. A long group opens to its first ways. */
  public Optional<List<Row>> inside(Row row) {
    return Optional.ofNullable(opened.get(row));
  }

  /** Returns whether every row opens to all that it rests on. */
  public boolean isWhole() {
    return whole;
  }

  private List<Row> open(Row row) {
    return row.ways.size() == 1
        ? rows(row.first().grounds.lemma().orElseThrow())
        : row.ways.stream().limit(MOST_OF_A_GROUP).map(way -> new Row(List.of(way))).toList();
  }

  private List<Row> rows(Lemma lemma) {
    Interrupts.check();
    List<Way> ways = proof.splits(lemma.set()).map(split -> way(split, lemma.cost())).toList();
    boolean few = ways.stream().filter(way -> way.kind != Kind.TOO_DEEP).count() <= MOST_UNGROUPED;
    Map<Object, List<Way>> groups = new LinkedHashMap<>();
    for (Way way : ways) {
      Object key = few && way.kind != Kind.TOO_DEEP ? way.larger : List.of(way.kind, way.weight);
      groups.computeIfAbsent(key, first -> new ArrayList<>()).add(way);
    }
    return groups.values().stream().map(Row::new).toList();
  }

  /** A lemma's own members can be made in time, so only the larger part can be late. */
  private Way way(Split split, BigDecimal claim) {
    boolean late = split.reason().late().isPresent();
    Grounds grounds =
        late
            ? new Grounds(Optional.empty(), List.of())
            : Grounds.of(proof, split.rest(), claim.subtract(split.weight()));
    Kind kind = late ? Kind.TOO_DEEP : kind(grounds, BigInteger.valueOf(split.larger()));
    return new Way(split.larger(), split.smaller(), split.weight(), kind, grounds);
  }

  private Kind kind(Grounds grounds, BigInteger larger) {
    List<Climb> climbs = grounds.climbs();
    if (grounds.lemma().isEmpty()) {
      boolean direct = climbs.size() == 1 && climbs.get(0).to().equals(larger);
      return direct && proof.weights().areEqual() ? Kind.TOO_FAR : Kind.CLIMBS;
    }
    Lemma lemma = grounds.lemma().get();
    if (lemma.set().members().size() > 1) {
      return Kind.LEMMA_ON_SEVERAL;
    }
    return climbs.isEmpty() && lemma.set().largest().value().equals(larger)
        ? Kind.LEMMA_ON_LARGER_PART
        : Kind.LEMMA_ON_ONE;
  }
}
