package org.inexp.run.store;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inexp.core.Condition;
import org.inexp.core.Phase;
import org.inexp.core.Sense;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunAnswer;
import org.inexp.run.RunSummary;
import org.inexp.run.StoredProblem;
import org.inexp.run.history.Geometry;
import org.inexp.run.history.Geometry.Grid;
import org.inexp.run.history.Geometry.Point;
import org.inexp.run.history.Geometry.Step;
import org.inexp.run.history.InnerTrace;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.output.JsonOutput;
import org.jspecify.annotations.Nullable;

/** Turns the larger pieces of a run into the rows of the store's table "part", and back. */
final class Parts {
  static final String PLAN = "plan";
  static final String PARENT = "parent";
  static final String CONDITIONS = "conditions";

  private static final String PROBLEM = "problem";
  private static final String METHOD = "method";
  private static final String X = "x";
  private static final String PRIMAL = "primal";
  private static final String MIXTURE = "mixture";
  private static final String GEOMETRY = "geometry";
  private static final String GRID = "grid";

  private Parts() {}

  /** Encodes the parts that differ from those of an earlier state of the run. */
  @SuppressWarnings("ReferenceEquality") // A part that has not changed is the same object.
  static Map<String, byte[]> changed(@Nullable Run earlier, Run run) {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    if (earlier == null || earlier.problem() != run.problem()) {
      parts.put(PROBLEM, json(fields(run.problem())));
    }
    if (earlier == null && run.summary().parent().exists()) {
      parts.put(PARENT, run.summary().parent().uuid().getBytes(StandardCharsets.UTF_8));
    }
    addAnswer(earlier == null ? RunAnswer.NONE : earlier.answer(), run.answer(), parts);
    if (earlier == null
        || !earlier.methodParameters().equals(run.methodParameters())
        || Double.compare(earlier.distanceBound(), run.distanceBound()) != 0) {
      parts.put(
          METHOD,
          json(Map.of("parameters", run.methodParameters(), "distanceBound", run.distanceBound())));
    }
    Outcome outcome = run.summary().outcome();
    if (!outcome.plan().equals(earlier == null ? List.of() : earlier.summary().outcome().plan())) {
      parts.put(PLAN, json(Map.of("phases", outcome.planFields())));
    }
    if (run.geometry().isPresent() && (earlier == null || earlier.geometry().isEmpty())) {
      parts.put(GEOMETRY, json(fields(run.geometry().get())));
      parts.put(GRID, Blobs.doubles(run.geometry().get().grid().values()));
    }
    return parts;
  }

  private static void addAnswer(RunAnswer earlier, RunAnswer answer, Map<String, byte[]> parts) {
    if (!Arrays.equals(earlier.x(), answer.x())) {
      parts.put(X, Blobs.doubles(answer.x()));
    }
    if (!Arrays.equals(earlier.primal(), answer.primal())) {
      parts.put(PRIMAL, Blobs.doubles(answer.primal()));
    }
    if (earlier.conditions().isEmpty() && !answer.conditions().isEmpty()) {
      parts.put(CONDITIONS, json(ConditionsPart.fields(answer.conditions())));
    }
    if (earlier.mixture().isEmpty() && !answer.mixture().isEmpty()) {
      parts.put(MIXTURE, MixturePart.bytes(answer.mixture()));
    }
  }

  /** Decodes a run, without its history. */
  static Run read(RunSummary summary, Map<String, byte[]> parts, Map<String, String> sources) {
    Fields method = fields(parts.get(METHOD));
    return new Run(
        summary,
        problem(fields(parts.get(PROBLEM)), sources),
        new RunAnswer(
            Blobs.vector(parts.get(X)),
            conditions(parts.get(CONDITIONS)),
            Blobs.vector(parts.get(PRIMAL)),
            MixturePart.read(parts.get(MIXTURE))),
        method.object("parameters").asNumbers(),
        method.number("distanceBound"),
        Optional.ofNullable(parts.get(GEOMETRY))
            .map(bytes -> geometry(fields(bytes), Blobs.vector(parts.get(GRID)))),
        OuterTrace.EMPTY,
        InnerTrace.EMPTY,
        List.of());
  }

