package org.inexp.report.image;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.inexp.report.chart.Chart;
import org.inexp.report.chart.ChartStyle;
import org.inexp.report.chart.Figure;

/** Draws a figure as PNG, at twice the size asked for so that it stays sharp in print. */
public final class Png {
  private static final int SCALE = 2;

  private Png() {}

  public static void write(
      Figure figure,
      ChartStyle style,
      int width,
      int height,
      MissingGlyphs missing,
      OutputStream out)
      throws IOException {
    BufferedImage image =
        new BufferedImage(SCALE * width, SCALE * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(SCALE, SCALE);
    missing.check(figure.words(), style.font());
    Chart.draw(figure, style, graphics, width, height);
    graphics.dispose();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }
}
