package org.inexp.plugin.given;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Require;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;

/**
 * The constraints that a user gives. Alone and smooth, they are the paper's general set, which
 * every method takes. With a nonsmooth inequality, the equations and bounds are the set and the
 * inequalities are side constraints. Beside another set, all are side constraints.
 *
 * @param rows those of Aeq
 * @param lists those of the {@link #VECTORS} that are given entry by entry
 * @param constants those that are given as one number for every entry
 */
public record GivenConstraints(
    List<GivenInequality> inequalities,
    List<double[]> rows,
    Map<String, double[]> lists,
    Map<String, Double> constants,
    boolean besideSet) {

  public static final List<String> KEYS = List.of("inequalities", "Aeq", "beq", "lower", "upper");
  public static final List<String> VECTORS = List.of("beq", "lower", "upper");

  public GivenConstraints {
    if (!rows.isEmpty() && !lists.containsKey("beq") && !constants.containsKey("beq")) {
      throw new ProblemException("constraints has Aeq but no beq. Add the right-hand sides.");
    }
  }

  /** Returns the number of variables, if a row of Aeq or a list of bounds shows it. */
  public OptionalInt impliedDimension() {
    return Stream.concat(
            rows.stream(), Stream.of("lower", "upper").filter(lists::containsKey).map(lists::get))
        .mapToInt(vector -> vector.length)
        .findFirst();
  }

  /** Tells whether {@link #set} stands for all of them. */
  public boolean areOneSet() {
    return !besideSet && inequalities.stream().allMatch(GivenInequality::smooth);
  }

  /** Returns the set that they describe where there is no other. */
  public ConvexSet set(int n) {
    DMatrixRMaj aeq = new DMatrixRMaj(rows.size(), n);
    for (int i = 0; i < rows.size(); i++) {
      System.arraycopy(row(i, n), 0, aeq.data, i * n, n);
    }
    double[] beq = beq();
    double[] lower = vector("lower", n, NEGATIVE_INFINITY);
    double[] upper = vector("upper", n, POSITIVE_INFINITY);
    if (areOneSet() && !inequalities.isEmpty()) {
      return Sets.constrained(List.copyOf(inequalities), aeq, beq, lower, upper);
    }
    List<String> names =
        IntStream.range(0, rows.size()).mapToObj(GivenConstraints::rowName).toList();
    return Sets.polytope(aeq, beq, beq, lower, upper, names);
  }

  /** Returns what the set leaves out. Inequalities come first, and so keep their numbers. */
  public List<Constraint> sideConstraints(int n) {
    List<Constraint> all = new ArrayList<>();
    if (!areOneSet()) {
      inequalities.forEach(inequality -> all.add(inequality.asSideConstraint()));
    }
    if (besideSet) {
      double[] beq = beq();
      for (int i = 0; i < rows.size(); i++) {
        all.add(Constraint.equalTo(Objectives.linear(row(i, n), 0), beq[i]).named(rowName(i)));
      }
      if (has("lower")) {
        ConvexSet above = Sets.box(vector("lower", n, 0), Vectors.constant(n, POSITIVE_INFINITY));
        all.add(Constraint.in(above).named("constraints.lower"));
      }
      if (has("upper")) {
        ConvexSet below = Sets.box(Vectors.constant(n, NEGATIVE_INFINITY), vector("upper", n, 0));
        all.add(Constraint.in(below).named("constraints.upper"));
      }
    }
    return all;
  }

  private boolean has(String key) {
    return lists.containsKey(key) || constants.containsKey(key);
  }

  private static String rowName(int i) {
    return "Aeq row " + (i + 1);
  }

  private double[] row(int i, int n) {
    String key = "Aeq[" + i + "]";
    return Require.finite(key, sized(key, rows.get(i), n));
  }

  private double[] beq() {
    return Require.finite("beq", vector("beq", rows.size(), 0));
  }

  private double[] vector(String key, int length, double absent) {
    double[] list = lists.get(key);
    return list == null
        ? Vectors.constant(length, constants.getOrDefault(key, absent))
        : sized(key, list, length);
  }

  private static double[] sized(String key, double[] vector, int length) {
    if (vector.length != length) {
      throw new ProblemException(
          "constraints." + key + " has " + vector.length + " entries; it needs " + length + ".");
    }
    return vector;
  }
}
