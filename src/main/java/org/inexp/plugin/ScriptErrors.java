package org.inexp.plugin;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;
import org.inexp.core.ProblemException;
import org.jspecify.annotations.Nullable;

/** Turns what GraalVM throws into one message with a file and a line. */
final class ScriptErrors {
  private static final int MESSAGE_LENGTH = 500;
  private static final Pattern SYNTAX_PLACE = Pattern.compile("^SyntaxError: .*?:\\d+:\\d+ ");
  private static final Pattern FOREIGN_GLOBAL =
      Pattern.compile(
          "ReferenceError: (Java|java|Packages|Polyglot|process|fetch|XMLHttpRequest|load|print"
              + "|window|document|setTimeout|require|module|exports) is not defined");

  private final SourceText source;

  ScriptErrors(SourceText source) {
    this.source = source;
  }

  /** Explains an exception out of a call, where the subject names what was running. */
  RuntimeException explain(String subject, PolyglotException error) {
    if (error.isHostException() && !error.isResourceExhausted()) {
      Throwable cause = error.asHostException();
      if (cause instanceof SourceException located) {
        return located;
      }
      return cause instanceof ProblemException
          ? at(error, String.valueOf(cause.getMessage()))
          : new IllegalStateException(cause);
    }
    String message = firstLine(String.valueOf(error.getMessage()));
    if (message.contains("call stack size") || message.contains("Stack overflow")) {
      return at(
          error,
          subject
              + " overflowed the stack. Look for recursion that never ends, or for a very long"
              + " array spread into a call, as in Math.max(...x).");
    }
    if (error.isResourceExhausted()) {
      return at(error, subject + " was stopped: " + Watchdog.OUT_OF_MEMORY);
    }
    if (error.isSyntaxError() && SYNTAX_PLACE.matcher(message).find()) {
      return at(error, SYNTAX_PLACE.matcher(message).replaceFirst("Syntax error: "));
    }
    return at(error, subject + " threw " + message + advice(message));
  }

  /** Places a refused import at the statement that asked for it. */
  SourceException refusedImport(ProblemException refusal, PolyglotException error) {
    if (refusal instanceof SourceException located) {
      return located;
    }
    SourceException fault = at(error, String.valueOf(refusal.getMessage()));
    Matcher name = Pattern.compile("[^/\\\\\" ]+\\.(m?js|json)").matcher(fault.what());
    if (fault.line() > 0 || !name.find()) {
      return fault;
    }
    int line = source.line("(import|from)\\s*[\"'][^\"']*" + Pattern.quote(name.group()));
    return new SourceException(source.file(), line, 0, fault.what(), error);
  }

  /** Places a message at the innermost line of the user's code that was running. */
  SourceException at(PolyglotException error, String what) {
    SourceSection section = error.getSourceLocation();
    for (PolyglotException.StackFrame frame : error.getPolyglotStackTrace()) {
      if (fileOf(section).isPresent()) {
        break;
      }
      section = frame.isGuestFrame() ? frame.getSourceLocation() : null;
    }
    Optional<Path> file = fileOf(section);
    return section == null || file.isEmpty()
        ? new SourceException(source.file(), 0, 0, what, error)
        : new SourceException(
            file.get(), section.getStartLine(), section.getStartColumn(), what, error);
  }

  /** Places a message at the start of a function, or else where a name is declared. */
  SourceException at(@Nullable SourceSection section, String name, String what) {
    Optional<Path> file = fileOf(section);
    return section == null || file.isEmpty()
        ? new SourceException(source.file(), source.declarationLine(name), 0, what)
        : new SourceException(file.get(), section.getStartLine(), 0, what);
  }

  /** Returns the user's file that a section lies in; built-ins and our own bridge have none. */
  private Optional<Path> fileOf(@Nullable SourceSection section) {
    if (section == null || !section.isAvailable()) {
      return Optional.empty();
    }
    if (section.getSource().getName().equals(String.valueOf(source.file().getFileName()))
        && section.getSource().getPath() == null) {
      return Optional.of(source.file());
    }
    return Optional.ofNullable(section.getSource().getPath())
        .map(path -> source.file().resolveSibling(path).normalize());
  }

  private static String advice(String message) {
    Matcher global = FOREIGN_GLOBAL.matcher(message);
    if (!global.find()) {
      return "";
    }
    return switch (global.group(1)) {
      case "require", "module", "exports" -> ". Use import and export; CommonJS is not available.";
      default -> ". A plugin has standard JavaScript, console and inexp, and nothing else.";
    };
  }

  private static String firstLine(String message) {
    String line = message.lines().findFirst().orElse("").replaceAll("\\p{Cc}", " ");
    return line.length() > MESSAGE_LENGTH ? line.substring(0, MESSAGE_LENGTH) + "…" : line;
  }
}
