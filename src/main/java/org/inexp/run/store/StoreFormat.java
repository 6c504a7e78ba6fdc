package org.inexp.run.store;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;

/** Recognises and creates the store's file. Format 1 is final: docs/run-store.md describes it. */
final class StoreFormat {
  static final String FILE_NAME = "runs.sqlite";

  private static final int VERSION = 1;

  /** "InxP" in ASCII. */
  private static final int APPLICATION_ID = 0x496E7850;

  /** A larger store has only its list of runs verified, which keeps opening quick. */
  private static final int PAGES_VERIFIED_WHOLE = 2048;

  private static final String RUN = "run INTEGER NOT NULL REFERENCES run ON DELETE CASCADE";

  private static final List<String> SCHEMA =
      List.of(
          """
          CREATE TABLE run (
            id INTEGER PRIMARY KEY AUTOINCREMENT, uuid TEXT NOT NULL UNIQUE,
            revision INTEGER NOT NULL, started_millis INTEGER NOT NULL,
            name TEXT NOT NULL, note TEXT NOT NULL, problem TEXT NOT NULL, file TEXT NOT NULL,
            options TEXT NOT NULL, parameters TEXT NOT NULL,
            status TEXT NOT NULL, message TEXT NOT NULL, objective REAL, bound REAL,
            iterations INTEGER NOT NULL, levels INTEGER NOT NULL,
            objective_calls INTEGER NOT NULL, oracle_calls INTEGER NOT NULL, seconds REAL)
          """,
          "CREATE TABLE part ("
              + RUN
              + ", name TEXT NOT NULL, data BLOB NOT NULL, PRIMARY KEY (run, name))",
          "CREATE TABLE chunk ("
              + RUN
              + ", series TEXT NOT NULL, first_row INTEGER NOT NULL, data BLOB NOT NULL,"
              + " PRIMARY KEY (run, series, first_row))",
          "CREATE TABLE log ("
              + RUN
              + ", line INTEGER NOT NULL, kind TEXT NOT NULL, text TEXT NOT NULL,"
              + " PRIMARY KEY (run, line)) WITHOUT ROWID",
          "CREATE TABLE source (sha256 TEXT PRIMARY KEY NOT NULL, text TEXT NOT NULL)",
          "CREATE TABLE run_source ("
              + RUN
              + ", position INTEGER NOT NULL, path TEXT NOT NULL, sha256 TEXT NOT NULL,"
              + " PRIMARY KEY (run, position)) WITHOUT ROWID",
          "PRAGMA application_id = " + APPLICATION_ID,
          "PRAGMA user_version = " + VERSION);

  private StoreFormat() {}

  /** Tells whether the file is still blank. Refuses it unless it is that or a sound store. */
  static boolean isBlank(Database database, Path file) throws SQLException {
    long[] header =
        database
            .query(
                "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master),"
                    + " page_count FROM pragma_application_id, pragma_user_version,"
                    + " pragma_page_count",
                row -> new long[] {row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4)})
            .get(0);
    long version = header[1];
    if (header[0] == 0 && version == 0 && header[2] == 0) {
      return true;
    }
    if (header[0] != APPLICATION_ID || version < 1) {
      throw StoreException.foreign(file);
    }
    if (version > VERSION) {
      throw StoreException.newer(file, version, VERSION);
    }
    String scope = header[3] <= PAGES_VERIFIED_WHOLE ? "1" : "run";
    if (!database
        .query("PRAGMA quick_check(" + scope + ")", row -> row.getString(1))
        .equals(List.of("ok"))) {
      throw StoreException.damaged(file, "its pages do not fit together", null);
    }
    return false;
  }

  /** Turns a blank file into a store, unless another process is quicker. */
  static void create(Database database, Path file) throws SQLException {
    database.execute("PRAGMA page_size = 8192");
    database.execute("PRAGMA auto_vacuum = INCREMENTAL");
    database.query("PRAGMA journal_mode = WAL", row -> row.getString(1));
    database.transaction(
        "BEGIN IMMEDIATE",
        () -> {
          if (isBlank(database, file)) {
            for (String statement : SCHEMA) {
              database.execute(statement);
            }
          }
          return true;
        });
  }
}
