package org.inexp.input.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.util.Locale;
import org.inexp.input.text.Words;

/** Words the faults of malformed JSON. Jackson's messages speak of its own features and classes. */
final class SyntaxFaults {
  static final String AFTER_THE_END =
      "There is more text after the end. Check the braces before it.";

  private static final String CODE = "(?s).*?code (\\d{1,5}).*";

  private SyntaxFaults() {}

  /**
   * Says what is wrong and what to do.
   *
   * @param open the innermost list or object that is still open
   */
  static String explain(JsonProcessingException e, JsonStreamContext open, String text) {
    String message = e.getOriginalMessage();
    if (e instanceof JsonEOFException || message.contains("end-of-input")) {
      return "The file ends too early. " + unclosed(message, open);
    }
    if (text.stripLeading().startsWith("```")) {
      return "Remove the ``` lines of the code fence around the problem.";
    }
    if (open.inRoot()) {
      return open.getEntryCount() > 1
          ? AFTER_THE_END
          : "A problem file is JSON: {\"objective\": ..., \"set\": ...}. A plugin's name ends in"
              + " .js.";
    }
    if (message.contains("character escape")) {
      return "A backslash begins an escape here. In a file name, write / instead.";
    }
    if (message.contains("Illegal unquoted character")) {
      return "A text runs into a line end or a tab. Close it with \", or write \\n or \\t.";
    }
    if (message.contains("exceeds the maximum")) {
      return "This number or text is too long. Shorten it.";
    }
    if (message.startsWith("Unrecognized token")) {
      return Words.quote(message.replaceFirst("(?s)Unrecognized token '(.*?)':.*", "$1"))
          + " is not a value. Put texts in double quotes; true, false and null are in lower case.";
    }
    if (message.contains("close marker")) {
      return "This is the wrong bracket. " + unclosed(message, open);
    }
    if (message.contains("numeric value") || message.contains("for a comment")) {
      return "Write a number as in 12, -0.5 or 1e-6, with no leading zeros and no arithmetic."
          + " An infinite bound is \"inf\" or \"-inf\", in quotes.";
    }
    return message.matches(CODE)
        ? unexpected(Integer.parseInt(message.replaceFirst(CODE, "$1")), message)
        : "This is not valid JSON. Check the brackets, commas and numbers here.";
  }

  private static String unclosed(String message, JsonStreamContext open) {
    if (message.contains("comment")) {
      return "A comment is not closed with */.";
    }
    if (open.inRoot() || message.contains("VALUE_STRING") || message.contains("field name")) {
      return "A text is not closed with \".";
    }
    int line = open.startLocation(ContentReference.unknown()).getLineNr();
    return open.inArray()
        ? "The [ on line " + line + " is not closed with ]."
        : "The { on line " + line + " is not closed with }.";
  }

  private static String unexpected(int character, String message) {
    if (Character.isISOControl(character)
        || Character.isSpaceChar(character)
        || Character.getType(character) == Character.FORMAT) {
      return String.format(
          Locale.ROOT, "There is an invisible character (U+%04X) here. Delete it.", character);
    }
    String advice =
        switch (character) {
          case '\'', '“', '”', '„', '‘', '’' -> "Use straight quotes (\") around keys and texts.";
          case '−', '–' -> "Write the minus sign as a plain hyphen (-).";
          case '(', ';' -> "Write a vector as [1, 2] and a matrix as [[1, 2], [3, 4]].";

          default -> expected(character, message);
        };
    return "The character " + (char) character + " is out of place. " + advice;
  }

  private static String expected(int character, String message) {
    if (message.contains("expecting comma")) {
      return "A comma or a closing bracket is missing before it.";
    }
    if (message.contains("double-quote")) {
      return Character.isDigit(character)
          ? "Write decimals with a point, and several numbers in [ ]."
          : "A key in double quotes should stand here.";
    }
    return message.contains("colon")
        ? "A colon should follow the key."
        : "A value should stand here.";
  }
}