  /** Decodes the part that belongs to the summary. */
  static List<Phase> plan(byte @Nullable [] part) {
    return fields(part).list("phases", phase -> phase(Fields.of(phase)));
  }

  static List<Condition> conditions(byte @Nullable [] part) {
    return ConditionsPart.read(fields(part));
  }

  private static Phase phase(Fields fields) {
    return new Phase(
        fields.text("phase"), fields.text("projection"), (int) fields.number("iterations"));
  }

  private static Map<String, Object> fields(StoredProblem problem) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("version", problem.version());
    fields.put("folder", problem.folder());
    fields.put("description", problem.description());
    fields.put("sense", problem.sense() == Sense.MAX ? "max" : "min");
    fields.put("dimension", problem.dimension());
    fields.put("labels", problem.labels());
    fields.put("rows", problem.rows());
    fields.put("columns", problem.columns());
    fields.put("optimum", problem.optimum());
    fields.put("solution", problem.solution());
    fields.put("checksums", problem.checksums());
    fields.put("parameterValues", problem.parameterValues());
    return fields;
  }

  private static Map<String, Object> fields(Geometry geometry) {
    List<Map<String, Object>> steps = new ArrayList<>();
    for (Step step : geometry.steps()) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("iteration", step.iteration());
      fields.put("point", step.point().toArray());
      fields.put("trial", step.trial() == null ? JsonOutput.NULL : step.trial().toArray());
      fields.put("next", step.next() == null ? JsonOutput.NULL : step.next().toArray());
      fields.put("path", flat(step.path()));
      fields.put("vertices", flat(step.vertices()));
      steps.add(fields);
    }
    Grid grid = geometry.grid();
    return Map.of(
        "outline",
        flat(geometry.outline()),
        "window",
        new double[] {grid.left(), grid.right(), grid.bottom(), grid.top()},
        "steps",
        steps);
  }

  static Fields fields(byte @Nullable [] json) {
    return json == null ? Fields.of(null) : Fields.parse(new String(json, StandardCharsets.UTF_8));
  }

  private static StoredProblem problem(Fields fields, Map<String, String> sources) {
    return new StoredProblem(
        fields.text("version"),
        fields.text("folder"),
        fields.text("description"),
        fields.text("sense").equals("max") ? Sense.MAX : Sense.MIN,
        (int) fields.number("dimension"),
        fields.list("labels", String::valueOf),
        (int) fields.number("rows"),
        (int) fields.number("columns"),
        fields.number("optimum"),
        fields.vector("solution"),
        sources,
        fields.object("checksums").asTexts(),
        fields.object("parameterValues").asTexts());
  }

  private static Geometry geometry(Fields fields, double[] values) {
    double[] window = fields.vector("window");
    int size = (int) Math.sqrt(values.length);
    return new Geometry(
        points(fields.vector("outline")),
        new Grid(window[0], window[1], window[2], window[3], size, values),
        fields.list("steps", step -> step(Fields.of(step))));
  }

  private static Step step(Fields fields) {
    double[] trial = fields.vector("trial");
    double[] next = fields.vector("next");
    return new Step(
        (int) fields.number("iteration"),
        Point.of(fields.vector("point")),
        trial.length == 0 ? null : Point.of(trial),
        next.length == 0 ? null : Point.of(next),
        points(fields.vector("path")),
        points(fields.vector("vertices")));
  }

  private static double[] flat(List<Point> points) {
    double[] flat = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      flat[2 * i] = points.get(i).x();
      flat[2 * i + 1] = points.get(i).y();
    }
    return flat;
  }

  private static List<Point> points(double[] flat) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < flat.length; i += 2) {
      points.add(new Point(flat[i], flat[i + 1]));
    }
    return List.copyOf(points);
  }

  static byte[] json(Map<String, Object> fields) {
    return JsonOutput.write(fields).getBytes(StandardCharsets.UTF_8);
  }
}
