package org.inexp.report.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.inexp.core.WeightedVertex;
import org.inexp.run.Run;
import org.inexp.run.RunSummary;
import org.inexp.run.StoredProblem;
import org.inexp.run.history.InnerTrace;
import org.inexp.run.history.LogLine;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.history.OuterTrace.Column;
import org.inexp.run.output.JsonOutput;

/** Runs as JSON: the result object, with the problem, the settings and the traces added. */
public final class RunJson {
  private RunJson() {}

  /** Writes an object for one run, and a list of them for several. */
  public static void write(List<Run> runs, OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      if (runs.size() == 1) {
        writeRun(runs.get(0), json);
      } else {
        json.writeStartArray();
        for (Run run : runs) {
          writeRun(run, json);
        }
        json.writeEndArray();
      }
      json.writeRaw('\n');
    }
  }

  private static void writeRun(Run run, JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, Object> field : description(run).entrySet()) {
      json.writeFieldName(field.getKey());
      json.writeRawValue(JsonOutput.write(field.getValue()));
    }
    writeTrace(run.trace(), json);
    writeProjections(run, json);
    json.writeEndObject();
  }

  private static Map<String, Object> description(Run run) {
    RunSummary summary = run.summary();
    Map<String, Object> fields = run.resultFields();
    fields.put("mixture", run.answer().mixture().stream().map(RunJson::vertex).toList());
    fields.put("name", summary.name());
    fields.put("note", summary.note());
    fields.put("started", Instant.ofEpochMilli(summary.startedMillis()).toString());
    fields.put("version", run.problem().version());
    fields.put("command", CommandLine.of(run));
    fields.put("folder", run.problem().folder());
    fields.put("options", new TreeMap<>(summary.options()));
    fields.put("parameters", new TreeMap<>(summary.parameters()));
    fields.put("methodParameters", new TreeMap<>(run.methodParameters()));
    fields.put("problem", problem(summary, run.problem()));
    fields.put("notices", lines(run, LogLine.Kind.NOTICE));
    fields.put("log", lines(run, LogLine.Kind.CONSOLE));
    return fields;
  }

  private static Map<String, Object> vertex(WeightedVertex vertex) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("weight", vertex.weight());
    fields.put("indices", Arrays.stream(vertex.indices()).boxed().toList());
    fields.put("values", vertex.values());
    return fields;
  }

  private static Map<String, Object> problem(RunSummary summary, StoredProblem problem) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", summary.problem());
    fields.put("file", summary.file());
    fields.put("description", problem.description());
    fields.put("sense", problem.sense().name().toLowerCase(Locale.ROOT));
    fields.put("dimension", problem.dimension());
    fields.put(
        "shape",
        problem.rows() > 0
            ? List.of(problem.rows(), problem.columns())
            : List.of(problem.dimension()));
    fields.put("labels", problem.labels());
    fields.put("optimum", problem.optimum());
    fields.put("parameters", problem.parameterValues());
    fields.put("sources", problem.sources());
    fields.put("checksums", problem.checksums());
    return fields;
  }

  private static List<String> lines(Run run, LogLine.Kind kind) {
    return run.log().stream().filter(line -> line.kind() == kind).map(LogLine::text).toList();
  }

  private static void writeTrace(OuterTrace trace, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("trace");
    for (Column column : Column.values()) {
      json.writeArrayFieldStart(column.key());
      double[] values = trace.column(column);
      for (int row = 0; row < trace.size(); row++) {
        if (column == Column.EVENT) {
          json.writeString(Csv.word(trace.event(row)));
        } else if (!Double.isFinite(values[row])) {
          json.writeNull();
        } else if (column.isCount()) {
          json.writeNumber((long) values[row]);
        } else {
          json.writeNumber(values[row]);
        }
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void writeProjections(Run run, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("projections");
    for (double iteration : run.trace().column(Column.ITERATION)) {
      InnerTrace.Projection projection = run.inner().of((int) iteration);
      if (projection.gaps().length > 0) {
        json.writeStartObject();
        json.writeNumberField("iteration", (int) iteration);
        json.writeFieldName("gaps");
        json.writeRawValue(JsonOutput.write(projection.gaps()));
        json.writeFieldName("tolerances");
        json.writeRawValue(JsonOutput.write(projection.tolerances()));
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }
}
