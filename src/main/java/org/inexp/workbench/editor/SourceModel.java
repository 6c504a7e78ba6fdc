package org.inexp.workbench.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.Timer;
import org.inexp.workbench.editor.Drafts.Draft;
import org.inexp.workbench.problems.Folders;
import org.inexp.workbench.problems.SampleCopy;
import org.inexp.workbench.ui.Background;
import org.inexp.workbench.ui.Messages;
import org.inexp.workbench.ui.Signal;
import org.jspecify.annotations.Nullable;

/**
 * The open problem and its text. Neither what is typed here nor what another editor wrote is ever
 * overwritten without the user's word. Operations on the file take turns, in the order asked for.
 */
public final class SourceModel {
  private static final int DRAFT_DELAY_MILLIS = 300;

  /** Another file is open. */
  public final Signal opened = new Signal();

  /** The same text now belongs to another path: a copy was made. */
  public final Signal moved = new Signal();

  /** The file on disk has new content, from here or from another editor. */
  public final Signal stored = new Signal();

  /** Anything changed. */
  public final Signal changed = new Signal();

  private final Folders folders;
  private final Drafts drafts;
  private final Background disk;
  private final Messages messages;
  private final Timer drafting = new Timer(DRAFT_DELAY_MILLIS, event -> writeDraft());
  private final OperationQueue turns;
  private final Set<Path> unsaved = new HashSet<>();

  private boolean copyTried;
  private @Nullable Path file;
  private String text = "";
  private String base = "";
  private DiskText onDisk = DiskText.NONE;

