package org.inexp.workbench.settings;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.inexp.workbench.ui.Widgets;

/** Labelled inputs, each tied to a value of a model in both directions. */
final class FormRows extends JPanel {
  private final List<Runnable> updates = new ArrayList<>();
  private boolean updating;

  FormRows() {
    super(new MigLayout("insets 0, fillx, gap 6 4, hidemode 3", "[42%!][grow]"));
  }

  /** Shows the model's values. A field that already has its value is left alone, caret and all. */
  void update() {
    updating = true;
    updates.forEach(Runnable::run);
    updating = false;
  }

  void clear() {
    removeAll();
    updates.clear();
    revalidate();
    repaint();
  }

  <T> JComboBox<T> choice(List<T> choices, Supplier<T> value, Consumer<T> setter) {
    JComboBox<T> box = new JComboBox<>();
    choices.forEach(box::addItem);
    box.addActionListener(
        event -> {
          T picked = box.getItemAt(box.getSelectedIndex());
          if (!updating && !picked.equals(value.get())) {
            setter.accept(picked);
          }
        });
    updates.add(() -> box.setSelectedItem(value.get()));
    return box;
  }

  JTextField text(Supplier<String> value, Supplier<String> hint, Consumer<String> setter) {
    JTextField field = new JTextField();
    boolean[] typing = {false};
    Widgets.onEdit(
        field,
        () -> {
          if (!updating) {
            typing[0] = true;
            setter.accept(field.getText());
            typing[0] = false;
          }
        });
    updates.add(
        () -> {
          field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, hint.get());
          if (!typing[0] && !field.getText().equals(value.get())) {
            field.setText(value.get());
          }
        });
    return field;
  }

  JCheckBox flag(BooleanSupplier value, Consumer<Boolean> setter) {
    JCheckBox box = new JCheckBox();
    box.addActionListener(event -> setter.accept(box.isSelected()));
    updates.add(() -> box.setSelected(value.getAsBoolean()));
    return box;
  }

  /** Adds an input as a row that shows while a condition holds. */
  void addRow(String label, String help, JComponent input, BooleanSupplier shown) {
    Widgets.named(label, input).setToolTipText(help);
    JLabel caption = Widgets.addRow(this, label, input);
    updates.add(
        () -> {
          caption.setVisible(shown.getAsBoolean());
          input.setVisible(shown.getAsBoolean());
        });
  }

  /** Outlines a field in the colour of errors while a condition holds. */
  void outline(JTextField field, BooleanSupplier wrong) {
    updates.add(
        () ->
            field.putClientProperty(
                FlatClientProperties.OUTLINE,
                wrong.getAsBoolean() ? FlatClientProperties.OUTLINE_ERROR : null));
  }
}
