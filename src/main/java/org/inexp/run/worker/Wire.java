package org.inexp.run.worker;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.inexp.run.output.JsonOutput;
import org.jspecify.annotations.Nullable;

/** Carries messages over a pair of pipes, one a line: the type's name, a tab, and JSON. */
final class Wire {
  private static final ObjectMapper MAPPER = new ObjectMapper(JsonOutput.newFactory());

  private final BufferedReader in;
  private final OutputStream out;

  Wire(InputStream in, OutputStream out) {
    this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    this.out = out;
  }

  /** Sends a message. If that fails, both sides will find the other gone. */
  synchronized void send(Message message) {
    try {
      String line =
          "\n" + message.getClass().getSimpleName() + "\t" + MAPPER.writeValueAsString(message);
      out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
      out.flush();
    } catch (IOException e) {
      hangUp();
    }
  }

  /** Returns the next message, or null once the other side is gone. */
  @Nullable Message receive() {
    try {
      // Other lines are skipped: the JVM itself may print warnings here.
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        for (Class<?> type : Message.class.getPermittedSubclasses()) {
          if (line.startsWith(type.getSimpleName() + "\t")) {
            return (Message) MAPPER.readValue(line.substring(line.indexOf('\t')), type);
          }
        }
      }
      return null;
    } catch (IOException e) {
      return null;
    }
  }

  private void hangUp() {
    try {
      out.close();
    } catch (IOException e) {
      // The other side has gone first.
    }
  }
}
