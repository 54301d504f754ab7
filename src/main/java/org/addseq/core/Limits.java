package org.addseq.core;

/** The largest input that addseq takes. Each limit is checked before the work that it bounds. */
public final class Limits {
  public static final int TARGETS = 10_000;
  public static final int BITS = 16_384;

  /**
   * The most that the squares of the targets' bit lengths may add up to. A target of b bits takes
   * about b elements of up to b bits, so this bounds the memory of a sequence.
   */
  public static final long SQUARED_BITS = 2L * BITS * BITS;

  /** The most that the targets' bit lengths may add up to, which bounds the number of steps. */
  public static final int TOTAL_BITS = 640_000;

  /** Of a chain to check. The binary method takes up to two for each bit. */
  public static final int WRITTEN_ELEMENTS = 40_000;

  public static final int GIVEN_DEPTH = 10_000;

  private Limits() {}
}
