package org.addseq.proof;

import static org.addseq.proof.SetIndex.ABSENT;
import static org.addseq.proof.SetIndex.EMPTY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.addseq.core.Interrupts;
import org.addseq.core.Numbers;
import org.addseq.core.Tally;

/**
 * Finds lemmas. To show that a set is dear, it tries each member alone, then each prefix, and last
 * the whole set, each first without its deadlines. Trying means going through every split. A try
 * that fails has found a cheaper sequence, and both outcomes are remembered.
 *
 * <p>Sets are {@link PackedSets} and costs {@link PackedCosts}.
 */
final class LemmaSearch {
  /** In place of a sequence's cost: there is none that is cheap enough, or none is known. */
  private static final long NONE = -1;

  /** These keep the search within about 200 MB, and within the stack of any thread. */
  private static final int MOST_SETS = 4_000_000;

  private static final int MOST_NESTED = 500;

  private final Proof proof;
  private final WorkBudget budget;
  private final PackedCosts costs;
  private final SetIndex sets = new SetIndex();
  private final long[] gaps = new long[2 * Numbers.ceilLog2(PackedSets.LARGEST) + 2];

  /** By the number of a set: its best lemma, and its cheapest sequence. */
  private long[] proven = new long[2];

  private long[] found = {NONE, NONE};
  private int nested;

  LemmaSearch(Proof proof, WorkBudget budget) {
    this.proof = proof;
    this.budget = budget;
    costs = new PackedCosts(proof.weights());
    Arrays.setAll(gaps, i -> PackedCosts.pack(proof.gap(i / 2, i % 2 == 1)));
  }

  /** Returns the steps of a sequence that costs less, or proves that there is none. */
  Optional<Tally> cheaper(long[] set, long need) {
    long cost = cheaper(set, set.length, need, new long[set.length]);
    return cost == NONE ? Optional.empty() : Optional.of(PackedCosts.unpack(cost));
  }

  private long cheaper(long[] set, int size, long need, long[] needs) {
    budget.spend(size);
    if (isPlain(set, size, need, needs) || settling(set, size, needs, proven) != ABSENT) {
      return NONE;
    }
    long cost = 0;
    for (int i = 0; i < size; i++) {
      cost = cheaperEitherWay(add(EMPTY, PackedSets.bare(set[i])), add(EMPTY, set[i]), needs[i]);
      if (cost == NONE) {
        return NONE;
      }
    }
    int barePrefix = EMPTY;
    int prefix = EMPTY;
    for (int i = 0; i < size && cost != NONE; i++) {
      barePrefix = add(barePrefix, PackedSets.bare(set[i]));
      prefix = add(prefix, set[i]);
      cost = cheaperEitherWay(barePrefix, prefix, needs[i]);
    }
    return cost;
  }

  private long cheaperEitherWay(int bare, int withDeadlines, long need) {
    return cheaperBySplits(bare, need) == NONE ? NONE : cheaperBySplits(withDeadlines, need);
  }

  private long cheaperBySplits(int id, long need) {
    if (found[id] != NONE && !costs.atLeast(found[id], need)) {
      return found[id];
    }
    if (costs.atLeast(proven[id], need)) {
      return NONE;
    }
    if (++nested > MOST_NESTED) {
      throw new WorkBudget.OutOfReach();
    }
    long[] set = sets.set(id);
    long[] rest = new long[set.length + 1];
    long[] needs = new long[set.length + 1];
    int largest = PackedSets.largest(set);
    long cost = NONE;
    for (int i = 0; i < largest / 2 && cost == NONE; i++) {
      // Halving comes first, as it leads to a cheap sequence soonest.
      int a = i == 0 ? largest / 2 : i;
      long weight = weight(a, largest);
      cost = cheaper(rest, PackedSets.split(set, a, rest), need - weight, needs);
      cost = cost == NONE ? NONE : cost + weight;
    }
    nested--;
    if (cost == NONE) {
      proven[id] = need;
    } else {
      found[id] = cost;
    }
    return cost;
  }

