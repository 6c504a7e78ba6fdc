package org.inexp.workbench.ui;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;

/** The window's icon: the graph of a convex function with kinks. */
public final class Logo {
  private static final int GRID = 32;
  private static final Color BLUE = new Color(0x1f6fc5);

  private Logo() {}

  public static List<Image> images() {
    return Stream.of(16, 32, 64).map(Logo::image).toList();
  }

  private static Image image(int size) {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.scale((double) size / GRID, (double) size / GRID);
    graphics.setColor(BLUE);
    graphics.fill(new RoundRectangle2D.Double(1, 1, GRID - 2, GRID - 2, 9, 9));
    graphics.setColor(Color.WHITE);
    graphics.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.drawPolyline(new int[] {7, 11, 18, 25}, new int[] {7, 19, 25, 13}, 4);
    graphics.dispose();
    return image;
  }
}
