package org.inexp.plugin;

import java.nio.file.Path;
import org.inexp.core.ProblemException;
import org.jspecify.annotations.Nullable;

/** A fault at a known place in one of the user's files. Lines and columns count from 1. */
public class SourceException extends ProblemException {
  private final transient Path file;
  private final int line;
  private final int column;
  private final String what;

  /** Creates one; a line or column of 0 is unknown. */
  public SourceException(Path file, int line, int column, String what) {
    this(file, line, column, what, null);
  }

  /** Creates one that keeps its cause. */
  public SourceException(Path file, int line, int column, String what, @Nullable Throwable cause) {
    super(place(file, line, column) + ": " + what, cause);
    this.file = file;
    this.line = line;
    this.column = column;
    this.what = what;
  }

  private static String place(Path file, int line, int column) {
    Path name = file.getFileName();
    return (name == null ? file : name)
        + (line > 0 ? ", line " + line : "")
        + (line > 0 && column > 0 ? ", column " + column : "");
  }

  /** Returns the file at fault. */
  public Path file() {
    return file;
  }

  /** Returns the line, or 0 if it is unknown. */
  public int line() {
    return line;
  }

  /** Returns the column, or 0 if it is unknown. */
  public int column() {
    return column;
  }

  /** Returns the message without the place. */
  public String what() {
    return what;
  }
}
