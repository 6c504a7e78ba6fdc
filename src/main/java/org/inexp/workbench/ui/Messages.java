package org.inexp.workbench.ui;

import java.nio.file.Path;
import java.util.Optional;

/** The window's two ways to tell the user something without asking for an answer. */
public final class Messages {
  public final Signal changed = new Signal();
  private String news = "";
  private Optional<Path> written = Optional.empty();
  private String fault = "";

  /** Says in the status bar that something was done. */
  public void tell(String text) {
    news = text;
    written = Optional.empty();
    changed.fire();
  }

  /** Says that a file was written, and offers to open it. What it lacks is shown as a fault. */
  public void tellWritten(String verb, Path file, Optional<String> shortfall) {
    shortfall.ifPresent(this::fail);
    news = verb + " " + file;
    written = Optional.of(file);
    changed.fire();
  }

  /** Returns the file that the news is about. */
  public Optional<Path> written() {
    return written;
  }

  /** Says across the top of the window that something could not be done, until it is dismissed. */
  public void fail(String text) {
    fault = text;
    changed.fire();
  }

  public String news() {
    return news;
  }

  public String fault() {
    return fault;
  }
}
