package org.inexp.workbench.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;

/** A message across a pane, with buttons for what can be done about it. Hidden at first. */
public final class Banner extends JPanel {
  /** What kind of news it is; each has a style class in the theme. */
  public enum Tone {
    PLAIN("paper"),
    PASSED("passed"),
    NOTICE("notice"),
    FAULT("fault");

    private final String style;

    Tone(String style) {
      this.style = style;
    }
  }

  private static final int GREATEST_HEIGHT = 130;

  private final JTextArea text;
  private final JPanel buttons = new JPanel(new MigLayout("insets 0, gap 6"));
  private List<Command> offered = List.of();

  public Banner(String name) {
    super(new MigLayout("insets 6 10 6 8, fillx", "[grow][]", "[center]"));
    text = Widgets.paragraph(name);
    JScrollPane scrolling =
        new JScrollPane(text) {
          @Override
          public boolean isValidateRoot() {
            return false;
          }

          @Override
          public Dimension getPreferredSize() {
            int height = text.getPreferredSize().height;
            return new Dimension(0, Math.min(height, UIScale.scale(GREATEST_HEIGHT)));
          }

          @Override
          public Dimension getMinimumSize() {
            return getPreferredSize();
          }
        };
    scrolling.setBorder(BorderFactory.createEmptyBorder());
    scrolling.setOpaque(false);
    scrolling.getViewport().setOpaque(false);
    buttons.setOpaque(false);
    add(scrolling, "growx");
    add(buttons);
    setVisible(false);
  }

  public void display(Tone tone, String message, Command... commands) {
    Widgets.styled(tone.style, this);
    if (!text.getText().equals(message)) {
      text.setText(message);
    }
    if (!offered.equals(List.of(commands))) {
      offered = List.of(commands);
      buttons.removeAll();
      offered.forEach(command -> buttons.add(Widgets.button(command)));
      revalidate();
    }
    setVisible(true);
  }
}
