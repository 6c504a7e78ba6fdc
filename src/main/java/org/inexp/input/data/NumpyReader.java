package org.inexp.input.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.linalg.KernelChoice;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Words;

/** Reads a NumPy .npy file of floats, integers or booleans. One axis gives one column. */
final class NumpyReader {
  private static final int LONGEST_HEADER = 1 << 16;
  private static final int BLOCK = 1 << 16;
  private static final int BEST_GZIP_RATIO = 1100;
  private static final Pattern TYPE = Pattern.compile("[<>|=]?(f[248]|[iu][1248]|b1)");
  private static final String CUT_SHORT = "The file is cut short. Save or copy it again.";

  private final InputStream bytes;
  private final String header;

  private NumpyReader(InputStream bytes) throws IOException {
    this.bytes = bytes;
    String start = text(8);
    if (!start.startsWith("\u0093NUMPY")) {
      throw new ProblemException("This is not a NumPy file. Write it with numpy.save.");
    }
    int length = start.charAt(6) == 1 ? littleEndian(2).getChar() : littleEndian(4).getInt();
    if (length < 0 || length > LONGEST_HEADER) {
      throw damaged();
    }
    header = text(length);
  }

  static Matrix read(DataFile file, boolean infiniteAllowed) {
    return file.readBytes(
        bytes -> new NumpyReader(bytes).matrix(Files.size(file.path()), infiniteAllowed));
  }

  private byte[] take(int count) throws IOException {
    byte[] taken = new byte[count];
    if (bytes.readNBytes(taken, 0, count) < count) {
      throw new ProblemException(CUT_SHORT);
    }
    return taken;
  }

  private String text(int length) throws IOException {
    return new String(take(length), StandardCharsets.ISO_8859_1);
  }

  private ByteBuffer littleEndian(int size) throws IOException {
    return ByteBuffer.wrap(take(size)).order(ByteOrder.LITTLE_ENDIAN);
  }

  private String entry(String key, String valuePattern) {
    Matcher matcher =
        Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*" + valuePattern).matcher(header);
    if (!matcher.find()) {
      throw damaged();
    }
    return matcher.group(1);
  }

  private static ProblemException damaged() {
    return new ProblemException("The header of this NumPy file is damaged. Save it again.");
  }

  private long[] shape() {
    String[] sides = entry("shape", "\\(([\\d\\sL,]*)\\)").replaceAll("[\\sL]", "").split(",", 0);
    if (sides.length > 2) {
      throw new ProblemException(
          "The array has %s axes, but a matrix has two. Reshape it, as in a.reshape(len(a), -1)."
              .formatted(sides.length));
    }
    long[] shape = {1, 1};
    for (int i = 0; i < sides.length && !sides[i].isEmpty(); i++) {
      shape[i] = sides[i].length() > 10 ? Long.MAX_VALUE : Long.parseLong(sides[i]);
    }
    if (Arrays.stream(shape).anyMatch(side -> side < 1 || side > Limits.SIDE)) {
      throw new ProblemException(
          "The array must have from 1 to %s rows and columns."
              .formatted(Limits.grouped(Limits.SIDE)));
    }
    return shape;
  }

  private Matrix matrix(long fileSize, boolean infiniteAllowed) throws IOException {
    String type = entry("descr", "['\"]?(\\[|[^'\"]*)");
    if (!TYPE.matcher(type).matches()) {
      throw new ProblemException(
          "The array holds %s, not real numbers. Save it as a.astype(float)."
              .formatted(type.equals("[") ? "records" : "the type " + Words.quote(type)));
    }
    boolean byColumns = entry("fortran_order", "(True|False)").equals("True");
    long[] shape = shape();
    int rows = (int) shape[0];
    int columns = (int) shape[1];
    char kind = type.charAt(type.length() - 2);
    int size = type.charAt(type.length() - 1) - '0';
    Limits.requireRoomFor(shape[0] * shape[1]);
    if (shape[0] * shape[1] * size > fileSize * BEST_GZIP_RATIO) {
      throw new ProblemException(CUT_SHORT);
    }
    KernelChoice.expect(rows, columns);
    double[] entries = new double[rows * columns];
    ByteOrder order = type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    ByteBuffer block = ByteBuffer.allocate(0);
    for (int k = 0; k < entries.length; k++) {
      if (!block.hasRemaining()) {
        long left = (long) (entries.length - k) * size;
        block = ByteBuffer.wrap(take((int) Math.min(BLOCK, left))).order(order);
      }
      double value = kind == 'f' ? real(block, size) : integer(block, size, kind == 'i');
      int at = byColumns ? k % rows * columns + k / rows : k;
      if (!Double.isFinite(value) && (Double.isNaN(value) || !infiniteAllowed)) {
        throw new ProblemException(
            "The entry in row %s, column %s (counted from 1) is %s; it must be a finite number."
                .formatted(at / columns + 1, at % columns + 1, value));
      }
      entries[at] = value;
    }
    if (bytes.read() >= 0) {
      throw new ProblemException("There is more data after the array. Save one array to a file.");
    }
    return Matrix.dense(rows, columns, entries);
  }

  private static double real(ByteBuffer block, int size) {
    return size == 8 ? block.getDouble() : size == 4 ? block.getFloat() : half(block.getChar());
  }

  /** Decodes IEEE binary16: a sign, five bits of exponent and ten of fraction. */
  private static double half(int bits) {
    int exponent = (bits >> 10) & 31;
    double fraction = bits & 1023;
    double size =
        switch (exponent) {
          case 0 -> Math.scalb(fraction, -24);
          case 31 -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb(1024 + fraction, exponent - 25);
        };
    return bits >> 15 == 0 ? size : -size;
  }

  private static double integer(ByteBuffer block, int size, boolean signed) {
    long value =
        switch (size) {
          case 1 -> block.get();
          case 2 -> block.getShort();
          case 4 -> block.getInt();
          default -> block.getLong();
        };
    return signed || value >= 0 ? (double) value : (double) value + Math.scalb(1.0, 8 * size);
  }
}
