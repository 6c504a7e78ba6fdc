package org.inexp.report.figure;

/**
 * The user's choices for a convergence chart.
 *
 * @param logY whether the objective's axis is logarithmic; the gap's always is
 * @param medianBand whether runs that differ in one parameter show as a median with a band
 */
public record ConvergenceView(
    XAxis x, boolean logX, boolean logY, boolean complexityBound, boolean medianBand) {
  public static final ConvergenceView DEFAULT =
      new ConvergenceView(XAxis.ITERATIONS, false, false, false, false);

  public ConvergenceView withX(XAxis value) {
    return new ConvergenceView(value, logX, logY, complexityBound, medianBand);
  }

  public ConvergenceView withLogX(boolean value) {
    return new ConvergenceView(x, value, logY, complexityBound, medianBand);
  }

  public ConvergenceView withMedianBand(boolean value) {
    return new ConvergenceView(x, logX, logY, complexityBound, value);
  }
}
