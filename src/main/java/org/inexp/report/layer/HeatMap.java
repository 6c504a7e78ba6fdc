package org.inexp.report.layer;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * A heat map of a matrix that is stored row by row. Entry (i, j), counted from 1, lies at x = j and
 * y = i on a downward axis. Entries too small to see share a cell, which shows the largest of them.
 */
public record HeatMap(double[] values, int columns, Shades shades, IntFunction<String> description)
    implements Layer {
  private static final int MOST_ACROSS = 200;

  @Override
  public void draw(Canvas canvas) {
    Viewport view = canvas.view();
    Window across = Window.of(view.x(), columns);
    Window down = Window.of(view.y(), values.length / columns);
    Map<Integer, Path2D> byShade = new TreeMap<>();
    for (int row = down.from; row < down.to; row += down.stride) {
      int lastRow = Math.min(row + down.stride, down.to);
      for (int column = across.from; column < across.to; column += across.stride) {
        int lastColumn = Math.min(column + across.stride, across.to);
        int step = shades.step(largest(row, lastRow, column, lastColumn));
        if (step != 0) {
          byShade
              .computeIfAbsent(step, unused -> new Path2D.Float())
              .append(block(view, row, lastRow, column, lastColumn), false);
        }
      }
    }
    // Smoothed edges would leave seams between the cells.
    Graphics2D graphics = canvas.graphics();
    Object smoothing = graphics.getRenderingHint(RenderingHints.KEY_ANTIALIASING);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    canvas.fill(block(view, down.from, down.to, across.from, across.to), Shades.ink(0));
    byShade.forEach((step, cells) -> canvas.fill(cells, Shades.ink(step)));
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, smoothing);
  }

  @Override
  public Optional<Hit> nearest(Viewport view, Point2D pointer) {
    long column = Math.round(view.valueX(pointer.getX())) - 1;
    long row = Math.round(view.valueY(pointer.getY())) - 1;
    return column < 0 || column >= columns || row < 0 || row >= values.length / columns
        ? Optional.empty()
        : Optional.of(new Hit(description.apply((int) (row * columns + column)), 0));
  }

  private double largest(int row, int lastRow, int column, int lastColumn) {
    double largest = 0;
    for (int i = row; i < lastRow; i++) {
      for (int j = column; j < lastColumn; j++) {
        double value = values[i * columns + j];
        largest = Math.abs(value) > Math.abs(largest) ? value : largest;
      }
    }
    return largest;
  }

  private static Rectangle2D block(
      Viewport view, int row, int lastRow, int column, int lastColumn) {
    Rectangle2D block = new Rectangle2D.Double();
    block.setFrameFromDiagonal(
        view.pixelX(column + 0.5),
        view.pixelY(row + 0.5),
        view.pixelX(lastColumn + 0.5),
        view.pixelY(lastRow + 0.5));
    return block.createIntersection(view.reach());
  }

  /** The rows or columns in view, from 0, and how many of them share a cell. */
  private record Window(int from, int to, int stride) {
    static Window of(Span span, int count) {
      int from = (int) Math.max(0, Math.min(Math.floor(span.low() - 0.5), count));
      int to = (int) Math.max(from, Math.min(Math.ceil(span.high() - 0.5), count));
      return new Window(from, to, Math.max(1, (to - from + MOST_ACROSS - 1) / MOST_ACROSS));
    }
  }
}
