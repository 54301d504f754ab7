package org.addseq.engine.search;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.addseq.core.Numbers;

/**
 * For every number up to a limit, a lower bound on the price of a chain for it. {@link
 * TableRefiner} raises the bounds; nothing is known in advance but what the bits of a number say.
 *
 * <p>Layer 0 holds at any depth. Each later layer holds for chains with one level less to spare,
 * down to the last, which is for chains of the least possible depth.
 */
final class ChainTable implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int DEPTH_LAYERS = 4;
  private static final int LARGEST_WITH_LAYERS = 1 << 20;

  private final int[] anyDepth;
  private final int[] nextLower;
  private final List<BitSet> exact = new ArrayList<>(List.of(new BitSet()));
  private int[][] layers;
  private int changes;

  ChainTable(OperatorPrices prices, int largest) {
    anyDepth = new int[largest + 1];
    layers = new int[][] {anyDepth};
    nextLower = new int[largest / 2 + 1];
    for (int n = 2; n <= largest; n++) {
      anyDepth[n] = (int) prices.chainBound(n);
    }
    index(largest);
  }

  /** Copies the bounds. */
  ChainTable(ChainTable other) {
    layers = Arrays.stream(other.layers).map(int[]::clone).toArray(int[][]::new);
    anyDepth = layers[0];
    nextLower = other.nextLower.clone();
  }

  long bytes() {
    return (long) Integer.BYTES * (layers.length * anyDepth.length + nextLower.length);
  }

  int largest() {
    return anyDepth.length - 1;
  }

  int bound(int n) {
    return anyDepth[n];
  }

  int bound(int n, int maxDepth) {
    int spare = maxDepth - Numbers.ceilLog2(n);
    return spare >= layers.length - 1 ? anyDepth[n] : layers[layers.length - 1 - spare][n];
  }

  /** Returns a count that rises with every bound. */
  int changes() {
    return changes;
  }

  int layers() {
    return layers.length;
  }

  void addDepthLayers() {
    if (layers.length == 1 && largest() <= LARGEST_WITH_LAYERS) {
      layers = new int[1 + DEPTH_LAYERS][];
      layers[0] = anyDepth;
      for (int layer = 1; layer < layers.length; layer++) {
        layers[layer] = anyDepth.clone();
        exact.add(new BitSet());
      }
    }
  }

  /** Returns the depth limit that a layer stands for at n. */
  int depth(int n, int layer) {
    return layer == 0 ? Integer.MAX_VALUE : Numbers.ceilLog2(n) + layers.length - 1 - layer;
  }

  boolean isExact(int n, int layer) {
    return exact.get(layer).get(n);
  }

  void raise(int n, int layer, long price, boolean isExact) {
    exact.get(layer).set(n, isExact);
    changes++;
    if (n < nextLower.length && price > anyDepth[n] && layer == 0) {
      // The numbers that it skipped may now be below it.
      nextLower[n] = n + 1;
    }
    // A tighter depth limit only takes chains away.
    for (int tighter = layer; tighter < layers.length; tighter++) {
      layers[tighter][n] = (int) Math.max(layers[tighter][n], price);
    }
  }

  /** Returns the next number whose bound may be below that of n, for n up to half the limit. */
  int nextLower(int n) {
    return nextLower[n];
  }

  /** Makes {@link #nextLower} skip all that it can, for the numbers up to {@code last}. */
  void index(int last) {
    int end = Math.min(last, largest() / 2);
    for (int n = end; n >= 1; n--) {
      int next = n + 1;
      while (next <= end && anyDepth[next] >= anyDepth[n]) {
        next = nextLower[next];
      }
      nextLower[n] = next;
    }
  }
}
