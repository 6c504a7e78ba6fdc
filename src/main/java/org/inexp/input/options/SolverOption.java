package org.inexp.input.options;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.inexp.core.Options;
import org.inexp.core.ProblemException;
import org.inexp.core.Sequence;

/**
 * The solver options as users write them: on the command line, in a problem file's solver block and
 * in the settings form. They travel and are stored as text, by {@link #key}.
 */
public enum SolverOption {
  METHOD("method", "bundle", "The outer method.", words(Options.Method.values())),
  STEP(
      "step",
      "dynamic",
      "The step rule; selects the subgradient method.",
      words(Options.Step.values())),
  PROJECTION(
      "projection",
      "auto",
      "How a step returns to the set.",
      words(Options.ProjectionKind.values())),
  PRESET("preset", "", "SInexPD exactly as in the paper's experiments.", "paper"),
  TOL("tol", "1e-6", "Stop when gap <= abs-tol + tol * |objective|."),
  ABS_TOL("absTol", "1e-9", "The absolute part of that test."),
  MAX_ITERATIONS("maxIterations", "100000", "The budget of outer iterations."),
  TIME_LIMIT("timeLimit", "", "The budget of time, in seconds."),
  GAMMA("gamma", "0.025", "Forcing parameter of the inexact projection, at least 0."),
  THETA("theta", "0.25", "Forcing parameter of the inexact projection, below 0.5."),
  LAMBDA("lambda", "0.025", "Forcing parameter of the inexact projection, below 0.5."),
  MU("mu", "0", "The budget for epsilon; 0 asks for exact subgradients."),
  ALPHA("alpha", "", "The first step length of the exogenous rule."),
  BETA("beta", "", "The step factor of Polyak's and the dynamic rule."),
  DELTA0("delta0", "", "The dynamic rule's first distance to the target level."),
  PATH_BOUND("pathBound", "", "The path length R after which the dynamic rule halves delta."),
  OPTIMUM("optimum", "", "The optimal value, if known. Polyak's step needs it.");

  private final String key;
  private final String defaultText;
  private final String help;
  private final String choices;

  SolverOption(String key, String defaultText, String help, String... choices) {
    this.key = key;
    this.defaultText = defaultText;
    this.help = help;
    this.choices = String.join(", ", choices);
  }

  private static String[] words(Enum<?>[] constants) {
    return Arrays.stream(constants).map(SolverOption::word).toArray(String[]::new);
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the name in a solver block, such as {@code absTol}. */
  public String key() {
    return key;
  }

  /** Returns the name on the command line, without its dashes, such as {@code abs-tol}. */
  public String flag() {
    return word(this);
  }

  /** Returns the default, or an empty text where there is none or it depends on the problem. */
  public String defaultText() {
    return defaultText;
  }

  public String help() {
    return help;
  }

  /** Returns the words that the option takes; none for a number. */
  public List<String> choices() {
    return choices.isEmpty() ? List.of() : List.of(choices.split(", "));
  }

  /** Finds an option by its key or its flag. */
  public static Optional<SolverOption> named(String name) {
    return Arrays.stream(values())
        .filter(option -> option.key.equals(name) || option.flag().equals(name))
        .findFirst();
  }

  /** Builds checked options from texts by key or flag. */
  public static Options parse(Map<String, String> texts) {
    return builder(texts).build();
  }

  /** Returns a builder that holds those options. */
  public static Options.Builder builder(Map<String, String> texts) {
    Options.Builder builder = Options.builder();
    texts.forEach(
        (name, text) ->
            named(name)
                .orElseThrow(
                    () -> new ProblemException("There is no solver option \"" + name + "\"."))
                .apply(builder, text.strip()));
    return builder;
  }

  private Options.Builder apply(Options.Builder builder, String text) {
    if (!choices.isEmpty() && !choices().contains(text)) {
      throw refusal(text, "one of " + choices);
    }
    String constant = text.toUpperCase(Locale.ROOT).replace('-', '_');
    return switch (this) {
      case METHOD -> builder.method(Options.Method.valueOf(constant));
      case STEP -> builder.step(Options.Step.valueOf(constant));
      case PROJECTION -> builder.projection(Options.ProjectionKind.valueOf(constant));
      case PRESET -> builder.paperPreset();
      case TOL -> builder.tolerance(number(text));
      case ABS_TOL -> builder.absoluteTolerance(number(text));
      case MAX_ITERATIONS -> builder.maxIterations(count(text));
      case TIME_LIMIT -> builder.timeLimit(number(text));
      case GAMMA -> builder.gamma(Sequence.constant(number(text)));
      case THETA -> builder.theta(Sequence.constant(number(text)));
      case LAMBDA -> builder.lambda(Sequence.constant(number(text)));
      case MU -> builder.mu(number(text));
      case ALPHA -> builder.alpha(number(text));
      case BETA -> builder.beta(Sequence.constant(number(text)));
      case DELTA0 -> builder.delta0(number(text));
      case PATH_BOUND -> builder.pathBound(number(text));
      case OPTIMUM -> builder.optimum(number(text));
    };
  }

  private double number(String text) {
    if (!text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")) {
      throw refusal(text, "a number such as 0.5 or 1e-6");
    }
    return Double.parseDouble(text);
  }

  private int count(String text) {
    double value = number(text);
    if (value != (int) value) {
      throw refusal(text, "a whole number up to " + Integer.MAX_VALUE);
    }
    return (int) value;
  }

  private ProblemException refusal(String text, String rule) {
    return new ProblemException(flag() + " is \"" + text + "\", but it must be " + rule + ".");
  }
}
