package org.inexp.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.inexp.core.Iteration.Event;
import org.inexp.core.Phase;
import org.inexp.core.ProblemException;
import org.inexp.core.WeightedVertex;
import org.inexp.core.paper.PaperTable;
import org.inexp.report.chart.ChartStyle;
import org.inexp.report.chart.Figure;
import org.inexp.report.figure.Figures;
import org.inexp.report.text.ConditionText;
import org.inexp.run.Run;
import org.inexp.run.SampleConditions;
import org.inexp.run.history.OuterTrace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class ReportsTest {
  private static final String MARKUP = "</pre><script>\"a&b\0";
  private static final String UNASSIGNED = Character.toString(0x50000);
  private static final Run SOLVED =
      new RunBuilder(3)
          .option("preset", "paper")
          .solve(PaperTable.instance(10).problem())
          .optimum(PaperTable.instance(10).optimum())
          .build();

  @TempDir Path folder;

  private Path write(String name, Run... runs) {
    Path file = folder.resolve(name);
    Reports.write(List.of(runs), file);
    return file;
  }

  private static Run named(long id, String text) {
    return new RunBuilder(id).values(2, 1).point(1, -2).everyText(text).build();
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static List<NamedCsvRecord> rows(String csv) {
    return CsvReader.builder().ofNamedCsvRecord(csv).stream().toList();
  }

  private static String text(Path pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      return new PDFTextStripper().getText(document);
    }
  }

  @Test
  void htmlIsOneFileWithResultSettingsChartsAndTheCommand() throws IOException {
    String html = Files.readString(write("run.html", SOLVED));

    assertThat(html)
        .contains(
            "Test problem", SOLVED.summary().outcome().status().label(), "paper preset", "ab12");
    assertThat(html).contains("inexp solve /problems/test.json --preset paper");
    assertThat(matches("aria-label=\"(\\w+)", html))
        .containsExactly("Convergence", "Inner", "Projection", "Solution");
    assertThat(matches("(?:href|src)=\"([^:\"]*)", html)).containsOnly("data");
    assertThat(matches(" id=\"([^\"]*)", html)).isNotEmpty().doesNotHaveDuplicates();
  }

  @Test
  void reportsTellThePlanOfTheRunsThatHaveOne() throws IOException {
    Run planned =
        new RunBuilder(1)
            .plan(new Phase("splitting", "exact", 2), new Phase("bundle", "corrective", 1))
            .values(4, 3, 2, 1)
            .build();
    Run unplanned = new RunBuilder(2).values(2, 1).build();
    String sentence =
        "Plan: splitting, exact projection (2 iterations), then bundle, corrective Frank-Wolfe (1).";

    assertThat(Files.readString(write("one.html", planned))).contains(sentence);
    assertThat(text(write("one.pdf", planned))).contains(sentence);
    assertThat(text(write("both.pdf", planned, unplanned)))
        .contains("splitting exact projection 2", "bundle corrective Frank-Wolfe 1");
    assertThat(Files.readString(write("none.html", unplanned))).doesNotContain("Plan");
    assertThat(Files.readString(write("both.json", planned, unplanned)))
        .contains(
            "\"plan\":[{\"phase\":\"splitting\",\"projection\":\"exact\",\"iterations\":2},",
            "\"plan\":[]");
  }

  /** Returns an attached CSV file of an HTML report. */
  private static List<NamedCsvRecord> attached(String name, String html) {
    String encoded = matches("\"" + name + "\" href=\"[^,]*,([^\"]*)", html).get(0);
    return rows(new String(Base64.getDecoder().decode(encoded), UTF_8));
  }

  @Test
  void reportsSayWhatBindsAndWhatItCosts() throws IOException {
    Run run = new RunBuilder(1).values(2, 1).point(1).conditions(SampleConditions.MIXED).build();
    Run free = new RunBuilder(2).values(2, 1).point(1).build();
    String html = Files.readString(write("one.html", run));

    assertThat(text(write("one.pdf", run)))
        .contains(
            "Binding: return, cap, =LIM2 and 1 more.",
            "return yes 12.5 0.25 ≥ 0.25 0",
            "risk no 0 3 ≤ 5 2",
            "=LIM2 yes -40 7 = 7 0",
            "RANGE no 0 4 2 to 5 1");
    assertThat(text(write("both.pdf", run, free)))
        .contains("upper bound of AAPL yes -0.5 0.1 ≤ 0.1 0")
        .doesNotContain("risk");
    assertThat(html).contains(ConditionText.MEANING);
    assertThat(attached("constraints.csv", html))
        .extracting(row -> String.join(",", row.getFields()))
        .hasSize(6)
        .contains("risk,constraint,3,,5,2,false,0", "'=LIM2,row,7,7,7,0,true,-40");
    assertThat(Files.readString(write("free.html", free)))
        .doesNotContain("Binding", "Constraints", "shadow price", "constraints.csv");
  }

  private static WeightedVertex path(double weight, int... roads) {
    return new WeightedVertex(weight, roads, IntStream.of(roads).mapToDouble(road -> 1).toArray());
  }

  @Test
  void reportsShowThePrimalSolutionAndTheMixture() throws IOException {
    Run run =
        new RunBuilder(1)
            .values(1)
            .point(0.75, 0.5, 0.25)
            .primal(0, 0.25, 1, 0, 0.75)
            .mixture(path(0.5, 0, 1), path(0.25, 0, 2), path(0.25))
            .build();
    String html = Files.readString(write("one.html", run));
    JsonNode json = new ObjectMapper().readTree(write("one.json", run).toFile());

    assertThat(text(write("one.pdf", run)))
        .contains(
            "5 entries, 3 nonzero, 2 fractional",
            "2 0.25",
            "5 0.75",
            "1 0.5 2 x1, x2",
            "2 0.25 2 x1, x3",
            "3 0.25 0 all zero");
    assertThat(attached("primal.csv", html))
        .extracting(row -> row.getField("value"))
        .containsExactly("0", "0.25", "1", "0", "0.75");
    assertThat(attached("mixture.csv", html))
        .extracting(row -> String.join(",", row.getFields()))
        .containsExactly("1,0.5,x1,1", "1,0.5,x2,1", "2,0.25,x1,1", "2,0.25,x3,1", "3,0.25,,");
    assertThat(json.get("primal")).hasToString("[0.0,0.25,1.0,0.0,0.75]");
    assertThat(json.at("/mixture/1"))
        .hasToString("{\"weight\":0.25,\"indices\":[0,2],\"values\":[1.0,1.0]}");
    assertThat(Files.readString(write("plain.html", SOLVED)))
        .doesNotContain("Primal", "Mixture", "mixture.csv");
  }

  @Test
  void aLongPrimalSolutionIsSetInColumns() throws IOException {
    double[] primal = IntStream.rangeClosed(1, 200).mapToDouble(i -> i / 2.0).toArray();
    Run run = new RunBuilder(1).values(1).point(1).primal(primal).build();

    assertThat(text(write("long.pdf", run)))
        .contains(
            "The 160 entries that are largest",
            "41 20.5 81 40.5 121 60.5 161 80.5",
            "160 80 200 100");
  }

  @Test
  void aReportShortensALongMixtureAndAttachesAllWithItsNamesAsText() throws IOException {
    int[] roads = IntStream.range(0, 200).toArray();
    WeightedVertex[] paths =
        Collections.nCopies(16, path(1.0 / 16, roads)).toArray(WeightedVertex[]::new);
    Run run =
        new RunBuilder(1)
            .values(1)
            .point(new double[200])
            .everyText("=1+<b>")
            .mixture(paths)
            .build();
    String html = Files.readString(write("long.html", run));

    assertThat(html)
        .contains("12 heaviest vertices, which together weigh 0.75")
        .containsPattern("=1\\+&lt;b&gt; and \\d+ more<")
        .doesNotContain("+<b>");
    assertThat(attached("mixture.csv", html))
        .hasSize(3200)
        .allMatch(row -> row.getField("variable").equals("'=1+<b>"));
  }

  @Test
  void aReportListsTheHighestPricesAndAttachesAll() throws IOException {
    Run run = new RunBuilder(1).values(1).point(1).conditions(SampleConditions.crowd(1000)).build();
    String html = Files.readString(write("crowd.html", run));

    assertThat(html)
        .contains("20 of 1,001", ">budget<", "bound of x1000<", "bound of x982<")
        .doesNotContain("bound of x981<");
    assertThat(attached("constraints.csv", html)).hasSize(1001);
  }

  @Test
  void jsonHasThePricesOfConstraintsAndRowsAndNullForWhatIsMissing() throws IOException {
    Run run = new RunBuilder(1).values(1).point(1).conditions(SampleConditions.MIXED).build();
    JsonNode json = new ObjectMapper().readTree(write("run.json", run).toFile());

    assertThat(json.get("multipliers"))
        .hasToString("{\"risk\":0.0,\"cap\":-0.5,\"return\":12.5,\"RANGE\":0.0,\"=LIM2\":-40.0}");
    assertThat(json.get("binding"))
        .hasToString("[\"cap\",\"return\",\"=LIM2\",\"upper bound of AAPL\"]");
    assertThat(json.at("/conditions/0/slack").asDouble()).isEqualTo(2);
    assertThat(json.at("/conditions/0/lower").isNull()).isTrue();
    assertThat(json.at("/conditions/1/value").isNull()).isTrue();
  }

  @Test
  void htmlCarriesEveryPointThatItsChartsThinAway() throws IOException {
    double[] values = IntStream.range(0, 6000).mapToDouble(i -> 1.0 / (i + 1)).toArray();
    String html = Files.readString(write("long.html", new RunBuilder(1).values(values).build()));

    byte[] zip =
        Base64.getDecoder().decode(matches("\"trace.zip\" href=\"[^,]*,([^\"]*)", html).get(0));
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      assertThat(in.getNextEntry().getName()).isEqualTo("trace.csv");
      assertThat(
              rows(new String(in.readAllBytes(), UTF_8)).stream()
                  .mapToDouble(row -> Double.parseDouble(row.getField("best")))
                  .toArray())
          .isEqualTo(values);
    }
  }

  @Test
  void usersTextStaysTextInHtml() throws IOException {
    for (Path file :
        List.of(write("one.html", named(1, MARKUP)), write("two.html", named(1, MARKUP), SOLVED))) {
      assertThat(Files.readString(file))
          .doesNotContain("<script", "\0")
          .contains("&lt;/pre&gt;&lt;script&gt;&quot;a&amp;b");
    }
  }

  @Test
  void usersTextStaysTextInSvg() throws Exception {
    Path file = folder.resolve("chart.svg");
    Reports.saveChart(Figures.solution(named(1, MARKUP + "δ😀")), ChartStyle.DARK, file, 600, 300);

    Element svg =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement();

    assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(svg.getTextContent()).contains("</pre><script>\"a&b\uFFFDδ😀");
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
  }

  @Test
  void pdfKeepsGreekAndAccentsInEmbeddedFontsAndDrawsVectors() throws IOException {
    String words = "Šárka’s εₖ ≤ φ, définie";
    Path file = write("run.pdf", named(1, words));

    assertThat(text(file)).startsWith(words).contains("Iterations");
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      PDResources resources =
          StreamSupport.stream(pdf.getPages().spliterator(), false)
              .map(PDPage::getResources)
              .filter(page -> page.getXObjectNames().iterator().hasNext())
              .findFirst()
              .orElseThrow();
      for (COSName name : resources.getFontNames()) {
        assertThat(resources.getFont(name).isEmbedded()).isTrue();
      }
      assertThat(resources.getXObjectNames()).noneMatch(resources::isImageXObject);
      assertThat(pdf.getDocumentCatalog().getNames().getEmbeddedFiles().getNames())
          .containsOnlyKeys("test.json", "trace.csv", "solution.csv", "constraints.csv");
    }
  }

  @Test
  void aPdfNamesTheCharactersThatNoFontHas() throws IOException {
    Path file = folder.resolve("run.pdf");

    assertThat(Reports.write(List.of(named(1, "εₖ " + UNASSIGNED)), file).orElseThrow())
        .contains("U+50000", "Install a font")
        .doesNotContain("U+03B5");
    assertThat(text(file)).contains("Missing characters", "U+50000");

    assertThat(Reports.write(List.of(named(1, "εₖ שלום")), file)).isEmpty();
    assertThat(text(file)).doesNotContain("Missing characters");
  }

  @ParameterizedTest
  @CsvSource({"chart.pdf, true", "chart.png, true", "chart.svg, false"})
  void aChartHasANoticeUnlessItsViewerDrawsTheText(String name, boolean noticed) {
    Path file = folder.resolve(name);
    Figure odd = Figures.solution(named(1, UNASSIGNED));
    Figure plain = Figures.solution(named(1, "plain"));

    assertThat(Reports.saveChart(odd, ChartStyle.LIGHT, file, 600, 300).isPresent())
        .isEqualTo(noticed);
    assertThat(Reports.saveChart(plain, ChartStyle.LIGHT, file, 600, 300)).isEmpty();
  }

  @Test
  void pdfKeepsScriptsThatItsFontLacksAndWrapsEndlessWords() throws IOException {
    Path file = write("odd.pdf", named(1, "解\t" + "long".repeat(3000)), named(2, MARKUP));

    assertThat(text(file)).contains("解", "longlong", "<script>");
  }

  @Test
  void theTraceHasItsColumnsWithExactNumbersAndEmptyCells() throws IOException {
    Run run =
        new RunBuilder(4).row(0.1 + 0.2, 1e-300, Double.NaN, Event.NULL_STEP).values(-5).build();

    List<NamedCsvRecord> rows = rows(Files.readString(write("trace.csv", run)));

    assertThat(rows).hasSize(2);
    assertThat(String.join(",", rows.get(0).getHeader()))
        .startsWith(
            "iteration,seconds,objective,best,bound,step,epsilon,subgradientNorm,innerIterations,innerGap,innerTolerance,level,delta,objectiveCalls,oracleCalls,");
    assertThat(rows.get(0).getFields()).startsWith("0", "0", "0.30000000000000004", "1.0E-300", "");
    assertThat(rows.get(0).getField("event")).isEqualTo("null-step");
    assertThat(rows.get(1).getField("best")).isEqualTo("-5");
  }

  @Test
  void usersTextIsNoFormulaInCsv() throws IOException {
    List<NamedCsvRecord> rows =
        rows(Files.readString(write("two.csv", named(1, "=SUM(1,\"2\")"), named(2, "@x"))));

    assertThat(rows)
        .extracting(row -> row.getField("name"))
        .containsExactly("'=SUM(1,\"2\")", "'=SUM(1,\"2\")", "'@x", "'@x");
    assertThat(rows)
        .flatExtracting(NamedCsvRecord::getFields)
        .noneMatch(cell -> cell.matches("[=@].*"));
  }

  @Test
  void jsonHasEveryPointAndWhatRepeatsTheRun() throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    JsonNode both = mapper.readTree(write("two.json", SOLVED, named(4, "it's é")).toFile());
    JsonNode run = mapper.readTree(write("run.json", SOLVED).toFile());

    assertThat(both.get(0)).isEqualTo(run);
    assertThat(mapper.treeToValue(run.get("x"), double[].class)).isEqualTo(SOLVED.x());
    assertThat(mapper.treeToValue(run.at("/trace/objective"), double[].class))
        .isEqualTo(SOLVED.trace().column(OuterTrace.Column.OBJECTIVE));
    assertThat(run.get("projections").valueStream().mapToInt(each -> each.get("gaps").size()).sum())
        .isEqualTo(SOLVED.inner().size())
        .isPositive();
    assertThat(run.at("/options/preset").asText()).isEqualTo("paper");
    assertThat(both.at("/1/problem/sources").get("/problems/test.json").asText())
        .isEqualTo("it's é");
    assertThat(both.at("/1/command").asText()).endsWith("--param 'it'\\''s é=it'\\''s é'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"failed.HTML", "failed.json"})
  void aRunThatNeverLoadedIsReportedWithItsMessage(String name) {
    assertThat(write(name, new RunBuilder(1).build())).content(UTF_8).contains("It did not load.");
  }

  @Test
  void thePapersReportSetsEachRowBesideThePublishedOne() throws IOException {
    Path file = folder.resolve("paper.pdf");
    Reports.writePaper(List.of(SOLVED), SOLVED, file);

    assertThat(text(file))
        .contains("published 91 19 1 11.2 0.00618")
        .containsPattern("10 this run \\d+ \\d+ 1 ");
  }

  @Test
  void aGeneratedInstanceIsRepeatedByThePaperCommand() throws IOException {
    Run generated = new RunBuilder(0).values(2, 1).point(1).generated().build();

    assertThat(rows(Files.readString(write("paper.csv", generated))).get(0).getField("command"))
        .isEqualTo("inexp paper");
  }

  @Test
  void theProjectionThatIsDrawnIsAttached() throws IOException {
    String html = Files.readString(write("run.html", SOLVED));
    int k = Integer.parseInt(matches("aria-label=\"Projection (\\d+)", html).get(0));

    byte[] csv =
        Base64.getDecoder()
            .decode(matches("\"projection.csv\" href=\"[^,]*,([^\"]*)", html).get(0));

    assertThat(
            rows(new String(csv, UTF_8)).stream()
                .mapToDouble(row -> Double.parseDouble(row.getField("gap")))
                .toArray())
        .isNotEmpty()
        .isEqualTo(SOLVED.inner().of(k).gaps());
  }

  @Test
  void aChartSavesAsPngInItsStyleAndAsPdf() throws IOException {
    Figure figure = Figures.solution(SOLVED);
    Reports.saveChart(figure, ChartStyle.DARK, folder.resolve("chart.png"), 400, 300);
    Reports.saveChart(figure, ChartStyle.LIGHT, folder.resolve("chart.pdf"), 400, 300);

    BufferedImage image = ImageIO.read(folder.resolve("chart.png").toFile());
    assertThat(image.getWidth()).isEqualTo(800);
    assertThat(image.getRGB(0, 0)).isEqualTo(ChartStyle.DARK.background().getRGB());
    assertThat(text(folder.resolve("chart.pdf"))).contains("x10", "Value");
  }

  @Test
  void aBadTargetIsRefusedInWords() throws IOException {
    Path taken = Files.createDirectory(folder.resolve("taken.pdf"));
    Path plain = Files.writeString(folder.resolve("plain"), "");

    assertThatThrownBy(() -> Reports.checkTarget(folder.resolve("run.docx")))
        .isInstanceOf(ProblemException.class)
        .hasMessageContaining(".html, .pdf, .csv or .json");
    assertThatThrownBy(() -> Reports.checkTarget(taken)).hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> Reports.checkTarget(plain.resolve("run.csv")))
        .hasMessageContaining("not a folder");
    Reports.checkTarget(folder.resolve("new/run.csv"));
    assertThat(folder.resolve("new")).doesNotExist();
  }
}
