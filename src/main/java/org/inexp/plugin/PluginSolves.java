package org.inexp.plugin;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.inexp.core.Condition;
import org.inexp.core.Control;
import org.inexp.core.ProblemException;
import org.inexp.core.Result;
import org.inexp.core.Status;
import org.inexp.core.internal.repeat.Subresult;
import org.jspecify.annotations.Nullable;

/** The Java side of one plugin's {@code inexp.solve}. Its answers are laid out for solve.js. */
final class PluginSolves {
  private final PluginHost host;
  private final Function<String, Path> files;
  private final NumberBuffer numbers = new NumberBuffer();
  private final Control control = new Control();
  private final Set<Status> noticed = EnumSet.of(Status.OPTIMAL, Status.CANCELLED);
  private @Nullable RuntimeException unwinding;

  PluginSolves(PluginHost host, Function<String, Path> files) {
    this.host = host;
    this.files = files;
  }

  /** Returns {@code inexp.solve}, given the function in solve.js and the bridge's helpers. */
  Value connect(Value maker, Value describe, Value copyIn) {
    ProxyExecutable solve = arguments -> answer(solve(arguments[0].asString()));
    return maker.execute(solve, numbers.grow, describe, copyIn);
  }

  /** Ends the solve that is running, and all later ones. Any thread may call this. */
  void cancel() {
    control.cancel();
  }

  /**
   * Throws again what is ending the outer solve. The plugin may have caught it, and its answer is
   * then not to be trusted.
   */
  void resumeUnwinding() {
    RuntimeException cause = unwinding;
    unwinding = null;
    if (cause != null) {
      throw cause;
    }
  }

  private Subresult solve(String texts) {
    if (unwinding != null) {
      throw unwinding;
    }
    Subresult answer;
    try {
      Object problem =
          Objects.requireNonNull(
              new DescriptionReader(DoubleBuffer.wrap(numbers.array()), texts).next());
      answer = host.solve(problem, files, control);
    } catch (SourceException inDataFile) {
      throw inDataFile;
    } catch (ProblemException e) {
      throw new ProblemException("inexp.solve: " + e.getMessage(), e);
    } catch (RuntimeException e) {
      unwinding = e;
      throw e;
    }
    Result result = answer.result();
    if (noticed.add(result.status())) {
      host.notice(
          "A call of inexp.solve ended with the status %s, which the plugin must allow for: %s"
              .formatted(result.status().label(), result.message()));
    }
    return answer;
  }

  private static Object[] answer(Subresult answer) {
    Result result = answer.result();
    double[] figures = {
      result.objective(),
      result.bound().orElse(Double.NaN),
      result.gap().orElse(Double.NaN),
      result.iterations(),
      result.levels(),
      (double) result.objectiveCalls(),
      (double) result.oracleCalls(),
      result.seconds()
    };
    ProxyExecutable more = arguments -> new Object[] {conditions(result), plan(result)};
    return new Object[] {
      result.status().label(),
      result.message(),
      answer.cause(),
      figures,
      result.x(),
      rowMultipliers(result),
      answer.reducedCosts(),
      more
    };
  }

  private static double[] rowMultipliers(Result result) {
    double[] prices = new double[result.conditions().size()];
    int count = 0;
    for (Condition condition : result.conditions()) {
      if (condition.kind() != Condition.Kind.BOUND) {
        prices[count++] = condition.multiplier();
      }
    }
    return Arrays.copyOf(prices, count);
  }

  private static Object[] conditions(Result result) {
    return result.conditions().stream()
        .map(
            each ->
                new Object[] {
                  each.name(),
                  each.kind().name().toLowerCase(Locale.ROOT),
                  each.value(),
                  each.lower(),
                  each.upper(),
                  each.slack(),
                  each.binding(),
                  each.multiplier()
                })
        .toArray();
  }

  private static Object[] plan(Result result) {
    return result.plan().stream()
        .map(phase -> new Object[] {phase.name(), phase.projection(), phase.iterations()})
        .toArray();
  }
}
