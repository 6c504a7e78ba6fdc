package org.inexp.run.store;

import java.nio.file.Path;
import java.sql.SQLException;
import org.inexp.core.ProblemException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/** The run store cannot be read or written. The message is meant for the user. */
final class StoreException extends ProblemException {
  /** What may help. */
  enum Kind {
    /** Nothing: the file must be left alone. */
    LASTING,
    /** Waiting longer than has been waited already. */
    LOCKED,
    /** Writing later, or writing less. */
    PASSING
  }

  private static final String ELSEWHERE = "choose another folder with --workspace.";

  private final Kind kind;

  private StoreException(Path file, String what, Kind kind, @Nullable Throwable cause) {
    super("The run store " + file + " " + what, cause);
    this.kind = kind;
  }

  /** Only for what SQLite itself finds damaged, since the user is told to give the file up. */
  static StoreException damaged(Path file, String how, @Nullable Throwable cause) {
    return new StoreException(
        file,
        "is damaged: "
            + how
            + ". It was left as it is. Move it away to start a new one, or "
            + ELSEWHERE,
        Kind.LASTING,
        cause);
  }

  static StoreException foreign(Path file) {
    return unreadable(file, "it is some other database or file", null);
  }

  static StoreException unreadable(Path file, String why, @Nullable Throwable cause) {
    return new StoreException(
        file,
        "cannot be read: " + why + ". It was left as it is. To store runs, " + ELSEWHERE,
        Kind.LASTING,
        cause);
  }

  static StoreException newer(Path file, long format, int known) {
    return new StoreException(
        file,
        "comes from a newer version of InexP Workbench (format "
            + format
            + "; this version reads "
            + known
            + "). It was left as it is. Upgrade, or "
            + ELSEWHERE,
        Kind.LASTING,
        null);
  }

  static StoreException unusable(Path file, String why, @Nullable Throwable cause) {
    return new StoreException(
        file, "cannot be used: " + why + ". Mend that, or " + ELSEWHERE, Kind.PASSING, cause);
  }

  static StoreException of(Path file, SQLException cause) {
    return switch (SQLiteErrorCode.getErrorCode(cause.getErrorCode() & 0xFF)) {
      case SQLITE_CORRUPT -> damaged(file, "its pages do not fit together", cause);
      case SQLITE_NOTADB -> damaged(file, "it is no SQLite database", cause);
      case SQLITE_ERROR -> unreadable(file, String.valueOf(cause.getMessage()), cause);
      case SQLITE_FULL -> unusable(file, "the disk is full", cause);
      case SQLITE_IOERR -> unusable(file, "the disk is full or failing", cause);
      case SQLITE_BUSY, SQLITE_LOCKED ->
          new StoreException(
              file,
              "is kept locked by another program. Close that, or " + ELSEWHERE,
              Kind.LOCKED,
              cause);
      case SQLITE_READONLY, SQLITE_PERM, SQLITE_CANTOPEN ->
          unusable(file, "it cannot be opened for writing", cause);
      default -> unusable(file, String.valueOf(cause.getMessage()), cause);
    };
  }

  Kind kind() {
    return kind;
  }
}
