package org.inexp.input.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
  private final Set<Path> dataFiles = new LinkedHashSet<>();
  private final Map<Path, Optional<String>> checksums = new ConcurrentHashMap<>();
  private final Set<String> notices = new HashSet<>();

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
    }
    return text;
  }

  boolean isStored(Path file) {
    return stored.containsKey(file.toString());
  }

  /** Returns a data file, of which a run keeps only the checksum. */
  public synchronized DataFile data(Path file) {
    dataFiles.add(file);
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

  public Map<String, String> checksums() {
    List<Path> files;
    synchronized (this) {
      files = List.copyOf(dataFiles);
    }
    Map<String, String> known = new LinkedHashMap<>();
    for (Path file : files) {
      checksums
          .computeIfAbsent(file, Inputs::checksum)
          .ifPresent(checksum -> known.put(file.toString(), checksum));
    }
    return known;
  }

  /** A file that could not be read has none; reading it has already said why. */
  private static Optional<String> checksum(Path file) {
    if (!Files.isRegularFile(file) || file.toFile().length() > Limits.DATA_BYTES) {
      return Optional.empty();
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(bytes, digest).transferTo(OutputStream.nullOutputStream());
      return Optional.of(HexFormat.of().formatHex(digest.digest()));
    } catch (IOException unreadable) {
      return Optional.empty();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
