package org.inexp.report.page;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inexp.report.document.Document;
import org.inexp.report.layer.Ink;
import org.inexp.report.table.Table;
import org.inexp.report.text.SafeText;

/** Sets a table in a PDF. Wide cells wrap, and the header repeats on each page. */
final class PdfTable {
  private static final float PADDING = 2.5f;
  private static final float SWATCH = 10;

  private static final Color HAIRLINE = new Color(0xE3E6EA);

  private final Pages pages;
  private final Table table;
  private final List<Ink> inks;
  private final TextStyle head;
  private final TextStyle body;
  private final int longestCell;
  private final float gutter;
  private final float[] widths;
  private final float width;

  PdfTable(Pages pages, Document.Rows rows, TextStyle head, TextStyle body) {
    this.pages = pages;
    table = rows.table();
    inks = rows.inks();
    int count = table.columns().size();
    float size = count > 10 ? 6.5f : 8.5f;
    this.head = head.sized(size);
    this.body = body.sized(size);
    // A row must fit on a page, and fewer columns are wider.
    longestCell = count > 4 ? 200 : 800;
    widths = naturalWidths();
    float indent = inks.isEmpty() ? 0 : SWATCH;
    float least = Math.min(10, Pages.WIDTH / count / 4);
    shrink(widths, Pages.WIDTH - indent - least * (count - 1));
    float text = indent;
    for (float each : widths) {
      text += each;
    }
    gutter = Math.min(48, (Pages.WIDTH - text) / Math.max(1, count - 1));
    width = text + gutter * (count - 1);
  }

  /** Returns the height of the rows that should stay on the page of the caption. */
  float firstHeight() {
    return (1 + Math.min(table.rows().size(), 12)) * (body.leading() + 2 * PADDING);
  }

  void set() throws IOException {
    header();
    for (int i = 0; i < table.rows().size(); i++) {
      List<List<String>> cells = wrap(table.rows().get(i), body);
      if (pages.need(height(cells))) {
        header();
      }
      if (i < inks.size()) {
        pages.box(inks.get(i).light(), 0, PADDING + 0.45f * body.size(), 5, 5);
      }
      row(cells, body);
      boolean last = i == table.rows().size() - 1;
      pages.box(last ? body.color() : HAIRLINE, 0, 0, width, last ? 0.8f : 0.4f);
    }
  }

  private void header() throws IOException {
    pages.box(body.color(), 0, 0, width, 0.8f);
    row(wrap(table.titles(), head), head);
    pages.box(body.color(), 0, 0, width, 0.4f);
  }

  private void row(List<List<String>> cells, TextStyle style) throws IOException {
    float left = inks.isEmpty() ? 0 : SWATCH;
    for (int column = 0; column < widths.length; column++) {
      float top = PADDING;
      for (String line : cells.get(column)) {
        float inset =
            table.columns().get(column).numeric() ? widths[column] - style.width(line) : 0;
        pages.text(line, style, left + inset, top);
        top += style.leading();
      }
      left += widths[column] + gutter;
    }
    pages.down(height(cells));
  }

  private List<List<String>> wrap(List<String> row, TextStyle style) {
    List<List<String>> cells = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      cells.add(
          style.wrap(SafeText.shortened(row.get(column), longestCell), widths[column] + 0.01f));
    }
    return cells;
  }

  private float height(List<List<String>> cells) {
    return cells.stream().mapToInt(List::size).max().orElse(1) * body.leading() + 2 * PADDING;
  }

  private float[] naturalWidths() {
    float[] natural = new float[table.columns().size()];
    for (int column = 0; column < natural.length; column++) {
      natural[column] = width(table.titles().get(column), head);
      for (List<String> row : table.rows()) {
        natural[column] = Math.max(natural[column], width(row.get(column), body));
      }
    }
    return natural;
  }

  private float width(String cell, TextStyle style) {
    return style.width(TextStyle.settable(SafeText.shortened(cell, longestCell)));
  }

  /** Cuts the widest columns down to one width, so that narrow ones never wrap for their sake. */
  private static void shrink(float[] widths, float room) {
    float[] sorted = widths.clone();
    Arrays.sort(sorted);
    float cap = room;
    for (int i = 0; i < sorted.length; i++) {
      cap = room / (sorted.length - i);
      if (sorted[i] > cap) {
        break;
      }
      room -= sorted[i];
    }
    for (int i = 0; i < widths.length; i++) {
      widths[i] = Math.min(widths[i], cap);
    }
  }
}
