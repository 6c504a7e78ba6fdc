package org.inexp.report.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.inexp.report.chart.ChartStyle;
import org.inexp.report.document.Document;
import org.inexp.report.image.Svg;
import org.inexp.report.table.Table;
import org.inexp.report.text.SafeText;

/** Sets a document as one HTML file that loads nothing and runs nothing. */
public final class Html {
  private final Writer out;
  private int pictures;

  private Html(Writer out) {
    this.out = out;
  }

  public static void write(Document document, OutputStream stream) throws IOException {
    try (Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8)) {
      new Html(out).page(document);
    }
  }

  private void page(Document document) throws IOException {
    out.write(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        """);
    element("title", document.title());
    try (InputStream css = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
      out.write(
          "<style>\n" + new String(css.readAllBytes(), StandardCharsets.UTF_8) + "</style>\n");
    }
    out.write("</head>\n<body>\n<header>\n");
    element("h1", document.title());
    element("p", document.subtitle());
    out.write("</header>\n<main>\n");
    for (Document.Block block : document.blocks()) {
      block(block);
    }
    out.write("</main>\n</body>\n</html>\n");
  }

  private void block(Document.Block block) throws IOException {
    if (block instanceof Document.Heading heading) {
      element("h2", heading.text());
    } else if (block instanceof Document.Paragraph paragraph) {
      element("p", paragraph.text());
    } else if (block instanceof Document.Facts facts) {
      facts(facts);
    } else if (block instanceof Document.Rows rows) {
      table(rows);
    } else if (block instanceof Document.Picture picture) {
      out.write("<figure>\n");
      String ids = "figure" + ++pictures + "-";
      out.write(
          Svg.of(picture.figure(), ChartStyle.LIGHT, Document.FIGURE_WIDTH, picture.height(), ids));
      element("figcaption", picture.caption());
      out.write("</figure>\n");
    } else if (block instanceof Document.Code code) {
      element("h3", code.caption());
      out.write("<pre><code>" + escape(code.text()) + "</code></pre>\n");
    } else {
      attachments((Document.Files) block);
    }
  }

  private void facts(Document.Facts facts) throws IOException {
    out.write(facts.prominent() ? "<dl class=\"prominent\">\n" : "<dl>\n");
    for (Document.Fact fact : facts.items()) {
      out.write(fact.isLong() ? "<div class=\"long\">" : "<div>");
      element("dt", fact.label());
      element("dd", fact.value());
      out.write("</div>\n");
    }
    out.write("</dl>\n");
  }

  private void table(Document.Rows rows) throws IOException {
    Table table = rows.table();
    out.write("<figure>\n");
    element("figcaption", rows.caption());
    out.write("<div class=\"scroll\"><table>\n<thead>\n");
    row("th", table, table.titles(), "");
    out.write("</thead>\n<tbody>\n");
    for (int i = 0; i < table.rows().size(); i++) {
      String swatch = "";
      if (i < rows.inks().size()) {
        String color = HexFormat.of().toHexDigits(rows.inks().get(i).light().getRGB()).substring(2);
        swatch = "<span class=\"swatch\" style=\"background:#" + color + "\"></span>";
      }
      row("td", table, table.rows().get(i), swatch);
    }
    out.write("</tbody>\n</table></div>\n</figure>\n");
  }

  private void row(String tag, Table table, List<String> cells, String swatch) throws IOException {
    out.write("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      String kind = table.columns().get(i).numeric() ? " class=\"number\"" : "";
      out.write(
          "<"
              + tag
              + kind
              + ">"
              + (i == 0 ? swatch : "")
              + escape(cells.get(i))
              + "</"
              + tag
              + ">");
    }
    out.write("</tr>\n");
  }

  private void attachments(Document.Files attachments) throws IOException {
    out.write("<ul>\n");
    for (Document.Attachment file : attachments.files()) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      file.content().writeTo(bytes);
      String name = escape(file.name());
      out.write("<li><a download=\"" + name + "\" href=\"data:application/octet-stream;base64,");
      out.write(Base64.getEncoder().encodeToString(bytes.toByteArray()));
      out.write("\">" + name + "</a> <span>" + escape(file.description()) + "</span></li>\n");
    }
    out.write("</ul>\n");
  }

  private void element(String tag, String text) throws IOException {
    out.write("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
  }

  private static String escape(String text) {
    return SafeText.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
