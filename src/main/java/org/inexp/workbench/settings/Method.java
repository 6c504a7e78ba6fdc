package org.inexp.workbench.settings;

import java.util.Map;
import org.inexp.input.SolverOption;

/** The form's one choice of method, which stands for the options method, preset and step. */
public enum Method {
  BUNDLE("bundle"),
  SUBGRADIENT("subgradient"),
  PAPER("paper preset");

  private final String label;

  Method(String label) {
    this.label = label;
  }

  static Method of(Map<String, String> options) {
    if (options.containsKey(SolverOption.PRESET.key())) {
      return PAPER;
    }
    String implied = options.containsKey(SolverOption.STEP.key()) ? "subgradient" : "bundle";
    return options.getOrDefault(SolverOption.METHOD.key(), implied).equals("bundle")
        ? BUNDLE
        : SUBGRADIENT;
  }

  /** Tells whether an option has any effect on this method with the given step rule. */
  boolean uses(SolverOption option, String step) {
    return switch (option) {
      case STEP -> this == SUBGRADIENT;
      case GAMMA, THETA, LAMBDA -> this != BUNDLE;
      case ALPHA -> this == SUBGRADIENT && step.equals("exogenous");
      case BETA -> this != BUNDLE && !step.equals("exogenous");
      case DELTA0, PATH_BOUND -> this != BUNDLE && step.equals("dynamic");
      default -> true;
    };
  }

  @Override
  public String toString() {
    return label;
  }
}
