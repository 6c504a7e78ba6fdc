package org.inexp.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Everything that is known of one run at one moment.
 *
 * @param x the best point, or empty
 * @param methodParameters the method's parameters as used, defaults included
 * @param distanceBound at least ‖x₀ − x*‖, or NaN
 * @param geometry present for a problem in two dimensions, soon after its solve has ended
 */
public record Run(
    RunSummary summary,
    StoredProblem problem,
    double[] x,
    Map<String, Double> methodParameters,
    double distanceBound,
    Optional<Geometry> geometry,
    Trace trace,
    InnerTrace inner,
    List<LogLine> log) {

  /** Returns the request that repeats this run from its stored source. */
  public RunRequest again() {
    return new RunRequest(
        Path.of(summary.file()),
        summary.options(),
        summary.parameters(),
        Path.of(problem.folder()),
        problem.sources(),
        problem.checksums(),
        summary.name());
  }

  /** Returns the place in the source that a failed run's message points to. */
  public Optional<Location> faultLocation() {
    return Location.in(summary.outcome().message(), problem.sources().keySet());
  }
}
