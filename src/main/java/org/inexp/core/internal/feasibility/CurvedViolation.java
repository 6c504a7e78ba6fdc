package org.inexp.core.internal.feasibility;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.model.Design;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Statement;
import org.inexp.core.internal.solve.CheckedCeiling;

/** The violation of the curved side constraints, in units of their levels or their first excess. */
final class CurvedViolation extends Violation {
  private final List<CheckedCeiling> ceilings;
  private final double[] weights;

  CurvedViolation(List<CheckedCeiling> ceilings, double[] start) {
    super(start.length);
    this.ceilings = ceilings;
    weights = ceilings.stream().mapToDouble(ceiling -> weight(ceiling, start)).toArray();
  }

  private static double weight(CheckedCeiling ceiling, double[] start) {
    CheckedCeiling.Reading reading = defined(ceiling, start);
    double size = Math.abs(ceiling.curved().level());
    size = size > 0 ? size : Math.abs(reading.excess());
    size = size > Rounding.TOLERANCE * reading.terms() ? size : reading.terms();
    return size > 0 ? Math.scalb(1.0, -Math.getExponent(size)) : 1;
  }

  private static CheckedCeiling.Reading defined(CheckedCeiling ceiling, double[] x) {
    CheckedCeiling.Reading reading = ceiling.at(x);
    if (reading.cuts().isEmpty()) {
      throw Show.fault(
          "%s or its subgradient is not finite at x = %s. Give a start at which it is.",
          ceiling.curved().statement().subject(), x);
    }
    return reading;
  }

  @Override
  double[] excesses(double[] x) {
    return IntStream.range(0, weights.length)
        .mapToDouble(c -> weights[c] * defined(ceilings.get(c), x).excess())
        .toArray();
  }

  @Override
  List<Minorant> cuts(double[] x, int[] chosen) {
    return Arrays.stream(chosen)
        .boxed()
        .flatMap(c -> ceilings.get(c).at(x).cuts().stream().map(cut -> cut.times(weights[c])))
        .toList();
  }

  @Override
  Statement statement(int index) {
    return ceilings.get(index).curved().statement();
  }

  @Override
  public boolean isOpaque() {
    return ceilings.stream().anyMatch(ceiling -> ceiling.curved().g().isOpaque());
  }

  @Override
  public Stream<Design> designs() {
    return IntStream.range(0, weights.length)
        .boxed()
        .flatMap(
            c -> ceilings.get(c).curved().g().designs().map(design -> design.times(weights[c])));
  }
}
