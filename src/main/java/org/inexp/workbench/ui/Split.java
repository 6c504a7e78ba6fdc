package org.inexp.workbench.ui;

import com.formdev.flatlaf.util.UIScale;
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

  private final Side side;
  private final int usualSize;
  private final Preferences preferences;
  private final String key;
  private boolean placing;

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
    placing = true;
    int smallest = UIScale.scale(SMALLEST_PANE);
    int size = UIScale.scale(preferences.number(key, usualSize));
    setDividerLocation(fromSide(Math.max(smallest, Math.min(size, room() - smallest))));
    super.doLayout();
    placing = false;
  }

  public void reset() {
    preferences.put(key, usualSize);
    revalidate();
  }

  private int room() {
    return (getOrientation() == HORIZONTAL_SPLIT ? getWidth() : getHeight()) - getDividerSize();
  }

  /** Turns the divider's location into the kept pane's size, and that size into the location. */
  private int fromSide(int distance) {
    return side == Side.LEFT || side == Side.TOP ? distance : room() - distance;
  }
}
