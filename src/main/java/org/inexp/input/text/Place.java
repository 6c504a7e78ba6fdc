package org.inexp.input.text;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.inexp.core.ProblemException;
import org.inexp.plugin.SourceException;
import org.jspecify.annotations.Nullable;

/**
 * Where something stands in a user's file.
 *
 * @param file null for a value that a plugin computed; the plugin's own place is added later
 * @param line from 1; 0 if unknown
 * @param column from 1; 0 if unknown
 */
public record Place(@Nullable Path file, int line, int column) {
  public static final Place UNKNOWN = new Place(null, 0, 0);

  /** Returns the place that is a whole file. */
  public static Place of(Path file) {
    return new Place(file, 0, 0);
  }

  public ProblemException fault(String what) {
    return file == null
        ? new ProblemException(what)
        : new SourceException(file, line, column, what);
  }

  /** Does some work, and lays at this place any fault that has no place of its own. */
  public <T> T blame(Supplier<T> work) {
    try {
      return work.get();
    } catch (SourceException located) {
      throw located;
    } catch (ProblemException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }
}
