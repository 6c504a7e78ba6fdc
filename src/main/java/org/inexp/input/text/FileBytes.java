package org.inexp.input.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.inexp.core.ProblemException;

/** Opens users' files, unpacked if they are gzipped, and within the limits. */
public final class FileBytes {
  private static final int BUFFER = 1 << 16;

  private FileBytes() {}

  /** Work on the bytes of a file. */
  @FunctionalInterface
  public interface Reading<T> {
    /** Reads from a stream that supports {@code mark}. */
    T from(InputStream bytes) throws IOException;
  }

  /** Reads a file of at most {@code limit} bytes. Every failure becomes a fault that names it. */
  public static <T> T read(Path file, long limit, Reading<T> reading) {
    Place place = Place.of(file);
    return place.blame(
        () -> {
          try (InputStream bytes = open(file, limit)) {
            return reading.from(bytes);
          } catch (IOException e) {
            throw place.fault(explain(file, e));
          }
        });
  }

  /** Returns the first bytes of a stream and leaves them to be read. */
  public static byte[] peek(InputStream bytes, int count) throws IOException {
    bytes.mark(count);
    byte[] first = bytes.readNBytes(count);
    bytes.reset();
    return first;
  }

  private static InputStream open(Path file, long limit) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new ProblemException(
          "This is a %s, not a file."
              .formatted(attributes.isDirectory() ? "folder" : "device or pipe"));
    }
    if (attributes.size() > limit) {
      throw new ProblemException(
          "The file is larger than the limit of %s.%s"
              .formatted(
                  Limits.bytes(limit),
                  limit < Limits.DATA_BYTES ? " Keep large matrices in data files." : ""));
    }
    InputStream bytes = new BufferedInputStream(Files.newInputStream(file), BUFFER);
    try {
      byte[] magic = peek(bytes, 2);
      if (magic.length < 2 || magic[0] != 0x1f || magic[1] != (byte) 0x8b) {
        return bytes;
      }
      long grown =
          Math.max(Limits.FREELY_UNPACKED_BYTES, Limits.UNPACKING_RATIO * attributes.size());
      return new BufferedInputStream(new Unpacked(bytes, Math.min(limit, grown)), BUFFER);
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  private static String explain(Path file, IOException e) {
    if (e instanceof NoSuchFileException) {
      return "There is no such file in " + file.toAbsolutePath().normalize().getParent() + ".";
    }
    if (e instanceof AccessDeniedException) {
      return "You have no permission to read this file.";
    }
    if (e instanceof ZipException || e instanceof EOFException) {
      return "The file is damaged or cut short. Copy or download it again.";
    }
    return "The file cannot be read: " + e.getMessage();
  }

  /** A gzip stream that stops at a limit. */
  private static final class Unpacked extends GZIPInputStream {
    private final long limit;
    private long count;

    Unpacked(InputStream packed, long limit) throws IOException {
      super(packed, BUFFER);
      this.limit = limit;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = super.read(into, offset, length);
      count += Math.max(read, 0);
      if (count > limit) {
        throw new ProblemException(
            "The file unpacks to more than its limit of %s. If it is sound, unpack it yourself."
                .formatted(Limits.bytes(limit)));
      }
      return read;
    }
  }
}
