package org.inexp.run.survey;

import java.util.List;
import java.util.Optional;
import org.inexp.core.Evaluation;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.run.concurrent.Deadline;
import org.inexp.run.history.Geometry;
import org.inexp.run.history.Geometry.Grid;
import org.inexp.run.history.Geometry.Point;
import org.inexp.run.history.Geometry.Step;

/** Maps a problem in two dimensions after its solve. It asks for f at points of the set only. */
public final class PlaneSurvey {
  /** A slow objective gets the finest of these grids that is done in time. */
  private static final int[] GRID_SIZES = {11, 27, 81};

  /** The width, in cells, of the rim outside the set that carries extended values. */
  private static final double RIM = 1.5;

  /**
   * A point of an edge moves this share of the way to the middle, since rounding can leave it just
   * outside the set.
   */
  private static final double INWARDS = 1e-9;

  private final Objective objective;
  private final Outline outline;
  private final Point middle;

  private PlaneSurvey(Objective objective, Outline outline) {
    this.objective = objective;
    this.outline = outline;
    this.middle = Outline.mean(outline.corners());
  }

  public static Geometry of(Problem problem, List<Step> steps, Deadline deadline) {
    List<Point> iterates = steps.stream().map(Step::point).toList();
    Outline outline = new Outline(List.of(), Outline.near(iterates));
    Grid grid = outline.window().grid(0);
    try {
      outline = Outline.of(problem.set(), iterates, deadline);
      grid = outline.window().grid(0);
      PlaneSurvey survey = new PlaneSurvey(problem.objective(), outline);
      for (int size : GRID_SIZES) {
        grid = survey.sample(size, deadline).orElse(grid);
      }
    } catch (ProblemException e) {
      // A fault at a point that the solver never asked for costs the picture, not the run.
    }
    return new Geometry(List.copyOf(outline.corners()), grid, steps);
  }

  private Optional<Grid> sample(int size, Deadline deadline) {
    Grid grid = outline.window().grid(size);
    double cellWidth = outline.window().width() / (size - 1);
    double cellHeight = outline.window().height() / (size - 1);
    for (int node = 0; node < size * size; node++) {
      if (deadline.hasPassed()) {
        return Optional.empty();
      }
      Point point = new Point(grid.x(node % size), grid.y(node / size));
      double value = valueAt(point, cellWidth, cellHeight);
      grid.values()[node] = Double.isFinite(value) ? value : Double.NaN;
    }
    return Optional.of(grid);
  }

  private double valueAt(Point node, double cellWidth, double cellHeight) {
    if (Polygons.strictlyContains(outline.corners(), node)) {
      return objective.value(node.toArray());
    }
    Point nearest = Polygons.nearest(outline.corners(), node, cellWidth, cellHeight);
    double offX = (node.x() - nearest.x()) / cellWidth;
    double offY = (node.y() - nearest.y()) / cellHeight;
    if (!(offX * offX + offY * offY <= RIM * RIM)) {
      return Double.NaN;
    }
    Point inside = Polygons.between(nearest, middle, INWARDS);
    Evaluation there = objective.evaluate(inside.toArray(), 0);
    double[] slope = there.subgradient().vector();
    return slope.length == 2
        ? there.value() + slope[0] * (node.x() - inside.x()) + slope[1] * (node.y() - inside.y())
        : Double.NaN;
  }
}
