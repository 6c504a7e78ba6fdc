package org.inexp.run.store;

import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inexp.core.Condition;
import org.inexp.core.Phase;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunAnswer;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.run.history.InnerTrace;
import org.inexp.run.history.LogLine;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.request.Handover;
import org.inexp.run.request.Parent;
import org.inexp.run.table.Chunk;
import org.jspecify.annotations.Nullable;

/** Reads runs as the store holds them, within a transaction of the caller's. */
final class RunReader {
  private static final String SUMMARIES =
      "SELECT id, revision, started_millis, name, note, problem, file, options, parameters, status,"
          + " message, objective, bound, iterations, levels, objective_calls, oracle_calls, seconds"
          + " FROM run";

  private final Database database;
  private final Map<Long, RunSummary> known = new HashMap<>();

  RunReader(Database database) {
    this.database = database;
  }

  List<RunSummary> summaries() throws SQLException {
    return database.query(SUMMARIES + " ORDER BY id", this::knownOrRead);
  }

  Optional<RunSummary> summary(long id) throws SQLException {
    return database.query(SUMMARIES + " WHERE id = ?", this::knownOrRead, id).stream().findFirst();
  }

  /** Has this summary stand for its run until the run's revision changes. */
  RunSummary remember(RunSummary summary) {
    known.put(summary.id(), summary);
    return summary;
  }

  private RunSummary knownOrRead(ResultSet row) throws SQLException {
    RunSummary earlier = known.get(row.getLong(1));
    if (earlier != null && earlier.revision() == row.getLong(2)) {
      return earlier;
    }
    return remember(
        new RunSummary(
            row.getLong(1),
            row.getLong(2),
            row.getLong(3),
            row.getString(4),
            row.getString(5),
            row.getString(6),
            row.getString(7),
            Fields.parse(row.getString(8)).asTexts(),
            Fields.parse(row.getString(9)).asTexts(),
            parent(row.getLong(1)),
            new Outcome(
                RunStatus.labelled(row.getString(10)),
                row.getString(11),
                number(row, 12),
                number(row, 13),
                row.getInt(14),
                row.getInt(15),
                row.getLong(16),
                row.getLong(17),
                number(row, 18),
                plan(row.getLong(1)))));
  }

  /** Asked for apart from the list, so that only a run that has changed costs a look-up. */
  private List<Phase> plan(long id) throws SQLException {
    return Parts.plan(part(id, Parts.PLAN));
  }

  private Parent parent(long id) throws SQLException {
    byte[] part = part(id, Parts.PARENT);
    return part == null ? Parent.NONE : parentKnownAs(new String(part, StandardCharsets.UTF_8));
  }

  /** An import gives runs new numbers, so a parent is stored by its uuid. */
  Parent parentKnownAs(String uuid) throws SQLException {
    List<Long> found =
        database.query("SELECT id FROM run WHERE uuid = ?", row -> row.getLong(1), uuid);
    return new Parent(found.isEmpty() ? 0 : found.get(0), uuid);
  }

  Handover handover(long id) throws SQLException {
    return HandoverPart.read(part(id, HandoverPart.FINGERPRINT), part(id, HandoverPart.LEARNT));
  }

  List<Condition> conditions(long id) throws SQLException {
    return Parts.conditions(part(id, Parts.CONDITIONS));
  }

  private byte @Nullable [] part(long id, String name) throws SQLException {
    List<byte[]> found =
        database.query(
            "SELECT data FROM part WHERE run = ? AND name = ?", row -> bytes(row, 1), id, name);
    return found.isEmpty() ? null : found.get(0);
  }

  private static double number(ResultSet row, int column) throws SQLException {
    double value = row.getDouble(column);
    return row.wasNull() ? Double.NaN : value;
  }

  String uuid(long id) throws SQLException {
    List<String> found =
        database.query("SELECT uuid FROM run WHERE id = ?", row -> row.getString(1), id);
    return found.isEmpty() ? "" : found.get(0);
  }

  /** Reads a run, taking from an earlier state of it all that cannot have changed. */
  Run run(RunSummary summary, @Nullable Run earlier) throws SQLException {
    long id = summary.id();
    boolean samePartsAsBefore =
        earlier != null
            && earlier.problem().dimension() > 0
            && summary.outcome().status() == RunStatus.RUNNING;
    Run run =
        earlier != null && samePartsAsBefore
            ? earlier.with(summary)
            : Parts.read(summary, parts(id), sources(id));
    if (summary.outcome().status() == RunStatus.RUNNING) {
      // Its point is stored in case it is killed, and would be out of date at once.
      run = run.with(RunAnswer.NONE);
    }
    OuterTrace trace = earlier == null ? OuterTrace.EMPTY : earlier.trace();
    InnerTrace inner = earlier == null ? InnerTrace.EMPTY : earlier.inner();
    return run.withHistory(
        trace.plus(chunks(id, RunWriter.TRACE, trace.size())),
        inner.plus(chunks(id, RunWriter.INNER, inner.size())),
        log(id, earlier == null ? List.of() : earlier.log()));
  }

  private Map<String, byte[]> parts(long id) throws SQLException {
    return inOrder(
        database.query(
            "SELECT name, data FROM part WHERE run = ? AND name <> ?",
            row -> Map.entry(row.getString(1), bytes(row, 2)),
            id,
            HandoverPart.LEARNT));
  }

  private Map<String, String> sources(long id) throws SQLException {
    return inOrder(
        database.query(
            "SELECT path, text FROM run_source JOIN source USING (sha256) WHERE run = ?"
                + " ORDER BY position",
            row -> Map.entry(row.getString(1), row.getString(2)),
            id));
  }

  private List<Chunk> chunks(long id, String series, int fromRow) throws SQLException {
    return database.query(
        "SELECT data FROM chunk WHERE run = ? AND series = ? AND first_row >= ? ORDER BY first_row",
        row -> Chunk.read(bytes(row, 1)),
        id,
        series,
        fromRow);
  }

  private List<LogLine> log(long id, List<LogLine> earlier) throws SQLException {
    List<LogLine> later =
        database.query(
            "SELECT kind, text FROM log WHERE run = ? AND line >= ? ORDER BY line",
            row ->
                new LogLine(
                    row.getString(1).equals("console") ? LogLine.Kind.CONSOLE : LogLine.Kind.NOTICE,
                    row.getString(2)),
            id,
            earlier.size());
    if (later.isEmpty()) {
      return earlier;
    }
    List<LogLine> all = new ArrayList<>(earlier);
    all.addAll(later);
    return Collections.unmodifiableList(all);
  }

  private static byte[] bytes(ResultSet row, int column) throws SQLException {
    byte[] bytes = row.getBytes(column);
    return bytes == null ? new byte[0] : bytes;
  }

  private static <T> Map<String, T> inOrder(List<Map.Entry<String, T>> entries) {
    Map<String, T> map = new LinkedHashMap<>();
    entries.forEach(entry -> map.put(entry.getKey(), entry.getValue()));
    return Collections.unmodifiableMap(map);
  }
}
