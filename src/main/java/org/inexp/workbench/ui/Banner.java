package org.inexp.workbench.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;

/** A message across a pane, with buttons for what can be done about it. Hidden at first. */
public final class Banner extends JPanel {
  private static final int GREATEST_HEIGHT = 130;

  private final JLabel headline;
  private final JTextArea text;
  private final JPanel buttons = new JPanel(new MigLayout("insets 0, gap 2"));
  private List<Command> offered = List.of();

  public Banner(String name) {
    super(new MigLayout("insets 0 10 0 4, gap 10, fillx, hidemode 3"));
    headline = Widgets.named(name + " headline", new JLabel());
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
    add(headline, "top, gaptop 7");
    add(scrolling, "top, growx, pushx, gapy 7 7");
    add(buttons, "top, gaptop 3");
    setVisible(false);
  }

  /** Shows a message, after a word or two that sum it up unless those are empty. */
  public void display(Tone tone, String summary, String message, Command... commands) {
    Widgets.styled(tone.backgroundStyle, this);
    Widgets.styled("heading " + tone.textStyle, headline).setText(summary);
    headline.setVisible(!summary.isEmpty());
    if (!text.getText().equals(message)) {
      text.setText(message);
    }
    if (!offered.equals(List.of(commands))) {
      offered = List.of(commands);
      buttons.removeAll();
      offered.forEach(command -> buttons.add(Widgets.link(command)));
      revalidate();
    }
    buttons.setVisible(commands.length > 0);
    setVisible(true);
  }
}
