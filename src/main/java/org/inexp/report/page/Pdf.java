package org.inexp.report.page;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.inexp.report.chart.ChartStyle;
import org.inexp.report.document.Document;
import org.inexp.report.image.MissingGlyphs;
import org.inexp.report.image.PdfDrawing;
import org.inexp.report.image.Typeface;
import org.inexp.report.layer.Ink;
import org.inexp.report.text.SafeText;

/** Sets a document as a PDF with vector charts and embedded fonts. */
public final class Pdf {
  private static final Color TINT = new Color(0xF4F6F8);
  private static final float GAP = 8;
  private static final int FACTS_ACROSS = 4;
  private static final int UNBROKEN_LINES = 24;
  private static final String CARRIED = "    ";

  private final PDDocument pdf;
  private final MissingGlyphs missing;
  private final Pages pages;
  private final TextStyle body;
  private final TextStyle bold;
  private final TextStyle muted;
  private final TextStyle code;

  /** A heading waits for the next block, so that it is never last on its page. */
  private String heading = "";

  private Pdf(PDDocument pdf, String title, MissingGlyphs missing) throws IOException {
    this.pdf = pdf;
    this.missing = missing;
    body = TextStyle.embed(pdf, Typeface.REGULAR, 9.5f);
    bold = TextStyle.embed(pdf, Typeface.BOLD, 9.5f);
    code = TextStyle.embed(pdf, Typeface.CODE, 7.2f);
    muted = body.sized(8.2f).colored(Ink.MUTED.light());
    pages = new Pages(pdf, title, muted, missing);
  }

  public static void write(Document document, MissingGlyphs missing, OutputStream out)
      throws IOException {
    try (PDDocument pdf = new PDDocument()) {
      pdf.getDocumentInformation().setTitle(SafeText.oneLine(document.title()));
      pdf.getDocumentInformation().setCreator("InexP Workbench");
      new Pdf(pdf, document.title(), missing).set(document);
      pdf.save(out);
    }
  }

  private void set(Document document) throws IOException {
    pages.flow(document.title(), bold.sized(17));
    pages.flow(document.subtitle(), muted.sized(9.5f));
    pages.down(GAP / 2);
    for (Document.Block block : document.blocks()) {
      if (block instanceof Document.Heading next) {
        heading = next.text();
      } else if (block instanceof Document.Paragraph paragraph) {
        begin(2 * body.leading());
        pages.flow(paragraph.text(), body);
      } else if (block instanceof Document.Facts facts) {
        facts(facts);
      } else if (block instanceof Document.Rows rows) {
        table(rows);
      } else if (block instanceof Document.Picture picture) {
        picture(picture);
      } else if (block instanceof Document.Code listing) {
        listing(listing);
      } else {
        attach(((Document.Files) block).files());
      }
    }
    Optional<String> notice = missing.notice();
    if (notice.isPresent()) {
      heading = "Missing characters";
      begin(2 * body.leading());
      pages.flow(notice.get(), body);
    }
    pages.close();
  }

  /** Makes room for a block's first part, under the heading if one is waiting. */
  private void begin(float height) throws IOException {
    pages.need(height + GAP + (heading.isEmpty() ? 0 : 34));
    if (heading.isEmpty()) {
      pages.space(GAP);
    } else {
      pages.space(2 * GAP);
      pages.flow(heading, bold.sized(12));
      pages.down(GAP / 2);
      heading = "";
    }
  }

  private void facts(Document.Facts facts) throws IOException {
    List<Document.Fact> row = new ArrayList<>();
    for (Document.Fact fact : facts.items()) {
      if (fact.isLong() || row.size() == FACTS_ACROSS) {
        factRow(row, facts.prominent());
        row.clear();
      }
      if (fact.isLong()) {
        begin(muted.leading() + body.leading());
        pages.flow(fact.label(), muted);
        pages.flow(fact.value(), body);
      } else {
        row.add(fact);
      }
    }
    factRow(row, facts.prominent());
  }

