package org.inexp.input.options;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inexp.core.Options.Method;
import org.inexp.core.Options.Step;
import org.inexp.core.internal.plan.MethodDescriptor;
import org.jspecify.annotations.Nullable;

/** The three options that together choose a method, as texts by key. */
public final class MethodOptions {
  public static final List<SolverOption> ALL =
      List.of(SolverOption.METHOD, SolverOption.STEP, SolverOption.PRESET);

  private MethodOptions() {}

  /**
   * Returns the method chosen. An unknown word chooses nothing, since a refused run is listed too.
   */
  public static MethodDescriptor chosen(Map<String, String> options) {
    return MethodDescriptor.of(
        constant(Method.values(), options.get(SolverOption.METHOD.key())),
        constant(Step.values(), options.get(SolverOption.STEP.key())),
        !options.getOrDefault(SolverOption.PRESET.key(), "").isEmpty());
  }

  /** Returns the methods that one of the three leaves open: all of them if its text is empty. */
  public static Set<MethodDescriptor> allowedBy(SolverOption option, String text) {
    Set<MethodDescriptor> allowed = EnumSet.allOf(MethodDescriptor.class);
    allowed.removeIf(method -> !text.isEmpty() && !text.equals(spelling(method, option)));
    return allowed;
  }

  /** Returns the text of one of the three under a method; empty where it does not apply. */
  public static String spelling(MethodDescriptor method, SolverOption option) {
    boolean preset = method == MethodDescriptor.PAPER_PRESET;
    return switch (option) {
      case METHOD -> SolverOption.word(method.method());
      case STEP -> method.step().map(SolverOption::word).orElse("");
      case PRESET -> preset ? option.choices().get(0) : "";
      default -> throw new IllegalArgumentException(option + " does not choose a method.");
    };
  }

  private static <E extends Enum<E>> @Nullable E constant(E[] constants, @Nullable String word) {
    for (E constant : constants) {
      if (SolverOption.word(constant).equals(word)) {
        return constant;
      }
    }
    return null;
  }
}
