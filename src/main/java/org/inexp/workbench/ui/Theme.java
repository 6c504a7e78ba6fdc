package org.inexp.workbench.ui;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.fonts.jetbrains_mono.FlatJetBrainsMonoFont;
import java.awt.Color;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;
import org.inexp.report.chart.ChartStyle;

/** The look of the window. Its colours are keys in the properties files beside this class. */
public enum Theme {
  LIGHT,
  DARK;

  static {
    FlatLaf.registerCustomDefaultsSource(Theme.class.getPackageName());
    FlatInterFont.installLazy();
    FlatJetBrainsMonoFont.installLazy();
    FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
    FlatLaf.setPreferredSemiboldFontFamily(FlatInterFont.FAMILY_SEMIBOLD);
    FlatLaf.setPreferredMonospacedFontFamily(FlatJetBrainsMonoFont.FAMILY);
  }

  /** Makes this the theme of all windows, open or yet to come. */
  public void apply() {
    FlatLaf.setup(this == DARK ? new FlatDarkLaf() : new FlatLightLaf());
    FlatLaf.updateUI();
    ToolTipManager.sharedInstance().setDismissDelay(30_000);
  }

  public static Theme current() {
    return FlatLaf.isLafDark() ? DARK : LIGHT;
  }

  /** Returns the current theme's colour for a role such as {@code error} or {@code muted}. */
  public static Color color(String role) {
    return UIManager.getColor("Workbench." + role);
  }

  /** Returns the colours of charts and runs on a page of this theme. */
  public ChartStyle palette() {
    return this == DARK ? ChartStyle.DARK : ChartStyle.LIGHT;
  }

  /** Returns the style in which charts blend into the window. */
  public static ChartStyle chartStyle() {
    return current()
        .palette()
        .withFont(UIManager.getFont("Label.font"))
        .withBackground(UIManager.getColor("Table.background"));
  }
}
