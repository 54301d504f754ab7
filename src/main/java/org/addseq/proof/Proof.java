package org.addseq.proof;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.core.Interrupts;
import org.addseq.core.Numbers;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.proof.Demand.Member;
import org.jspecify.annotations.Nullable;

/**
 * Lemmas, and the rule that draws bounds from them. A new proof has none, and bounds by doubling
 * and parity alone, at any size. Costs are in the units of the weights. It belongs to one thread.
 */
public final class Proof {
  /** In any sequence that meets the set, the steps up to its largest member cost this or more. */
  public record Lemma(BigDecimal cost, Demand set) {}

  /**
   * Why a set is dear. At most one lemma has a part in that.
   *
   * @param late a member that cannot meet its deadline: then the bound is infinite, whatever the
   *     other components say
   * @param lemma about one member or a prefix, perhaps without the deadlines
   * @param gaps the steps from the lemma's largest member, or else from 1, through each later one
   * @param cost of the lemma and the gaps together
   */
  public record Reason(Optional<Member> late, Optional<Lemma> lemma, Tally gaps, BigDecimal cost) {}

  /** One way to make the largest member of a set, what that step costs, and what it leaves. */
  public record Split(int smaller, int larger, BigDecimal weight, Demand rest, Reason reason) {}

  private final Weights weights;
  private final boolean squarersAreCheaper;
  private final SetIndex sets = new SetIndex();

  /** The cost of each gap within a lemma's range: by its doublings, then by its end's parity. */
  private final BigDecimal[][] gapCosts =
      new BigDecimal[Numbers.ceilLog2(PackedSets.LARGEST) + 1][2];

  /** By the number of the set. */
  private @Nullable BigDecimal[] costs = new BigDecimal[16];

  /** The set whose lemma gave the last bound. */
  private int decisive;

  public Proof(Weights weights) {
    this.weights = weights;
    squarersAreCheaper = weights.squarer().compareTo(weights.multiplier()) < 0;
    for (int doublings = 1; doublings < gapCosts.length; doublings++) {
      gapCosts[doublings][0] = weights.cost(gap(doublings, false));
      gapCosts[doublings][1] = weights.cost(gap(doublings, true));
    }
  }

  public Weights weights() {
    return weights;
  }

  /** Returns the lemmas by their largest members, so that each rests only on earlier ones. */
  public Stream<Lemma> lemmas() {
    return IntStream.range(0, costs.length)
        .filter(id -> costs[id] != null)
        .mapToLong(id -> (long) sets.largest(id) << Integer.SIZE | id)
        .sorted()
        .mapToObj(key -> lemma((int) key));
  }

  /** Returns the bound of a set. Of equal bounds, it takes the gaps alone, or the first lemma. */
  public Reason reason(Demand set) {
    List<Member> members = set.members();
    long[] small = PackedSets.pack(set);
    Optional<Lemma> lemma =
        bound(small, small.length) == null || decisive == SetIndex.ABSENT
            ? Optional.empty()
            : Optional.of(lemma(decisive));
    BigInteger from = lemma.map(used -> used.set().largest().value()).orElse(BigInteger.ONE);
    Tally gaps = gaps(from, set);
    return new Reason(
        members.stream().filter(Member::isLate).findFirst(),
        lemma,
        gaps,
        weights.cost(gaps).add(lemma.map(Lemma::cost).orElse(BigDecimal.ZERO)));
  }

  /** Returns the ⌊m/2⌋ ways to make the largest member m of a lemma's set, from 1 + (m − 1) on. */
  public Stream<Split> splits(Demand set) {
    long[] packed = PackedSets.pack(set);
    return IntStream.rangeClosed(1, PackedSets.largest(packed) / 2).mapToObj(a -> split(packed, a));
  }

  /** Returns the cheapest steps that could lead from one number up to a greater one. */
  public Tally gap(BigInteger from, BigInteger to) {
    int shift = to.bitLength() - from.bitLength();
    return gap(from.shiftLeft(shift).compareTo(to) >= 0 ? shift : shift + 1, to.testBit(0));
  }

  Tally gap(int doublings, boolean odd) {
    int multipliers = !squarersAreCheaper ? doublings : odd ? 1 : 0;
    return new Tally(multipliers, doublings - multipliers);
  }

  /** Adds up the gaps from a number through each greater member. */
  Tally gaps(BigInteger from, Demand set) {
    Tally gaps = Tally.NONE;
    BigInteger last = from;
    for (Member member : set.members()) {
      if (member.value().compareTo(last) > 0) {
        gaps = gaps.plus(gap(last, member.value()));
        last = member.value();
      }
    }
    return gaps;
  }

  /** Returns the first way to make the largest member that is not shown to cost this much. */
  Optional<Split> tooCheap(long[] set, BigDecimal cost) {
    int largest = PackedSets.largest(set);
    BigDecimal afterSum = cost.subtract(weights.multiplier());
    BigDecimal afterDouble = cost.subtract(weights.squarer());
    long[] rest = new long[set.length + 1];
    for (int a = 1; 2 * a <= largest; a++) {
      Interrupts.check();
      BigDecimal bound = bound(rest, PackedSets.split(set, a, rest));
      if (bound != null && bound.compareTo(2 * a == largest ? afterDouble : afterSum) < 0) {
        return Optional.of(split(set, a));
      }
    }
    return Optional.empty();
  }

  /** Takes a lemma on trust. */
  void accept(long[] set, BigDecimal cost) {
    int id = sets.add(set);
    if (id >= costs.length) {
      costs = Arrays.copyOf(costs, 2 * id);
    }
    BigDecimal known = costs[id];
    costs[id] = known == null ? cost : known.max(cost);
  }

  /** Returns null for an infinite bound. */
  private @Nullable BigDecimal bound(long[] set, int size) {
    decisive = SetIndex.ABSENT;
    BigDecimal bound = BigDecimal.ZERO;
    int last = 1;
    int prefix = SetIndex.EMPTY;
    int barePrefix = SetIndex.EMPTY;
    for (int i = 0; i < size; i++) {
      if (PackedSets.isLate(set[i])) {
        return null;
      }
      int value = PackedSets.value(set[i]);
      bound = bound.add(gapCosts[Numbers.doublings(last, value)][value & 1]);
      last = value;
      long bare = PackedSets.bare(set[i]);
      boolean noDeadlineYet = prefix == barePrefix && bare == set[i];
      barePrefix = sets.find(barePrefix, bare);
      prefix = noDeadlineYet ? barePrefix : sets.find(prefix, set[i]);
      bound = raised(bound, sets.find(SetIndex.EMPTY, bare));
      bound = bare == set[i] ? bound : raised(bound, sets.find(SetIndex.EMPTY, set[i]));
      bound = raised(raised(bound, barePrefix), prefix);
    }
    return bound;
  }

  private BigDecimal raised(BigDecimal bound, int id) {
    BigDecimal cost = id < costs.length ? costs[id] : null;
    if (cost == null || cost.compareTo(bound) <= 0) {
      return bound;
    }
    decisive = id;
    return cost;
  }

  private Lemma lemma(int id) {
    long[] set = sets.set(id);
    return new Lemma(requireNonNull(costs[id]), PackedSets.unpack(set, set.length));
  }

  private Split split(long[] set, int a) {
    long[] packed = new long[set.length + 1];
    Demand rest = PackedSets.unpack(packed, PackedSets.split(set, a, packed));
    int b = PackedSets.largest(set) - a;
    return new Split(a, b, a == b ? weights.squarer() : weights.multiplier(), rest, reason(rest));
  }
}
