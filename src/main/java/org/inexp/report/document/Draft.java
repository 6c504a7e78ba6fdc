package org.inexp.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.inexp.report.chart.Figure;
import org.inexp.report.document.Document.Block;
import org.inexp.report.document.Document.Fact;
import org.inexp.report.layer.Ink;
import org.inexp.report.table.Table;

/**
 * Collects the blocks of a document. It numbers figures and tables, and leaves out what is empty.
 */
final class Draft {
  private final List<Block> blocks = new ArrayList<>();
  private final Attachments attachments = new Attachments();
  private int figures;
  private int tables;

  void add(Block block) {
    blocks.add(block);
  }

  void heading(String text) {
    add(new Document.Heading(text));
  }

  void paragraph(String text) {
    if (!text.isBlank()) {
      add(new Document.Paragraph(text.strip()));
    }
  }

  void facts(Map<String, String> values, boolean prominent) {
    List<Fact> items =
        values.entrySet().stream()
            .filter(entry -> !entry.getValue().isEmpty())
            .map(entry -> new Fact(entry.getKey(), entry.getValue()))
            .toList();
    if (!items.isEmpty()) {
      add(new Document.Facts(items, prominent));
    }
  }

  void table(Table table, List<Ink> inks, String caption) {
    if (!table.rows().isEmpty()) {
      add(new Document.Rows(table, inks, "Table " + ++tables + ". " + caption));
    }
  }

  /** Adds a figure, or the sentence that says why it is empty. */
  void figure(Figure figure, int height, String caption) {
    if (figure.isEmpty()) {
      paragraph(figure.note());
    } else {
      add(new Document.Picture(figure, height, "Figure " + ++figures + ". " + caption));
    }
  }

  Attachments attachments() {
    return attachments;
  }

  Document finish(String title, String subtitle) {
    if (!attachments.all().isEmpty()) {
      heading("Attached files");
      add(new Document.Files(attachments.all()));
    }
    return new Document(title, subtitle, List.copyOf(blocks));
  }
}