  /**
   * Hands the proof those lemmas that a proven claim rests on, each no stronger than is needed. A
   * lemma serves only sets with larger members, so all its uses are known when its turn comes.
   */
  void keepUsed(long[] claimed, long claim) {
    long[] used = new long[proven.length];
    Queue<Integer> waiting =
        new PriorityQueue<>(
            Comparator.<Integer>comparingInt(id -> -sets.largest(id)).thenComparingInt(id -> id));
    use(claimed, claimed.length, claim, new long[claimed.length], used, waiting);
    while (!waiting.isEmpty()) {
      Interrupts.check();
      int id = waiting.remove();
      long[] set = sets.set(id);
      long[] rest = new long[set.length + 1];
      long[] needs = new long[set.length + 1];
      int largest = PackedSets.largest(set);
      for (int a = 1; 2 * a <= largest; a++) {
        int size = PackedSets.split(set, a, rest);
        use(rest, size, used[id] - weight(a, largest), needs, used, waiting);
      }
      proof.accept(set, proof.weights().cost(PackedCosts.unpack(used[id])));
    }
  }

  private void use(
      long[] set, int size, long need, long[] needs, long[] used, Queue<Integer> waiting) {
    if (isPlain(set, size, need, needs) || settling(set, size, needs, used) != ABSENT) {
      return;
    }
    int id = settling(set, size, needs, proven);
    if (used[id] == 0) {
      waiting.add(id);
    }
    int end = 0;
    while (PackedSets.value(set[end]) != sets.largest(id)) {
      end++;
    }
    used[id] = needs[end];
  }

  /**
   * Returns whether a set needs no lemma. Otherwise {@code needs} holds, for each member, what a
   * lemma that ends there would have to show.
   */
  private boolean isPlain(long[] set, int size, long need, long[] needs) {
    long left = need;
    for (int i = size - 1; i >= 0; i--) {
      if (PackedSets.isLate(set[i])) {
        return true;
      }
      needs[i] = left;
      int value = PackedSets.value(set[i]);
      int before = i == 0 ? 1 : PackedSets.value(set[i - 1]);
      left -= gaps[2 * Numbers.doublings(before, value) + (value & 1)];
    }
    return costs.atLeast(0, left);
  }

  /** Returns a member or a prefix whose lemma is strong enough, if there is one. */
  private int settling(long[] set, int size, long[] needs, long[] lemmas) {
    for (int i = 0; i < size; i++) {
      long bare = PackedSets.bare(set[i]);
      int id = sets.find(EMPTY, bare);
      if (bare != set[i] && !costs.atLeast(lemmas[id], needs[i])) {
        id = sets.find(EMPTY, set[i]);
      }
      if (costs.atLeast(lemmas[id], needs[i])) {
        return id;
      }
    }
    int barePrefix = EMPTY;
    int prefix = EMPTY;
    for (int i = 0; i < size; i++) {
      long bare = PackedSets.bare(set[i]);
      boolean noDeadlineYet = prefix == barePrefix && bare == set[i];
      barePrefix = sets.find(barePrefix, bare);
      prefix = noDeadlineYet ? barePrefix : sets.find(prefix, set[i]);
      int id = costs.atLeast(lemmas[barePrefix], needs[i]) ? barePrefix : prefix;
      if (costs.atLeast(lemmas[id], needs[i])) {
        return id;
      }
    }
    return ABSENT;
  }

  private int add(int prefix, long member) {
    int id = sets.add(prefix, member);
    if (id > MOST_SETS) {
      throw new WorkBudget.OutOfReach();
    }
    if (id == proven.length) {
      proven = Arrays.copyOf(proven, 2 * id);
      found = Arrays.copyOf(found, 2 * id);
      Arrays.fill(found, id, 2 * id, NONE);
    }
    return id;
  }

  private static long weight(int a, int sum) {
    return 2 * a == sum ? PackedCosts.SQUARER : PackedCosts.MULTIPLIER;
  }
}
