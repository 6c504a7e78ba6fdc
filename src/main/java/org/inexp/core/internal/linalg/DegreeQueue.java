package org.inexp.core.internal.linalg;

/** Nodes by degree. Among equals a positive node leaves first, and then the one that came last. */
final class DegreeQueue {
  private final boolean[] negative;

  /** Doubly linked lists. Slot 0 ends them, node v has slot v + 1, and the heads follow. */
  private final int[] next;

  private final int[] previous;
  private int leastHead;

  DegreeQueue(boolean[] negative) {
    this.negative = negative;
    next = new int[3 * negative.length + 1];
    previous = new int[negative.length + 1];
    leastHead = next.length;
  }

  /** Adds a node, whose degree is under the number of nodes. */
  void add(int node, int degree) {
    int head = previous.length + 2 * degree + (negative[node] ? 1 : 0);
    int slot = node + 1;
    next[slot] = next[head];
    previous[next[head]] = slot;
    next[head] = slot;
    previous[slot] = head;
    leastHead = Math.min(leastHead, head);
  }

  void remove(int node) {
    int slot = node + 1;
    next[previous[slot]] = next[slot];
    previous[next[slot]] = previous[slot];
  }

  /** Removes and returns the first node, of which there must be one. */
  int poll() {
    while (next[leastHead] == 0) {
      leastHead++;
    }
    int node = next[leastHead] - 1;
    remove(node);
    return node;
  }
}
