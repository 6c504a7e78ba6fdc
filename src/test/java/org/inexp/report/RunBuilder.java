package org.inexp.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inexp.core.Condition;
import org.inexp.core.Control;
import org.inexp.core.InnerIteration;
import org.inexp.core.Iteration;
import org.inexp.core.Listener;
import org.inexp.core.Phase;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Sense;
import org.inexp.core.Solver;
import org.inexp.core.WeightedVertex;
import org.inexp.input.options.SolverOption;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunAnswer;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.run.StoredProblem;
import org.inexp.run.history.Geometry;
import org.inexp.run.history.InnerTrace;
import org.inexp.run.history.LogLine;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.request.Parent;

/** Makes runs for tests, from a real solve or from values given. */
public final class RunBuilder {
  private final long id;
  private final Map<String, String> options = new LinkedHashMap<>();
  private final Map<String, String> parameters = new LinkedHashMap<>();
  private final List<Iteration> iterations = new ArrayList<>();
  private final List<InnerIteration> inner = new ArrayList<>();
  private String text = "Test problem";
  private String name = "";
  private String source = "{}";
  private List<String> labels = List.of();
  private Outcome outcome = Outcome.of(RunStatus.FAILED, "It did not load.");
  private List<Phase> plan = List.of();
  private double[] x = {};
  private List<Condition> conditions = List.of();
  private double[] primal = {};
  private List<WeightedVertex> mixture = List.of();
  private int columns;
  private double optimum = Double.NaN;
  private double distance = Double.NaN;
  private Map<String, Double> used = Map.of();
  private Optional<Geometry> geometry = Optional.empty();

  public RunBuilder(long id) {
    this.id = id;
  }

  public RunBuilder option(String key, String value) {
    options.put(key, value);
    return this;
  }

  public RunBuilder parameter(String key, String value) {
    parameters.put(key, value);
    return this;
  }

  public RunBuilder source(String value) {
    source = value;
    return this;
  }

  /** Leaves the problem without a source, as the paper's instances are. */
  public RunBuilder generated() {
    source = "";
    return this;
  }

  /** Puts the same words wherever a user can put any. Call it once x is known. */
  public RunBuilder everyText(String value) {
    text = value;
    name = value;
    source = value;
    labels = Collections.nCopies(x.length, value);
    conditions = List.of(new Condition(value, Condition.Kind.CONSTRAINT, 1, 1, 1, 2, true));
    return parameter(value, value);
  }

  /** Sets the plan. Call it before the rows are added. */
  public RunBuilder plan(Phase... phases) {
    plan = List.of(phases);
    return this;
  }

  public RunBuilder point(double... value) {
    x = value;
    return this;
  }

  public RunBuilder conditions(List<Condition> value) {
    conditions = value;
    return this;
  }

  public RunBuilder primal(double... value) {
    primal = value;
    return this;
  }

  public RunBuilder mixture(WeightedVertex... value) {
    mixture = List.of(value);
    return this;
  }

  public RunBuilder columns(int value) {
    columns = value;
    return this;
  }

  public RunBuilder optimum(double value) {
    optimum = value;
    return this;
  }

  public RunBuilder distance(double value) {
    distance = value;
    return this;
  }

  public RunBuilder used(Map<String, Double> value) {
    used = value;
    return this;
  }

  public RunBuilder geometry(Geometry value) {
    geometry = Optional.of(value);
    return this;
  }

  /** Adds an iteration with a subgradient of norm 2, δ = 1, and 3 LO calls. */
  public RunBuilder row(double objective, double best, double bound, Iteration.Event event) {
    int k = iterations.size();
    double none = Double.NaN;
    iterations.add(
        new Iteration(
            k,
            k / 8.0,
            objective,
            best,
            bound,
            1,
            0,
            2,
            3,
            0.5,
            1,
            none,
            1,
            k + 1,
            3L * (k + 1),
            event,
            x,
            null,
            null));
    outcome =
        new Outcome(
            RunStatus.STALLED, "No more.", best, bound, k, 0, k + 1, 3L * (k + 1), k / 8.0, plan);
    return this;
  }

  /** Adds an iteration for each value, as f and as the best f, with a bound of 0. */
  public RunBuilder values(double... values) {
    for (double value : values) {
      row(value, value, 0, Iteration.Event.NONE);
    }
    return this;
  }

  public RunBuilder solve(Problem problem) {
    Listener listener =
        new Listener() {
          @Override
          public void onIteration(Iteration iteration) {
            iterations.add(iteration);
          }

          @Override
          public void onInnerIteration(InnerIteration iteration) {
            inner.add(iteration);
          }
        };
    Result result = Solver.solve(problem, SolverOption.parse(options), listener, new Control());
    outcome = Outcome.of(result);
    return point(result.x()).conditions(result.conditions()).used(result.parameters());
  }

  public Run build() {
    String file = "/problems/test.json";
    return new Run(
        new RunSummary(id, 1, 0, name, name, text, file, options, parameters, Parent.NONE, outcome),
        new StoredProblem(
            "1.2.3",
            "/problems",
            text,
            Sense.MIN,
            x.length,
            labels,
            columns == 0 ? 0 : x.length / columns,
            columns,
            optimum,
            new double[0],
            source.isEmpty() ? Map.of() : Map.of(file, source),
            Map.of("/problems/data.csv", "ab12"),
            parameters),
        new RunAnswer(x, conditions, primal, mixture),
        used,
        distance,
        geometry,
        OuterTrace.of(iterations),
        InnerTrace.from(inner),
        List.of(new LogLine(LogLine.Kind.NOTICE, text)));
  }
}
