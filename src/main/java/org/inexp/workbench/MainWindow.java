package org.inexp.workbench;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import javax.swing.JFrame;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.ui.Logo;
import org.inexp.workbench.ui.Preferences;
import org.inexp.workbench.ui.Widgets;

/** The frame: its title, its place on the screen, and closing it. */
final class MainWindow extends JFrame {
  private static final String PRODUCT = "InexP Workbench";
  private static final Dimension USUAL_SIZE = new Dimension(1360, 860);
  private static final Dimension SMALLEST_SIZE = new Dimension(860, 500);

  final Panes panes;
  private final Session session;
  private final Runnable onClosed;
  private final Shortcuts shortcuts;

  MainWindow(Session session, Runnable onClosed) {
    this.session = session;
    this.onClosed = onClosed;
    panes = new Panes(session);
    setContentPane(panes);
    setJMenuBar(new Menus(session, panes, this::quit));
    shortcuts = new Shortcuts(getJMenuBar());
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(shortcuts);
    setTransferHandler(panes.filing.drops());
    setIconImages(Logo.images());
    setDefaultCloseOperation(DO_NOTHING_ON_CLOSE);
    addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            quit();
          }
        });
    session.source.changed.follow(this::entitle);
    place(session.preferences);
  }

  private void entitle() {
    String mark = session.source.isUnsaved() ? " •" : "";
    setTitle(
        session.source.file().map(file -> Folders.nameOf(file) + mark + " – ").orElse("")
            + PRODUCT);
  }

  /** Goes where it was last, unless that is on a screen that is gone. */
  private void place(Preferences preferences) {
    GraphicsEnvironment graphics = GraphicsEnvironment.getLocalGraphicsEnvironment();
    Rectangle last =
        new Rectangle(
            preferences.number("window.x", 0),
            preferences.number("window.y", 0),
            preferences.number("window.width", 0),
            preferences.number("window.height", 0));
    Rectangle screen = graphics.getMaximumWindowBounds();
    setMinimumSize(within(SMALLEST_SIZE, screen));
    Arrays.stream(graphics.getScreenDevices())
        .map(device -> device.getDefaultConfiguration().getBounds().intersection(last))
        .filter(
            seen -> seen.width >= getMinimumSize().width && seen.height >= getMinimumSize().height)
        .findFirst()
        .ifPresentOrElse(
            this::setBounds,
            () -> {
              setSize(within(USUAL_SIZE, screen));
              setLocationRelativeTo(null);
            });
    if (preferences.flag("window.maximized", false)) {
      setExtendedState(MAXIMIZED_BOTH);
    }
  }

  private static Dimension within(Dimension size, Rectangle screen) {
    return new Dimension(
        Math.min(UIScale.scale(size.width), screen.width),
        Math.min(UIScale.scale(size.height), screen.height));
  }

  /** Unsaved text needs no question, since it is kept as a draft. */
  private void quit() {
    int unfinished = session.queue.isBusy() ? session.queue.waiting().size() + 1 : 0;
    String question =
        "Quitting cancels "
            + Widgets.counted(unfinished, "unfinished run")
            + ". The best point so far is kept.";
    if (unfinished == 0 || panes.dialogs.confirm(question, "Quit")) {
      close();
    }
  }

  void close() {
    if (!isDisplayable()) {
      return;
    }
    Preferences preferences = session.preferences;
    boolean maximized = (getExtendedState() & MAXIMIZED_BOTH) == MAXIMIZED_BOTH;
    preferences.put("window.maximized", maximized);
    if (!maximized) {
      preferences.put("window.x", getX());
      preferences.put("window.y", getY());
      preferences.put("window.width", getWidth());
      preferences.put("window.height", getHeight());
    }
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(shortcuts);
    session.stop();
    dispose();
    onClosed.run();
  }
}
