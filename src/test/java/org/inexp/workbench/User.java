package org.inexp.workbench;

import java.awt.AWTEvent;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.inexp.workbench.ui.TableView;

/**
 * Works the windows with the real pointer and keyboard. Each step waits until it has arrived, and
 * none waits for a fixed time, so a slow machine makes a test slow but not wrong.
 */
class User implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 120;

  private final Robot robot;
  private final AtomicInteger releases = new AtomicInteger();
  private final Set<Dialog> placed = new HashSet<>();
  private final AWTEventListener observer = this::observe;

  User() {
    try {
      robot = new Robot();
    } catch (AWTException e) {
      throw new AssertionError(e);
    }
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(
            observer, AWTEvent.MOUSE_EVENT_MASK | AWTEvent.WINDOW_FOCUS_EVENT_MASK);
  }

  private void observe(AWTEvent event) {
    if (event.getID() == MouseEvent.MOUSE_RELEASED) {
      releases.incrementAndGet();
    } else if (event.getID() == WindowEvent.WINDOW_GAINED_FOCUS
        && event.getSource() instanceof Dialog dialog
        && placed.add(dialog)) {
      place(dialog);
    }
  }

  /**
   * Makes Java and the screen agree on where a dialog is. With no window manager, X's report of the
   * packed dialog at (0, 0) can arrive while it is being centred, and Java then believes for good
   * that it stayed there. The focus comes after all such reports, so a move made then holds.
   */
  private static void place(Dialog dialog) {
    dialog.setLocation(dialog.getX() + 1, dialog.getY());
  }

  /** Returns something read on the event thread. */
  static <T> T read(Callable<T> reading) {
    FutureTask<T> task = new FutureTask<>(reading);
    SwingUtilities.invokeLater(task);
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  /** Reads something again and again until it is as expected, and returns it. */
  static <T> T await(String what, Callable<T> reading, Predicate<T> expected) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    T value = read(reading);
    while (!expected.test(value)) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("Waited in vain for " + what + "; last saw: " + value);
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
      value = read(reading);
    }
    return value;
  }

  static void await(String what, Callable<Boolean> condition) {
    await(what, condition, holds -> holds);
  }

  /** Returns all components in view; behind a dialog, none is. */
  static Stream<Component> inView() {
    List<Window> open = Arrays.stream(Window.getWindows()).filter(Window::isShowing).toList();
    boolean asking = open.stream().anyMatch(Dialog.class::isInstance);
    return open.stream()
        .filter(window -> !asking || !(window instanceof MainWindow))
        .flatMap(User::withDescendants)
        .filter(Component::isShowing);
  }

  static Stream<Component> withDescendants(Component component) {
    Component[] children =
        component instanceof Container parent ? parent.getComponents() : new Component[0];
    return Stream.concat(
        Stream.of(component), Arrays.stream(children).flatMap(User::withDescendants));
  }

  static <C> C find(String what, Class<C> type, Predicate<C> wanted) {
    Callable<Optional<C>> search =
        () -> inView().filter(type::isInstance).map(type::cast).filter(wanted).findFirst();
    return await(what, search, Optional::isPresent).orElseThrow();
  }

  static <C extends Component> C find(String name, Class<C> type) {
    return find(name, type, component -> name.equals(component.getName()));
  }

  /** Waits until a label or a text holds some words, and returns all of it. */
  static String awaitText(String name, String words) {
    Component shown = find(name, Component.class);
    return await(
        name + " to say " + words,
        () -> shown instanceof JLabel label ? label.getText() : ((JTextComponent) shown).getText(),
        text -> text.contains(words));
  }

  /** Presses a button, a check box or an item of an open menu, once it is enabled. */
  void press(String text) {
    click(
        find(
            "the button " + text,
            AbstractButton.class,
            button ->
                text.equals(button.getText())
                    && button.isEnabled()
                    && !(button instanceof JMenuItem)));
  }

  void menu(String... path) {
    for (String text : path) {
      click(find(text, JMenuItem.class, item -> text.equals(item.getText()) && item.isEnabled()));
    }
  }

  void choose(String name, String choice) {
    JComboBox<?> box = find(name, JComboBox.class);
    click(box);
    JList<?> list =
        find("the choices of " + name, JList.class, each -> each.getModel() == box.getModel());
    int index =
        read(
            () ->
                IntStream.range(0, box.getItemCount())
                    .filter(each -> box.getItemAt(each).toString().startsWith(choice))
                    .findFirst()
                    .orElseThrow());
    click(list, unused -> list.getCellBounds(index, index));
    await(name + " to be " + choice, () -> box.getSelectedIndex() == index);
  }

  void click(JComponent target) {
    click(target, component -> new Rectangle(component.getSize()));
  }

  void click(JComponent target, Function<JComponent, Rectangle> part) {
    pointAt(target, part);
    button(InputEvent.BUTTON1_DOWN_MASK, () -> {});
  }

  void rightClick(JComponent target, Function<JComponent, Rectangle> part) {
    pointAt(target, part);
    button(InputEvent.BUTTON3_DOWN_MASK, () -> {});
    find("the context menu", JPopupMenu.class, any -> true);
  }

  /** Drags from the middle of one part of a component by some pixels. */
  void drag(JComponent target, Function<JComponent, Rectangle> part, int right, int down) {
    Point from = pointAt(target, part);
    button(
        InputEvent.BUTTON1_DOWN_MASK,
        () -> {
          robot.mouseMove(from.x + right / 2, from.y + down / 2);
          robot.mouseMove(from.x + right, from.y + down);
        });
  }

  /** Moves the pointer until the component itself sees it there, as a window may still move. */
  private Point pointAt(JComponent target, Function<JComponent, Rectangle> part) {
    Window window = read(() -> SwingUtilities.getWindowAncestor(target));
    if (window instanceof Dialog dialog) {
      await("the dialog to get the focus", () -> placed.contains(dialog));
    }
    Point onScreen = new Point();
    await(
        "the pointer to reach " + target.getName(),
        () -> {
          window.validate();
          Rectangle area = part.apply(target);
          Point middle = new Point((int) area.getCenterX(), (int) area.getCenterY());
          if (!target.getVisibleRect().contains(middle)) {
            target.scrollRectToVisible(area);
          }
          onScreen.setLocation(middle);
          SwingUtilities.convertPointToScreen(onScreen, target);
          robot.mouseMove(onScreen.x, onScreen.y);
          return middle.equals(target.getMousePosition(true));
        });
    return onScreen;
  }

  private void button(int mask, Runnable whileDown) {
    int before = releases.get();
    robot.mousePress(mask);
    whileDown.run();
    robot.mouseRelease(mask);
    await("the click to arrive", () -> releases.get() > before);
  }

  /** Does something with a key held down. */
  void holding(int key, Runnable action) {
    robot.keyPress(key);
    try {
      action.run();
    } finally {
      robot.keyRelease(key);
    }
  }

  void key(int key) {
    await(
        "the keyboard focus",
        () -> KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() != null);
    holding(key, () -> {});
  }

  void control(int key) {
    holding(KeyEvent.VK_CONTROL, () -> key(key));
  }

  /** Types lower-case letters and digits. */
  void type(String text) {
    text.chars().forEach(letter -> key(KeyEvent.getExtendedKeyCodeForChar(letter)));
  }

  void focus(JTextComponent field) {
    click(field, JComponent::getVisibleRect);
    await("the focus in " + field.getName(), field::isFocusOwner);
  }

  /** Replaces a field's text by pasting, which works with any keyboard layout. */
  void fill(JTextComponent field, String text) {
    focus(field);
    TableView.toClipboard(text);
    control(KeyEvent.VK_A);
    control(KeyEvent.VK_V);
    await("the pasted text", field::getText, text::equals);
  }

  void fill(String name, String text) {
    fill(find(name, JTextComponent.class), text);
  }

  @Override
  public void close() {
    Toolkit.getDefaultToolkit().removeAWTEventListener(observer);
  }
}
