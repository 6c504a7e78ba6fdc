package org.inexp.input.catalogue;

import java.util.Arrays;
import java.util.List;
import org.inexp.core.Constraint;
import org.inexp.core.Objective;

/** The ways in which a constraint limits a function. */
enum Limit {
  AT_MOST("atMost", "convex", "Check its signs; a concave function takes atLeast."),
  AT_LEAST("atLeast", "concave", "Check its signs; a convex function takes atMost."),
  EQUALS("equals", "linear", "Use atMost for a convex function, or atLeast for a concave one.");

  private final String key;
  private final String curvature;
  private final String advice;

  Limit(String key, String curvature, String advice) {
    this.key = key;
    this.curvature = curvature;
    this.advice = advice;
  }

  static List<String> keys() {
    return Arrays.stream(values()).map(Limit::key).toList();
  }

  String key() {
    return key;
  }

  Constraint on(Objective function, double level) {
    return switch (this) {
      case AT_MOST -> Constraint.atMost(function, level);
      case AT_LEAST -> Constraint.atLeast(function, level);
      case EQUALS -> Constraint.equalTo(function, level);
    };
  }

  /** Says why a function does not suit it, given a clause such as "norm is convex". */
  String refusal(String why) {
    return "This constraint is not convex: %s needs a %s function, but %s. %s"
        .formatted(key, curvature, why, advice);
  }
}
