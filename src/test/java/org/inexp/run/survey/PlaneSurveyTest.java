package org.inexp.run.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.inexp.core.ConvexSet;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.Projection;
import org.inexp.core.Subgradient;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.inexp.run.Waiting;
import org.inexp.run.concurrent.Deadline;
import org.inexp.run.history.Geometry;
import org.inexp.run.history.Geometry.Grid;
import org.inexp.run.history.Geometry.Point;
import org.inexp.run.history.Geometry.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaneSurveyTest {
  private static final Objective SUM = Objectives.linear(new double[] {1, 2}, 0);

  private static Geometry survey(Objective objective, ConvexSet set, Point... iterates) {
    List<Step> steps =
        Arrays.stream(iterates)
            .map(point -> new Step(0, point, null, null, List.of(), List.of()))
            .toList();
    return PlaneSurvey.of(Problem.minimize(objective, set), steps, Deadline.after(Waiting.SECONDS));
  }

  private static double area(List<Point> polygon) {
    return IntStream.range(2, polygon.size())
        .mapToDouble(i -> Polygons.turn(polygon.get(0), polygon.get(i - 1), polygon.get(i)) / 2)
        .sum();
  }

  private static ConvexSet hullOf(double[]... corners) {
    return ConvexSet.of(
        2,
        c ->
            Vertex.exact(
                Collections.min(
                    List.of(corners), Comparator.comparingDouble(z -> Vectors.dot(c, z)))));
  }

  private static ConvexSet knownByProjection(Projection projection) {
    return new ConvexSet() {
      @Override
      public int dimension() {
        return 2;
      }

      @Override
      public Optional<Projection> projection() {
        return Optional.of(projection);
      }
    };
  }

  @Test
  void aPolygonComesOutExactlyAndAnticlockwise() {
    ConvexSet house =
        hullOf(
            new double[] {0, 0},
            new double[] {2, 0},
            new double[] {2, 1},
            new double[] {1, 2},
            new double[] {0, 1});

    assertThat(survey(SUM, house, new Point(1, 1)).outline())
        .containsExactly(
            new Point(0, 0), new Point(2, 0), new Point(2, 1), new Point(1, 2), new Point(0, 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void aDiscOfAnySizeIsTracedThroughItsOracle(double radius) {
    ConvexSet disc =
        ConvexSet.of(2, c -> Vertex.exact(Vectors.scaled(-radius / Vectors.norm(c), c)));

    assertThat(area(survey(SUM, disc, new Point(0, 0)).outline()))
        .isCloseTo(Math.PI * radius * radius, withinPercentage(0.1));
  }

  @Test
  void aDiscIsTracedThroughItsProjection() {
    ConvexSet disc = knownByProjection(v -> Vectors.scaled(1 / Math.max(1, Vectors.norm(v)), v));

    assertThat(area(survey(SUM, disc, new Point(0, 0), new Point(0.3, 0)).outline()))
        .isCloseTo(Math.PI, withinPercentage(1));
  }

  @Test
  void anUnboundedSetIsCutAtTheWindow() {
    ConvexSet quadrant =
        knownByProjection(v -> new double[] {Math.max(0, v[0]), Math.max(0, v[1])});

    Geometry geometry = survey(SUM, quadrant, new Point(3, 2), new Point(0, 0));

    assertThat(geometry.grid().left()).isNegative();
    assertThat(area(geometry.outline()))
        .isCloseTo(geometry.grid().right() * geometry.grid().top(), within(1e-9));
  }

  @Test
  void aSegmentAndAPointStillGetAWindow() {
    Geometry segment =
        survey(SUM, hullOf(new double[] {0, 1}, new double[] {4, 1}), new Point(1, 1));
    Geometry point = survey(SUM, hullOf(new double[] {5, 5}), new Point(5, 5));

    assertThat(segment.outline()).containsExactly(new Point(0, 1), new Point(4, 1));
    assertThat(segment.grid().bottom()).isLessThan(1);
    assertThat(point.outline()).containsExactly(new Point(5, 5));
    assertThat(point.grid().right()).isGreaterThan(5);
  }

  @Test
  void theWholePlaneHasNoOutlineAndAFullGrid() {
    Geometry geometry = survey(SUM, ConvexSet.wholeSpace(2), new Point(0, 0), new Point(1, 5));

    Grid grid = geometry.grid();
    assertThat(geometry.outline()).isEmpty();
    assertThat(grid.values()).hasSize(81 * 81).doesNotContain(Double.NaN);
    assertThat(grid.value(3, 70)).isCloseTo(grid.x(3) + 2 * grid.y(70), within(1e-12));
  }

  @Test
  void theObjectiveIsAskedInsideTheSetOnlyYetContoursReachItsEdge() {
    Objective insideOnly =
        new Objective() {
          @Override
          public double value(double[] x) {
            assertThat(x[0] >= 0 && x[1] >= 0 && x[0] + x[1] <= 1).isTrue();
            return SUM.value(x);
          }

          @Override
          public Subgradient subgradient(double[] x, double epsilon) {
            return SUM.subgradient(x, epsilon);
          }
        };
    ConvexSet triangle = hullOf(new double[] {0, 0}, new double[] {1, 0}, new double[] {0, 1});

    Grid grid = survey(insideOnly, triangle, new Point(0.2, 0.2)).grid();

    // Node (41, 40) lies one cell beyond the long edge.
    assertThat(grid.value(41, 40)).isCloseTo(grid.x(41) + 2 * grid.y(40), within(1e-12));
    assertThat(grid.value(70, 70)).isNaN();
  }

  @Test
  void aFaultyOracleCostsThePictureButNotTheIterates() {
    Geometry geometry =
        survey(SUM, ConvexSet.of(2, c -> Vertex.exact(new double[] {Double.NaN})), new Point(1, 2));

    assertThat(geometry.outline()).isEmpty();
    assertThat(geometry.steps()).map(Step::point).containsExactly(new Point(1, 2));
  }

  @Test
  void theDistanceBoundReachesTheFarthestCornerOfTheBoundingBox() {
    ConvexSet triangle = hullOf(new double[] {0, 0}, new double[] {4, 0}, new double[] {0, 5});

    assertThat(DistanceBound.within(triangle, new double[] {1, 1}, Waiting.SECONDS)).isEqualTo(5);
    assertThat(DistanceBound.within(ConvexSet.wholeSpace(2), new double[2], Waiting.SECONDS))
        .isNaN();
  }
}
