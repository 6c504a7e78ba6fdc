package org.inexp.workbench.problems;

import java.io.IOException;
import java.nio.file.Path;

/** The templates of the New menu. Each one runs as it is. */
public enum Starter {
  PLUGIN("Plugin with its own LO oracle", "plugin", ".js"),
  OBJECTIVE("Plugin on a built-in set", "objective", ".js"),
  PROBLEM("Problem file", "problem", ".json");

  private final String title;
  private final String stem;
  private final String ending;

  Starter(String title, String stem, String ending) {
    this.title = title;
    this.stem = stem;
    this.ending = ending;
  }

  public String title() {
    return title;
  }

  /** Writes the template as a new file among the user's problems. */
  public Path create(Folders folders) throws IOException {
    return folders.create("my-" + stem, ending, Folders.resource(stem + ending));
  }
}
