package org.inexp.workbench.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.JSplitPane;

/** Two panes, of which one keeps the size that the user gave it, across restarts too. */
public final class Split extends JSplitPane {
  /** The pane that keeps its size. */
  public enum Side {
    LEFT,
    RIGHT,
    TOP,
    BOTTOM
  }

  private static final int SMALLEST_PANE = 60;
  private static final int GREATEST_USUAL_PERCENT = 30;

  private final Side side;
  private final int usualSize;
  private final Preferences preferences;
  private final String key;
  private final JComponent main;
  private boolean placing;
  private boolean collapsed;

  /** Makes one; sizes are in unscaled pixels, so that they suit any screen. */
  public Split(
      String name,
      Side side,
      int usualSize,
      JComponent first,
      JComponent second,
      Preferences preferences) {
    super(
        side == Side.LEFT || side == Side.RIGHT ? HORIZONTAL_SPLIT : VERTICAL_SPLIT,
        true,
        first,
        second);
    this.side = side;
    this.usualSize = usualSize;
    this.preferences = preferences;
    key = "split." + name;
    main = keepsFirst() ? second : first;
    Widgets.named("Divider of " + name, this);
    first.setMinimumSize(UIScale.scale(new Dimension(SMALLEST_PANE, SMALLEST_PANE)));
    second.setMinimumSize(first.getMinimumSize());
    addPropertyChangeListener(DIVIDER_LOCATION_PROPERTY, event -> moved());
  }

  /** Remembers where the user put the divider, but not where a small window pushed it. */
  private void moved() {
    if (!placing && room() > 0) {
      preferences.put(key, UIScale.unscale(fromSide(getDividerLocation())));
    }
  }

  @Override
  public void doLayout() {
    for (Component child : getComponents()) {
      child.setVisible(!collapsed || child.equals(main));
    }
    if (collapsed) {
      main.setBounds(0, 0, getWidth(), getHeight());
      return;
    }
    placing = true;
    // After a resize Swing's first layout moves the divider, so ours is set only after it.
    super.doLayout();
    int smallest = UIScale.scale(SMALLEST_PANE);
    int usual = Math.min(usualSize, UIScale.unscale(room()) * GREATEST_USUAL_PERCENT / 100);
    int size = UIScale.scale(preferences.number(key, usual));
    setDividerLocation(fromSide(Math.max(smallest, Math.min(size, room() - smallest))));
    super.doLayout();
    placing = false;
  }

  /** Hides the pane at the side, or shows it again. */
  public void collapse(boolean hidden) {
    collapsed = hidden;
    revalidate();
    repaint();
  }

  public void reset() {
    preferences.put(key, "");
    revalidate();
  }

  private int room() {
    return (getOrientation() == HORIZONTAL_SPLIT ? getWidth() : getHeight()) - getDividerSize();
  }

  private boolean keepsFirst() {
    return side == Side.LEFT || side == Side.TOP;
  }

  /** Turns the divider's location into the kept pane's size, and that size into the location. */
  private int fromSide(int distance) {
    return keepsFirst() ? distance : room() - distance;
  }
}
