package org.addseq.engine.local.registers;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.addseq.core.Given;
import org.addseq.core.Sequence;
import org.addseq.core.Sequence.Operation;
import org.addseq.core.StepOrder;
import org.addseq.engine.RelativeCosts;

/** The single steps of some recipes, on keys in place of values. Each value is made once. */
final class StepGraph {
  private static final int NONE = -1;

  /** So little that it only decides between equal costs. */
  private static final double PER_STEP = 1e-7;

  private record Node(long key, int left, int right, boolean subtracts, int depth) {}

  private final List<Given> inputs = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Long, Integer> byKey = new HashMap<>();
  private int[] outputs = {};
  private int[] order = {};
  private int temporaries;

  /** Starts from inputs, of which 1 is the first. */
  StepGraph(Map<Word, Given> atHand) {
    atHand.forEach(
        (word, power) -> {
          inputs.add(power);
          intern(new Node(word.key, NONE, NONE, false, power.depth()));
        });
  }

  /** Adds the steps of a word, unless it is made already. The words that it reads must be. */
  void make(Word word, Recipe recipe) {
    if (byKey.containsKey(word.key)) {
      return;
    }
    int node = indexOf(recipe.start());
    for (Recipe.Term term : recipe.terms()) {
      node = join(doubled(node, term.doublings()), indexOf(term.word()), term.subtracts());
    }
    var unused = doubled(node, recipe.doublings());
  }

  /** Names the targets, and settles on the order of steps that holds the fewest temporaries. */
  StepGraph finish(List<Word> targets) {
    outputs = targets.stream().mapToInt(this::indexOf).toArray();
    int[] lazy = onDemand(outputs);
    order = lazy.clone();
    Arrays.sort(order);
    temporaries = temporaries(order);
    prefer(lazy);
    if (outputs.length > 1) {
      prefer(
          onDemand(
              IntStream.range(0, outputs.length)
                  .map(i -> outputs[outputs.length - 1 - i])
                  .toArray()));
    }
    return this;
  }

  /**
   * Returns the graph of one target with every edge reversed. It is as long, and turns Horner's
   * rule into a run of doublings with sums beside it, which is shallower and holds one more value.
   */
  StepGraph transposed(Word target) {
    StepGraph reversed = new StepGraph(Map.of(Word.ONE, Given.ONE));
    int[] sums = new int[nodes.size()];
    Arrays.fill(sums, NONE);
    sums[outputs[0]] = 0;
    for (int i = order.length - 1; i >= 0; i--) {
      Node node = nodes.get(order[i]);
      int sum = sums[order[i]];
      if (node.left == node.right) {
        reversed.addTo(sums, node.left, reversed.doubled(sum, 1));
      } else {
        reversed.addTo(sums, node.left, sum);
        reversed.addTo(sums, node.right, sum);
      }
    }
    return reversed.finish(List.of(target));
  }

  private void addTo(int[] sums, int element, int term) {
    sums[element] = sums[element] == NONE ? term : join(sums[element], term, false);
  }

  int size() {
    return nodes.size();
  }

  int temporaries() {
    return temporaries;
  }

  int depth() {
    return Arrays.stream(outputs).map(output -> nodes.get(output).depth).max().orElseThrow();
  }

  double cost(RelativeCosts costs) {
    double cost = PER_STEP * order.length;
    for (int step : order) {
      Node node = nodes.get(step);
      cost += node.subtracts ? costs.subtraction() : node.left == node.right ? costs.squarer() : 1;
    }
    return cost;
  }

  Sequence toSequence() {
    int[] reads = reads();
    int[] moved = new int[size()];
    List<Given> given = new ArrayList<>();
    List<BigInteger> values = new ArrayList<>(List.of(BigInteger.ONE));
    for (int input = 1; input < inputs.size(); input++) {
      if (reads[input] > 0) {
        moved[input] = values.size();
        given.add(inputs.get(input));
        values.add(inputs.get(input).value());
      }
    }
    List<Operation> operations = new ArrayList<>();
    for (int step : order) {
      Node node = nodes.get(step);
      BigInteger a = values.get(moved[node.left]);
      BigInteger b = values.get(moved[node.right]);
      boolean inOrder = a.compareTo(b) >= 0;
      int larger = moved[inOrder ? node.left : node.right];
      int smaller = moved[inOrder ? node.right : node.left];
      operations.add(new Operation(larger, smaller, node.subtracts));
      moved[step] = values.size();
      values.add(node.subtracts ? a.subtract(b) : a.add(b));
    }
    return new Sequence(given, operations);
  }

  private void prefer(int[] other) {
    int held = temporaries(other);
    if (held < temporaries) {
      temporaries = held;
      order = other;
    }
  }

  private int[] onDemand(int[] wishes) {
    return StepOrder.onDemand(
        inputs.size(), size(), i -> nodes.get(i).left, i -> nodes.get(i).right, wishes);
  }

  /** Returns how often each element is read. A target is read once more, at the end. */
  private int[] reads() {
    int[] reads = new int[size()];
    for (int step : order) {
      reads[nodes.get(step).left]++;
      reads[nodes.get(step).right]++;
    }
    for (int output : outputs) {
      reads[output]++;
    }
    return reads;
  }

  private int temporaries(int[] steps) {
    int[] reads = reads();
    int held = 0;
    int most = 0;
    for (int step : steps) {
      held += 1 - release(nodes.get(step).left, reads) - release(nodes.get(step).right, reads);
      most = Math.max(most, held);
    }
    // What is still held are targets. Each other one is a copy, and has its variable throughout.
    return most + outputs.length - held;
  }

  private int release(int operand, int[] reads) {
    return --reads[operand] == 0 && operand >= inputs.size() ? 1 : 0;
  }

  private int indexOf(Word word) {
    return requireNonNull(byKey.get(word.key));
  }

  private int doubled(int node, int times) {
    int result = node;
    for (int i = 0; i < times; i++) {
      result = join(result, result, false);
    }
    return result;
  }

  private int join(int left, int right, boolean subtracts) {
    Node a = nodes.get(left);
    Node b = nodes.get(right);
    long key = Word.keyOfSum(a.key, subtracts ? -b.key : b.key);
    return intern(new Node(key, left, right, subtracts, 1 + Math.max(a.depth, b.depth)));
  }

  private int intern(Node node) {
    Integer known = byKey.putIfAbsent(node.key, nodes.size());
    if (known != null) {
      return known;
    }
    nodes.add(node);
    return nodes.size() - 1;
  }
}
