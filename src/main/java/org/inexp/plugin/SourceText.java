package org.inexp.plugin;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A plugin's text, searched for the lines that messages should point to. */
record SourceText(Path file, String text) {
  SourceText {
    text = withPlainLineEnds(text);
  }

  /** GraalVM counts lines by line feeds alone. */
  static String withPlainLineEnds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  boolean mayBeModule() {
    return Pattern.compile("\\b(export|import)\\b").matcher(text).find();
  }

  /** Returns the line that declares a name at the top level, or 0. */
  int declarationLine(String name) {
    return line("^(export\\s+)?(function|const|let|var)\\s+" + Pattern.quote(name) + "(?![\\w$])");
  }

  /** Returns the first line that matches a regular expression, or 0. */
  int line(String regex) {
    Matcher matcher = Pattern.compile(regex, Pattern.MULTILINE).matcher(text);
    return matcher.find()
        ? 1 + (int) text.chars().limit(matcher.start()).filter(c -> c == '\n').count()
        : 0;
  }
}
