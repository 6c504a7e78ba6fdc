package org.inexp.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.UIScale;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SplitTest {
  @Test
  void paneAtTheRightKeepsItsWidthAsTheWindowGrowsAndShrinks(@TempDir Path folder) {
    try (Background disk = new Background("test", fault -> {})) {
      Preferences preferences = new Preferences(folder, new Properties(), disk);
      List<Integer> widths =
          CompletableFuture.supplyAsync(() -> widths(preferences), SwingUtilities::invokeLater)
              .join();

      assertThat(widths).containsOnly(UIScale.scale(100));
    }
  }

  private static List<Integer> widths(Preferences preferences) {
    Theme.LIGHT.apply();
    JPanel side = new JPanel();
    Split split = new Split("side", Split.Side.RIGHT, 100, new JPanel(), side, preferences);
    List<Integer> widths = new ArrayList<>();
    for (int width : new int[] {1000, 1500, 800}) {
      split.setSize(UIScale.scale(width), 300);
      split.doLayout();
      // Swing lays out a pane that has been painted in another way.
      split.paint(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).getGraphics());
      widths.add(side.getWidth());
    }
    return widths;
  }
}
