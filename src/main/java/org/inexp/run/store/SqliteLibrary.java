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

  static synchronized void load() throws IOException {
    if (loaded) {
      return;
    }
    DRIVER_LOG.setLevel(Level.OFF);
    String parent = System.getProperty(FOLDER_PROPERTY, System.getProperty("java.io.tmpdir"));
    File folder = Files.createTempDirectory(Path.of(parent), "inexp-sqlite").toFile();
    folder.deleteOnExit();
    System.setProperty(FOLDER_PROPERTY, folder.getPath());
    try {
      loaded = SQLiteJDBCLoader.initialize();
    } catch (Exception | LinkageError e) {
      throw new IOException("SQLite cannot be unpacked into " + parent + " and started", e);
    } finally {
      System.setProperty(FOLDER_PROPERTY, parent);
      // Windows keeps a loaded library; there the driver deletes it on exit.
      File[] unpacked = folder.listFiles();
      for (File file : unpacked == null ? new File[0] : unpacked) {
        file.delete();
      }
      folder.delete();
    }
  }
}
