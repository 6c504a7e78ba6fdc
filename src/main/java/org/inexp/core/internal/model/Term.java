package org.inexp.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.inexp.core.Estimate;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.saddle.SaddleBuilder;

/** weight·f. With weight 0 it is 0, and f is never called. */
public record Term(double weight, ConvexFunction f) implements ConvexFunction {

  @Override
  public Kind kind() {
    Kind own = weight == 0 ? Kind.AFFINE : f.kind();
    return hasPieces() || own == Kind.AFFINE ? own : Kind.GENERAL;
  }

  /** The catalogue's pieces lie below it, so a negative weight leaves them useless. */
  private boolean hasPieces() {
    return weight > 0 || f instanceof Decomposed;
  }

  @Override
  public boolean hasSubproblem() {
    return f.hasSubproblem();
  }

  @Override
  public boolean isOpaque() {
    return f.isOpaque();
  }

  @Override
  public Stream<Design> designs() {
    return weight == 0 ? Stream.empty() : f.designs().map(design -> design.times(weight));
  }

  @Override
  public void addCurvatureTo(double[] curvature, double factor) {
    f.addCurvatureTo(curvature, factor * weight);
  }

  @Override
  public double floor() {
    return weight == 0 || (weight > 0 && f.floor() >= 0) ? 0 : Double.NEGATIVE_INFINITY;
  }

  @Override
  public void confine(Bounds box, double level) {
    if (weight > 0) {
      f.confine(box, level / weight);
    }
  }

  @Override
  public boolean addTo(SaddleBuilder form, double factor) {
    return weight == 0
        || (mergesWith(factor)
            && (factor * weight > 0 || f.kind() == Kind.AFFINE)
            && f.addTo(form, factor * weight));
  }

  @Override
  public void addTermsTo(List<Term> flat, double factor) {
    if (mergesWith(factor)) {
      f.addTermsTo(flat, factor * weight);
    } else if (weight != 0) {
      flat.add(new Term(factor, this));
    }
  }

  /** Tells whether the weight's product with a factor neither overflows nor underflows. */
  boolean mergesWith(double factor) {
    return Double.isFinite(factor * weight) && Math.abs(factor * weight) >= Double.MIN_NORMAL;
  }

  @Override
  public double value(double[] x) {
    return weight == 0 ? 0 : weight * f.value(x);
  }

  @Override
  public Estimate estimate(double[] x, double tolerance) {
    if (weight == 0) {
      return Estimate.exact(0);
    }
    Estimate own = f.estimate(x, tolerance / Math.abs(weight));
    return new Estimate(weight * own.value(), Math.abs(weight) * own.error());
  }

  @Override
  public Answer answer(double[] x, Query query) {
    if (weight == 0) {
      return Answer.exact(0, new double[x.length], 0);
    }
    double scale = Math.abs(weight);
    Estimate known = query.known();
    Answer own =
        f.answer(
            x,
            new Query(
                query.epsilon() / scale,
                hasPieces() ? query.extraCuts() : 0,
                query.floor() / scale,
                known == null ? null : new Estimate(known.value() / weight, known.error() / scale),
                query.precise(),
                query.tolerance() / scale));
    List<Minorant> cuts = new ArrayList<>(own.extraCuts());
    cuts.replaceAll(cut -> (weight > 0 ? cut : mirrored(cut, own.value())).times(scale));
    return new Answer(
        weight * own.value(),
        scale * own.error(),
        own.slope().times(weight),
        query.withoutRounding(scale * own.epsilon()),
        own.primal(),
        scale * own.cancellation(),
        cuts);
  }

  /** A concave subproblem's piece lies ε above its value, and so ε below the negated value. */
  private static Minorant mirrored(Minorant cut, double value) {
    return new Minorant(
        cut.anchor(),
        -value - (value - cut.value()),
        Vectors.scaled(-1, cut.slope()),
        cut.magnitude(),
        cut.primal());
  }

  @Override
  public Minorant proximalCut(double[] w, double t) {
    return kind() == Kind.PROXIMAL
        ? f.proximalCut(w, weight * t).times(weight)
        : ConvexFunction.super.proximalCut(w, t);
  }
}
