package org.inexp.run;

import org.inexp.core.ProblemException;

/** Puts into words what ended a piece of work. */
public final class Faults {
  private Faults() {}

  /** Tells whether the fault is ours, and not the input's or the machine's. */
  public static boolean isBug(Throwable fault) {
    return !(fault instanceof ProblemException || fault instanceof OutOfMemoryError);
  }

  public static String describe(Throwable fault) {
    if (fault instanceof ProblemException) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof OutOfMemoryError) {
      return "The run ran out of memory ("
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB). Make the problem smaller, or allow more, as with INEXP_JAVA_OPTS=-Xmx16g.";
    }
    StackTraceElement[] trace = fault.getStackTrace();
    return "This is a bug in InexP Workbench; please report it with your problem: "
        + fault
        + (trace.length == 0 ? "" : " in " + trace[0]);
  }
}
