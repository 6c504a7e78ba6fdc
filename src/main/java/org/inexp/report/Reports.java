package org.inexp.report;

import java.awt.AWTError;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.inexp.core.ProblemException;
import org.inexp.report.chart.ChartStyle;
import org.inexp.report.chart.Figure;
import org.inexp.report.data.Csv;
import org.inexp.report.data.RunJson;
import org.inexp.report.document.ComparisonReport;
import org.inexp.report.document.Document;
import org.inexp.report.document.PaperReport;
import org.inexp.report.document.RunReport;
import org.inexp.report.figure.ConvergenceView;
import org.inexp.report.figure.Figures;
import org.inexp.report.image.MissingGlyphs;
import org.inexp.report.image.PdfDrawing;
import org.inexp.report.image.Png;
import org.inexp.report.image.Svg;
import org.inexp.report.page.Html;
import org.inexp.report.page.Pdf;
import org.inexp.run.Run;
import org.inexp.run.output.AtomicFile;

/**
 * Every export. A file's ending picks its format. Each export works without a display, is written
 * atomically, and reports a fault as a {@link ProblemException}. It returns a notice for the user
 * if the file has characters that could not be drawn.
 */
public final class Reports {
  private static final List<String> REPORTS = List.of(".html", ".pdf", ".csv", ".json");
  private static final List<String> CHARTS = List.of(".png", ".svg", ".pdf");

  private Reports() {}

  /** Refuses a place that cannot take a report, so that a solve need not be spent to find out. */
  public static void checkTarget(Path file) {
    ending(file, "report", REPORTS);
    Path existing = file.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    boolean itself = existing.equals(file.toAbsolutePath());
    if (itself == Files.isDirectory(existing)) {
      throw refusal(file, itself ? "it is a folder" : existing + " is a file, not a folder");
    }
    if (!Files.isWritable(existing)) {
      throw refusal(file, "permission denied");
    }
  }

  /** Writes the report of one run, or the comparison of several. */
  public static Optional<String> write(List<Run> runs, Path file) {
    return write(runs, ConvergenceView.DEFAULT.withLogX(Figures.suitLogX(runs)), file);
  }

  /** Writes a report whose convergence chart has the given axes and overlays. */
  public static Optional<String> write(List<Run> runs, ConvergenceView view, Path file) {
    if (runs.isEmpty()) {
      throw new ProblemException("There is nothing to report. Choose at least one run.");
    }
    return export(
        runs,
        () -> runs.size() == 1 ? RunReport.of(runs.get(0), view) : ComparisonReport.of(runs, view),
        file);
  }

  /** Writes the paper's Table 1 from a run for each row, and its Figure 1 from a run with n = 2. */
  public static Optional<String> writePaper(List<Run> rows, Run figure, Path file) {
    return export(rows, () -> PaperReport.of(rows, figure), file);
  }

  /** Saves a chart as PNG, SVG or PDF. */
  public static Optional<String> saveChart(
      Figure figure, ChartStyle style, Path file, int width, int height) {
    MissingGlyphs missing = new MissingGlyphs();
    draw(
        file,
        switch (ending(file, "chart", CHARTS)) {
          case ".png" -> out -> Png.write(figure, style, width, height, missing, out);
          case ".pdf" -> out -> PdfDrawing.write(figure, style, width, height, missing, out);
          default ->
              out ->
                  out.write(
                      Svg.of(figure, style, width, height, "").getBytes(StandardCharsets.UTF_8));
        });
    return missing.notice();
  }

  private static Optional<String> export(List<Run> runs, Supplier<Document> document, Path file) {
    MissingGlyphs missing = new MissingGlyphs();
    switch (ending(file, "report", REPORTS)) {
      case ".csv" -> AtomicFile.write(file, out -> Csv.writeTraces(runs, out));
      case ".json" -> AtomicFile.write(file, out -> RunJson.write(runs, out));
      case ".pdf" -> draw(file, out -> Pdf.write(document.get(), missing, out));
      default -> draw(file, out -> Html.write(document.get(), out));
    }
    return missing.notice();
  }

  /** Java draws text through the system's font libraries, which a slim server may lack. */
  private static void draw(Path file, AtomicFile.Content content) {
    try {
      AtomicFile.write(file, content);
    } catch (UnsatisfiedLinkError | InternalError | AWTError e) {
      throw new ProblemException(
          "Cannot draw the charts of "
              + file
              + ": Java's graphics did not start ("
              + e.getMessage()
              + "). Install fontconfig and a font, or export .csv or .json.",
          e);
    }
  }

  private static String ending(Path file, String kind, List<String> endings) {
    String name =
        String.valueOf(file.getFileName())
            .toLowerCase(Locale.ROOT)
            .replaceFirst("\\.htm$", ".html");
    for (String ending : endings) {
      if (name.endsWith(ending)) {
        return ending;
      }
    }
    int last = endings.size() - 1;
    throw new ProblemException(
        "Cannot tell the format of "
            + file
            + ". The name of a "
            + kind
            + " must end in "
            + String.join(", ", endings.subList(0, last))
            + " or "
            + endings.get(last)
            + ".");
  }

  private static ProblemException refusal(Path file, String reason) {
    return new ProblemException("Cannot write " + file + ": " + reason + ". Choose another place.");
  }
}
