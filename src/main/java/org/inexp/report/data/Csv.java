package org.inexp.report.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.inexp.core.Condition;
import org.inexp.core.Iteration;
import org.inexp.core.WeightedVertex;
import org.inexp.core.internal.Numeral;
import org.inexp.report.table.RunNames;
import org.inexp.report.table.RunSettings;
import org.inexp.report.text.SafeText;
import org.inexp.run.Conditions;
import org.inexp.run.Run;
import org.inexp.run.history.InnerTrace;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.history.OuterTrace.Column;

/** CSV in UTF-8. Numbers read back to the same doubles, and users' text is never a formula. */
public final class Csv {
  private static final List<Column> NUMBERS =
      Stream.of(Column.values()).filter(column -> column != Column.EVENT).toList();

  private Csv() {}

  /** Writes a row for each outer iteration of each run. The stream stays open. */
  public static void writeTraces(List<Run> runs, OutputStream out) throws IOException {
    List<RunSettings> settings = runs.stream().map(RunSettings::of).toList();
    List<String> differing = RunSettings.differing(settings);
    CsvWriter csv = writer(out);
    List<String> header = new ArrayList<>(NUMBERS.stream().map(Column::key).toList());
    header.addAll(List.of("gap", "event", "run", "name"));
    header.addAll(differing);
    header.add("command");
    csv.writeRecord(header);
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      List<String> identity = new ArrayList<>();
      identity.add(run.summary().id() == 0 ? "" : Long.toString(run.summary().id()));
      identity.add(run.summary().name());
      differing.stream().map(settings.get(i)::get).forEach(identity::add);
      writeTrace(run, identity.stream().map(SafeText::spreadsheetCell).toList(), csv);
    }
    csv.flush();
  }

  private static void writeTrace(Run run, List<String> identity, CsvWriter csv) {
    OuterTrace trace = run.trace();
    List<double[]> columns = NUMBERS.stream().map(trace::column).toList();
    double[] best = trace.column(Column.BEST);
    double[] bound = trace.column(Column.BOUND);
    List<String> cells = new ArrayList<>();
    for (int row = 0; row < trace.size(); row++) {
      cells.clear();
      for (double[] column : columns) {
        cells.add(exact(column[row]));
      }
      cells.add(exact(Math.abs(best[row] - bound[row])));
      cells.add(word(trace.event(row)));
      cells.addAll(identity);
      cells.add(row == 0 ? CommandLine.of(run) : "");
      csv.writeRecord(cells);
    }
  }

  /** Writes a row for each variable of the best point. The stream stays open. */
  public static void writeSolution(Run run, OutputStream out) throws IOException {
    CsvWriter csv = writer(out);
    csv.writeRecord("variable", "value");
    for (int i = 0; i < run.x().length; i++) {
      csv.writeRecord(SafeText.spreadsheetCell(RunNames.variable(run, i)), exact(run.x()[i]));
    }
    csv.flush();
  }

  /** Writes a row for each entry of the primal solution. The stream stays open. */
  public static void writePrimal(Run run, OutputStream out) throws IOException {
    double[] primal = run.answer().primal();
    CsvWriter csv = writer(out);
    csv.writeRecord("entry", "value");
    for (int i = 0; i < primal.length; i++) {
      csv.writeRecord(exact(i + 1), exact(primal[i]));
    }
    csv.flush();
  }

  /**
   * Writes a row for each nonzero of each vertex, and one for a vertex that has none. The stream
   * stays open.
   */
  public static void writeMixture(Run run, OutputStream out) throws IOException {
    CsvWriter csv = writer(out);
    csv.writeRecord("vertex", "weight", "variable", "value");
    int number = 0;
    for (WeightedVertex vertex : run.answer().mixture()) {
      String place = exact(++number);
      String weight = exact(vertex.weight());
      if (vertex.indices().length == 0) {
        csv.writeRecord(place, weight, "", "");
      }
      for (int k = 0; k < vertex.indices().length; k++) {
        String name = SafeText.spreadsheetCell(RunNames.variable(run, vertex.indices()[k]));
        csv.writeRecord(place, weight, name, exact(vertex.values()[k]));
      }
    }
    csv.flush();
  }

  /** Writes a row for each constraint, row and binding bound. The stream stays open. */
  public static void writeConditions(Run run, OutputStream out) throws IOException {
    CsvWriter csv = writer(out);
    csv.writeRecord("name", "kind", "value", "lower", "upper", "slack", "binding", "multiplier");
    for (Condition condition : run.conditions()) {
      csv.writeRecord(
          SafeText.spreadsheetCell(condition.name()),
          Conditions.word(condition.kind()),
          exact(condition.value()),
          exact(condition.lower()),
          exact(condition.upper()),
          exact(condition.slack()),
          Boolean.toString(condition.binding()),
          exact(condition.multiplier()));
    }
    csv.flush();
  }

  /** Writes a row for each inner iteration of one projection. The stream stays open. */
  public static void writeProjection(InnerTrace.Projection projection, OutputStream out)
      throws IOException {
    CsvWriter csv = writer(out);
    csv.writeRecord("innerIteration", "gap", "tolerance");
    for (int i = 0; i < projection.gaps().length; i++) {
      csv.writeRecord(exact(i + 1), exact(projection.gaps()[i]), exact(projection.tolerances()[i]));
    }
    csv.flush();
  }

  /** Returns an event as exports spell it, such as {@code null-step}; empty for none. */
  static String word(Iteration.Event event) {
    return event == Iteration.Event.NONE
        ? ""
        : event.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String exact(double value) {
    return Double.isFinite(value) ? Numeral.of(value) : "";
  }

  private static CsvWriter writer(OutputStream out) {
    return CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .build(new OutputStreamWriter(out, StandardCharsets.UTF_8));
  }
}
