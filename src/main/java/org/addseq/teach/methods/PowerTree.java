package org.addseq.teach.methods;

import java.math.BigInteger;
import org.addseq.core.Goal;
import org.addseq.core.SequenceBuilder;

/**
 * Grows a tree level by level: under each node n, from left to right, hang n + a for every a on the
 * path from the root to n, unless it is in the tree already. A target's chain is its path. Growing
 * the tree takes O(n log n) time and O(n) memory. Knuth, TAOCP vol. 2, exercise 4.6.3-5.
 */
final class PowerTree extends TextbookMethod {
  private static final int LARGEST = 2_000_000;

  PowerTree() {
    super("power tree");
  }

  @Override
  MethodResult build(Goal goal) {
    if (goal.largest().compareTo(BigInteger.valueOf(LARGEST)) > 0) {
      return MethodResult.tooLarge("the tree grows to " + LARGEST);
    }
    int[] parent = grow(goal.largest().intValue());
    SequenceBuilder builder = new SequenceBuilder();
    for (BigInteger target : goal.targets()) {
      for (int node = target.intValue(); node > 1; node = parent[node]) {
        builder.add(parent[node], node - parent[node]);
      }
    }
    return MethodResult.of(builder.build(goal.targets()));
  }

  /** Returns each node's parent. Larger nodes have no bearing on where the smaller ones hang. */
  private static int[] grow(int largest) {
    int[] parent = new int[largest + 1];
    int[] levelOrder = new int[largest];
    int[] path = new int[2 * Integer.SIZE];
    levelOrder[0] = 1;
    for (int visited = 0, size = 1; size < largest; visited++) {
      int node = levelOrder[visited];
      int length = 0;
      for (int above = node; above > 0; above = parent[above]) {
        path[length++] = above;
      }
      while (length > 0) {
        int child = node + path[--length];
        if (child <= largest && parent[child] == 0) {
          parent[child] = node;
          levelOrder[size++] = child;
        }
      }
    }
    return parent;
  }
}
