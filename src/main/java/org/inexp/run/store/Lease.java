package org.inexp.run.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import org.inexp.run.diagnosis.Faults;

/**
 * Shows that a run's process is alive: a lock on an empty file, which the system releases however
 * the process ends. Unlike a process id it cannot be reused, and unlike a heartbeat it outlasts a
 * pause or a laptop's sleep.
 */
final class Lease implements AutoCloseable {
  /** POSIX drops a lock when its process closes any handle on the file, so we never probe ours. */
  private static final Set<String> OURS = new HashSet<>();

  private final String uuid;
  private final Path file;
  private final FileChannel channel;

  private Lease(String uuid, Path file, FileChannel channel) {
    this.uuid = uuid;
    this.file = file;
    this.channel = channel;
  }

  /** Takes the lease of a run that is not yet in the store. */
  static synchronized Lease take(Path store, String uuid) {
    Path file = folder(store).resolve(uuid);
    try {
      Files.createDirectories(folder(store));
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        channel.lock();
      } catch (IOException e) {
        channel.close();
        throw e;
      }
      OURS.add(uuid);
      return new Lease(uuid, file, channel);
    } catch (IOException e) {
      throw StoreException.unusable(store, Faults.reason(e), e);
    }
  }

  /** Tells whether a stored run's process is alive, and clears away the file of a dead one. */
  static synchronized boolean isHeld(Path store, String uuid) {
    if (OURS.contains(uuid)) {
      return true;
    }
    if (!uuid.matches("[0-9a-f-]{36}")) {
      return false;
    }
    Path file = folder(store).resolve(uuid);
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
      if (channel.tryLock(0, Long.MAX_VALUE, true) == null) {
        return true;
      }
    } catch (IOException e) {
      // In doubt a run counts as alive, which keeps it from being deleted.
      return !(e instanceof NoSuchFileException);
    }
    file.toFile().delete();
    return false;
  }

  private static Path folder(Path store) {
    return store.resolveSibling("running");
  }

  @Override
  public void close() {
    synchronized (Lease.class) {
      try {
        channel.close();
      } catch (IOException e) {
        // The lock ends with the process at the latest.
      }
      file.toFile().delete();
      OURS.remove(uuid);
    }
  }
}
