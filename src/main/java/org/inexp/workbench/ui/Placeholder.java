package org.inexp.workbench.ui;

import java.awt.CardLayout;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Shows either a pane's content or, while there is none, what to do next. */
public final class Placeholder extends JPanel {
  private final CardLayout cards = new CardLayout();
  private final JPanel message =
      Widgets.paper("wrap, align center center, insets 8, gapy 4", "[center]", "");
  private final JComponent content;
  private List<Object> shown = List.of();

  public Placeholder(JComponent content) {
    this.content = content;
    setLayout(cards);
    add(message, "message");
    add(content, "content");
  }

  public JComponent content() {
    return content;
  }

  public void showContent() {
    cards.show(this, "content");
  }

  /** Says how things stand, unless that is empty, then lines of advice and buttons to follow it. */
  public void showAdvice(String state, String advice, Command... commands) {
    List<Object> wanted = List.of(state, advice, List.of(commands));
    if (!wanted.equals(shown)) {
      shown = wanted;
      message.removeAll();
      if (!state.isEmpty()) {
        message.add(Widgets.styled("title", Widgets.named("Advice", new JLabel(state))), "wmin 0");
      }
      advice.lines().forEach(line -> message.add(Widgets.muted(line), "wmin 0"));
      for (int index = 0; index < commands.length; index++) {
        message.add(Widgets.button(commands[index]), index == 0 ? "gaptop 8, split" : "gaptop 8");
      }
      message.revalidate();
      message.repaint();
    }
    cards.show(this, "message");
  }
}
