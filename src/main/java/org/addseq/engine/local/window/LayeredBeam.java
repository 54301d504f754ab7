package org.addseq.engine.local.window;

import java.util.Arrays;

/**
 * The states of a search that goes layer by layer, and keeps the best of each layer by a small
 * integer score. A state is a bit position and a borrow. Keeping one takes constant time.
 */
final class LayeredBeam {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  int[] position = new int[64];
  long[] borrow = new long[64];
  int[] parent = new int[64];
  int[] word = new int[64];
  private int[] score = new int[64];

  /** The states of the last closed layer are those from here up to {@link #end}. */
  int start;

  int end;

  /** A state must score at least this to enter the open layer. */
  int leastScore;

  int bestScore;

  private int size;
  private int width;
  private int cut;
  private int countFromCut;
  private int[] countByScore = new int[0];
  private long[] seen = new long[0];
  private int hashShift;
  private long salt;

  /** Starts again with one state. */
  void reset(int newWidth, int scores, int firstPosition) {
    width = newWidth;
    if (countByScore.length <= scores) {
      countByScore = new int[scores + 1];
    }
    int slots = 16 * Integer.highestOneBit(width);
    if (seen.length < slots) {
      seen = new long[slots];
    }
    hashShift = Long.numberOfLeadingZeros(slots - 1);
    Arrays.fill(countByScore, 0);
    size = end = cut = leastScore = bestScore = countFromCut = 0;
    add(firstPosition, 0, 0, -1, -1);
    closeLayer();
  }

  /** Adds a state that scores at least {@link #leastScore}, unless it was seen in this layer. */
  void add(int newPosition, long newBorrow, int newScore, int newParent, int newWord) {
    long hash = (newBorrow * MIXER + newPosition + 1) * MIXER;
    int slot = (int) (hash >>> hashShift);
    if (seen[slot] == (hash ^ salt)) {
      return;
    }
    seen[slot] = hash ^ salt;
    if (size == position.length) {
      grow();
    }
    position[size] = newPosition;
    borrow[size] = newBorrow;
    score[size] = newScore;
    parent[size] = newParent;
    word[size++] = newWord;
    bestScore = Math.max(bestScore, newScore);
    countByScore[newScore]++;
    if (++countFromCut >= width) {
      while (countFromCut - countByScore[cut] >= width) {
        countFromCut -= countByScore[cut];
        countByScore[cut++] = 0;
      }
      leastScore = cut + 1;
    }
  }

  /** Keeps the best states of the open layer, and returns how many it had. */
  int closeLayer() {
    int added = size - end;
    int spare = countByScore[cut] - Math.max(0, countFromCut - width);
    start = end;
    for (int i = start; i < size; i++) {
      countByScore[score[i]] = 0;
      if (score[i] > cut || (score[i] == cut && spare-- > 0)) {
        position[end] = position[i];
        borrow[end] = borrow[i];
        parent[end] = parent[i];
        word[end++] = word[i];
      }
    }
    size = end;
    leastScore = cut;
    countFromCut = 0;
    salt += MIXER;
    return added;
  }

  private void grow() {
    int capacity = size + size / 2;
    position = Arrays.copyOf(position, capacity);
    borrow = Arrays.copyOf(borrow, capacity);
    parent = Arrays.copyOf(parent, capacity);
    word = Arrays.copyOf(word, capacity);
    score = Arrays.copyOf(score, capacity);
  }
}
