package org.inexp.core.internal.interior;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.inexp.core.internal.Nominal;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.SparseLdl;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.saddle.SmoothPart;
import org.jspecify.annotations.Nullable;

/** Factorises the whole system sparsely. Only the pieces of a single variable are eliminated. */
final class SparseSystem implements KktSystem {
  /** The ordering needs about so many bytes for each entry of the matrix. */
  private static final int BYTES_FOR_AN_ENTRY = 40;

  private final SaddleForm form;
  private final int variables;

  /** For each piece its row of the matrix; or, if it is eliminated, its one variable. */
  private final int[] node;

  /** For an eliminated piece, the coefficient of its variable. */
  private final double[] coefficient;

  private final double[] curvature;
  private int nodes;
  private long entries;
  private double[] stiffness = new double[0];
  private double[] work = new double[0];
  private @Nullable SparseLdl factor;

  private SparseSystem(SaddleForm form) {
    this.form = form;
    variables = form.variables();
    node = new int[form.pieces()];
    coefficient = new double[node.length];
    curvature = new double[variables];
    int[] counts = new int[node.length];
    forEachCoefficient(
        (piece, j, entry) -> {
          counts[piece]++;
          node[piece] = j;
          coefficient[piece] = entry;
        });
    nodes = variables;
    for (int i = 0; i < node.length; i++) {
      if (counts[i] > 1) {
        node[i] = nodes++;
        entries += counts[i];
      }
    }
    form.smooth()
        .forEachCurvature(
            (i, j, entry) -> {
              curvature[i] += i == j ? entry : 0;
              entries += i == j ? 0 : 1;
            });
  }

  /** Returns the system, unless a step would take longer or need more memory than this. */
  static Optional<KktSystem> of(SaddleForm form, double mostSeconds, long mostBytes) {
    SparseSystem system = new SparseSystem(form);
    if (system.entries > Math.min(Integer.MAX_VALUE / 4, mostBytes / BYTES_FOR_AN_ENTRY)) {
      return Optional.empty();
    }
    boolean[] negative = new boolean[system.nodes];
    Arrays.fill(negative, system.variables, system.nodes, true);
    system.factor =
        SparseLdl.analyse(system.offDiagonal(), negative, mostSeconds, mostBytes).orElse(null);
    return system.factor != null && system.seconds() < mostSeconds
        ? Optional.of(system)
        : Optional.empty();
  }

  /** Returns about the least that {@link #seconds} can be, with no look at the entries. */
  static double leastSeconds(SaddleForm form) {
    double seconds = 0;
    for (Pieces group : form.groups()) {
      seconds += leastSeconds(group.a());
    }
    for (SmoothPart.Quadratic term : form.smooth().quadratic()) {
      seconds += leastSeconds(term.q());
    }
    return seconds;
  }

  private static double leastSeconds(DataMatrix a) {
    double entries = a.nonzeros();
    return Nominal.sparse(entries * (8 + entries / Math.max(a.rows(), a.columns()) / 4));
  }

  private void forEachCoefficient(DataMatrix.EntryVisitor visitor) {
    for (int g = 0; g < form.groups().size(); g++) {
      Pieces group = form.groups().get(g);
      int first = form.start(g);
      group.a().forEachNonzero((i, j, entry) -> visitor.visit(first + i, j, entry));
      Pieces.Shift shift = group.shift();
      for (int i = 0; shift != null && i < group.size(); i++) {
        visitor.visit(first + i, shift.variable(), shift.sign());
      }
    }
  }

  private void forEachOffDiagonal(DataMatrix.EntryVisitor visitor) {
    forEachCoefficient(
        (piece, j, entry) -> {
          if (node[piece] >= variables) {
            visitor.visit(node[piece], j, entry);
          }
        });
    form.smooth()
        .forEachCurvature(
            (i, j, entry) -> {
              if (i != j) {
                visitor.visit(i, j, entry);
              }
            });
  }

  private DMatrixSparseCSC offDiagonal() {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(nodes, nodes, (int) entries);
    forEachOffDiagonal((i, j, entry) -> matrix.col_idx[j + 1]++);
    for (int j = 0; j < nodes; j++) {
      matrix.col_idx[j + 1] += matrix.col_idx[j];
    }
    int[] next = matrix.col_idx.clone();
    forEachOffDiagonal(
        (i, j, entry) -> {
          matrix.nz_rows[next[j]] = i;
          matrix.nz_values[next[j]++] = entry;
        });
    matrix.nz_length = (int) entries;
    return matrix;
  }

  @Override
  public double seconds() {
    SparseLdl ldl = Objects.requireNonNull(factor);
    return ldl.seconds() + Nominal.sparse(8.0 * ldl.entries());
  }

  /** The ordering may pivot on an equation first, and 1/θ then swamps the entries beside it. */
  @Override
  public double leastTheta() {
    return 1e-9;
  }

  @Override
  public void factor(double[] rho, double[] theta) {
    work = Vectors.resized(work, nodes);
    stiffness = Vectors.resized(stiffness, theta.length);
    double[] diagonal = startWith(rho);
    Vectors.addTo(diagonal, 1, curvature, 0, variables);
    for (int i = 0; i < node.length; i++) {
      stiffness[i] = 1 / theta[i];
      diagonal[node[i]] +=
          node[i] >= variables ? -theta[i] : coefficient[i] * coefficient[i] * stiffness[i];
    }
    Objects.requireNonNull(factor).factor(diagonal);
  }

  /** Returns the work array, with these entries for the variables and 0 for the other nodes. */
  private double[] startWith(double[] entries) {
    System.arraycopy(entries, 0, work, 0, variables);
    Arrays.fill(work, variables, nodes, 0);
    return work;
  }

  @Override
  public void solve(double[] u, double[] v) {
    double[] rhs = startWith(u);
    for (int i = 0; i < node.length; i++) {
      rhs[node[i]] += node[i] >= variables ? v[i] : coefficient[i] * stiffness[i] * v[i];
    }
    Objects.requireNonNull(factor).solve(rhs);
    System.arraycopy(rhs, 0, u, 0, variables);
    for (int i = 0; i < node.length; i++) {
      v[i] =
          node[i] >= variables
              ? rhs[node[i]]
              : stiffness[i] * (coefficient[i] * rhs[node[i]] - v[i]);
    }
  }
}
