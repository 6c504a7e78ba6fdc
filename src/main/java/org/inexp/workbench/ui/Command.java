package org.inexp.workbench.ui;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.function.BooleanSupplier;
import javax.swing.AbstractAction;
import javax.swing.Icon;
import javax.swing.KeyStroke;

/** Something that the user can do, from a menu, a button or the keyboard. */
public final class Command extends AbstractAction {
  private final Runnable effect;

  public Command(String name, Runnable effect) {
    super(name);
    this.effect = effect;
  }

  /** Sets the shortcut, such as {@code "menu shift S"}; menu is Ctrl, or Command on a Mac. */
  public Command key(String stroke) {
    String platform = stroke.replace("menu", SystemInfo.isMacOS ? "meta" : "control");
    putValue(ACCELERATOR_KEY, KeyStroke.getKeyStroke(platform));
    return this;
  }

  /** Sets the tooltip, and adds the shortcut to it if there is one by now. */
  public Command tip(String text) {
    putValue(SHORT_DESCRIPTION, shortcut().isEmpty() ? text : text + " (" + shortcut() + ")");
    return this;
  }

  /** Returns the shortcut in words, or an empty text. */
  public String shortcut() {
    if (getValue(ACCELERATOR_KEY) instanceof KeyStroke stroke) {
      String modifiers = InputEvent.getModifiersExText(stroke.getModifiers());
      String key = KeyEvent.getKeyText(stroke.getKeyCode());
      return modifiers.isEmpty() ? key : modifiers + "+" + key;
    }
    return "";
  }

  /** Sets the icon of the command's buttons. */
  public Command icon(Icon icon) {
    putValue(LARGE_ICON_KEY, icon);
    return this;
  }

  /** Enables the command just while a condition holds, which is tested at each of the signals. */
  public Command when(BooleanSupplier condition, Signal... signals) {
    for (Signal signal : signals) {
      signal.follow(() -> setEnabled(condition.getAsBoolean()));
    }
    return this;
  }

  public String name() {
    return String.valueOf(getValue(NAME));
  }

  /** Does it, unless it is disabled. */
  public void perform() {
    if (isEnabled()) {
      effect.run();
    }
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    effect.run();
  }
}
