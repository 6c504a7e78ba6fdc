package org.inexp.run.survey;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.InnerIteration;
import org.inexp.core.Iteration;
import org.inexp.run.history.Geometry.Point;
import org.inexp.run.history.Geometry.Step;
import org.jspecify.annotations.Nullable;

/** Collects the points of a run in two dimensions, as many as a picture can show. */
public final class StepRecorder {
  private static final int STEPS = 2_000;
  private static final int PATH_POINTS = 500;
  private static final int ALL_PATH_POINTS = 20_000;

  private final List<Step> steps = new ArrayList<>();
  private final List<Point> path = new ArrayList<>();
  private final List<Point> vertices = new ArrayList<>();
  private int pathPoints;

  public void add(InnerIteration inner) {
    if (steps.size() < STEPS && path.size() < PATH_POINTS && pathPoints < ALL_PATH_POINTS) {
      path.add(Point.of(inner.point()));
      vertices.add(Point.of(inner.vertex()));
      pathPoints++;
    }
  }

  public void add(Iteration iteration) {
    if (steps.size() < STEPS) {
      steps.add(
          new Step(
              iteration.index(),
              Point.of(iteration.point()),
              pointOrNull(iteration.trial()),
              pointOrNull(iteration.next()),
              List.copyOf(path),
              List.copyOf(vertices)));
      path.clear();
      vertices.clear();
    }
  }

  private static @Nullable Point pointOrNull(double @Nullable [] coordinates) {
    return coordinates == null ? null : Point.of(coordinates);
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }
}
