package org.addseq.engine.local.registers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.addseq.core.Goal;
import org.addseq.engine.RelativeCosts;
import org.addseq.engine.local.registers.Recipe.Term;
import org.addseq.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheap recipe for one word from others, by a beam search from its lowest bit up. At bit i,
 * what is left to make is (word >> i) − borrow. If that is even it is halved, and if it is odd a
 * word is taken off first. A short word may borrow from the bits above; a long one must match them.
 */
final class RecipeFinder {
  private static final int SHORT_BITS = 12;
  private static final int MOST_ADDENDS = 24;
  private static final int BEAM = 10;

  /** How much dearer than the best at its bit a state may be, in multipliers. */
  private static final double MARGIN = 1.5;

  /** Ties go by chance, as only the whole program shows which recipe holds fewer temporaries. */
  private static final double NOISE = 0.02;

  private static final long WORK_PER_BIT = 60;
  private static final long WORK_PER_STATE = 45;
  private static final long WORK_PER_WORD = 80;

  /** The terms that are taken off so far, the highest first. */
  private record Trail(int bit, Word word, boolean subtracts, @Nullable Trail below) {}

  /** The cost leaves out the doublings, which all states at one bit share. */
  private record State(long borrow, double cost, @Nullable Trail trail) {}

  private record Addend(Word word, double noise) {}

  private record Ending(Word start, int bit, @Nullable Trail trail) {}

  private final Word word;
  private final boolean signed;
  private final RelativeCosts costs;
  private final SplittableRandom random;
  private final Map<Long, Word> byKey = new HashMap<>();
  private final List<Addend> addends = new ArrayList<>();

  /** The lengths that the rest can have where it is a word. */
  private final BitSet startLengths = new BitSet();

  private final List<List<State>> states = new ArrayList<>();
  private @Nullable Ending best;
  private double bestCost = Double.POSITIVE_INFINITY;
  private long work;

  private RecipeFinder(Goal goal, RelativeCosts costs, Word word, SplittableRandom random) {
    this.word = word;
    this.signed = goal.subtraction();
    this.costs = costs;
    this.random = random;
  }

  /** Takes the words that may be read, 1 among them. Of very many, the first are preferred. */
  static Recipe find(
      Goal goal,
      RelativeCosts costs,
      Word word,
      List<Word> others,
      SplittableRandom random,
      WorkMeter meter) {
    RecipeFinder finder = new RecipeFinder(goal, costs, word, random);
    others.forEach(finder::allow);
    others.forEach(finder::tryAsLastStep);
    finder.search();
    meter.count(finder.work + WORK_PER_WORD * others.size());
    return finder.recipe();
  }

  private void allow(Word other) {
    if (byKey.put(other.key, other) == null) {
      startLengths.set(other.length() - 1, other.length() + 2);
      if (other.value.testBit(0) && (addends.size() < MOST_ADDENDS || other.length() == 1)) {
        addends.add(new Addend(other, NOISE * random.nextDouble()));
      }
    }
  }

  private void tryAsLastStep(Word other) {
    end(Word.keyOfSum(word.key, -other.key), 0, 1, new Trail(0, other, false, null));
    if (signed) {
      end(
          Word.keyOfSum(word.key, other.key),
          0,
          costs.subtraction(),
          new Trail(0, other, true, null));
    }
  }

  private void search() {
    int length = word.length();
    startLengths.set(0, SHORT_BITS + 2);
    long[] keys = new long[length + 1];
    for (int bit = length - 1; bit >= 0; bit--) {
      keys[bit] = Word.keyOfSum(keys[bit + 1], keys[bit + 1] + digit(bit));
    }
    at(0).add(new State(0, 0, null));
    for (int bit = 0; bit < states.size() && bit * costs.squarer() < bestCost; bit++) {
      work += WORK_PER_BIT;
      List<State> here = states.get(bit);
      double cheapest = here.isEmpty() ? 0 : here.get(0).cost;
      for (int rank = 0; rank < here.size(); rank++) {
        State state = here.get(rank);
        // Only a state with no borrow can match a long word, which may be worth many steps.
        if (state.borrow == 0 || (rank < BEAM && state.cost <= cheapest + MARGIN)) {
          expand(state, bit, keys[Math.min(bit, length)]);
        }
      }
    }
  }

