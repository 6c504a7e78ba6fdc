package org.inexp.workbench.results;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.Timer;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;
import org.inexp.run.history.LogLine;
import org.inexp.workbench.ui.Placeholder;
import org.inexp.workbench.ui.Widgets;

/** A run's notices and what its plugin printed, then how it ended. */
final class LogTab extends ResultView {
  /** A long log arrives in portions, each short enough not to hold up the window. */
  private static final int LINES_AT_ONCE = 500;

  /** Wrapping a longer text would hold up the window. */
  private static final int LONGEST_WRAPPED = 30_000;

  private final JTextArea text = Widgets.named("Log text", new JTextArea());
  private final Placeholder placeholder = new Placeholder(Widgets.scrolling(text));
  private final Timer nextPortion = new Timer(10, event -> append());
  private List<String> lines = List.of();
  private long shownRun;
  private int shownLines;

  LogTab() {
    text.setEditable(false);
    text.setWrapStyleWord(true);
    text.setBorder(BorderFactory.createEmptyBorder(6, 10, 6, 10));
    text.putClientProperty(FlatClientProperties.STYLE_CLASS, "log");

    nextPortion.setRepeats(false);
    setLayout(new BorderLayout());
    add(placeholder);
  }

  @Override
  void display(List<Run> runs, Run focus) {
    lines =
        focus.log().stream().map(LogTab::words).collect(Collectors.toCollection(ArrayList::new));
    if (lines.isEmpty()) {
      placeholder.showAdvice(
          "Nothing in the log", "Notices and a plugin's console.log appear here.");
    } else {
      placeholder.showContent();
    }
    if (focus.summary().outcome().status() != RunStatus.RUNNING) {
      Verdict end = Verdict.of(focus);
      lines.add("\n" + end.status() + ": " + end.detail());
    }
    if (focus.summary().id() != shownRun || lines.size() < shownLines) {
      shownRun = focus.summary().id();
      shownLines = 0;
      text.setText("");
    }
    append();
  }

  private static String words(LogLine line) {
    return line.kind() == LogLine.Kind.NOTICE ? "Notice: " + line.text() : line.text();
  }

  private void append() {
    int end = Math.min(lines.size(), shownLines + LINES_AT_ONCE);
    if (end > shownLines) {
      String portion = String.join("\n", lines.subList(shownLines, end)) + "\n";
      text.setLineWrap(text.getDocument().getLength() + portion.length() <= LONGEST_WRAPPED);
      text.append(portion);
      shownLines = end;
      nextPortion.restart();
    }
  }
}
