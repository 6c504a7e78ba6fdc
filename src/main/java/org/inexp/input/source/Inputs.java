package org.inexp.input.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.inexp.input.data.DataFile;
import org.inexp.input.text.Limits;
import org.inexp.input.text.TextFiles;

/** The files that one problem reads. A plugin may add to them while another thread asks. */
public final class Inputs {
  private final Map<String, String> stored;
  private final Consumer<String> onNotice;
  private final Consumer<String> onLog;
  private final Map<String, String> sources = new LinkedHashMap<>();
  private final Map<Path, Long> lastRead = new LinkedHashMap<>();
  private final Map<Path, String> stamps = new LinkedHashMap<>();
  private final Set<Path> unsteady = ConcurrentHashMap.newKeySet();
  private final Map<Path, Optional<String>> checksums = new ConcurrentHashMap<>();
  private final Set<String> notices = new HashSet<>();
  private long reads;

  public Inputs(Map<String, String> stored, Consumer<String> onNotice, Consumer<String> onLog) {
    this.stored = Map.copyOf(stored);
    this.onNotice = onNotice;
    this.onLog = onLog;
  }

  /** Returns the text of a problem file or plugin, which is kept whole with a run. */
  public String source(Path file) {
    String kept = stored.get(file.toString());
    String text = kept != null ? kept : TextFiles.read(file, this::notice);
    synchronized (this) {
      sources.put(file.toString(), text);
      noteRead(file);
    }
    return text;
  }

  boolean isStored(Path file) {
    return stored.containsKey(file.toString());
  }

  /** Returns a data file, of which a run keeps only the checksum. */
  public synchronized DataFile data(Path file) {
    noteRead(file);
    compareStamp(file);
    return new DataFile(file, this::notice);
  }

  /** Passes a notice on, unless it was given before. */
  public void notice(String text) {
    boolean fresh;
    synchronized (this) {
      fresh = notices.add(text);
    }
    if (fresh) {
      onNotice.accept(text);
    }
  }

  public void log(String line) {
    onLog.accept(line);
  }

  public synchronized Map<String, String> sources() {
    return new LinkedHashMap<>(sources);
  }

  /** Returns a mark for {@link #readSince}. */
  public synchronized long mark() {
    return reads;
  }

  /** Returns the sources and data files that were asked for since a mark, the latest last. */
  public synchronized List<Path> readSince(long mark) {
    return lastRead.entrySet().stream()
        .filter(read -> read.getValue() > mark)
        .map(Map.Entry::getKey)
        .toList();
  }

  private void noteRead(Path file) {
    lastRead.remove(file);
    lastRead.put(file, ++reads);
  }

  public Map<String, String> checksums() {
    List<Path> files;
    synchronized (this) {
      files = List.copyOf(stamps.keySet());
    }
    Map<String, String> known = new LinkedHashMap<>();
    for (Path file : files) {
      checksumAsRead(file).ifPresent(checksum -> known.put(file.toString(), checksum));
    }
    return known;
  }

  /** Returns a data file's checksum, unless the file was changed under the reader's hands. */
  public Optional<String> provenChecksum(Path file) {
    return isData(file)
        ? checksumAsRead(file).filter(checksum -> !unsteady.contains(file))
        : Optional.empty();
  }

  private synchronized boolean isData(Path file) {
    return stamps.containsKey(file);
  }

  private Optional<String> checksumAsRead(Path file) {
    return checksums.computeIfAbsent(
        file,
        key -> {
          Optional<String> checksum = checksum(file);
          compareStamp(file);
          return checksum;
        });
  }

  /** A checksum is taken later than the file was read, and holds only if no write came between. */
  private synchronized void compareStamp(Path file) {
    String now = stamp(file);
    if (!stamps.computeIfAbsent(file, key -> now).equals(now)) {
      unsteady.add(file);
    }
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.size() + " " + attributes.lastModifiedTime() + " " + attributes.fileKey();
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** Returns the SHA-256 of a file as it is now, if it can be read. */
  public static Optional<String> checksum(Path file) {
    if (!Files.isRegularFile(file) || file.toFile().length() > Limits.DATA_BYTES) {
      return Optional.empty();
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      return Optional.of(Digest.of(bytes));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
