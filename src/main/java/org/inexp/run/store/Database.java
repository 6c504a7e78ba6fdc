package org.inexp.run.store;

import java.io.IOException;
import java.net.URI;
import java.nio.BufferUnderflowException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.inexp.run.diagnosis.Faults;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** One connection to a store's file, with its faults put into users' words. */
final class Database implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 30_000;

  /** Statements that belong together. */
  interface Work<T> {
    T run() throws SQLException;
  }

  /** Reads the current row of a result. */
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final Path file;
  private final Connection connection;
  private long writes;

  private Database(Path file, String address) {
    this.file = file;
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(PATIENCE_MILLIS);
    config.enforceForeignKeys(true);
    config.setGetGeneratedKeys(false);
    try {
      SqliteLibrary.load(file.resolveSibling(""));
      this.connection = config.createConnection("jdbc:sqlite:" + address);
    } catch (IOException e) {
      throw StoreException.unusable(file, Faults.reason(e), e);
    } catch (SQLException e) {
      throw StoreException.of(file, e);
    }
  }

  /** Opens a store, and creates it if need be. */
  static Database open(Path file) {
    try {
      Path folder = file.resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw StoreException.unusable(file, Faults.reason(e), e);
    }
    // SQLite would take a file of one byte for an empty one, and write over it.
    if (file.toFile().length() == 1) {
      throw StoreException.foreign(file);
    }
    return new Database(file, address(file.toUri())).prepared();
  }

  /** Opens a store for a short read, even on a disk that is full or read-only. */
  static Database openToRead(Path file) {
    if (!Files.exists(file) || file.toFile().length() == 0) {
      return new Database(file, ":memory:").prepared();
    }
    try {
      return open(file);
    } catch (StoreException e) {
      // Without its write-ahead log the file is the whole store, and needs no side files.
      if (e.kind() != StoreException.Kind.PASSING || Path.of(file + "-wal").toFile().length() > 0) {
        throw e;
      }
      return new Database(file, address(file.toUri()) + "?immutable=1").prepared();
    }
  }

  /** SQLite refuses an authority, so the server of a Windows network path goes into the path. */
  static String address(URI file) {
    String server = file.getRawAuthority();
    return "file://" + (server == null ? "" : "//" + server) + file.getRawPath();
  }

  private Database prepared() {
    long deadline = System.nanoTime() + PATIENCE_MILLIS * 1_000_000L;
    while (true) {
      try {
        // On macOS a plain sync stops at the drive's cache. The driver's own switch misspells this.
        execute("PRAGMA fullfsync = ON");
        if (StoreFormat.isBlank(this, file)) {
          StoreFormat.create(this, file);
        }
        execute("PRAGMA journal_size_limit = 33554432");
        return this;
      } catch (SQLException e) {
        // SQLite does not wait by itself when two processes both turn a new file to WAL mode.
        boolean busy = (e.getErrorCode() & 0xFF) == SQLiteErrorCode.SQLITE_BUSY.code;
        if (!busy || System.nanoTime() > deadline) {
          close();
          throw StoreException.of(file, e);
        }
        LockSupport.parkNanos(10_000_000);
      } catch (StoreException e) {
        close();
        throw e;
      }
    }
  }

  Path file() {
    return file;
  }

  /** Returns a number that grows with each write, by this connection or any other. */
  synchronized long version() {
    return writes + read(() -> query("PRAGMA data_version", row -> row.getLong(1))).get(0);
  }

  /** Reads from one consistent state of the store. */
  synchronized <T> T read(Work<T> work) {
    try {
      return transaction("BEGIN", work);
    } catch (SQLException e) {
      throw StoreException.of(file, e);
    } catch (IllegalArgumentException | IndexOutOfBoundsException | BufferUnderflowException e) {
      throw StoreException.unreadable(file, "a run's data is malformed", e);
    }
  }

  /**
   * Writes all or nothing. Every write survives the end of the process; a durable one also survives
   * a power cut.
   */
  synchronized <T> T write(boolean durable, Work<T> work) {
    writes++;
    try {
      execute(durable ? "PRAGMA synchronous = FULL" : "PRAGMA synchronous = NORMAL");
      return transaction("BEGIN IMMEDIATE", work);
    } catch (SQLException e) {
      throw StoreException.of(file, e);
    }
  }

  /** Moves the write-ahead log into the store's file, so that the next write reuses its room. */
  synchronized void checkpoint() {
    try {
      query("PRAGMA wal_checkpoint(PASSIVE)", row -> row.getInt(1));
    } catch (SQLException e) {
      throw StoreException.of(file, e);
    }
  }

  <T> T transaction(String begin, Work<T> work) throws SQLException {
    execute(begin);
    try {
      T value = work.run();
      execute("COMMIT");
      return value;
    } catch (SQLException | RuntimeException | Error e) {
      try {
        execute("ROLLBACK");
      } catch (SQLException alreadyRolledBack) {
        e.addSuppressed(alreadyRolledBack);
      }
      throw e;
    }
  }

  void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(sql);
    }
  }

  /** Returns the number of rows changed. SQLite stores NaN as NULL. */
  int update(String sql, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values);
      return statement.executeUpdate();
    }
  }

  <T> List<T> query(String sql, RowReader<T> reader, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values);
      List<T> read = new ArrayList<>();
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          read.add(reader.read(rows));
        }
      }
      return read;
    }
  }

  private static void bind(PreparedStatement statement, Object[] values) throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
  }

  @Override
  public synchronized void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      // All that was committed is in the write-ahead log, which the next connection reads.
    }
  }
}
