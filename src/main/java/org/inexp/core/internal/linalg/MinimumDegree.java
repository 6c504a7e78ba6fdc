package org.inexp.core.internal.linalg;

import java.util.Arrays;
import java.util.Optional;

/**
 * A fill-reducing order, by the method of Amestoy, Davis and Duff, "An approximate minimum degree
 * ordering algorithm", SIAM J. Matrix Anal. Appl. 17 (1996).
 *
 * <p>A node starts as a <i>variable</i>. Once eliminated it is an <i>element</i>, which stands for
 * the clique of its variables. Variables with the same neighbours merge into a heavier one.
 */
final class MinimumDegree {
  private static final int[] NONE = {};
  private static final int ELEMENTS_SAMPLED = 8;

  private final int[][] graph;
  private final boolean[] negative;
  private final LdlCost limit;
  private final FirstAndLast aside;
  private final DegreeQueue queue;
  private final Pacer pacer = new Pacer();

  /** For a variable, its elements and then its variables. For an element, its variables. */
  private final int[][] lists;

  private final int[] length;
  private final int[] elementCount;

  /** How many nodes a variable stands for; 0 for all that is no variable. */
  private final int[] weight;

  /** For a variable, a bound on its neighbours' weight. For an element, its variables' weight. */
  private final int[] degree;

  /** Links in a ring the nodes that a variable stands for. */
  private final int[] nextMerged;

  /** The step that last met a node: a variable in the clique, or an element next to it. */
  private final int[] metAt;

  /** The weight of an element's variables outside the clique. */
  private final int[] outside;

  /** The pivot's variables. */
  private final int[] clique;

  /** Hash chains of places in the clique, counted from 1, to find variables that can merge. */
  private final int[] firstInBucket;

  private final int[] nextInBucket;
  private final int[] hash;
  private final boolean[] listed;

  private final int[] order;
  private int ordered;
  private int remaining;
  private int step;
  private int cliqueLength;
  private int cliqueWeight;
  private double products;
  private double entries;

  private MinimumDegree(int[][] graph, boolean[] negative, LdlCost limit) {
    int size = graph.length;
    this.graph = graph;
    this.negative = negative;
    this.limit = limit;
    aside = new FirstAndLast(graph);
    queue = new DegreeQueue(negative);
    lists = new int[size][];
    length = new int[size];
    elementCount = new int[size];
    weight = new int[size];
    degree = new int[size];
    nextMerged = new int[size];
    metAt = new int[size];
    outside = new int[size];
    clique = new int[size];
    firstInBucket = new int[size];
    nextInBucket = new int[size];
    hash = new int[size];
    listed = new boolean[size];
    order = new int[size];
  }

  /** Returns the nodes in their order of elimination, or nothing once the limit is out of reach. */
  static Optional<int[]> order(int[][] graph, boolean[] negative, LdlCost limit) {
    return new MinimumDegree(graph, negative, limit).run();
  }

  private Optional<int[]> run() {
    int size = graph.length;
    for (int node = 0; node < size; node++) {
      classify(node);
    }
    for (int i = 0; i < ordered; i++) {
      startElement(order[i]);
    }
    for (int node = 0; node < size; node++) {
      startVariable(node);
    }
    while (remaining > 0) {
      if (!eliminate(queue.poll())) {
        return Optional.empty();
      }
    }
    aside.putLast(order, negative);
    return Optional.of(order);
  }

  private void classify(int node) {
    if (aside.goesLast(node)) {
      return;
    }
    if (aside.goesFirst(node)) {
      order[ordered++] = node;
    } else {
      weight[node] = 1;
      nextMerged[node] = node;
      remaining++;
    }
  }

  private void startElement(int element) {
    int count = 0;
    for (int other : graph[element]) {
      if (weight[other] > 0) {
        clique[count++] = other;
      }
    }
    lists[element] = Arrays.copyOf(clique, count);
    degree[element] = count;
    tally(count);
    pacer.count(graph[element].length);
  }

  private void startVariable(int variable) {
    if (weight[variable] == 0) {
      return;
    }
    int[] list = new int[graph[variable].length];
    int elements = 0;
    int count = 0;
    for (int other : graph[variable]) {
      if (weight[other] > 0) {
        list[count++] = other;
      } else if (degree[other] > 1) {
        list[count++] = list[elements];
        list[elements++] = other;
      }
    }
    lists[variable] = list;
    length[variable] = count;
    elementCount[variable] = elements;
    degree[variable] = count - elements + countThroughElements(variable);
    queue.add(variable, degree[variable]);
    pacer.count(list.length);
  }

  /**
   * Bounds the number of further neighbours. The first elements may overlap so much that the sum of
   * their sizes would mislead, so it counts exactly until enough of them show that they do not.
   */
  private int countThroughElements(int variable) {
    int elements = elementCount[variable];
    if (elements == 0) {
      return 0;
    }
    int[] list = lists[variable];
    step++;
    metAt[variable] = step;
    int unmet = remaining - 1 - meet(list, elements, length[variable]);
    long count = 0;
    long sizes = 0;
    for (int p = 0; p < elements && count < unmet; p++) {
      int size = degree[list[p]];
      boolean overlapIsSlight = p >= ELEMENTS_SAMPLED && 10 * count >= 9 * sizes;
      count += overlapIsSlight ? size - 1 : meet(lists[list[p]], 0, size);
      sizes += size - 1;
    }
    return (int) Math.min(count, unmet);
  }

