package org.inexp.core;

/** Watches a solve, on the solver's thread. The arrays in an event never change afterwards. */
public interface Listener {
  /** Called after each outer iteration, and so after the inner iterations that belong to it. */
  default void onIteration(Iteration iteration) {}

  /** Called for each Frank-Wolfe iteration. */
  default void onInnerIteration(InnerIteration inner) {}

  /** Called with something that the user should know, such as a start that was moved. */
  default void onNotice(String message) {}
}
