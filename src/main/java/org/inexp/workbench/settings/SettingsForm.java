package org.inexp.workbench.settings;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.inexp.core.internal.plan.MethodDescriptor;
import org.inexp.input.options.SolverOption;
import org.inexp.plugin.PluginParameter;
import org.inexp.workbench.ui.Banner;
import org.inexp.workbench.ui.Column;
import org.inexp.workbench.ui.Command;
import org.inexp.workbench.ui.Dialogs;
import org.inexp.workbench.ui.Glyph;
import org.inexp.workbench.ui.Tone;
import org.inexp.workbench.ui.Widgets;

/** The settings of the next run. An empty field shows in grey the value that applies. */
public final class SettingsForm extends JPanel {
  private static final Pattern FILE_NAME = Pattern.compile(".*\\.[A-Za-z]\\w{0,7}");
  private static final Pattern ABOUT_A_FILE = Pattern.compile("(?i).*(file|path).*");
  private static final List<String> FAMILIES =
      Stream.of(MethodDescriptor.values()).map(MethodDescriptor::family).distinct().toList();

  private final SettingsModel settings;
  private final Dialogs dialogs;
  private final FormRows method = new FormRows();
  private final FormRows parameters = new FormRows();
  private final FormRows stopping = new FormRows();
  private final FormRows tuning = new FormRows();
  private final JLabel parametersHeading = Widgets.heading("Plugin parameters");
  private final Banner fault = new Banner("Settings fault");
  private List<String> shownParameters = List.of();

  public SettingsForm(SettingsModel settings, Dialogs dialogs) {
    super(new BorderLayout());
    this.dialogs = dialogs;
    this.settings = settings;
    method.addRow(
        "Method",
        "bundle needs no tuning. subgradient is the paper's method with a choice of step rule.\n"
            + "paper preset is SInexPD exactly as in the paper's experiments.",
        method.choice(FAMILIES, () -> settings.method().family(), settings::choose),
        () -> true);
    add(method, "Step rule", SolverOption.STEP);
    add(method, "Projection", SolverOption.PROJECTION);
    add(stopping, "Tolerance", SolverOption.TOL);
    add(stopping, "Absolute tol.", SolverOption.ABS_TOL);
    add(stopping, "Iterations", SolverOption.MAX_ITERATIONS);
    add(stopping, "Seconds", SolverOption.TIME_LIMIT);
    add(tuning, "Optimum f*", SolverOption.OPTIMUM);
    add(tuning, "ε budget μ", SolverOption.MU);
    add(tuning, "First step α₀", SolverOption.ALPHA);
    add(tuning, "Step factor β", SolverOption.BETA);
    add(tuning, "Level gap δ₀", SolverOption.DELTA0);
    add(tuning, "Path bound R", SolverOption.PATH_BOUND);
    add(tuning, "Forcing γ", SolverOption.GAMMA);
    add(tuning, "Forcing θ", SolverOption.THETA);
    add(tuning, "Forcing λ", SolverOption.LAMBDA);

    Column form = new Column("insets 0 10 10 10, fillx, wrap, hidemode 3, gapy 4");
    form.add(method);
    form.add(parametersHeading, "gaptop 10");
    form.add(parameters);
    form.add(Widgets.heading("Stop at"), "gaptop 10");
    form.add(stopping);
    form.add(Widgets.heading("Advanced"), "gaptop 10");
    form.add(tuning);

    Command reset =
        new Command("Reset", settings::reset)
            .tip("Go back to the problem's own settings")
            .when(settings::isChanged, settings.changed);
    add(Widgets.header("Settings", Widgets.link(reset)), BorderLayout.NORTH);
    add(Widgets.scrolling(form));
    add(fault, BorderLayout.SOUTH);
    settings.changed.follow(this::update);
  }

  private void add(FormRows rows, String label, SolverOption option) {
    JComponent input;
    if (option.choices().isEmpty()) {
      JTextField field =
          rows.text(
              () -> settings.entered(option),
              () -> hint(option),
              text -> settings.enter(option, text));
      rows.outline(field, () -> settings.fault().orElse("").startsWith(option.flag() + " "));
      input = field;
    } else {
      input =
          rows.choice(
              option.choices(), () -> settings.value(option), text -> settings.enter(option, text));
    }
    rows.addRow(label, option.flag() + ": " + option.help(), input, () -> settings.applies(option));
  }

  private String hint(SolverOption option) {
    String value = settings.value(option);
    if (!value.isEmpty()) {
      return value;
    }
    return switch (option) {
      case TIME_LIMIT -> "no limit";
      case OPTIMUM -> "if known";
      default -> "automatic";
    };
  }

  private void add(PluginParameter parameter) {
    String name = parameter.name();
    String fallback = parameter.defaultValue();
    JComponent input;
    if (parameter.kind() == PluginParameter.Kind.BOOLEAN) {
      boolean usual = Boolean.parseBoolean(fallback);
      input =
          parameters.flag(
              () ->
                  settings.parameter(name).isEmpty()
                      ? usual
                      : Boolean.parseBoolean(settings.parameter(name)),
              on -> settings.enterParameter(name, on == usual ? "" : on.toString()));
    } else {
      input =
          parameters.text(
              () -> settings.parameter(name),
              () -> fallback,
              text -> settings.enterParameter(name, text));
      if (namesAFile(parameter)) {
        input.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, browse(name));
      }
    }
    parameters.addRow(name, name + ": by default " + fallback, input, () -> true);
  }

  private static boolean namesAFile(PluginParameter parameter) {
    return parameter.kind() == PluginParameter.Kind.STRING
        && (FILE_NAME.matcher(parameter.defaultValue()).matches()
            || ABOUT_A_FILE.matcher(parameter.name()).matches());
  }

  private JButton browse(String name) {
    Runnable choose =
        () ->
            dialogs
                .chooseToOpen("Choose a file for " + name)
                .ifPresent(file -> settings.enterParameter(name, file.toString()));
    return Widgets.iconTool(new Command("Choose a file for " + name, choose).icon(Glyph.folder()));
  }

  private void update() {
    // Rebuilding takes the focus away, so a mere change of value must not cause it.
    List<String> declared =
        settings.declared().stream()
            .map(each -> each.name() + " " + each.kind() + " " + each.defaultValue())
            .toList();
    if (!declared.equals(shownParameters)) {
      shownParameters = declared;
      parameters.clear();
      settings.declared().forEach(this::add);
    }
    parametersHeading.setVisible(!declared.isEmpty());
    parameters.setVisible(!declared.isEmpty());
    List.of(method, parameters, stopping, tuning).forEach(FormRows::update);
    settings
        .fault()
        .ifPresentOrElse(
            text -> fault.display(Tone.FAULT, "", text), () -> fault.setVisible(false));
  }
}
