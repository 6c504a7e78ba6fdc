package org.inexp.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Consumer;
import org.inexp.plugin.SourceException;

/** Feeds a parser damaged copies of a sound file. It must accept each or say what is wrong. */
public final class Fuzzer {
  /** For a longer search: {@code mvn test -Dtest='*Fuzz*' -Dfuzz.rounds=50000}. */
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 400);

  private static final String[] SPLINTERS = {
    "\n",
    "\r",
    " ",
    "\t",
    ",",
    ";",
    ":",
    "\"",
    "'",
    "#",
    "%",
    "*",
    "$",
    "[",
    "]",
    "{",
    "}",
    "(",
    ")",
    "\\",
    "/",
    ".",
    "-",
    "0",
    "1",
    "7",
    "e",
    "\0",
    "\u00ff",
    "null",
    "true",
    "inf",
    "NaN",
    "1e999",
    "2147483648",
    "99999999999999999999",
    "[]",
    "{}",
    "\"\""
  };

  private Fuzzer() {}

  public static void run(byte[] sound, Consumer<byte[]> parser) {
    parser.accept(sound);
    Random random = new Random(sound.length);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder text = new StringBuilder(new String(sound, ISO_8859_1));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        damage(text, random);
      }
      try {
        parser.accept(text.toString().getBytes(ISO_8859_1));
      } catch (SourceException fault) {
        refused++;
        assertThat(fault.what())
            .as("%s", text)
            .hasSizeBetween(10, 2000)
            .doesNotContain("Exception", "java.", "com.", "`Json");
      } catch (RuntimeException crash) {
        throw new AssertionError("Round " + round + " crashed on: " + text, crash);
      }
    }
    assertThat(refused).isPositive();
  }

  private static void damage(StringBuilder text, Random random) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 12));
    switch (random.nextInt(10)) {
      case 0 -> text.setLength(from);
      case 1, 2 -> text.delete(from, to);
      case 3 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
      case 4 -> text.replace(from, to, String.valueOf((char) random.nextInt(256)));
      default -> text.replace(from, to, SPLINTERS[random.nextInt(SPLINTERS.length)]);
    }
  }
}
