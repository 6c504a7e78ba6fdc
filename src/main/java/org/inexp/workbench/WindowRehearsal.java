package org.inexp.workbench;

import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;
import org.inexp.run.RunSummary;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.results.Tab;
import org.inexp.workbench.ui.Theme;

/** Builds the panes without a window, and paints each tab with the runs of a workspace. */
final class WindowRehearsal {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 720;

  /** Enough turns of the threads for a selection to become a chart. */
  private static final int TURNS = 4;

  private final Session session;
  private final Panes panes;
  private final JRootPane root = new JRootPane();

  private WindowRehearsal(Session session) {
    this.session = session;
    Theme.LIGHT.apply();
    panes = new Panes(session);
    root.setContentPane(panes);
    root.setJMenuBar(new Menus(session, panes, () -> {}));
    root.setSize(WIDTH, HEIGHT);
  }

  static void perform(Folders folders) {
    Session session = onEventThread(() -> new Session(folders, new Properties()));
    try {
      WindowRehearsal rehearsal = onEventThread(() -> new WindowRehearsal(session));
      rehearsal.paintAfter(() -> {});
      rehearsal.paintAfter(
          () -> session.runs.select(session.runs.all().stream().map(RunSummary::id).toList()));
      for (Tab tab : Tab.values()) {
        rehearsal.paintAfter(() -> rehearsal.panes.tabs.select(tab));
      }
    } finally {
      CompletableFuture.runAsync(session::stop, SwingUtilities::invokeLater).join();
      session.close();
    }
  }

  private void paintAfter(Runnable change) {
    CompletableFuture.runAsync(change, SwingUtilities::invokeLater).join();
    for (int turn = 0; turn < TURNS; turn++) {
      onEventThread(session::caughtUp).join();
    }
    CompletableFuture.runAsync(this::paint, SwingUtilities::invokeLater).join();
  }

  private void paint() {
    Graphics2D unseen =
        new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB).createGraphics();
    layOut(root);
    root.paint(unseen);
    unseen.dispose();
  }

  /** Swing validates only what is in a window. */
  private static void layOut(Component component) {
    component.doLayout();
    if (component instanceof Container parent) {
      Stream.of(parent.getComponents()).forEach(WindowRehearsal::layOut);
    }
  }

  private static <T> T onEventThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, SwingUtilities::invokeLater).join();
  }
}
