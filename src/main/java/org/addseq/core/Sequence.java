package org.addseq.core;

import static java.util.Comparator.comparing;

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
public final class Sequence {
  public static final Sequence EMPTY = new Sequence(List.of());

  /** The one input is 1, at depth 0. */
  private static final int INPUTS = 1;

  private final List<Operation> operations;
  private final BigInteger[] values;
  private final int[] depths;
  private final int[] ascending;
  private final Tally tally;
  private final int depth;

  /** Adds two earlier elements, given by index, the larger first. */
  public record Operation(int left, int right) {}

  public Sequence(List<Operation> operations) {
    this.operations = List.copyOf(operations);
    values = new BigInteger[INPUTS + length()];
    depths = new int[size()];
    values[0] = BigInteger.ONE;
    int squarers = 0;
    for (int i = INPUTS; i < size(); i++) {
      values[i] = values[left(i)].add(values[right(i)]);
      depths[i] = 1 + Math.max(depths[left(i)], depths[right(i)]);
      squarers += isSquarer(i) ? 1 : 0;
    }
    tally = new Tally(length() - squarers, squarers);
    depth = Arrays.stream(depths).max().orElseThrow();
    ascending =
        IntStream.range(0, size())
            .boxed()
            .sorted(comparing(this::value))
            .mapToInt(i -> i)
            .toArray();
  }

  /** Returns the number of inputs, which is the index of the first operation. */
  public int inputs() {
    return INPUTS;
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
    return operations.get(index - INPUTS).left();
  }

  public int right(int index) {
    return operations.get(index - INPUTS).right();
  }

  public boolean isSquarer(int index) {
    return index >= INPUTS && left(index) == right(index);
  }

  /** Returns the distinct operands: none for an input, one for a squarer, else two. */
  public List<Integer> operands(int index) {
    if (index < INPUTS) {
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

  /** Returns the operations as users see them: by value, and ascending. */
  public List<Step> steps() {
    return new AbstractList<>() {
      @Override
      public Step get(int rank) {
        return step(ascending[INPUTS + Objects.checkIndex(rank, length())]);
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
    return other instanceof Sequence that && operations.equals(that.operations);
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
