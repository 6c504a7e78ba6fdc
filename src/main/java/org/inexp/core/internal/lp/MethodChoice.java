package org.inexp.core.internal.lp;

import java.util.List;

/** Lists the methods for a polytope's linear programs, the cheapest first. */
final class MethodChoice {
  /**
   * What loading ojAlgo costs a fresh JVM, in nominal seconds. A first point often is its only use.
   */
  private static final double LOADING = 0.1;

  /** A simplex solve that takes longer is not tried just to improve on another method's answer. */
  private static final double QUICK = 1;

  /** Frank-Wolfe takes at least about so many LO calls for a projection. */
  private static final int CALLS_FOR_A_PROJECTION = 5;

  private final boolean isTiny;
  private final SimplexMethod simplex;
  private final InteriorMethod interior;

  MethodChoice(ScaledPolytope polytope) {
    isTiny = polytope.isTiny();
    simplex = new SimplexMethod(polytope);
    interior = new InteriorMethod(polytope);
  }

  /** With no point there is no solve at all, so even a slow simplex method is a last resort. */
  List<LpMethod> forAPoint() {
    return ranked(LOADING + simplex.seconds(), simplex.fits());
  }

  List<LpMethod> forACost() {
    return ranked(simplex.seconds(), simplex.fits() && simplex.seconds() <= QUICK);
  }

  private List<LpMethod> ranked(double simplexSeconds, boolean simplexFollows) {
    if (isTiny) {
      return List.of(simplex);
    }
    if (interior.beats(simplex.fits() ? simplexSeconds : Double.POSITIVE_INFINITY)) {
      return simplexFollows ? List.of(interior, simplex) : List.of(interior);
    }
    return simplex.fits() ? List.of(simplex, interior) : List.of();
  }

  /** Tells whether one QP should cost less than Frank-Wolfe's linear programs. */
  boolean favoursProjection() {
    return !isTiny
        && interior.beats(
            simplex.fits() ? CALLS_FOR_A_PROJECTION * simplex.seconds() : Double.POSITIVE_INFINITY);
  }
}
