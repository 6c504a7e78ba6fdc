package org.inexp.core.internal.feasibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.linalg.Units;
import org.inexp.core.internal.model.Design;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Statement;

/** The violation of the linear side constraints. */
final class RowViolation extends Violation {
  private final DataMatrix a;
  private final Bounds limits;
  private final int first;
  private final double[] weights;
  private final List<Statement> owners = new ArrayList<>();

  RowViolation(FeasibleRegion region) {
    super(region.a().columns());
    a = region.a();
    limits = region.rows();
    first = region.setRows();
    double[] sizes =
        a.rowTerms(Units.ofSizes(Units.completed(new double[a.columns()], List.of(a))));
    weights =
        Arrays.stream(sizes)
            .map(size -> size > 0 ? Math.scalb(1.0, -Math.getExponent(size)) : 1)
            .toArray();
    for (Statement statement : region.statements()) {
      owners.addAll(
          Collections.nCopies(
              statement.description().a().rows() + statement.boundedVariables().length, statement));
    }
  }

  /** Each row has two sides: the lower at an even index, and then the upper. */
  @Override
  double[] excesses(double[] x) {
    double[] below = a.preciseResidual(x, finite(limits.lower()));
    double[] above = a.preciseResidual(x, finite(limits.upper()));
    double[] excesses = new double[2 * (a.rows() - first)];
    Arrays.setAll(
        excesses,
        side -> {
          int i = row(side);
          boolean lower = side % 2 == 0;
          return Double.isFinite(limits.side(i, lower))
              ? weights[i] * (lower ? -below[i] : above[i])
              : Double.NEGATIVE_INFINITY;
        });
    return excesses;
  }

  private static double[] finite(double[] sides) {
    return Arrays.stream(sides).map(side -> Double.isFinite(side) ? side : 0).toArray();
  }

  private int row(int side) {
    return first + side / 2;
  }

  @Override
  List<Minorant> cuts(double[] x, int[] chosen) {
    List<Integer> rows = Arrays.stream(chosen).map(this::row).distinct().boxed().toList();
    double[][] copies = a.copyRows(rows.stream().mapToInt(i -> i).toArray());
    List<Minorant> cuts = new ArrayList<>();
    for (int side : chosen) {
      int i = row(side);
      double factor = side % 2 == 0 ? -weights[i] : weights[i];
      double limit = limits.side(i, side % 2 == 0);
      double[] entries = copies[rows.indexOf(i)];
      double value =
          factor * Matrices.view(1, x.length, entries).preciseResidual(x, new double[] {limit})[0];
      cuts.add(new Minorant(x, value, Vectors.scaled(factor, entries), Math.abs(value)));
    }
    return cuts;
  }

  @Override
  Statement statement(int side) {
    return owners.get(row(side));
  }

  @Override
  public Stream<Design> designs() {
    double[] squares = new double[a.columns()];
    a.forEachNonzero((i, j, entry) -> squares[j] += Math.pow(weights[i] * entry, 2));
    return Stream.of(Design.ofRow(Arrays.stream(squares).map(Math::sqrt).toArray()));
  }
}