  public SourceModel(Folders folders, Background disk, Messages messages) {
    this.folders = folders;
    this.drafts = new Drafts(folders.drafts());
    this.disk = disk;
    this.messages = messages;
    turns = new OperationQueue(disk, messages::fail, this::announce);
    turns.take(() -> turns.work(drafts::files, unsaved::addAll));
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  public String text() {
    return text;
  }

  public boolean isUnsaved() {
    return !text.equals(onDisk.text());
  }

  public boolean isShipped() {
    return file != null && folders.isShipped(file);
  }

  public boolean isTooLarge() {
    return onDisk.tooLarge() && !isUnsaved();
  }

  /** Tells whether the file was changed on disk while it had unsaved text here. */
  public boolean hasConflict() {
    return isUnsaved() && !base.equals(onDisk.text());
  }

  /** Returns all files with unsaved text, open or not. */
  public Set<Path> unsavedFiles() {
    return Set.copyOf(unsaved);
  }

  /** Opens a file, with its draft if it has one. The text that was open stays as a draft. */
  public void open(Path next, Runnable then) {
    record Read(DiskText onDisk, Optional<Draft> draft) {}
    turns.take(
        () -> {
          if (next.equals(file)) {
            then.run();
            return;
          }
          turns.work(
              () -> {
                Optional<Draft> draft = drafts.of(next);
                boolean onlyDraft = draft.isPresent() && !Files.exists(next);
                return new Read(onlyDraft ? DiskText.NONE : DiskText.read(next), draft);
              },
              read -> {
                flush();
                file = next;
                onDisk = read.onDisk();
                text = read.draft().map(Draft::text).orElse(onDisk.text());
                base = read.draft().map(Draft::base).orElse(onDisk.text());
                copyTried = false;
                if (isUnsaved()) {
                  messages.tell("Restored your unsaved changes to " + Folders.nameOf(next) + ".");
                }
                opened.fire();
                edit(text);
                then.run();
              });
        });
  }

  /** Takes the editor's text. The first change to a shipped sample moves it to a copy. */
  public void edit(String typed) {
    text = typed;
    drafting.start();
    if (isShipped() && isUnsaved() && !copyTried) {
      copyTried = true;
      turns.take(this::copySample);
    }
    announce();
  }

  private void copySample() {
    Path sample = file;
    if (sample != null && isShipped()) {
      turns.work(
          () -> SampleCopy.of(sample, folders),
          copy -> {
            moveTo(copy);
            messages.tell("Samples stay as shipped, so you are now editing a copy in My problems.");
          });
    }
  }

  /** Saves, and passes the path on. With a conflict it saves nothing and calls the other. */
  public void save(Consumer<Path> then, Runnable onConflict) {
    turns.take(this::lookAtDisk);
    turns.take(
        () -> {
          if (isUnsaved()) {
            copySample();
          }
        });
    turns.take(
        () -> {
          Path target = file;
          if (target == null || (isShipped() && isUnsaved())) {
            return;
          }
          if (hasConflict()) {
            onConflict.run();
          } else {
            write(target, isUnsaved(), () -> then.accept(target));
          }
        });
  }

  public void saveAs(Path target) {
    turns.take(() -> write(target, true, () -> messages.tell("Saved as " + target)));
  }

  /** Gives the open file another name, unless a file has that name already. */
  public void rename(Path target) {
    turns.take(
        () ->
            file().ifPresent(former -> turns.work(() -> Files.move(former, target), this::moveTo)));
  }

  /** Deletes the open file with its draft, and leaves none open. */
  public void delete(Runnable then) {
    turns.take(
        () ->
            file()
                .ifPresent(
                    doomed ->
                        turns.work(
                            () -> Files.deleteIfExists(doomed),
                            existed -> {
                              forget(doomed);
                              file = null;
                              onDisk = DiskText.NONE;
                              text = "";
                              opened.fire();
                              then.run();
                            })));
  }

  private void write(Path target, boolean always, Runnable then) {
    String written = text;
    DiskText before = onDisk;
    turns.work(
        () ->
            always || !(before.tooLarge() || Files.exists(target))
                ? before.write(target, written)
                : before,
        after -> {
          onDisk = after;
          base = written;
          if (!target.equals(file)) {
            moveTo(target);
          }
          writeDraft();
          if (!after.equals(before)) {
            stored.fire();
          }
          then.run();
        });
  }

  /** Looks for a change by another editor. Call it every second or so. */
  public void poll() {
    if (!turns.isBusy()) {
      turns.take(this::lookAtDisk);
    }
  }

  private void lookAtDisk() {
    Path watched = file;
    DiskText known = onDisk;
    if (watched != null) {
      turns.work(() -> known.newer(watched), newer -> newer.ifPresent(this::diskChanged));
    }
  }

  private void diskChanged(DiskText newer) {
    boolean differs = newer.tooLarge() || !newer.text().equals(onDisk.text());
    if (!isUnsaved()) {
      text = newer.text();
    }
    onDisk = newer;
    if (differs) {
      stored.fire();
    }
  }

  /** Ends a conflict in favour of the text here, which the next save writes. */
  public void keepMine() {
    base = onDisk.text();
    edit(text);
  }

  /** Goes back to what is on disk. */
  public void revert() {
    edit(onDisk.text());
  }

  /** Writes the draft now if it is due. */
  public void flush() {
    if (drafting.isRunning()) {
      writeDraft();
    }
  }

  private void writeDraft() {
    drafting.stop();
    Path edited = file;
    if (edited != null) {
      Draft draft = new Draft(edited, base, text);
      disk.run(isUnsaved() ? () -> drafts.write(draft) : () -> drafts.discard(edited));
    }
  }

  private void moveTo(Path target) {
    Path former = file;
    file = target;
    writeDraft();
    if (former != null) {
      forget(former);
    }
    moved.fire();
  }

  private void forget(Path gone) {
    unsaved.remove(gone);
    disk.run(() -> drafts.discard(gone));
  }

  private void announce() {
    if (!isUnsaved()) {
      base = text;
      unsaved.remove(file);
    } else if (file != null) {
      unsaved.add(file);
    }
    changed.fire();
  }
}
