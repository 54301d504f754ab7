package org.addseq.core;

import static java.util.Comparator.comparing;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.addseq.core.Sequence.Operation;

/**
 * Collects steps in any order and makes a {@link Sequence} of those that some elements need. The
 * first way to have a value is the one that stays.
 */
public final class SequenceBuilder {
  private sealed interface Way {}

  private record Input(Given given) implements Way {}

  /** The other operand is the distance between this one and the value. */
  private record FromLarger(BigInteger left) implements Way {}

  private final Map<BigInteger, Way> ways = new HashMap<>();

  public SequenceBuilder() {
    given(Given.ONE);
  }

  /** Records a power that is at hand, and returns it. */
  public BigInteger given(Given power) {
    ways.putIfAbsent(power.value(), new Input(power));
    return power.value();
  }

  /** Records a + b and returns it. */
  public BigInteger add(BigInteger a, BigInteger b) {
    return record(a.add(b), a.max(b));
  }

  public long add(long a, long b) {
    return add(BigInteger.valueOf(a), BigInteger.valueOf(b)).longValueExact();
  }

  /** Records the larger less the smaller of two different values, and returns it. */
  public BigInteger subtract(BigInteger a, BigInteger b) {
    return record(a.subtract(b).abs(), a.max(b));
  }

  public BigInteger add(Step step) {
    return record(step.value(), step.left());
  }

  /** Records the inputs and every step of another sequence. */
  public void addAll(Sequence sequence) {
    sequence.given().forEach(this::given);
    sequence.steps().forEach(this::add);
  }

  private BigInteger record(BigInteger value, BigInteger left) {
    ways.putIfAbsent(value, new FromLarger(left));
    return value;
  }

  public boolean contains(BigInteger value) {
    return ways.containsKey(value);
  }

  /**
   * Returns what leads to the wanted elements: the inputs, ascending, then always the least element
   * that can be made. Without subtraction, the steps therefore ascend.
   */
  public Sequence build(Collection<BigInteger> wanted) {
    Collection<Node> nodes = needed(wanted);
    Queue<Node> ready =
        new PriorityQueue<>(comparing(Node::isMade).thenComparing(node -> node.value));
    nodes.stream().filter(node -> !node.isMade()).forEach(ready::add);
    List<Given> inputs = new ArrayList<>();
    List<Operation> operations = new ArrayList<>(nodes.size());
    while (!ready.isEmpty()) {
      Node node = ready.remove();
      node.index = inputs.size() + operations.size();
      if (node.way instanceof Input input) {
        inputs.add(input.given);
      } else {
        Node left = node.operands.get(0);
        boolean subtracts = left.value.compareTo(node.value) > 0;
        operations.add(new Operation(left.index, node.operands.get(1).index, subtracts));
      }
      for (Node user : node.users) {
        if (++user.operandsMade == 2) {
          ready.add(user);
        }
      }
    }
    if (inputs.size() + operations.size() < nodes.size()) {
      throw new InternalFault("Some steps depend on each other in a circle");
    }
    return new Sequence(inputs.subList(1, inputs.size()), operations);
  }

  private Collection<Node> needed(Collection<BigInteger> wanted) {
    Map<BigInteger, Node> nodes = new HashMap<>();
    Deque<Node> open = new ArrayDeque<>();
    node(BigInteger.ONE, nodes, open);
    wanted.forEach(value -> node(value, nodes, open));
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (node.way instanceof FromLarger step) {
        BigInteger right = node.value.subtract(step.left).abs();
        node.operands = List.of(node(step.left, nodes, open), node(right, nodes, open));
        node.operands.forEach(operand -> operand.users.add(node));
      }
    }
    return nodes.values();
  }

  private Node node(BigInteger value, Map<BigInteger, Node> nodes, Deque<Node> open) {
    return nodes.computeIfAbsent(
        value,
        absent -> {
          Way way = ways.get(value);
          if (way == null) {
            throw new InternalFault("No step makes " + Numbers.brief(value));
          }
          open.push(new Node(value, way));
          return open.getFirst();
        });
  }

  private static final class Node {
    final BigInteger value;
    final Way way;
    final List<Node> users = new ArrayList<>(2);
    List<Node> operands = List.of();
    int operandsMade;
    int index;

    Node(BigInteger value, Way way) {
      this.value = value;
      this.way = way;
    }

    boolean isMade() {
      return way instanceof FromLarger;
    }
  }
}
