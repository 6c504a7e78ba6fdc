package org.inexp.plugin;

import java.util.Arrays;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * The x that a plugin's terms are given. Beside a sparse answer, a copy for each call would be
 * nearly all the cost. So once a term has given one, the terms share a copy and must not change it.
 */
final class SharedPoint {
  private final Definitions definitions;
  private final int terms;
  private boolean isShared;
  private @Nullable Value copy;

  /** The solver's array, and what it held when the copy was made. */
  private double[] source = new double[0];

  private double[] held = new double[0];

  /** A pass over the terms has two steps for each: its value, and then its cuts. */
  private int lastStep;

  SharedPoint(Definitions definitions, int terms) {
    this.definitions = definitions;
    this.terms = terms;
  }

  Seat seat(int term) {
    return new Seat(term);
  }

  /** One term's use of the point. */
  final class Seat {
    private final int term;

    private Seat(int term) {
      this.term = term;
    }

    void beginSharing() {
      isShared = terms > 1;
    }

    /** Returns the shared copy of x, or x itself for the bridge to copy. */
    Object forValue(double[] x) {
      return argument(x, 2 * term);
    }

    Object forCuts(double[] x) {
      return argument(x, 2 * term + 1);
    }

    private Object argument(double[] x, int step) {
      if (!isShared) {
        return x;
      }
      // Within one pass over the terms x stands still, and comparing it each time would be slow.
      boolean samePass = x == source && step > lastStep && step <= lastStep + 2;
      lastStep = step;
      source = x;
      if (copy == null || !(samePass || Arrays.equals(x, held))) {
        refuseChange();
        held = x.clone();
        Sandbox sandbox = definitions.sandbox();
        copy = sandbox.call("terms", () -> sandbox.bridge("copyIn").execute(x));
      }
      return copy;
    }

    /** After the last term, and so before the sum is used, makes sure that all saw the same x. */
    void leave() {
      if (term == terms - 1) {
        refuseChange();
      }
    }
  }

  private void refuseChange() {
    if (copy == null) {
      return;
    }
    Sandbox sandbox = definitions.sandbox();
    int index =
        sandbox.call("terms", () -> sandbox.bridge("firstChange").execute(copy, held).asInt());
    if (index >= 0) {
      throw definitions.fault(
          "terms",
          "A term changed x[%s]. Terms with sparse subgradients share one x, so work on a copy: x.slice()."
              .formatted(index));
    }
  }
}
