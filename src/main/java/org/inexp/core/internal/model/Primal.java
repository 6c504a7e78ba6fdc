package org.inexp.core.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.linalg.CompactVector;

/**
 * The solutions behind a cut: one for each of the user's subproblems that went into it, in their
 * order. A mean of cuts carries the same mean of their solutions.
 */
public record Primal(List<CompactVector> parts) {
  public static final Primal NONE = new Primal(List.of());

  /** Returns those of a sum. */
  public static Primal joined(List<Primal> terms) {
    List<CompactVector> parts = new ArrayList<>();
    terms.forEach(term -> parts.addAll(term.parts));
    return parts.isEmpty() ? NONE : new Primal(parts);
  }

  /** Returns the parts one after another. */
  public double[] flat() {
    return parts.stream().flatMapToDouble(part -> Arrays.stream(part.dense())).toArray();
  }

  public long bytes() {
    long bytes = 0;
    for (CompactVector part : parts) {
      bytes += part.bytes();
    }
    return bytes;
  }

  /** Fails unless the parts are as long as those of another cut of the same function. */
  public void requireLengthsOf(Primal other) {
    for (int k = 0; k < parts.size(); k++) {
      if (parts.get(k).length() != other.parts.get(k).length()) {
        throw Show.fault(
            "subgradient gave a primal of %s numbers, and another of %s. Give one of the same length with every subgradient%s.",
            other.parts.get(k).length(),
            parts.get(k).length(),
            parts.size() > 1 ? " of term " + (k + 1) : "");
      }
    }
  }

  /** A running weighted mean. */
  public static final class Mean {
    private final List<double[]> sums = new ArrayList<>();
    private double total;

    public void add(double weight, Primal primal) {
      for (int k = 0; k < primal.parts.size(); k++) {
        if (k == sums.size()) {
          sums.add(new double[primal.parts.get(k).length()]);
        }
        primal.parts.get(k).addTo(sums.get(k), weight);
      }
      total += weight;
    }

    /** Divides, so that an entry that is 1 in every solution stays 1. */
    public Primal get() {
      if (sums.isEmpty() || !(total > 0 && Double.isFinite(total))) {
        return NONE;
      }
      List<CompactVector> means = new ArrayList<>();
      for (double[] sum : sums) {
        double[] mean = new double[sum.length];
        Arrays.setAll(mean, i -> sum[i] / total);
        means.add(CompactVector.of(mean));
      }
      return new Primal(means);
    }
  }
}
