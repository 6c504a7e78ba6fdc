package org.inexp.report.layer;

import java.util.ArrayList;
import java.util.List;

/** A symbol now and then along a series, which tells lines of one colour apart at any zoom. */
public record SpacedMarks(Series series, Symbol symbol) implements Layer {
  private static final double SPACING = 60;

  @Override
  public void draw(Canvas canvas) {
    Viewport view = canvas.view();
    List<double[]> places = new ArrayList<>();
    double free = Double.NEGATIVE_INFINITY;
    for (int index : series.thinned(view, 1)) {
      double x = view.pixelX(series.x(index));
      if (x >= free) {
        places.add(new double[] {series.x(index), series.y(index)});
        free = x + SPACING * canvas.unit();
      }
    }
    new Marks(new Scatter(places), symbol).draw(canvas);
  }
}
