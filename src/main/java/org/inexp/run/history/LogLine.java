package org.inexp.run.history;

/** One line of a run's log. */
public record LogLine(Kind kind, String text) {
  /** Who wrote the line. */
  public enum Kind {
    /** The product, about something that the user should know. */
    NOTICE,
    /** A plugin. */
    CONSOLE
  }
}
