package org.inexp.run.store;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.run.history.LogLine;
import org.inexp.run.output.JsonOutput;
import org.inexp.run.request.Handover;
import org.inexp.run.table.Chunk;
import org.inexp.run.table.PackedTable;
import org.jspecify.annotations.Nullable;

/** Writes one run into the store, each time only what has changed since the last. */
final class RunWriter {
  static final String TRACE = "trace";
  static final String INNER = "inner";

  private final Database database;
  private final String uuid;
  private long id;
  private @Nullable Run written;

  RunWriter(Database database, String uuid) {
    this.database = database;
    this.uuid = uuid;
  }

  /** Returns the run's number, or 0 before it is in the store. */
  long id() {
    return id;
  }

  /** Returns the state that the store holds. */
  @Nullable Run written() {
    return written;
  }

  /** Writes a later state of the run in one transaction. After a failure it may be tried again. */
  void write(Run run) {
    write(run, Map.of());
  }

  /** Writes a later state of the run, and in the same transaction some further parts. */
  void write(Run run, Map<String, byte[]> more) {
    boolean finished = run.summary().outcome().status() != RunStatus.RUNNING;
    Map<String, byte[]> parts = Parts.changed(written, run);
    parts.putAll(more);
    id = database.write(finished, () -> writeChanges(run, parts));
    written = run;
  }

  /** Adds parts to the stored run that a power cut may take. */
  void attach(Map<String, byte[]> parts) {
    database.write(
        false,
        () -> {
          writeParts(id, parts);
          return true;
        });
  }

  void checkpoint() {
    database.checkpoint();
  }

  /** Copies in a run of another store, unless another process has just done so. */
  boolean adopt(Run run, Handover handover) {
    Map<String, byte[]> parts = Parts.changed(null, run);
    parts.putAll(HandoverPart.ofFingerprint(handover.fingerprint()));
    parts.putAll(HandoverPart.ofLearnt(handover.learnt()));
    return database.write(
        true,
        () -> {
          if (!wants(database, uuid, run.summary().outcome().status())) {
            return false;
          }
          database.update("DELETE FROM run WHERE uuid = ?", uuid);
          writeChanges(run, parts);
          return true;
        });
  }

  /** Tells whether the store lacks a run that has ended so, or has only a broken-off copy of it. */
  static boolean wants(Database database, String uuid, RunStatus status) throws SQLException {
    List<String> here =
        database.query("SELECT status FROM run WHERE uuid = ?", row -> row.getString(1), uuid);
    return here.isEmpty()
        || (here.contains(RunStatus.INTERRUPTED.label()) && status != RunStatus.INTERRUPTED);
  }

  private long writeChanges(Run run, Map<String, byte[]> parts) throws SQLException {
    long row = id == 0 ? insert(run.summary()) : id;
    if (!update(row, run.summary())) {
      // The user has deleted it already, between its result and its geometry.
      return row;
    }
    writeParts(row, parts);
    if (written == null || !written.problem().sources().equals(run.problem().sources())) {
      writeSources(row, run.problem().sources());
    }
    append(row, TRACE, run.trace().table(), written == null ? 0 : written.trace().size());
    append(row, INNER, run.inner().table(), written == null ? 0 : written.inner().size());
    appendLog(row, run.log(), written == null ? 0 : written.log().size());
    return row;
  }

  private void writeParts(long row, Map<String, byte[]> parts) throws SQLException {
    for (Map.Entry<String, byte[]> part : parts.entrySet()) {
      database.update(
          "INSERT OR REPLACE INTO part (run, name, data) SELECT id, ?, ? FROM run WHERE id = ?",
          part.getKey(),
          part.getValue(),
          row);
    }
  }

  private long insert(RunSummary summary) throws SQLException {
    return database
        .query(
            "INSERT INTO run (uuid, revision, started_millis, name, note, problem, file, options,"
                + " parameters, status, message, iterations, levels, objective_calls, oracle_calls)"
                + " VALUES (?, 0, ?, ?, ?, '', ?, '', '', '', '', 0, 0, 0, 0) RETURNING id",
            row -> row.getLong(1),
            uuid,
            summary.startedMillis(),
            summary.name(),
            summary.note(),
            summary.file())
        .get(0);
  }

  /** Leaves the name and the note alone, since the user may change them meanwhile. */
  private boolean update(long row, RunSummary summary) throws SQLException {
    Outcome outcome = summary.outcome();
    return database.update(
            "UPDATE run SET revision = revision + 1, problem = ?, options = ?, parameters = ?,"
                + " status = ?, message = ?, objective = ?, bound = ?, iterations = ?, levels = ?,"
                + " objective_calls = ?, oracle_calls = ?, seconds = ? WHERE id = ?",
            summary.problem(),
            JsonOutput.write(summary.options()),
            JsonOutput.write(summary.parameters()),
            outcome.status().label(),
            outcome.message(),
            outcome.objective(),
            outcome.bound(),
            outcome.iterations(),
            outcome.levels(),
            outcome.objectiveCalls(),
            outcome.oracleCalls(),
            outcome.seconds(),
            row)
        > 0;
  }

  private void writeSources(long row, Map<String, String> sources) throws SQLException {
    int position = 0;
    for (Map.Entry<String, String> source : sources.entrySet()) {
      String digest = sha256(source.getValue());
      database.update(
          "INSERT OR IGNORE INTO source (sha256, text) VALUES (?, ?)", digest, source.getValue());
      database.update(
          "INSERT OR REPLACE INTO run_source (run, position, path, sha256) VALUES (?, ?, ?, ?)",
          row,
          position++,
          source.getKey(),
          digest);
    }
  }

  private void append(long row, String series, PackedTable table, int from) throws SQLException {
    int first = 0;
    for (Chunk chunk : table.chunks()) {
      if (first >= from) {
        database.update(
            "INSERT INTO chunk (run, series, first_row, data) VALUES (?, ?, ?, ?)",
            row,
            series,
            first,
            chunk.bytes());
      }
      first += chunk.rows();
    }
  }

  private void appendLog(long row, List<LogLine> log, int from) throws SQLException {
    for (int line = from; line < log.size(); line++) {
      database.update(
          "INSERT INTO log (run, line, kind, text) VALUES (?, ?, ?, ?)",
          row,
          line,
          log.get(line).kind().name().toLowerCase(Locale.ROOT),
          log.get(line).text());
    }
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java platform has SHA-256", e);
    }
  }
}
