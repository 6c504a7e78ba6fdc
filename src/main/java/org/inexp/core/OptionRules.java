package org.inexp.core;

import java.util.OptionalDouble;
import org.inexp.core.internal.Numeral;
import org.inexp.core.internal.plan.MethodDescriptor;

/**
 * The conditions on the options, the paper's among them. A refusal names the option and the rule.
 */
final class OptionRules {
  private OptionRules() {}

  static Options checked(Options options) {
    nonnegative("tol", options.tolerance());
    nonnegative("abs-tol", options.absoluteTolerance());
    nonnegative("max-iterations", options.maxIterations());
    positive("max-inner-iterations", options.maxInnerIterations());
    require(options.timeLimit() > 0, "time-limit", options.timeLimit(), "above 0 seconds");
    nonnegative("gamma", options.gamma().lowest());
    nonnegative("gamma", options.gamma().highest());
    belowHalf("theta", options.theta());
    belowHalf("lambda", options.lambda());
    nonnegative("mu", options.mu());
    options.alpha().ifPresent(alpha -> positive("alpha", alpha.applyAsDouble(0)));
    options.beta().ifPresent(beta -> checkBeta(beta, options));
    options.delta0().ifPresent(value -> positive("delta0", value));
    options.pathBound().ifPresent(value -> positive("path-bound", value));
    OptionalDouble optimum = options.optimum();
    optimum.ifPresent(
        value -> require(Double.isFinite(value), "optimum", value, "a finite number"));
    if (options.paperPreset() && MethodDescriptor.of(options) != MethodDescriptor.PAPER_PRESET) {
      throw new ProblemException(
          "preset paper is the subgradient method with the dynamic step. Leave out either the preset, or method and step.");
    }
    return options;
  }

  private static void checkBeta(Sequence beta, Options options) {
    positive("beta", beta.lowest());
    MethodDescriptor method = MethodDescriptor.of(options);
    if (method.reads("beta")) {
      boolean polyak = method == MethodDescriptor.POLYAK;
      int numerator = polyak ? 1 : 2;
      double limit = numerator / (2 * options.mu() + options.nu());
      String rule = polyak ? "Polyak's step" : "the dynamic step";
      String below = "below %s/(2μ + ν) = %s for %s, where ν = (1 + 2γ)/(1 − 2λ)";
      require(
          beta.highest() < limit, "beta", beta.highest(), below.formatted(numerator, limit, rule));
    }
  }

  private static void belowHalf(String name, Sequence sequence) {
    String rule = "at least 0 and below 0.5";
    require(sequence.lowest() >= 0, name, sequence.lowest(), rule);
    require(sequence.highest() < 0.5, name, sequence.highest(), rule);
  }

  private static void nonnegative(String name, double value) {
    require(value >= 0 && Double.isFinite(value), name, value, "a finite number of at least 0");
  }

  private static void positive(String name, double value) {
    require(value > 0 && Double.isFinite(value), name, value, "a finite number above 0");
  }

  private static void require(boolean holds, String name, double value, String rule) {
    if (!holds) {
      throw new ProblemException(
          name + " is " + Numeral.of(value) + ", but it must be " + rule + ".");
    }
  }
}
