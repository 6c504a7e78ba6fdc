package org.inexp.core.planted;

import org.inexp.core.planted.ConstrainedProblem.Room;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Planted optima on a user's own sets, most of them unbounded. See {@link Search} for more. */
class UserSetsTest {
  @ParameterizedTest
  @EnumSource
  void ordinaryProblemsAreSolved(UserSets shape) {
    search(shape, 0).assertTruthfulAndSolved(98);
  }

  @ParameterizedTest
  @EnumSource
  void extremeProblemsGetNoUntrueResult(UserSets shape) {
    search(shape, 20).assertTruthful();
  }

  private static Search search(UserSets shape, int spread) {
    return Search.over(
        100,
        seed ->
            ConstrainedProblem.of(seed, spread, Room.UNCONSTRAINED, shape.name(), shape::plant)
                .verdict());
  }
}
