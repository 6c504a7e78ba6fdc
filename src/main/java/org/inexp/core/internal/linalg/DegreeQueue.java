package org.inexp.core.internal.linalg;

/**
 * Nodes by degree. Among equals a positive node leaves first, and then the one that came first. A
 * band is thus eliminated from both ends in turn, and the processor overlaps the two chains.
 */
final class DegreeQueue {
  private final boolean[] negative;

  /** Doubly linked rings. The nodes come first, and then a head for each degree and sign. */
  private final int[] next;

  private final int[] previous;
  private int leastHead;

  DegreeQueue(boolean[] negative) {
    this.negative = negative;
    next = new int[3 * negative.length];
    for (int head = negative.length; head < next.length; head++) {
      next[head] = head;
    }
    previous = next.clone();
    leastHead = next.length;
  }

  /** Adds a node, whose degree is under the number of nodes. */
  void add(int node, int degree) {
    int head = negative.length + 2 * degree + (negative[node] ? 1 : 0);
    previous[node] = previous[head];
    next[node] = head;
    next[previous[head]] = node;
    previous[head] = node;
    leastHead = Math.min(leastHead, head);
  }

  void remove(int node) {
    next[previous[node]] = next[node];
    previous[next[node]] = previous[node];
  }

  /** Removes and returns the first node, of which there must be one. */
  int poll() {
    while (next[leastHead] == leastHead) {
      leastHead++;
    }
    int node = next[leastHead];
    remove(node);
    return node;
  }
}
