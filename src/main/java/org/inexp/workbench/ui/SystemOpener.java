package org.inexp.workbench.ui;

import java.awt.Desktop;
import java.io.IOException;
import java.nio.file.Path;
import org.inexp.core.ProblemException;

/** Hands a file or a folder to the program that the user's system has for it. */
public final class SystemOpener {
  private SystemOpener() {}

  /** Blocks, so call it in the background. */
  public static void open(Path file) {
    try {
      Desktop.getDesktop().open(file.toFile());
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      throw new ProblemException("No program could be started to show " + file, e);
    }
  }
}
