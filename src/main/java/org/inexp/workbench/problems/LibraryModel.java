package org.inexp.workbench.problems;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.inexp.workbench.ui.Background;
import org.inexp.workbench.ui.Latest;
import org.inexp.workbench.ui.Messages;
import org.inexp.workbench.ui.Preferences;
import org.inexp.workbench.ui.Signal;

/** Keeps the {@link Library} current, and remembers which files were opened. */
public final class LibraryModel {
  private static final String RECENT = "recent";
  private static final int RECENT_FILES = 30;

  public final Signal changed = new Signal();
  private final Folders folders;
  private final Preferences preferences;
  private final Latest scanning;
  private final Messages messages;
  private Library library = new Library(List.of());

  public LibraryModel(
      Folders folders, Preferences preferences, Background disk, Messages messages) {
    this.folders = folders;
    this.preferences = preferences;
    this.scanning = new Latest(disk);
    this.messages = messages;
  }

  public Library library() {
    return library;
  }

  /** Adds a file to the recent ones. One that is there keeps its place, so the tree stays still. */
  public void remember(Path file) {
    List<Path> files = recent();
    if (!files.contains(file) && !file.startsWith(folders.own())) {
      files.add(0, file);
      preferences.put(
          RECENT,
          files.stream().limit(RECENT_FILES).map(Path::toString).collect(Collectors.joining("\n")));
    }
    rescan();
  }

  public void rescan() {
    List<Path> recent = recent();
    scanning.call(
        () -> Library.scan(folders, recent),
        scanned -> {
          if (!scanned.equals(library)) {
            library = scanned;
            changed.fire();
          }
        },
        messages::fail);
  }

  private List<Path> recent() {
    try {
      return new ArrayList<>(preferences.text(RECENT, "").lines().map(Path::of).toList());
    } catch (InvalidPathException fromAnotherSystem) {
      return new ArrayList<>();
    }
  }
}
