package org.inexp.core.internal.saddle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.saddle.Pieces.Role;
import org.inexp.core.internal.saddle.Pieces.Shift;
import org.jspecify.annotations.Nullable;

/** Gathers a problem's terms and conditions into a {@link SaddleForm}. */
public final class SaddleBuilder {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final List<SmoothPart.Linear> linear = new ArrayList<>();
  private final List<SmoothPart.Quadratic> quadratic = new ArrayList<>();
  private final List<Pieces> groups = new ArrayList<>();
  private final Map<Integer, Double> addedCosts = new TreeMap<>();
  private int variables;

  public SaddleBuilder(int dimension) {
    variables = dimension;
  }

  /** Adds weight·(cᵀx + constant). */
  public SaddleBuilder addLinear(double weight, double[] c, double constant) {
    linear.add(new SmoothPart.Linear(weight, c, constant));
    return this;
  }

  /** Adds weight·½xᵀQx, which must be convex. */
  public SaddleBuilder addQuadratic(double weight, DataMatrix q) {
    quadratic.add(new SmoothPart.Quadratic(weight, q));
    return this;
  }

  /** Adds a free variable with a cost, and returns its number. */
  public int addVariable(double cost) {
    addedCosts.put(variables, cost);
    return addVariables(1);
  }

  /** Adds free variables with no cost, and returns the number of the first. */
  public int addVariables(int count) {
    variables += count;
    return variables - count;
  }

  /** Adds Σᵢ max yᵢ(Ax − b)ᵢ over weights y in a box. */
  public SaddleBuilder addLoss(DataMatrix a, double[] b, Bounds weights, @Nullable Shift shift) {
    groups.add(new Pieces(Role.LOSS, a, b, weights, shift, new int[0]));
    return this;
  }

  /** Adds weight·maxᵢ (Ax − b)ᵢ, or the like for the absolute values. */
  public SaddleBuilder addMaximum(double weight, DataMatrix a, double[] b, boolean absolute) {
    int top = addVariable(weight);
    addLoss(a, b, Bounds.uniform(b.length, 0, INFINITY), new Shift(top, -1));
    return absolute
        ? addLoss(a, b, Bounds.uniform(b.length, -INFINITY, 0), new Shift(top, 1))
        : this;
  }

  /** Adds the conditions lower ≤ Ax ≤ upper. Each is priced under the number of its row. */
  public SaddleBuilder addRows(Role role, DataMatrix a, Bounds limits) {
    return addConditions(role, limits, rows -> rows.length == a.rows() ? a : a.select(rows));
  }

  /** Adds bounds on the first variables. */
  public SaddleBuilder addBounds(Bounds bounds) {
    return addConditions(
        Role.BOUND, bounds, chosen -> Matrices.picking(bounds.lower().length, chosen));
  }

  /** Each condition is one piece, but a range needs a second for its lower side. */
  private SaddleBuilder addConditions(Role role, Bounds limits, Function<int[], DataMatrix> rows) {
    double[] lower = limits.lower();
    double[] upper = limits.upper();
    for (boolean second : new boolean[] {false, true}) {
      int[] chosen = new int[lower.length];
      int count = 0;
      for (int i = 0; i < lower.length; i++) {
        boolean isRange =
            Double.isFinite(lower[i]) && Double.isFinite(upper[i]) && !limits.isFixed(i);
        if (second ? isRange : Double.isFinite(lower[i]) || Double.isFinite(upper[i])) {
          chosen[count++] = i;
        }
      }
      if (count > 0) {
        int[] conditions = Arrays.copyOf(chosen, count);
        groups.add(sides(role, rows.apply(conditions), limits, conditions, second));
      }
    }
    return this;
  }

  private static Pieces sides(
      Role role, DataMatrix a, Bounds limits, int[] conditions, boolean second) {
    double[] levels = new double[conditions.length];
    Bounds weights = Bounds.none(conditions.length);
    for (int k = 0; k < conditions.length; k++) {
      int i = conditions[k];
      boolean isLower = second || Double.isInfinite(limits.upper()[i]);
      levels[k] = limits.side(i, isLower);
      if (!limits.isFixed(i)) {
        (isLower ? weights.upper() : weights.lower())[k] = 0;
      }
    }
    return new Pieces(role, a, levels, weights, null, conditions);
  }

  public SaddleForm build() {
    double[] costs = new double[variables];
    addedCosts.forEach((variable, cost) -> costs[variable] = cost);
    SmoothPart smooth = new SmoothPart(List.copyOf(linear), List.copyOf(quadratic));
    return new SaddleForm(
        costs.length,
        addedCosts.isEmpty() ? smooth : smooth.plus(List.of(new SmoothPart.Linear(1, costs, 0))),
        groups);
  }
}
