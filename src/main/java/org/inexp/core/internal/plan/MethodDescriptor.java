package org.inexp.core.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.inexp.core.Options;
import org.inexp.core.Options.Method;
import org.inexp.core.Options.Step;
import org.jspecify.annotations.Nullable;

/** A method that a user can ask for: its name, its guarantee and the options that it reads. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum MethodDescriptor {
  BUNDLE("bundle", null, ""),
  DYNAMIC("dynamic", Step.DYNAMIC, "step gamma theta lambda beta delta0 path-bound"),
  POLYAK("polyak", Step.POLYAK, "step gamma theta lambda beta"),
  EXOGENOUS("exogenous", Step.EXOGENOUS, "step gamma theta lambda alpha"),
  PAPER_PRESET("paper preset", Step.DYNAMIC, "gamma theta lambda beta delta0 path-bound");

  /** What a method promises. */
  public enum Guarantee {
    /** A proven answer where the set allows one, by whichever phases suit the problem. */
    PROVEN_GAP,
    /** The paper's worst-case bound for the method's {@link #step} rule. */
    COMPLEXITY_BOUND
  }

  private final String label;
  private final @Nullable Step step;
  private final List<String> ownOptions;

  MethodDescriptor(String label, @Nullable Step step, String ownOptions) {
    this.label = label;
    this.step = step;
    this.ownOptions = List.of(ownOptions.split(" "));
  }

  public static MethodDescriptor of(Options options) {
    return of(options.method(), options.step(), options.paperPreset());
  }

  /** Returns the method named, else the one that a step rule or the preset implies, else bundle. */
  public static MethodDescriptor of(@Nullable Method named, @Nullable Step step, boolean preset) {
    if (named == Method.BUNDLE || (named == null && step == null && !preset)) {
      return BUNDLE;
    }
    return switch (step == null ? Step.DYNAMIC : step) {
      case DYNAMIC -> preset ? PAPER_PRESET : DYNAMIC;
      case POLYAK -> POLYAK;
      case EXOGENOUS -> EXOGENOUS;
    };
  }

  public Method method() {
    return step == null ? Method.BUNDLE : Method.SUBGRADIENT;
  }

  /** Returns the step rule of a subgradient method. */
  public Optional<Step> step() {
    return Optional.ofNullable(step);
  }

  /** Returns the short name that lists and exports show. */
  public String label() {
    return label;
  }

  /** Returns the name without the step rule: bundle, subgradient or paper preset. */
  public String family() {
    return reads("step") ? "subgradient" : label;
  }

  /** Returns the name in full, such as "subgradient, polyak step". */
  public String title() {
    return reads("step") ? family() + ", " + label + " step" : label;
  }

  public Guarantee guarantee() {
    return step == null ? Guarantee.PROVEN_GAP : Guarantee.COMPLEXITY_BOUND;
  }

  /** Tells whether an option, by its flag, has any effect. All read those that none lists. */
  public boolean reads(String option) {
    return ownOptions.contains(option)
        || Arrays.stream(values()).noneMatch(other -> other.ownOptions.contains(option));
  }
}
