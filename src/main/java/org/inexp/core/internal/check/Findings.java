package org.inexp.core.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.lp.UnboundedDirectionException;

/** Collects what a check finds, and guards its calls of the user's functions. */
final class Findings {
  /** Ends a stage of tests after an answer that cannot be used. */
  private static final class Abandoned extends RuntimeException {}

  private final List<Fault> faults = new ArrayList<>();
  private final List<String> tested = new ArrayList<>();

  void tested(String format, Object... arguments) {
    tested.add(Show.format(format, arguments));
  }

  void fault(String function, String message, String counterexample) {
    faults.add(new Fault(function, message, counterexample));
  }

  /** Records the violation of a rule, if there was one, and tells whether there was none. */
  boolean passes(Worst worst, String function, String message) {
    Optional<String> counterexample = worst.counterexample();
    counterexample.ifPresent(text -> fault(function, message, text));
    return counterexample.isEmpty();
  }

  /** Records a fault after which the stage cannot go on. The caller throws the result. */
  RuntimeException fatal(String function, String message, String counterexample) {
    fault(function, message, counterexample);
    return new Abandoned();
  }

  /** Runs a stage of tests, and tells whether it found no fault. */
  boolean stage(Runnable tests) {
    int before = faults.size();
    try {
      tests.run();
    } catch (Abandoned e) {
      return false;
    }
    return faults.size() == before;
  }

  /** Runs a stage of tests, and lays its faults at one definition of the problem. */
  void stageOf(String definition, Runnable tests) {
    int before = faults.size();
    stage(tests);
    faults
        .subList(before, faults.size())
        .replaceAll(fault -> new Fault(definition, fault.message(), fault.counterexample()));
  }

  /** Calls a function of the problem, and makes a fault of its failure. */
  <T> T call(String function, Supplier<String> input, Supplier<T> call) {
    try {
      return call.get();
    } catch (UnboundedDirectionException e) {
      throw e;
    } catch (ProblemException e) {
      throw fatal(function, String.valueOf(e.getMessage()), input.get());
    }
  }

  /** Returns a copy of a function's answer, which must have n finite entries. */
  double[] vector(String function, double[] answer, int n, Supplier<String> input) {
    if (answer.length != n) {
      String message = "%s must return %s numbers, one for each variable, but returned %s.";
      throw fatal(function, Show.format(message, function, n, answer.length), input.get());
    }
    for (int i = 0; i < n; i++) {
      if (!Double.isFinite(answer[i])) {
        String message = "%s must return finite numbers, but entry %s is %s.";
        throw fatal(function, Show.format(message, function, i + 1, answer[i]), input.get());
      }
    }
    return answer.clone();
  }

  CheckReport report() {
    return new CheckReport(faults, tested);
  }
}
