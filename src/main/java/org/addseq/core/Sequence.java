package org.addseq.core;

import static java.util.Comparator.comparing;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A program: the inputs, then operations in the order of execution, which need not ascend. Each
 * makes one element, known by its index. Only {@link Verifier} says whether it meets a goal.
 */
public final class Sequence implements Serializable {
  private static final long serialVersionUID = 1;

  public static final Sequence EMPTY = new Sequence(List.of());

  private final transient List<Given> given;
  private final transient List<Operation> operations;
  private final transient BigInteger[] values;
  private final transient int[] depths;
  private final transient int[] ascending;
  private final transient Tally tally;
  private final transient int depth;

  /** Adds or subtracts two earlier elements, given by index, the larger first. */
  public record Operation(int left, int right, boolean subtracts) implements Serializable {
    public Operation(int left, int right) {
      this(left, right, false);
    }
  }

  public Sequence(List<Operation> operations) {
    this(List.of(), operations);
  }

  /**
   * Takes the inputs that follow 1. They count in the depth, so leave out those that are unused.
   */
  public Sequence(List<Given> given, List<Operation> operations) {
    this(given, operations, valuesOf(given, operations));
  }

  /** Shares the values that a builder has at hand. */
  Sequence(List<Given> given, List<Operation> operations, BigInteger[] values) {
    this.given = List.copyOf(given);
    this.operations = List.copyOf(operations);
    this.values = values;
    depths = new int[size()];
    for (int i = 1; i < inputs(); i++) {
      depths[i] = given.get(i - 1).depth();
    }
    int squarers = 0;
    int subtractions = 0;
    for (int i = inputs(); i < size(); i++) {
      depths[i] = 1 + Math.max(depths[left(i)], depths[right(i)]);
      squarers += isSquarer(i) ? 1 : 0;
      subtractions += isSubtraction(i) ? 1 : 0;
    }
    tally = new Tally(length() - squarers - subtractions, squarers, subtractions);
    depth = Arrays.stream(depths).max().orElseThrow();
    ascending =
        IntStream.range(0, size())
            .boxed()
            .sorted(comparing(this::value))
            .mapToInt(i -> i)
            .toArray();
  }

  /** A task's result is stored as its program alone, from which the rest is worked out again. */
  private record Stored(List<Given> given, List<Operation> operations) implements Serializable {
    private Object readResolve() {
      return new Sequence(given, operations);
    }
  }

  private Object writeReplace() {
    return new Stored(given, operations);
  }

  private static BigInteger[] valuesOf(List<Given> given, List<Operation> operations) {
    BigInteger[] values = new BigInteger[1 + given.size() + operations.size()];
    int count = 0;
    values[count++] = BigInteger.ONE;
    for (Given power : given) {
      values[count++] = power.value();
    }
    for (Operation step : operations) {
      BigInteger left = values[step.left];
      BigInteger right = values[step.right];
      values[count++] = step.subtracts ? left.subtract(right) : left.add(right);
    }
    return values;
  }

  /** Returns the number of inputs, which is the index of the first operation. */
  public int inputs() {
    return 1 + given.size();
  }

  /** Returns the inputs other than 1. */
  public List<Given> given() {
    return given;
  }

  public List<Operation> operations() {
    return operations;
  }

  /** Returns the number of operations. */
  public int length() {
    return operations.size();
  }

  /** Returns the number of elements, inputs included. */
  public int size() {
    return values.length;
  }

  public BigInteger value(int index) {
    return values[index];
  }

  public int left(int index) {
    return operations.get(index - inputs()).left();
  }

  public int right(int index) {
    return operations.get(index - inputs()).right();
  }

  public boolean isSquarer(int index) {
    return index >= inputs() && left(index) == right(index);
  }

  public boolean isSubtraction(int index) {
    return index >= inputs() && operations.get(index - inputs()).subtracts();
  }

  /** Returns the distinct operands: none for an input, one for a squarer, else two. */
  public List<Integer> operands(int index) {
    if (index < inputs()) {
      return List.of();
    }
    return isSquarer(index) ? List.of(left(index)) : List.of(left(index), right(index));
  }

  public int depth(int index) {
    return depths[index];
  }

  public int depth() {
    return depth;
  }

  public Tally tally() {
    return tally;
  }

  /** Returns the index of each of some elements. */
  public List<Integer> indicesOf(List<BigInteger> wanted) {
    List<BigInteger> elements = elements();
    return wanted.stream().map(n -> ascending[Collections.binarySearch(elements, n)]).toList();
  }

  public Step step(int index) {
    return new Step(values[index], values[left(index)], values[right(index)], depths[index]);
  }

  /** Returns the operations as users see them: by value, in the order of execution. */
  public List<Step> steps() {
    return new AbstractList<>() {
      @Override
      public Step get(int rank) {
        return step(inputs() + Objects.checkIndex(rank, length()));
      }

      @Override
      public int size() {
        return length();
      }
    };
  }

  /** Returns every value, ascending. */
  public List<BigInteger> elements() {
    return Arrays.stream(ascending).mapToObj(this::value).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sequence that
        && operations.equals(that.operations)
        && given.equals(that.given);
  }

  @Override
  public int hashCode() {
    return operations.hashCode();
  }

  @Override
  public String toString() {
    return steps().toString();
  }
}
