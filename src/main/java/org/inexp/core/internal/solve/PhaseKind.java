package org.inexp.core.internal.solve;

import java.util.Locale;

/** The algorithms that a plan is made of. */
public enum PhaseKind {
  BUNDLE,
  SPLITTING,
  INTERIOR_POINT,
  COORDINATE_ASCENT,
  SUBGRADIENT;

  /** Returns its name in a result's plan. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
