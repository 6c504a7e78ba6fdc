package org.inexp.workbench.ui;

/** The window's two ways to tell the user something without asking for an answer. */
public final class Messages {
  public final Signal changed = new Signal();
  private String news = "";
  private String fault = "";

  /** Says in the status bar that something was done. */
  public void tell(String text) {
    news = text;
    changed.fire();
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
