package org.inexp.core.internal.lp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.interior.Finish;
import org.inexp.core.internal.interior.InteriorPlan;
import org.inexp.core.internal.interior.InteriorPoint;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.saddle.SaddleBuilder;
import org.inexp.core.internal.saddle.SaddleForm;

/**
 * The proximal step of some cuts within a polytope, by one QP. Its point is checked. Its weights
 * only have the right signs and sum: what they prove is for the LO oracle to say.
 *
 * @param weights the cuts' multipliers
 */
public record PolytopeStep(double[] point, double[] weights) {
  /** The QP is solved until its gap is this share of its value. */
  private static final double ACCURATE = 1e-8;

  /** Where the steps end sooner, this share will do. */
  private static final double ACCEPTABLE = 1e-3;

  /** Snapped weights that miss their sum by more than this are on the wrong face. */
  private static final double WRONG_FACE = 1e-9;

  /**
   * Minimise the sum over the groups of maxₖ(⟨slopesₖ, d⟩ − errorsₖ), plus ½Σ(dⱼ/unitsⱼ)², for
   * center + d in the polytope.
   *
   * @param groupEnds where each group of cuts ends
   * @param negligible a gap that is small enough, however near 0 the value lies
   */
  public record Program(
      double[] center,
      List<double[]> slopes,
      double[] errors,
      int[] groupEnds,
      double[] units,
      double negligible) {}

  /** Returns the step, unless no factor fits or the QP is not solved. */
  static Optional<PolytopeStep> of(ScaledPolytope polytope, Program program) {
    PolytopeForm form = new PolytopeForm(polytope);
    double[] origin = Vectors.divided(program.center, polytope.units());
    return InteriorPlan.of(form.seenFrom(origin, objective(polytope, program)))
        .flatMap(
            plan ->
                converge(plan.start(firstGuess(polytope, origin, program)), form, origin, program));
  }

  /** The method takes its scale from its start. At the centre it would see only rounding. */
  private static double[] firstGuess(ScaledPolytope polytope, double[] origin, Program program) {
    double[] slope = new double[origin.length];
    for (int end : program.groupEnds) {
      Vectors.addTo(slope, 1, program.slopes.get(end - 1));
    }
    double[] step = Vectors.multiplied(Vectors.multiplied(program.units, program.units), slope);
    double[] free = Vectors.difference(origin, Vectors.divided(step, polytope.units()));
    return Vectors.difference(polytope.bounds().clamp(free), origin);
  }

  private static SaddleForm objective(ScaledPolytope polytope, Program program) {
    int n = program.center.length;
    double[] lengths = Vectors.divided(polytope.units(), program.units);
    SaddleBuilder form =
        new SaddleBuilder(n)
            .addQuadratic(1, Entries.diagonal(Vectors.multiplied(lengths, lengths)));
    int first = 0;
    for (int end : program.groupEnds) {
      List<double[]> slopes = program.slopes.subList(first, end);
      Entries cuts =
          visitor -> {
            for (int k = 0; k < slopes.size(); k++) {
              double[] slope = polytope.timesUnits(slopes.get(k));
              for (int j = 0; j < n; j++) {
                if (slope[j] != 0) {
                  visitor.visit(k, j, slope[j]);
                }
              }
            }
          };
      form.addMaximum(
          1,
          DataMatrix.wrap(cuts.toSparse(slopes.size(), n)),
          Arrays.copyOfRange(program.errors, first, end),
          false);
      first = end;
    }
    return form.build();
  }

  private static Optional<PolytopeStep> converge(
      InteriorPoint method, PolytopeForm form, double[] origin, Program program) {
    int attempts = 0;
    for (boolean advancing = true; ; advancing = method.step()) {
      double share = advancing ? ACCURATE : ACCEPTABLE;
      if (method.isWithin(share * Math.abs(method.value()) + program.negligible)) {
        Finish finish = method.finish();
        Optional<PolytopeStep> step =
            point(finish, true, form, origin)
                .or(() -> point(finish, false, form, origin))
                .flatMap(
                    x ->
                        weights(finish, program.groupEnds)
                            .map(weights -> new PolytopeStep(x, weights)));
        if (step.isPresent() || ++attempts == InteriorMethod.ATTEMPTS) {
          return step;
        }
      }
      if (!advancing) {
        return Optional.empty();
      }
    }
  }

  private static Optional<double[]> point(
      Finish finish, boolean snap, PolytopeForm form, double[] origin) {
    return Optional.of(form.checked(Vectors.plus(origin, 1, finish.point(snap))))
        .filter(CheckedPoint::isFeasible)
        .map(point -> form.polytope().timesUnits(point.x));
  }

  /** Snapped weights have exact zeros, which tell the idle cuts. */
  private static Optional<double[]> weights(Finish finish, int[] groupEnds) {
    double[] weights = weights(finish, true, groupEnds);
    if (!(Math.abs(Vectors.sum(weights) - groupEnds.length) <= WRONG_FACE)) {
      weights = weights(finish, false, groupEnds);
    }
    int first = 0;
    for (int end : groupEnds) {
      double sum = Vectors.sum(Arrays.copyOfRange(weights, first, end));
      if (!(sum > 0 && Double.isFinite(sum))) {
        return Optional.empty();
      }
      for (; first < end; first++) {
        weights[first] *= 1 / sum;
      }
    }
    return Optional.of(weights);
  }

  private static double[] weights(Finish finish, boolean snap, int[] groupEnds) {
    return Arrays.stream(
            finish.weights(snap).weights().rounded(), 0, groupEnds[groupEnds.length - 1])
        .map(weight -> Math.max(0, weight))
        .toArray();
  }
}
