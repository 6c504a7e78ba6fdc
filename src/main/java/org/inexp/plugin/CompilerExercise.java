package org.inexp.plugin;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;

/**
 * Has the JavaScript compiler compile something before a plugin needs it. Its first function takes
 * it seconds, and each later one a tenth of that.
 */
final class CompilerExercise {
  private static final int ROUNDS = 40;
  private static final int EVALUATIONS = 25;
  private static final long REST_MILLIS = 250;

  private static final AtomicBoolean BEGUN = new AtomicBoolean();

  private CompilerExercise() {}

  /** Does so once in a process, and stops when there is real work. */
  static void perform(BooleanSupplier isIdle) throws InterruptedException {
    if (BEGUN.getAndSet(true) || !SharedEngine.isCompiled()) {
      return;
    }
    try (Context context = Sandbox.newContext(IOAccess.NONE)) {
      Value work = context.eval(Sandbox.script("exercise.js"));
      for (int round = 0; round < ROUNDS && isIdle.getAsBoolean(); round++) {
        work.execute(EVALUATIONS);
        TimeUnit.MILLISECONDS.sleep(REST_MILLIS);
      }
    }
  }
}