  private void factRow(List<Document.Fact> row, boolean prominent) throws IOException {
    if (row.isEmpty()) {
      return;
    }
    TextStyle style = prominent ? bold.sized(11) : body;
    float padding = prominent ? GAP : 0;
    float column = Pages.WIDTH / FACTS_ACROSS;
    float room = column - GAP;
    float height = 0;
    for (Document.Fact fact : row) {
      float label = muted.wrap(fact.label(), room).size() * muted.leading();
      height = Math.max(height, label + style.wrap(fact.value(), room).size() * style.leading());
    }
    height += 2 * padding;
    begin(height);
    if (prominent) {
      pages.box(TINT, -padding, 0, Pages.WIDTH + 2 * padding, height);
    }
    for (int i = 0; i < row.size(); i++) {
      List<String> label = muted.wrap(row.get(i).label(), room);
      pages.lines(label, muted, i * column, padding);
      pages.lines(
          style.wrap(row.get(i).value(), room),
          style,
          i * column,
          padding + label.size() * muted.leading());
    }
    pages.down(height);
  }

  private void table(Document.Rows rows) throws IOException {
    PdfTable table = new PdfTable(pages, rows, bold, body);
    begin(captionHeight(rows.caption()) + table.firstHeight());
    pages.flow(rows.caption(), muted);
    pages.down(GAP / 2);
    table.set();
    pages.down(GAP / 2);
  }

  /** A figure gives up some height rather than leave a hole at the foot of a page. */
  private void picture(Document.Picture picture) throws IOException {
    int width = Document.FIGURE_WIDTH;
    float scale = Pages.WIDTH / width;
    float caption = captionHeight(picture.caption());
    begin(0.75f * picture.height() * scale + caption);
    int height = (int) Math.min(picture.height(), (pages.room() - caption) / scale);
    pages.drawing(
        PdfDrawing.of(
            picture.figure(), ChartStyle.LIGHT, width, height, pdf, body.font(), missing));
    pages.flow(picture.caption(), muted);
    pages.down(GAP / 2);
  }

  private float captionHeight(String caption) {
    return muted.wrap(caption, Pages.WIDTH).size() * muted.leading() + GAP / 2;
  }

  private void listing(Document.Code listing) throws IOException {
    List<String> lines = hanging(listing.text());
    int together = lines.size() <= UNBROKEN_LINES ? lines.size() : UNBROKEN_LINES / 4;
    begin(captionHeight(listing.caption()) + together * code.leading() + GAP);
    pages.flow(listing.caption(), muted);
    pages.down(2);
    pages.box(TINT, 0, 0, Pages.WIDTH, GAP);
    pages.down(GAP / 2);
    for (String line : lines) {
      pages.need(code.leading());
      pages.box(TINT, 0, 0, Pages.WIDTH, code.leading() + GAP / 2);
      pages.text(line, code, GAP, 0);
      pages.down(code.leading());
    }
    pages.down(GAP / 2);
  }

  /** Wraps code, and indents what is carried over so that it does not read as a new line. */
  private List<String> hanging(String text) {
    float room = Pages.WIDTH - 2 * GAP;
    List<String> lines = new ArrayList<>();
    for (String line : TextStyle.settable(text).split("\n", -1)) {
      boolean fits = code.width(line) <= room;
      List<String> parts = code.wrap(line, fits ? room : room - code.width(CARRIED));
      lines.add(parts.get(0));
      parts.stream().skip(1).forEach(part -> lines.add(CARRIED + part));
    }
    return lines;
  }

  private void attach(List<Document.Attachment> files) throws IOException {
    begin(3 * body.leading());
    Map<String, PDComplexFileSpecification> byName = new TreeMap<>();
    for (Document.Attachment file : files) {
      PDEmbeddedFile embedded = new PDEmbeddedFile(pdf);
      try (OutputStream out = embedded.createOutputStream(COSName.FLATE_DECODE)) {
        file.content().writeTo(out);
      }
      PDComplexFileSpecification specification = new PDComplexFileSpecification();
      specification.setFile(file.name());
      specification.setFileUnicode(file.name());
      specification.setEmbeddedFile(embedded);
      byName.put(file.name(), specification);
      pages.flow(file.name() + ": " + file.description(), body);
    }
    pages.flow("They are inside this PDF, in the viewer's list of attachments.", muted);
    PDEmbeddedFilesNameTreeNode tree = new PDEmbeddedFilesNameTreeNode();
    tree.setNames(byName);
    PDDocumentNameDictionary names = new PDDocumentNameDictionary(pdf.getDocumentCatalog());
    names.setEmbeddedFiles(tree);
    pdf.getDocumentCatalog().setNames(names);
  }
}
