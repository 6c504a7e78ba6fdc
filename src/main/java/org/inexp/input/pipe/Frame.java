package org.inexp.input.pipe;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import org.inexp.core.ProblemException;

/** One message: the length of its body, its kind, and a body of text or of numbers. */
record Frame(int kind, byte[] body) {
  static final int PROBLEM = 'P';
  static final int CALL = 'C';
  static final int ANSWER = 'A';
  static final int FAULT = 'F';
  static final int RESULT = 'R';

  private static final int HEADER_BYTES = 8;

  /** Reads a frame of a kind that a program may send. */
  static Frame read(InputStream in) throws IOException {
    ByteBuffer header = littleEndian(exactly(HEADER_BYTES, in));
    int length = header.getInt();
    int kind = header.getInt();
    if (length < 0 || (kind != PROBLEM && kind != ANSWER && kind != FAULT)) {
      throw breach("something other than a frame of kind P, A or F");
    }
    return new Frame(kind, exactly(length, in));
  }

  private static byte[] exactly(int length, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return bytes;
  }

  static Frame call(long serial, int function, double allowance, double[] x) {
    byte[] body = new byte[Double.BYTES * (3 + x.length)];
    littleEndian(body).asDoubleBuffer().put((double) serial).put(function).put(allowance).put(x);
    return new Frame(CALL, body);
  }

  /** Writes it in one piece, so that the other side wakes once. */
  void write(OutputStream out) throws IOException {
    byte[] bytes = new byte[HEADER_BYTES + body.length];
    littleEndian(bytes).putInt(body.length).putInt(kind).put(body);
    out.write(bytes);
    out.flush();
  }

  String text() {
    return new String(body, StandardCharsets.UTF_8);
  }

  DoubleBuffer numbers() {
    if (body.length % Double.BYTES != 0) {
      throw breach("an answer of " + body.length + " bytes, which is no multiple of 8");
    }
    return littleEndian(body).asDoubleBuffer();
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the fault of a program that does not keep to the protocol. */
  static ProblemException breach(String what) {
    return new ProblemException(
        "The program sent " + what + ". See docs/pipe.md for what inexp pipe expects.");
  }
}
