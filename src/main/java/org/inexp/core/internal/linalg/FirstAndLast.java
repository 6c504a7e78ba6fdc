package org.inexp.core.internal.linalg;

import java.util.Arrays;

/**
 * The nodes whose place in a fill-reducing order is plain from their degrees. Setting them aside
 * saves {@link MinimumDegree} from scanning a long list once for each node on it.
 */
final class FirstAndLast {
  /** A node is dense above this many times the square root of the size. */
  private static final int DENSE_FACTOR = 10;

  /** The degree from which a node's list counts as long. */
  private static final int CROWDED = 24;

  private final int[][] graph;
  private final int denseDegree;
  private final int[] dense;

  /** The number of dense neighbours. */
  private final int[] toDense;

  /** The degree under which a neighbour may go first, as far as this node is concerned. */
  private final int[] ceiling;

  FirstAndLast(int[][] graph) {
    this.graph = graph;
    denseDegree = (int) (DENSE_FACTOR * Math.sqrt(graph.length));
    toDense = new int[graph.length];
    ceiling = new int[graph.length];
    int[] crowded = new int[graph.length];
    int crowdedCount = 0;
    for (int node = 0; node < graph.length; node++) {
      if (graph[node].length >= CROWDED) {
        crowded[crowdedCount++] = node;
      }
    }
    int[] found = new int[crowdedCount];
    int denseCount = 0;
    for (int i = 0; i < crowdedCount; i++) {
      if (goesLast(crowded[i])) {
        found[denseCount++] = crowded[i];
        discount(crowded[i]);
      }
    }
    dense = Arrays.copyOf(found, denseCount);
    for (int i = 0; i < crowdedCount; i++) {
      ceiling[crowded[i]] = ceilingOf(crowded[i]);
    }
  }

  private void discount(int denseNode) {
    for (int other : graph[denseNode]) {
      toDense[other]++;
    }
  }

  private int degree(int node) {
    return graph[node].length - toDense[node];
  }

  /** A node among far lighter neighbours will soon be light itself, and may then be the first. */
  private int ceilingOf(int node) {
    if (goesLast(node)) {
      return Integer.MAX_VALUE;
    }
    int own = degree(node);
    if (own < CROWDED) {
      return 0;
    }
    long sum = 0;
    for (int other : graph[node]) {
      sum += goesLast(other) ? 0 : degree(other);
    }
    return (int) Math.min(own, 2 * sum / own);
  }

  boolean goesLast(int node) {
    return graph[node].length > denseDegree;
  }

  /**
   * Tells whether a node that does not go last has only crowded neighbours, all of a higher degree.
   * No two such nodes are adjacent, so they can all be eliminated at once.
   */
  boolean goesFirst(int node) {
    int own = degree(node);
    for (int other : graph[node]) {
      if (own >= ceiling[other]) {
        return false;
      }
    }
    return true;
  }

  /** Ends an order with the dense nodes: by degree, and among equals the positive ones first. */
  void putLast(int[] order, boolean[] negative) {
    long[] keys = new long[dense.length];
    for (int i = 0; i < dense.length; i++) {
      int node = dense[i];
      keys[i] = (2L * graph[node].length + (negative[node] ? 1 : 0)) << 32 | node;
    }
    Arrays.sort(keys);
    for (int i = 0; i < keys.length; i++) {
      order[order.length - keys.length + i] = (int) keys[i];
    }
  }
}
