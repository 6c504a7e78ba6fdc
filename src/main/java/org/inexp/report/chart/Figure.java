package org.inexp.report.chart;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inexp.report.layer.Extent;
import org.inexp.report.layer.Layer;
import org.inexp.report.text.SafeText;

/**
 * All that a chart shows. Immutable, so it can be made on any thread and drawn on another.
 *
 * @param title what it shows; not drawn. A chart keeps its zoom while the title stays the same.
 * @param panels one above the other, sharing the x-axis
 * @param note a line under the chart, or the message of a figure without panels
 */
public record Figure(
    String title, Scale x, List<Panel> panels, List<Key> legend, String note, Aspect aspect) {

  /** The ratio of sides up to which {@link Aspect#FITTED} keeps the units equal. */
  public static final double LONGEST_FIT = 4;

  /** Layers that share a y-axis, drawn in order. Panels share the height by weight. */
  public record Panel(Scale y, List<Layer> layers, int weight) {
    public Panel {
      layers = List.copyOf(layers);
    }
  }

  /** How the two axes relate. */
  public enum Aspect {
    FREE,
    /** One axis shows more than asked, so that angles and circles are true. */
    EQUAL_UNITS,
    /** The plot shrinks until the units are equal, within limits: nothing lies beyond the data. */
    FITTED
  }

  public Figure {
    title = SafeText.oneLine(title);
    panels = List.copyOf(panels);
    legend = List.copyOf(legend);
    note = SafeText.oneLine(note);
  }

  /** Returns a figure that only says why there is nothing to see. */
  public static Figure empty(String message) {
    Scale none = Scale.of("", Extent.NONE, false);
    return new Figure(message, none, List.of(), List.of(), message, Aspect.FREE);
  }

  public boolean isEmpty() {
    return panels.isEmpty();
  }

  /** Returns all the words that it draws, as one line. */
  public String words() {
    Stream<String> axes =
        Stream.concat(Stream.of(x), panels.stream().map(Panel::y))
            .flatMap(scale -> Stream.concat(Stream.of(scale.label()), scale.names().stream()));
    return Stream.concat(axes, legend.stream().map(Key::label))
        .map(SafeText::oneLine)
        .collect(Collectors.joining(" ", "", note));
  }
}
