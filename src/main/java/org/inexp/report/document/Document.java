package org.inexp.report.document;

import java.util.List;
import org.inexp.report.chart.Figure;
import org.inexp.report.layer.Ink;
import org.inexp.report.table.Table;
import org.inexp.run.output.AtomicFile;

/** A report before it has a format. Every text in it is plain text. */
public record Document(String title, String subtitle, List<Block> blocks) {
  /** The width that figures are laid out for, at a font size of 12. */
  public static final int FIGURE_WIDTH = 720;

  /** One part of a document. */
  public sealed interface Block {}

  public record Heading(String text) implements Block {}

  public record Paragraph(String text) implements Block {}

  /** Labelled values side by side; the headline figures are prominent. */
  public record Facts(List<Fact> items, boolean prominent) implements Block {}

  public record Fact(String label, String value) {
    /** Tells whether it needs a line to itself. */
    public boolean isLong() {
      return value.length() > 22 || label.length() > 28;
    }
  }

  /** A table, with the colour of each row's run, or no colours. */
  public record Rows(Table table, List<Ink> inks, String caption) implements Block {}

  public record Picture(Figure figure, int height, String caption) implements Block {}

  public record Code(String caption, String text) implements Block {}

  /** Files that travel inside the report. */
  public record Files(List<Attachment> files) implements Block {}

  public record Attachment(String name, String description, AtomicFile.Content content) {}
}
