package org.inexp.workbench.ui;

import java.awt.CardLayout;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Shows either a pane's content or, while there is none, what to do next. */
public final class Placeholder extends JPanel {
  private final CardLayout cards = new CardLayout();
  private final JLabel title = Widgets.styled("title", new JLabel());
  private final JLabel advice = Widgets.styled("muted", new JLabel());

  private final JComponent content;

  public Placeholder(JComponent content) {
    this.content = content;
    setLayout(cards);
    JPanel message =
        Widgets.paper("wrap, align center center, insets 8, hidemode 3", "[center]", "");
    message.add(title, "wmin 0");
    message.add(advice, "wmin 0");
    add(message, "message");
    add(content, "content");
  }

  public JComponent content() {
    return content;
  }

  public void showContent() {
    cards.show(this, "content");
  }

  public void showAdvice(String state, String nextStep) {
    title.setText(state);
    title.setVisible(!state.isEmpty());
    advice.setText(nextStep);
    advice.setToolTipText(nextStep.isEmpty() ? null : nextStep);
    cards.show(this, "message");
  }
}
