package org.inexp.core.internal.interior;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.Nominal;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DenseLdl;
import org.inexp.core.internal.linalg.Gram;
import org.inexp.core.internal.linalg.SymmetricMatrix;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleForm;
import org.jspecify.annotations.Nullable;

/** Eliminates all weights but those of equations, and factorises Q + Aᵀθ⁻¹A densely. */
final class DenseSystem implements KktSystem {
  private final SaddleForm form;
  private final int[] equations;
  private final Lazy<SymmetricMatrix> matrix;
  private final Lazy<List<Gram>> grams;
  private double[] stiffness = new double[0];
  private @Nullable DenseLdl factor;

  DenseSystem(SaddleForm form) {
    this.form = form;
    equations = equations(form);
    matrix = new Lazy<>(() -> new SymmetricMatrix(size()));
    grams = new Lazy<>(() -> form.groups().stream().map(group -> new Gram(group.a())).toList());
  }

  /** A fixed variable only adds to the diagonal, where a huge number does no harm. */
  private static int[] equations(SaddleForm form) {
    IntStream.Builder found = IntStream.builder();
    for (int g = 0; g < form.groups().size(); g++) {
      Pieces group = form.groups().get(g);

      for (int i = 0; group.hasRows() && i < group.size(); i++) {
        if (group.weights().isFree(i)) {
          found.add(form.start(g) + i);
        }
      }
    }
    return found.build().toArray();
  }

  private int size() {
    return form.variables() + equations.length;
  }

  double bytes() {
    return Double.BYTES * Math.pow(size(), 2) / 2;
  }

  @Override
  public double seconds() {
    double seconds = Nominal.dense(Math.pow(size(), 3) / 3) + Nominal.pass(6.0 * size() * size());
    for (Pieces group : form.groups()) {
      double entries = group.a().storedEntries();
      double products = entries * entries / group.size();
      seconds += group.a().isDense() ? Nominal.dense(products) : Nominal.sparse(products);
    }
    return seconds + 6 * form.passSeconds();
  }

  @Override
  public double leastTheta() {
    return 1e-12;
  }

  @Override
  public void factor(double[] rho, double[] theta) {
    stiffness = Vectors.resized(stiffness, theta.length);
    for (int i = 0; i < theta.length; i++) {
      stiffness[i] = 1 / theta[i];
    }
    for (int piece : equations) {
      stiffness[piece] = 0;
    }
    SymmetricMatrix target = matrix.get();
    target.clear();
    form.smooth().forEachCurvature(target::add);
    for (int g = 0; g < form.groups().size(); g++) {
      addGroup(g, target);
    }
    boolean[] negative = new boolean[size()];
    double[] terms = new double[size()];
    for (int j = 0; j < terms.length; j++) {
      negative[j] = j >= rho.length;
      target.add(j, j, negative[j] ? -theta[equations[j - rho.length]] : rho[j]);
      terms[j] = Math.abs(target.get(j, j));
    }
    factor = DenseLdl.of(target, negative, terms);
  }

  private void addGroup(int g, SymmetricMatrix target) {
    Pieces group = form.groups().get(g);
    double[] own = form.part(stiffness, g);
    grams.get().get(g).addTo(target, own);
    Pieces.Shift shift = group.shift();
    if (shift != null) {
      double[] column = new double[form.variables()];
      group.addTransposeTimes(own, column);
      for (int j = 0; j <= shift.variable(); j++) {
        target.add(shift.variable(), j, shift.sign() * column[j]);
      }
    }
    int first = form.start(g);
    if (Arrays.stream(equations).anyMatch(piece -> piece >= first && piece < first + own.length)) {
      group
          .a()
          .forEachNonzero(
              (i, j, entry) -> {
                if (own[i] == 0) {
                  target.add(
                      form.variables() + Arrays.binarySearch(equations, first + i), j, entry);
                }
              });
    }
  }

  @Override
  public void solve(double[] u, double[] v) {
    double[] rhs = Arrays.copyOf(u, size());
    for (int k = 0; k < equations.length; k++) {
      rhs[u.length + k] = v[equations[k]];
    }
    for (int i = 0; i < v.length; i++) {
      v[i] *= stiffness[i];
    }
    form.addTransposeTimes(v, rhs);
    Objects.requireNonNull(factor).solve(rhs);
    System.arraycopy(rhs, 0, u, 0, u.length);
    double[] moved = form.times(u);
    for (int i = 0; i < v.length; i++) {
      v[i] = stiffness[i] * moved[i] - v[i];
    }
    for (int k = 0; k < equations.length; k++) {
      v[equations[k]] = rhs[u.length + k];
    }
  }
}
