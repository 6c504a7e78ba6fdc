package org.inexp.core.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.inexp.core.internal.Vectors;

/** Seeded directions and points, with few digits so that a counterexample is easy to follow. */
final class Probes {
  private final SplittableRandom random;
  private final int dimension;
  private final int functions;

  Probes(int dimension, long seed) {
    this(dimension, new SplittableRandom(seed), 1);
  }

  private Probes(int dimension, SplittableRandom random, int functions) {
    this.dimension = dimension;
    this.random = random;
    this.functions = functions;
  }

  /** Returns the probes for each of several functions, which share the work that one may take. */
  Probes sharedAmong(int count) {
    return new Probes(dimension, random, Math.max(1, count));
  }

  /** Returns how many probes of one kind to make: fewer when each takes much memory or time. */
  int count() {
    return Math.max(2, Math.min(16, 500_000 / dimension / functions));
  }

  /** Returns axes, directions with ties and random ones of several sizes, with both signs. */
  List<double[]> directions() {
    List<double[]> halves = new ArrayList<>();
    int axes = Math.min(dimension, dimension <= 1000 ? 64 : count());
    for (int k = 0; k < axes; k++) {
      double[] axis = new double[dimension];
      axis[(int) ((long) k * (dimension - 1) / Math.max(1, axes - 1))] = 1;
      halves.add(axis);
    }
    halves.add(Vectors.constant(dimension, 1));
    for (int k = 0; k < count() / 2; k++) {
      double[] ties = random.ints(dimension, -1, 2).asDoubleStream().toArray();
      ties[random.nextInt(dimension)] = 1;
      halves.add(ties);
    }
    double[] sizes = {1, 1, 1e-6, 1e6};
    for (int k = 0; k < count(); k++) {
      halves.add(Vectors.scaled(sizes[k % sizes.length], offsets()));
    }
    List<double[]> directions = new ArrayList<>();
    for (double[] half : halves) {
      directions.add(half);
      directions.add(Vectors.difference(new double[dimension], half));
    }
    return directions;
  }

  /** Returns points whose offsets from the origin are at most farthest·max(1, |originⱼ|). */
  List<double[]> around(double[] origin, double farthest) {
    List<double[]> points = new ArrayList<>();
    double[] radii = {1, 0.1, 1, farthest};
    for (int k = 0; k < 2 * count(); k++) {
      double[] point = offsets();
      for (int j = 0; j < dimension; j++) {
        point[j] = origin[j] + radii[k % 4] * Math.max(1, Math.abs(origin[j])) * point[j];
      }
      points.add(point);
    }
    return points;
  }

  /** Returns the first two known points, a few others, and convex combinations of them. */
  List<double[]> convexCombinations(List<double[]> known) {
    List<double[]> points = new ArrayList<>(known.subList(0, Math.min(2, known.size())));
    for (int k = 0; k < count() / 2; k++) {
      points.add(pick(known));
    }
    for (int k = 0; k < count(); k++) {
      double[] point = pick(known);
      for (int mixes = 0; mixes <= k % 4; mixes++) {
        point = Vectors.between(point, pick(known), random.nextInt(1, 8) / 10.0);
      }
      points.add(point);
    }
    return points;
  }

  <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** Returns hundredths between −1 and 1, none of them 0. */
  private double[] offsets() {
    return random
        .ints(dimension, -100, 100)
        .mapToDouble(k -> (k < 0 ? k : k + 1) / 100.0)
        .toArray();
  }
}