  /** Takes the key of the bits from this one up, which for a few bits is their value. */
  private void expand(State state, int bit, long high) {
    int left = Math.max(0, word.length() - bit);
    boolean mayEnd = startLengths.get(left);
    long room = left < Integer.SIZE ? high - state.borrow : Long.MAX_VALUE;
    long rest = Word.keyOfSum(high, -state.borrow);
    if (mayEnd) {
      end(rest, bit, state.cost, state.trail);
    }
    if ((digit(bit) - state.borrow) % 2 == 0) {
      halve(bit, state.borrow, state.cost, state.trail);
      return;
    }
    for (Addend addend : addends) {
      Word term = addend.word;
      double cost = state.cost + addend.noise;
      if (term.length() <= SHORT_BITS && term.key < room) {
        Trail trail = new Trail(bit, term, false, state.trail);
        halve(bit, state.borrow + term.key, cost + 1, trail);
        if (mayEnd) {
          end(Word.keyOfSum(rest, -term.key), bit, cost + 1, trail);
        }
      } else if (state.borrow == 0
          && term.length() < left
          && word.bits().startsWith(term.bits(), bit)) {
        keep(bit + term.length(), new State(0, cost + 1, new Trail(bit, term, false, state.trail)));
      }
      if (signed && term.length() <= SHORT_BITS && left > 1) {
        Trail trail = new Trail(bit, term, true, state.trail);
        halve(bit, state.borrow - term.key, cost + costs.subtraction(), trail);
      }
    }
  }

  private void halve(int bit, long borrow, double cost, @Nullable Trail trail) {
    keep(bit + 1, new State((borrow - digit(bit)) / 2, cost, trail));
  }

  /** Keeps the states of a bit in the order of cost, one for each borrow. */
  private void keep(int bit, State state) {
    work += WORK_PER_STATE;
    List<State> known = at(bit);
    if (state.borrow != 0 && known.size() >= BEAM && known.get(BEAM - 1).cost <= state.cost) {
      return;
    }
    int place = 0;
    for (; place < known.size() && known.get(place).cost <= state.cost; place++) {
      if (known.get(place).borrow == state.borrow) {
        return;
      }
    }
    for (int dearer = place; dearer < known.size(); dearer++) {
      if (known.get(dearer).borrow == state.borrow) {
        known.remove(dearer);
        break;
      }
    }
    known.add(place, state);
  }

  private List<State> at(int bit) {
    while (states.size() <= bit) {
      states.add(new ArrayList<>());
    }
    return states.get(bit);
  }

  private void end(long key, int bit, double cost, @Nullable Trail trail) {
    Word start = byKey.get(key);
    if (start != null) {
      double total = cost + bit * costs.squarer() + 2 * NOISE * random.nextDouble();
      if (total < bestCost) {
        bestCost = total;
        best = new Ending(start, bit, trail);
      }
    }
  }

  private int digit(int bit) {
    return word.value.testBit(bit) ? 1 : 0;
  }

  /** Taking off 1 at each odd rest always ends at 1, so there is a recipe. */
  private Recipe recipe() {
    Ending ending = requireNonNull(best);
    List<Term> terms = new ArrayList<>();
    int bit = ending.bit;
    for (Trail trail = ending.trail; trail != null; trail = trail.below) {
      terms.add(new Term(bit - trail.bit, trail.word, trail.subtracts));
      bit = trail.bit;
    }
    return new Recipe(ending.start, terms, bit);
  }
}
