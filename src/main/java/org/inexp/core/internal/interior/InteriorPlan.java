package org.inexp.core.internal.interior;

import java.util.Optional;
import org.inexp.core.internal.Nominal;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.saddle.SaddleForm;

/** A saddle form with the cheaper of its Newton systems. One method at a time may use it. */
public final class InteriorPlan {
  /** About so many steps are taken. */
  private static final int STEPS = 16;

  /** The operations that a step spends on each piece, outside the system. */
  private static final int WORK_FOR_A_PIECE = 60;

  /** A corrector saves about one step in eight, so it is taken where a step costs many solves. */
  private static final double SOLVES_FOR_A_CORRECTOR = 4;

  private static final int MOST_CORRECTORS = 2;

  /** A factorisation that takes longer is of no use. */
  private static final double MOST_SECONDS = 100;

  private final SaddleForm form;
  private final KktSystem system;

  private InteriorPlan(SaddleForm form, KktSystem system) {
    this.form = form;
    this.system = system;
  }

  /** Returns the plan, unless no factor would fit into a third of the heap. */
  public static Optional<InteriorPlan> of(SaddleForm form) {
    return of(form, mostBytes());
  }

  private static long mostBytes() {
    return Runtime.getRuntime().maxMemory() / 3;
  }

  static Optional<InteriorPlan> of(SaddleForm form, long mostBytes) {
    DenseSystem dense = new DenseSystem(form);
    boolean fits = dense.bytes() <= mostBytes && dense.seconds() <= MOST_SECONDS;

    double toBeat = fits ? dense.seconds() : MOST_SECONDS;
    Optional<KktSystem> sparse =
        SparseSystem.leastSeconds(form) < toBeat
            ? SparseSystem.of(form, toBeat, mostBytes)
            : Optional.empty();
    return sparse
        .or(() -> fits ? Optional.of(dense) : Optional.empty())
        .map(system -> new InteriorPlan(form, system));
  }

  /** Returns about the least that {@link #seconds} can be, without the cost of an ordering. */
  public static double leastSeconds(SaddleForm form) {
    return seconds(
        form, Math.min(new DenseSystem(form).seconds(), SparseSystem.leastSeconds(form)));
  }

  /** Returns the time of a whole run, on a nominal machine. */
  public double seconds() {
    return seconds(form, system.seconds());
  }

  public SaddleForm form() {
    return form;
  }

  public double secondsForAStep() {
    return seconds() / STEPS;
  }

  private static double seconds(SaddleForm form, double ofSystem) {
    return STEPS
        * (ofSystem
            + 3 * form.passSeconds()
            + Nominal.sparse((double) WORK_FOR_A_PIECE * form.pieces()));
  }

  /**
   * Returns it with a system in the variables of a metric for the first few, if a dense copy fits.
   */
  public InteriorPlan decorrelated(Metric metric, int dimension) {
    double entries = (double) form.pieces() * form.variables();
    return entries <= Math.min(Integer.MAX_VALUE / 2, mostBytes() / Double.BYTES)
        ? new InteriorPlan(form, new DecorrelatedSystem(form, metric, dimension))
        : this;
  }

  /** Returns the plan for a form with other costs and levels. The two share one ordered system. */
  public InteriorPlan reusedFor(SaddleForm alike) {
    return new InteriorPlan(alike, system);
  }

  /** Starts the method near a point, which need not be feasible. */
  public InteriorPoint start(double[] x) {
    double aSolve = 2 * form.passSeconds() + Nominal.sparse(WORK_FOR_A_PIECE / 2.0 * form.pieces());
    double correctors =
        Math.min(MOST_CORRECTORS, system.seconds() / aSolve / SOLVES_FOR_A_CORRECTOR);
    return new InteriorPoint(form, system, (int) correctors, x);
  }
}
