package org.inexp.core;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.inexp.core.internal.plan.MethodDescriptor;
import org.jspecify.annotations.Nullable;

/** How to solve. Immutable; the defaults need no tuning. */
public final class Options {
  /** The outer method. */
  public enum Method {
    /** The proximal bundle method with feasible inexact projections. */
    BUNDLE,
    /** The paper's Subgradient-InexP method. */
    SUBGRADIENT
  }

  /** The step rule of the subgradient method. */
  public enum Step {
    /** Rule 3, with the target levels of SInexPD. */
    DYNAMIC,
    /** Rule 2, which needs the optimal value. */
    POLYAK,
    /** Rule 1: step lengths fixed in advance. */
    EXOGENOUS
  }

  /** How a trial point is brought back into the set. */
  public enum ProjectionKind {
    /** The exact projection where it is cheap, and corrective Frank-Wolfe otherwise. */
    AUTO,
    /** The paper's Frank-Wolfe procedure. */
    FRANK_WOLFE,
    /** Frank-Wolfe that keeps its vertices and re-optimises over their hull. */
    CORRECTIVE,
    /** The set's exact projection. */
    EXACT
  }

  private final Builder values;

  private Options(Builder values) {
    this.values = values;
  }

  /** Returns the default options. */
  public static Options defaults() {
    return builder().build();
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the method: the one named, else subgradient if a step or the preset is, else bundle.
   */
  public Method method() {
    return MethodDescriptor.of(values.method, values.step, values.paperPreset).method();
  }

  /** Returns the step rule of the subgradient method. */
  public Step step() {
    return values.step == null ? Step.DYNAMIC : values.step;
  }

  /** Returns the kind of projection. Under the preset, AUTO means the paper's Frank-Wolfe. */
  public ProjectionKind projection() {
    return values.paperPreset && values.projection == ProjectionKind.AUTO
        ? ProjectionKind.FRANK_WOLFE
        : values.projection;
  }

  /** Tells whether to run SInexPD exactly as in the paper's experiments. */
  public boolean paperPreset() {
    return values.paperPreset;
  }

  /** Returns the relative tolerance on the gap. */
  public double tolerance() {
    return values.tolerance;
  }

  /** Returns the absolute tolerance on the gap. */
  public double absoluteTolerance() {
    return values.absoluteTolerance;
  }

  /** Returns the budget of outer iterations. */
  public int maxIterations() {
    return values.maxIterations;
  }

  /** Returns the budget of passes for each projection; see {@link Builder#maxInnerIterations}. */
  public int maxInnerIterations() {
    return values.maxInnerIterations;
  }

  /** Returns the budget of time in seconds, infinite if there is none. */
  public double timeLimit() {
    return values.timeLimit;
  }

  /** Returns γₖ. */
  public Sequence gamma() {
    return values.gamma;
  }

  /** Returns θₖ. */
  public Sequence theta() {
    return values.theta;
  }

  /** Returns λₖ. */
  public Sequence lambda() {
    return values.lambda;
  }

  /** Returns φ. */
  public RelativeTolerance relativeTolerance() {
    return values.relativeTolerance;
  }

  /** Returns the paper's ν = (1 + 2γ̄)/(1 − 2λ̄). */
  public double nu() {
    return (1 + 2 * gamma().highest()) / (1 - 2 * lambda().highest());
  }

  /** Returns μ. */
  public double mu() {
    return values.mu;
  }

  /** Returns αₖ, if given. */
  public Optional<IntToDoubleFunction> alpha() {
    return Optional.ofNullable(values.alpha);
  }

  /** Returns βₖ, if given. */
  public Optional<Sequence> beta() {
    return Optional.ofNullable(values.beta);
  }

  /** Returns εₖ, if given. */
  public Optional<IntToDoubleFunction> epsilon() {
    return Optional.ofNullable(values.epsilon);
  }

  /** Returns δ₀, if given. */
  public OptionalDouble delta0() {
    return values.delta0;
  }

  /** Returns R, if given. */
  public OptionalDouble pathBound() {
    return values.pathBound;
  }

  /** Returns f*, if given here. It takes the place of the problem's. */
  public OptionalDouble optimum() {
    return values.optimum;
  }

  /** Collects options. {@link #build} checks them. */
  public static final class Builder implements Cloneable {
    private @Nullable Method method;
    private @Nullable Step step;
    private ProjectionKind projection = ProjectionKind.AUTO;
    private boolean paperPreset;
    private double tolerance = 1e-6;
    private double absoluteTolerance = 1e-9;
    private int maxIterations = 100_000;
    private int maxInnerIterations = 10_000;
    private double timeLimit = Double.POSITIVE_INFINITY;
    private Sequence gamma = Sequence.constant(0.025);
    private Sequence theta = Sequence.constant(0.25);
    private Sequence lambda = Sequence.constant(0.025);
    private RelativeTolerance relativeTolerance = RelativeTolerance.LARGEST;
    private double mu;
    private @Nullable IntToDoubleFunction alpha;
    private @Nullable Sequence beta;
    private @Nullable IntToDoubleFunction epsilon;
    private OptionalDouble delta0 = OptionalDouble.empty();
    private OptionalDouble pathBound = OptionalDouble.empty();
    private OptionalDouble optimum = OptionalDouble.empty();

    private Builder() {}

    /** Sets the method. */
    public Builder method(Method value) {
      method = value;
      return this;
    }

    /** Sets the step rule, and with it the subgradient method unless another is named. */
    public Builder step(Step value) {
      step = value;
      return this;
    }

    /** Sets the kind of projection. */
    public Builder projection(ProjectionKind value) {
      projection = value;
      return this;
    }

    /** Runs SInexPD with the paper's parameters and stopping test, which proves nothing. */
    public Builder paperPreset() {
      paperPreset = true;
      return this;
    }

    /** Sets tol in the test gap ≤ abs-tol + tol·|objective|; 1e-6 by default. */
    public Builder tolerance(double value) {
      tolerance = value;
      return this;
    }

    /** Sets abs-tol in that test; 1e-9 by default. */
    public Builder absoluteTolerance(double value) {
      absoluteTolerance = value;
      return this;
    }

    /** Sets the budget of outer iterations; 100,000 by default. */
    public Builder maxIterations(int value) {
      maxIterations = value;
      return this;
    }

    /**
     * Sets the budget of passes for each inexact projection, where a pass calls the LO oracle or
     * the set's projection once. It is 10,000 by default, all of which the subgradient method may
     * use. The bundle method, which is the default, makes at most 50 for each, whatever the budget.
     */
    public Builder maxInnerIterations(int value) {
      maxInnerIterations = value;
      return this;
    }

    /** Sets the budget of time; none by default. */
    public Builder timeLimit(double seconds) {
      timeLimit = seconds;
      return this;
    }

    /** Sets the forcing parameter γₖ ≥ 0; 0.025 by default. */
    public Builder gamma(Sequence value) {
      gamma = value;
      return this;
    }

    /** Sets the forcing parameter θₖ in [0, ½); 0.25 by default. */
    public Builder theta(Sequence value) {
      theta = value;
      return this;
    }

    /** Sets the forcing parameter λₖ in [0, ½); 0.025 by default. */
    public Builder lambda(Sequence value) {
      lambda = value;
      return this;
    }

    /** Sets φ; by default the largest that the forcing parameters allow. */
    public Builder relativeTolerance(RelativeTolerance value) {
      relativeTolerance = value;
      return this;
    }

    /** Sets the ε budget μ; the default, 0, asks for exact subgradients. */
    public Builder mu(double value) {
      mu = value;
      return this;
    }

    /**
     * Sets αₖ = first/(k + 1) for the exogenous step; by default first is about the set's diameter.
     */
    public Builder alpha(double first) {
      alpha = k -> first / (k + 1);
      return this;
    }

    /** Sets αₖ > 0. It is for the caller to see that Σαₖ diverges and Σαₖ² converges. */
    public Builder alpha(IntToDoubleFunction terms) {
      alpha = terms;
      return this;
    }

    /** Sets βₖ for Polyak's and the dynamic step; by default just under the rule's limit. */
    public Builder beta(Sequence value) {
      beta = value;
      return this;
    }

    /**
     * Sets a nonincreasing εₖ; by default the largest that the step rule allows. The exogenous step
     * refuses a term above μαₖ. The other rules' limits depend on f(xₖ), so they cut a term down to
     * fit; with μ = 0 that is to 0.
     */
    public Builder epsilon(IntToDoubleFunction terms) {
      epsilon = terms;
      return this;
    }

    /** Sets δ₀ of the dynamic step, in units of f. */
    public Builder delta0(double value) {
      delta0 = OptionalDouble.of(value);
      return this;
    }

    /** Sets R of the dynamic step: the path length after which δ is halved. */
    public Builder pathBound(double value) {
      pathBound = OptionalDouble.of(value);
      return this;
    }

    /** Sets f*, which Polyak's step needs. It never serves as a bound. */
    public Builder optimum(double value) {
      optimum = OptionalDouble.of(value);
      return this;
    }

    /** Returns the options, or throws a {@link ProblemException} that names the one at fault. */
    public Options build() {
      try {
        return OptionRules.checked(new Options((Builder) clone()));
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }
}
