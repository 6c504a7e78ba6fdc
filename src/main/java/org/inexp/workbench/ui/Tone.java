package org.inexp.workbench.ui;

import java.awt.Color;
import org.inexp.run.RunStatus;

/** What kind of news something is. Each has its colours in the theme. */
public enum Tone {
  PLAIN("muted", "paper"),
  ACTIVE("active", "paper"),
  PASSED("success", "passed"),
  NOTICE("warning", "notice"),
  FAULT("error", "fault");

  final String textStyle;
  final String backgroundStyle;

  Tone(String textStyle, String backgroundStyle) {
    this.textStyle = textStyle;
    this.backgroundStyle = backgroundStyle;
  }

  /** Only a proof is green. */
  public static Tone of(RunStatus status) {
    return switch (status) {
      case OPTIMAL -> PASSED;
      case RUNNING -> ACTIVE;
      case FAILED -> FAULT;
      case CONVERGED, CANCELLED, INTERRUPTED -> PLAIN;
      case STALLED, ITERATION_LIMIT, TIME_LIMIT -> NOTICE;
    };
  }

  public Color textColor() {
    return Theme.color(textStyle);
  }
}
