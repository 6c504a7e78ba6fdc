package org.inexp.workbench;

import java.awt.Toolkit;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.swing.SwingUtilities;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.problems.Library;
import org.inexp.workbench.ui.Preferences;
import org.inexp.workbench.ui.Theme;

/** Opens the window. */
public final class Workbench implements AutoCloseable {
  private final Session session;
  private final MainWindow window;
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

  private Workbench(Session session) {
    this.session = session;
    session.preferences.choice(Menus.THEME, Theme.LIGHT).apply();
    window = new MainWindow(session, () -> closed.complete(true));
  }

  /**
   * Shows the window, with a problem, plugin or data table if one is given, and returns once the
   * user has closed it and all is stored. The samples are in the folder that the system property
   * {@code inexp.home} names.
   *
   * @throws java.awt.AWTError if the display cannot be reached
   */
  public static void open(Path workspace, Optional<Path> file) {
    try (Workbench workbench = start(foldersOf(workspace), file)) {
      // Ctrl+C in the terminal, or logging out, ends the window as orderly as Quit does.
      Runtime.getRuntime().addShutdownHook(new Thread(workbench::close));
      workbench.warmUp();
      workbench.closed.join();
    }
  }

  /**
   * Loads the window's classes for the launcher's archive. It needs no display and starts no
   * worker.
   */
  public static void rehearse(Path workspace) {
    WindowRehearsal.perform(foldersOf(workspace));
  }

  private static Folders foldersOf(Path workspace) {
    return new Folders(Path.of(System.getProperty("inexp.home", "")), workspace);
  }

  static Workbench start(Folders folders, Optional<Path> file) {
    // Without a display this throws, and does so on the caller's thread.
    Toolkit.getDefaultToolkit().getScreenSize();
    Properties remembered = Preferences.read(folders.workspace());
    Optional<Path> given = file.map(path -> path.toAbsolutePath().normalize());
    Optional<Path> first =
        given
            .filter(Folders::isProblem)
            .or(() -> lastFile(remembered))
            .or(() -> Library.firstSample(folders));

    return CompletableFuture.supplyAsync(
            () -> {
              Workbench workbench = new Workbench(new Session(folders, remembered));
              workbench.show(first, given.filter(path -> !Folders.isProblem(path)));
              return workbench;
            },
            SwingUtilities::invokeLater)
        .join();
  }

  private static Optional<Path> lastFile(Properties remembered) {
    return Optional.ofNullable(remembered.getProperty(Session.LAST_FILE))
        .map(File::new)
        .filter(File::isFile)
        .map(File::toPath);
  }

  private void show(Optional<Path> problem, Optional<Path> table) {
    window.setVisible(true);
    problem.ifPresent(window.panes.filing::open);
    table.ifPresent(window.panes.filing::open);
  }

  /** Gets the charts and the workers ready, once the window no longer needs both cores itself. */
  void warmUp() {
    var unused =
        session
            .caughtUp()
            .thenRunAsync(window.panes.tabs::prepare, SwingUtilities::invokeLater)
            .thenCompose(done -> session.workers.warmUp())
            .thenAcceptAsync(window.panes.status::showJavaScript, SwingUtilities::invokeLater);
  }

  MainWindow window() {
    return window;
  }

  /** Closes the window if it is open, and waits until all is stored. Not for the event thread. */
  @Override
  public synchronized void close() {
    if (!closed.isDone()) {
      SwingUtilities.invokeLater(window::close);
      closed.completeOnTimeout(false, 5, TimeUnit.SECONDS).join();
    }
    session.close();
  }
}
