package org.inexp.workbench.problems;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.inexp.input.starter.TablePreview;
import org.inexp.input.starter.TableProblem;
import org.inexp.input.starter.TableProblem.Loss;
import org.inexp.input.starter.TableProblem.Region;
import org.inexp.report.table.Table;
import org.inexp.workbench.ui.Background;
import org.inexp.workbench.ui.Column;
import org.inexp.workbench.ui.FormDialog;
import org.inexp.workbench.ui.TableView;
import org.inexp.workbench.ui.Widgets;

/** Shows the first rows of a data table, asks what to fit to it, and writes the problem file. */
public final class TableForm extends JPanel {
  private static final int PREVIEW_ROWS = 20;
  private static final int MOST_LISTED_COLUMNS = 300;
  private static final String USUAL_SIZE = "1000";

  private final Path file;
  private final TablePreview preview;
  private final JComboBox<Loss> loss = Widgets.named("Loss", new JComboBox<>(Loss.values()));
  private final JComboBox<String> target = Widgets.named("Target column", new JComboBox<>());
  private final JComboBox<Region> region = Widgets.named("Set", new JComboBox<>(Region.values()));
  private final JTextField size = Widgets.field("Size", USUAL_SIZE);
  private final JCheckBox intercept =
      Widgets.named("Intercept", new JCheckBox("Fit an intercept", true));
  private final List<JCheckBox> features;

  private TableForm(Path file, TablePreview preview) {
    super(new MigLayout("insets 0, fill, gapx 16", "[grow,fill][200!,fill]", "[][grow,fill][]"));
    this.file = file;
    this.preview = preview;
    TableGuess guess = new TableGuess(preview);
    features =
        preview.columns().stream()
            .limit(MOST_LISTED_COLUMNS)
            .map(name -> Widgets.checkBox(name, guess.isFeature(name)))
            .toList();
    Column featureList = new Column("insets 4, wrap, gapy 0");
    features.forEach(box -> featureList.add(box, "wmin 0"));
    preview.columns().forEach(target::addItem);
    target.setPrototypeDisplayValue("");
    target.setSelectedItem(guess.target());
    loss.setSelectedItem(guess.loss());

    JPanel choices = new JPanel(new MigLayout("insets 8 0 0 0, fillx", "[][grow]"));
    Widgets.addRow(choices, "Loss", loss);
    Widgets.addRow(choices, "Target column", target);
    Widgets.addRow(choices, "Set of coefficients", region);
    Widgets.addRow(choices, "Size", size);
    choices.add(intercept, "skip");
    TableView rows = new TableView("Preview");
    rows.display(new Table(columns(), preview.rows()));
    rows.setBorder(new JScrollPane().getBorder());
    add(Widgets.heading("First rows of " + Folders.nameOf(file)), "wmin 0");
    add(Widgets.heading("Columns to use"), "wrap");
    add(rows, "w 300:520, h 100:170");
    add(new JScrollPane(featureList), "spany 2, h 100:170, growy, wrap");
    add(choices);

    loss.addActionListener(event -> suggestSet());
    target.addActionListener(event -> update());
    region.addActionListener(event -> update());
    update();
  }

  /** Reads the table's first rows, shows the form, and passes on the problem file that it made. */
  public static void open(
      Component owner, Path file, Folders folders, Background thread, Consumer<Path> made) {
    thread.call(
        () -> TablePreview.of(file, PREVIEW_ROWS),
        preview -> {
          TableForm form = new TableForm(file, preview);
          Consumer<FormDialog> create = dialog -> form.create(dialog, folders, thread, made);
          new FormDialog(owner, "Problem from a data table", form, "Create problem", create).open();
        });
  }

  private void create(FormDialog dialog, Folders folders, Background thread, Consumer<Path> made) {
    double number;
    try {
      number =
          Double.parseDouble(
              size.getText().isBlank() || !size.isEnabled() ? usualSize() : size.getText());
    } catch (NumberFormatException notANumber) {
      dialog.complain("The size must be a number such as 10 or 0.5.");
      return;
    }
    List<String> ignored =
        preview.columns().stream()
            .filter(
                name -> {
                  int index = preview.columns().indexOf(name);
                  return index < features.size() ? !features.get(index).isSelected() : isText(name);
                })
            .toList();
    TableProblem problem =
        new TableProblem(
            file,
            chosen(loss),
            Optional.of(chosen(target)),
            ignored,
            intercept.isSelected(),
            chosen(region),
            number);
    dialog.attempt(
        thread,
        () -> folders.create(Folders.stemOf(file), ".json", problem.toText(folders.own())),
        made);
  }

  private void suggestSet() {
    if (chosen(loss) == Loss.CVAR) {
      region.setSelectedItem(Region.SIMPLEX);
    }
    update();
  }

  private void update() {
    boolean needsTarget = chosen(loss).needsTarget();
    target.setEnabled(needsTarget && !preview.hasOwnTarget());
    intercept.setEnabled(needsTarget);
    size.setEnabled(chosen(region).needsSize());
    size.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, usualSize());
    for (int index = 0; index < features.size(); index++) {
      boolean isTarget = needsTarget && index == target.getSelectedIndex();
      String name = preview.columns().get(index);
      JCheckBox box = features.get(index);
      box.setText(name + (isTarget ? " (target)" : isText(name) ? " (text)" : ""));
      box.setEnabled(!isTarget && !preview.hasOwnTarget() && !isText(name));
    }
  }

  private String usualSize() {
    return chosen(region) == Region.SIMPLEX ? "1" : USUAL_SIZE;
  }

  private List<Table.Column> columns() {
    return preview.columns().stream()
        .limit(MOST_LISTED_COLUMNS)
        .map(name -> new Table.Column(name, !isText(name)))
        .toList();
  }

  private boolean isText(String column) {
    return preview.textColumns().contains(column);
  }

  private static <T> T chosen(JComboBox<T> box) {
    return box.getItemAt(box.getSelectedIndex());
  }
}
