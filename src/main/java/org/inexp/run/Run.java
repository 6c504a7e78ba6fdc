package org.inexp.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inexp.core.Condition;
import org.inexp.core.ProblemException;
import org.inexp.core.Result;
import org.inexp.input.options.SolverOption;
import org.inexp.run.diagnosis.Location;
import org.inexp.run.history.Geometry;
import org.inexp.run.history.InnerTrace;
import org.inexp.run.history.LogLine;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.request.Origin;
import org.inexp.run.request.RunRequest;

/**
 * Everything that is known of one run at one moment.
 *
 * @param methodParameters the method's parameters as used, defaults included
 * @param distanceBound at least ‖x₀ − x*‖, or NaN
 * @param geometry present for a problem in two dimensions, soon after its solve has ended
 */
public record Run(
    RunSummary summary,
    StoredProblem problem,
    RunAnswer answer,
    Map<String, Double> methodParameters,
    double distanceBound,
    Optional<Geometry> geometry,
    OuterTrace trace,
    InnerTrace inner,
    List<LogLine> log) {

  /** Returns the best point, which may be empty. */
  public double[] x() {
    return answer.x();
  }

  public List<Condition> conditions() {
    return answer.conditions();
  }

  /**
   * Returns the request that solves this run's stored source with its options, from the problem's
   * own start.
   */
  public RunRequest again() {
    if (problem.hasNoSource()) {
      throw new ProblemException(
          "Run %1$s called the functions of a program, which are not stored. Run %2$s again. To go on from this run's best point, give from_run=%1$s in Python, or name a problem file beside --from %1$s."
              .formatted(summary.id(), summary.file()));
    }
    Map<String, String> options = new LinkedHashMap<>(summary.options());
    if (problem.dimension() > 0) {
      // The stored options are complete, so what the user took out of the file's block stays out.
      for (SolverOption option : SolverOption.values()) {
        options.putIfAbsent(option.key(), "");
      }
    }
    return new RunRequest(
        Path.of(summary.file()),
        options,
        summary.parameters(),
        Path.of(problem.folder()),
        problem.sources(),
        problem.checksums(),
        summary.name(),
        Origin.NONE);
  }

  /**
   * Tells whether it was stopped on its way, and is stored with a point and a source to go on with.
   */
  public boolean invitesContinuing() {
    return switch (summary.outcome().status()) {
      case ITERATION_LIMIT, TIME_LIMIT, CANCELLED, INTERRUPTED ->
          summary.id() > 0 && x().length > 0 && !problem.sources().isEmpty();
      default -> false;
    };
  }

  public Run with(RunSummary later) {
    return new Run(
        later, problem, answer, methodParameters, distanceBound, geometry, trace, inner, log);
  }

  public Run with(StoredProblem later) {
    return new Run(
        summary, later, answer, methodParameters, distanceBound, geometry, trace, inner, log);
  }

  public Run with(RunAnswer later) {
    return new Run(
        summary, problem, later, methodParameters, distanceBound, geometry, trace, inner, log);
  }

  public Run withAnswer(Result result) {
    return new Run(
        summary,
        problem,
        RunAnswer.of(result),
        result.parameters(),
        distanceBound,
        geometry,
        trace,
        inner,
        log);
  }

  public Run withSurvey(double distance, Optional<Geometry> picture) {
    return new Run(
        summary, problem, answer, methodParameters, distance, picture, trace, inner, log);
  }

  public Run withHistory(OuterTrace outer, InnerTrace projections, List<LogLine> lines) {
    return new Run(
        summary,
        problem,
        answer,
        methodParameters,
        distanceBound,
        geometry,
        outer,
        projections,
        lines);
  }

  /** Returns the fields of the JSON result, but for the notices, in a map that may be added to. */
  public Map<String, Object> resultFields() {
    return summary.resultFields(answer);
  }

  /** Returns the place in the source that a failed run's message points to. */
  public Optional<Location> faultLocation() {
    return Location.in(summary.outcome().message(), problem.sources().keySet());
  }
}
