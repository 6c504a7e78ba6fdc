package org.inexp.workbench.settings;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.inexp.core.ProblemException;
import org.inexp.input.options.SolverOption;
import org.inexp.run.request.RunRequest;
import org.inexp.run.request.Sweep;
import org.inexp.workbench.ui.FormDialog;
import org.inexp.workbench.ui.Preferences;
import org.inexp.workbench.ui.Widgets;

/** Asks which settings to vary over which values, and makes a run of each combination. */
public final class SweepForm extends JPanel {
  private static final int ROWS = 4;
  private static final int MOST_EXPANDED = 1000;

  private record Row(JComboBox<String> key, JTextField values) {
    String name() {
      return key.getItemAt(key.getSelectedIndex());
    }

    String range() {
      return name() + "=" + values.getText();
    }

    String example() {
      List<String> choices =
          SolverOption.named(name()).map(SolverOption::choices).orElse(List.of());
      return choices.isEmpty() ? "such as 0.1, 0.2 or 1..10" : String.join(", ", choices);
    }
  }

  private final RunRequest base;
  private final List<Row> rows = new ArrayList<>();
  private final JLabel total = Widgets.muted("");

  private SweepForm(SettingsModel settings, Preferences preferences, RunRequest base) {
    super(new MigLayout("insets 0, fillx, wrap 2", "[fill][grow,fill,300::]"));
    this.base = base;
    List<String> keys = new ArrayList<>();
    settings.declared().forEach(parameter -> keys.add(Sweep.PARAMETER + parameter.name()));
    for (SolverOption option : SolverOption.values()) {
      keys.add(option.flag());
    }
    add(Widgets.heading("Vary"));
    add(Widgets.heading("Values, separated by commas"));
    for (int number = 1; number <= ROWS; number++) {
      String memory = settings.key("sweep") + number;
      Row row =
          new Row(
              Widgets.named("Setting " + number, new JComboBox<>(keys.toArray(String[]::new))),
              Widgets.field("Values " + number, ""));
      row.key().setSelectedItem(preferences.text(memory + ".key", keys.get(number - 1)));
      row.values().setText(preferences.text(memory + ".values", ""));
      Runnable remember =
          () -> {
            preferences.putGroup(
                memory + ".", Map.of("key", row.name(), "values", row.values().getText()));
            update();
          };
      row.key().addActionListener(event -> remember.run());
      Widgets.onEdit(row.values(), remember);
      rows.add(row);
      add(row.key());
      add(row.values());
    }
    add(total, "span, gaptop 6");
    update();
  }

  /** Shows the form; the runs are {@code base} with each combination laid over it. */
  public static void open(
      Component owner,
      SettingsModel settings,
      Preferences preferences,
      RunRequest base,
      Consumer<List<RunRequest>> submit) {
    SweepForm form = new SweepForm(settings, preferences, base);
    new FormDialog(
            owner,
            "Sweep",
            form,
            "Run sweep",
            dialog -> {
              try {
                submit.accept(form.expand());
                dialog.dispose();
              } catch (ProblemException refusal) {
                dialog.complain(String.valueOf(refusal.getMessage()));
              }
            })
        .open();
  }

  private Map<String, List<String>> varied() {
    return Sweep.parse(
        rows.stream().filter(row -> !row.values().getText().isBlank()).map(Row::range).toList());
  }

  private List<RunRequest> expand() {
    if (varied().isEmpty()) {
      throw new ProblemException("Enter values for at least one setting.");
    }
    return Sweep.expand(base, varied());
  }

  private void update() {
    for (Row row : rows) {
      row.values().putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, row.example());
    }
    long runs = runs();
    total.setText(
        runs == 0
            ? "Each combination is one run. A row without values is left out."
            : Widgets.counted(runs, "run") + ". All other settings are those of the form.");
  }

  private long runs() {
    try {
      double combinations =
          varied().values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
      // Some combinations may be the same run, but expanding many at each keystroke would be slow.
      return combinations > MOST_EXPANDED ? (long) combinations : expand().size();
    } catch (ProblemException stillBeingTyped) {
      return 0;
    }
  }
}
