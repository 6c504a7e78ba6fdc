package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What one call of {@code inexp} gave back. */
record Reply(int status, String out, String err) {
  private static final ObjectMapper STRICT =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** Runs a command in this process, as if its output were piped. */
  static Reply of(Path workspace, Object... arguments) {
    return of(false, workspace, arguments);
  }

  /** Runs a command in this process, as if on a terminal of 80 columns. */
  static Reply onTerminal(Path workspace, Object... arguments) {
    return of(true, workspace, arguments);
  }

  private static Reply of(boolean live, Path workspace, Object[] arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            live,
            live ? 80 : Terminal.UNLIMITED);
    ExitStatus status = Main.run(words(workspace, arguments), terminal);
    return new Reply(
        status.code(), out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static List<String> words(Path workspace, Object... arguments) {
    return Stream.concat(Stream.of("--workspace", workspace), Stream.of(arguments))
        .map(String::valueOf)
        .toList();
  }

  /** Returns standard output, which must be one JSON value and nothing else. */
  JsonNode json() {
    assertThat(out).as(err).isNotBlank();
    try {
      return STRICT.readTree(out);
    } catch (IOException e) {
      throw new AssertionError("Not one JSON value: " + out, e);
    }
  }

  /** Returns a field of each result in a list. */
  List<String> each(String field) {
    List<String> texts = new ArrayList<>();
    json().forEach(result -> texts.add(result.at("/" + field).asText()));
    return texts;
  }
}
