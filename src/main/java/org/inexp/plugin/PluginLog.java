package org.inexp.plugin;

/** Passes on what a plugin logs, up to a limit. */
final class PluginLog {
  static final int KEPT_LINES = 10_000;
  static final int KEPT_CHARACTERS = 2_000_000;
  static final int LINE_LENGTH = 10_000;

  /** More lines than this from one call end the run. */
  static final int FLOOD_LINES = 100_000;

  private final PluginHost host;
  private int lines;
  private int characters;
  private int linesOfCall;
  private boolean full;

  PluginLog(PluginHost host) {
    this.host = host;
  }

  void beginCall() {
    linesOfCall = 0;
  }

  boolean isFlooded() {
    return linesOfCall > FLOOD_LINES;
  }

  /** Takes one message, and tells whether the next will still be kept. */
  boolean write(String message) {
    linesOfCall++;
    message.lines().limit(KEPT_LINES + 1).forEach(this::writeLine);
    return !full;
  }

  private void writeLine(String line) {
    if (full) {
      return;
    }
    if (lines == KEPT_LINES || characters >= KEPT_CHARACTERS) {
      full = true;
      host.notice("The log is full after " + lines + " lines; later console output is left out.");
      return;
    }
    String kept = line.length() > LINE_LENGTH ? line.substring(0, LINE_LENGTH) + "…" : line;
    lines++;
    characters += kept.length();
    // Control characters would let a plugin give commands to the user's terminal.
    host.log(kept.replaceAll("[\\p{Cc}&&[^\\t]]", "\uFFFD"));
  }
}
