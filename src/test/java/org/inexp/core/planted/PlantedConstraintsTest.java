package org.inexp.core.planted;

import org.inexp.core.planted.ConstrainedProblem.Room;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Side constraints of every kind on every kind of set. {@link Search} says how to try more. */
class PlantedConstraintsTest {
  @Test
  void ordinaryProblemsAreSolved() {
    Search.over(460, seed -> ConstrainedProblem.of(seed, 0, Room.INTERIOR).verdict())
        .assertTruthfulAndSolved(98);
  }

  @Test
  void mostProblemsWithoutAnInteriorAreSolved() {
    Search.over(230, seed -> ConstrainedProblem.of(seed, 0, Room.ANY).verdict())
        .assertTruthfulAndSolved(90);
  }

  @Test
  void mostProblemsInMixedUnitsAreSolved() {
    Search.over(230, seed -> ConstrainedProblem.of(seed, 10, Room.INTERIOR).verdict())
        .assertTruthfulAndSolved(90);
  }

  @Test
  void extremeProblemsGetNoUntrueResult() {
    Search.over(230, seed -> ConstrainedProblem.of(seed, 20, Room.ANY).verdict()).assertTruthful();
  }

  @ParameterizedTest
  @EnumSource(names = {"OPEN_BOX", "OPEN_POLYTOPE", "SIMPLEX", "BALL", "ELLIPSOID", "CONE"})
  void aSetMayBeGivenAsAConstraint(PlantedSets shape) {
    Search.over(
            50,
            seed ->
                ConstrainedProblem.of(
                        seed,
                        0,
                        seed % 4 < 2 ? Room.UNCONSTRAINED : Room.INTERIOR,
                        shape.name(),
                        shape::plant)
                    .withSetAsConstraint(seed % 2 == 0)
                    .verdict())
        .assertTruthfulAndSolved(98);
  }
}
