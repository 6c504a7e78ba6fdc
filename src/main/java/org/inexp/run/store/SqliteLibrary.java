package org.inexp.run.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sqlite.SQLiteJDBCLoader;

/** Loads SQLite's native library without leaving a copy behind when the process is killed. */
final class SqliteLibrary {
  private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";

  // Held here because the log manager forgets a logger, and its level, that nobody refers to.
  private static final Logger DRIVER_LOG = Logger.getLogger("org.sqlite");

  private static boolean loaded;

  private SqliteLibrary() {}

  /** Loads it. The spare folder serves where the temporary one is full or may hold no programs. */
  static synchronized void load(Path spare) throws IOException {
    if (loaded) {
      return;
    }
    DRIVER_LOG.setLevel(Level.OFF);
    String usual = System.getProperty(FOLDER_PROPERTY, System.getProperty("java.io.tmpdir"));
    try {
      loadThrough(Path.of(usual));
    } catch (IOException e) {
      loadThrough(spare);
    } finally {
      System.setProperty(FOLDER_PROPERTY, usual);
    }
  }

  private static void loadThrough(Path parent) throws IOException {
    File folder = Files.createTempDirectory(parent, "inexp-sqlite").toFile();
    folder.deleteOnExit();
    System.setProperty(FOLDER_PROPERTY, folder.getPath());
    try {
      loaded = SQLiteJDBCLoader.initialize();
    } catch (Exception | LinkageError e) {
      throw new IOException("SQLite cannot be unpacked into " + parent + " and started", e);
    } finally {
      // Windows keeps a loaded library; there the driver deletes it on exit.
      File[] unpacked = folder.listFiles();
      for (File file : unpacked == null ? new File[0] : unpacked) {
        file.delete();
      }
      folder.delete();
    }
  }
}