  /** Returns how many of the nodes this step had not yet met. */
  private int meet(int[] nodes, int from, int to) {
    int now = step;
    int count = 0;
    for (int p = from; p < to; p++) {
      // The sign bit, since a branch here would be unpredictable.
      count += (metAt[nodes[p]] - now) >>> 31;
      metAt[nodes[p]] = now;
    }
    pacer.count(to - from);
    return count;
  }

  /** Returns whether the limit may still be met. */
  private boolean eliminate(int pivot) {
    step++;
    int before = ordered;
    emit(pivot);
    formClique(pivot);
    // Every later order factorises this clique as a dense block.
    double side = cliqueWeight;
    for (int i = ordered - before - 1; i >= 0; i--) {
      tally(side + i);
    }
    if (limit.rulesOut(
        products + side * side * (side - 1.5) / 6, entries + side * (side - 1) / 2)) {
      return false;
    }
    for (int i = 0; i < cliqueLength; i++) {
      measureElements(clique[i]);
    }
    before = ordered;
    for (int i = 0; i < cliqueLength; i++) {
      prune(i, pivot);
    }
    for (int i = ordered - before - 1; i >= 0; i--) {
      tally(cliqueWeight + i);
    }
    for (int i = 0; i < cliqueLength; i++) {
      mergeTwins(i);
    }
    finishElement(pivot);
    return true;
  }

  private void tally(double columnEntries) {
    entries += columnEntries;
    products += columnEntries * columnEntries / 2;
  }

  private void emit(int variable) {
    int node = variable;
    do {
      order[ordered++] = node;
      node = nextMerged[node];
    } while (node != variable);
    remaining -= weight[variable];
    weight[variable] = 0;
  }

  private void formClique(int pivot) {
    cliqueLength = 0;
    cliqueWeight = 0;
    int[] list = lists[pivot];
    for (int p = 0; p < elementCount[pivot]; p++) {
      int element = list[p];
      join(lists[element], 0, lists[element].length);
      lists[element] = NONE;
      degree[element] = 0;
    }
    join(list, elementCount[pivot], length[pivot]);
  }

  private void join(int[] variables, int from, int to) {
    for (int p = from; p < to; p++) {
      int variable = variables[p];
      if (weight[variable] > 0 && metAt[variable] != step) {
        metAt[variable] = step;
        firstInBucket[cliqueLength] = 0;
        clique[cliqueLength++] = variable;
        cliqueWeight += weight[variable];
        queue.remove(variable);
      }
    }
  }

  private void measureElements(int variable) {
    int[] list = lists[variable];
    int own = weight[variable];
    for (int p = 0, end = elementCount[variable]; p < end; p++) {
      int element = list[p];
      outside[element] = (metAt[element] == step ? outside[element] : degree[element]) - own;
      metAt[element] = step;
    }
    pacer.count(4L * length[variable]);
  }

  /** Drops from a variable's list what the pivot now covers, and bounds the weight of the rest. */
  private void prune(int place, int pivot) {
    int variable = clique[place];
    int[] list = lists[variable];
    int kept = 0;
    int sum = 0;
    long bound = 0;
    int firstVariable = elementCount[variable];
    for (int p = 0; p < firstVariable; p++) {
      int element = list[p];
      if (outside[element] > 0) {
        list[kept++] = element;
        bound += outside[element];
        sum += element;
      } else {
        lists[element] = NONE;
      }
    }
    int elements = kept;
    for (int p = firstVariable, end = length[variable]; p < end; p++) {
      int other = list[p];
      if (weight[other] > 0 && metAt[other] != step) {
        list[kept++] = other;
        bound += weight[other];
        sum += other;
      }
    }
    if (kept == 0) {
      // With no neighbour outside the clique, it follows the pivot without fill.
      cliqueWeight -= weight[variable];
      emit(variable);
      return;
    }
    // There is room, since the list has lost the pivot or one of the pivot's elements.
    list[kept] = list[elements];
    list[elements] = pivot;
    length[variable] = kept + 1;
    elementCount[variable] = elements + 1;
    degree[variable] = (int) Math.min(degree[variable], bound);
    hash[place] = sum;
    int bucket = (sum & Integer.MAX_VALUE) % cliqueLength;
    nextInBucket[place] = firstInBucket[bucket];
    firstInBucket[bucket] = place + 1;
  }

  private void mergeTwins(int place) {
    int variable = clique[place];
    if (weight[variable] == 0) {
      return;
    }
    for (int link = nextInBucket[place]; link > 0; link = nextInBucket[link - 1]) {
      int other = clique[link - 1];
      if (hash[link - 1] == hash[place] && weight[other] > 0 && haveSameList(variable, other)) {
        weight[variable] += weight[other];
        weight[other] = 0;
        int next = nextMerged[variable];
        nextMerged[variable] = nextMerged[other];
        nextMerged[other] = next;
      }
    }
  }

  private boolean haveSameList(int variable, int other) {
    int count = length[variable];
    if (length[other] != count) {
      return false;
    }
    markList(variable, true);
    int shared = 0;
    while (shared < count && listed[lists[other][shared]]) {
      shared++;
    }
    markList(variable, false);
    return shared == count;
  }

  private void markList(int variable, boolean mark) {
    for (int p = 0; p < length[variable]; p++) {
      listed[lists[variable][p]] = mark;
    }
  }

  private void finishElement(int pivot) {
    int count = 0;
    for (int i = 0; i < cliqueLength; i++) {
      int variable = clique[i];
      if (weight[variable] > 0) {
        clique[count++] = variable;
        degree[variable] = Math.min(degree[variable] + cliqueWeight, remaining) - weight[variable];
        queue.add(variable, degree[variable]);
      }
    }
    lists[pivot] = Arrays.copyOf(clique, count);
    degree[pivot] = cliqueWeight;
  }
}
