package org.inexp.core.internal.saddle;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Nominal;
import org.inexp.core.internal.linalg.DataMatrix;

/**
 * Minimise a smooth part plus some groups of {@link Pieces} (Aravkin, Burke and Pillonetto, 2013).
 * It reads the user's matrices in place. A vector over all pieces holds the groups one after
 * another.
 */
public final class SaddleForm {
  private final int variables;
  private final SmoothPart smooth;
  private final List<Pieces> groups;
  private final int[] starts;

  /** The variables are the user's, and then those that the terms have added. */
  public SaddleForm(int variables, SmoothPart smooth, List<Pieces> groups) {
    this.variables = variables;
    this.smooth = smooth;
    this.groups = List.copyOf(groups);
    starts = new int[groups.size() + 1];
    for (int g = 0; g < groups.size(); g++) {
      starts[g + 1] = starts[g] + groups.get(g).size();
    }
  }

  public int variables() {
    return variables;
  }

  public SmoothPart smooth() {
    return smooth;
  }

  public List<Pieces> groups() {
    return groups;
  }

  public int pieces() {
    return starts[groups.size()];
  }

  /** Returns the number of a group's first piece. */
  public int start(int group) {
    return starts[group];
  }

  /** Returns a group's part of a vector over all pieces. */
  public double[] part(double[] all, int group) {
    return groups.size() == 1 ? all : Arrays.copyOfRange(all, starts[group], starts[group + 1]);
  }

  /** Puts a vector over all pieces together. A single part is not copied. */
  public double[] joined(Function<Pieces, double[]> parts) {
    if (groups.size() == 1) {
      return parts.apply(groups.get(0));
    }
    double[] all = new double[pieces()];
    for (int g = 0; g < groups.size(); g++) {
      System.arraycopy(parts.apply(groups.get(g)), 0, all, starts[g], groups.get(g).size());
    }
    return all;
  }

  /** Returns the box of all weights. */
  public Bounds weights() {
    return new Bounds(
        joined(group -> group.weights().lower()), joined(group -> group.weights().upper()));
  }

  public double[] residuals(double[] x) {
    return joined(group -> group.residuals(x));
  }

  /** Returns Ax, for the rows of all groups. */
  public double[] times(double[] x) {
    return joined(group -> group.times(x));
  }

  /** Adds Aᵀy. */
  public void addTransposeTimes(double[] y, double[] target) {
    for (int g = 0; g < groups.size(); g++) {
      groups.get(g).addTransposeTimes(part(y, g), target);
    }
  }

  /** Returns the gradient in x of the Lagrangian. */
  public double[] slope(double[] x, double[] y) {
    double[] slope = smooth.gradient(x);
    addTransposeTimes(y, slope);
    return slope;
  }

  /** Returns x, moved into its bounds. */
  public double[] withinBounds(double[] x) {
    double[] within = x.clone();
    for (Pieces group : groups) {
      for (int i = 0; group.role() == Pieces.Role.BOUND && i < group.size(); i++) {
        int j = group.conditions()[i];
        within[j] =
            group.isViolated(i, within[j] - group.levels()[i]) ? group.levels()[i] : within[j];
      }
    }
    return within;
  }

  /** Tells whether x meets all rows to its last digits. */
  public boolean meetsRows(double[] x) {
    return groups.stream().filter(Pieces::hasRows).allMatch(group -> group.areMetBy(x));
  }

  /** Returns the time of one product with all the data, on a nominal machine. */
  public double passSeconds() {
    double seconds = Nominal.sparse((double) variables * groups.size() + (double) pieces());
    for (Pieces group : groups) {
      seconds += passSeconds(group.a());
    }
    for (SmoothPart.Quadratic term : smooth.quadratic()) {
      seconds += passSeconds(term.q());
    }
    return seconds;
  }

  private static double passSeconds(DataMatrix a) {
    return a.isDense()
        ? Nominal.pass((double) a.storedEntries())
        : Nominal.sparse(2.0 * a.storedEntries());
  }
}
