package org.inexp.workbench.ui;

import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.filechooser.FileNameExtensionFilter;

/** The questions that the window asks: for a file, or before something is destroyed. */
public final class Dialogs {
  private static final String FOLDER = "folder";

  private final Component owner;
  private final Preferences preferences;
  private final Background disk;

  public Dialogs(Component owner, Preferences preferences, Background disk) {
    this.owner = owner;
    this.preferences = preferences;
    this.disk = disk;
  }

  public Component owner() {
    return owner;
  }

  /** Asks before an action that cannot be undone; the safe answer is the default. */
  public boolean confirm(String question, String action) {
    Object[] answers = {action, "Cancel"};
    int answer =
        JOptionPane.showOptionDialog(
            owner,
            wrapped(question),
            action,
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.WARNING_MESSAGE,
            null,
            answers,
            answers[1]);
    return answer == 0;
  }

  public void inform(String title, String message) {
    display(title, wrapped(message));
  }

  public void display(String title, Component content) {
    JOptionPane.showMessageDialog(owner, content, title, JOptionPane.PLAIN_MESSAGE);
  }

  private static JTextArea wrapped(String message) {
    JTextArea text = Widgets.paragraph("Message");
    text.setText(message);
    text.setColumns(36);
    text.setFocusable(false);
    text.setSize(text.getPreferredSize().width, Short.MAX_VALUE);
    return text;
  }

  /** Asks for a file of one of some kinds, or of any kind if none is named. */
  public Optional<Path> chooseToOpen(String title, FileNameExtensionFilter... kinds) {
    JFileChooser chooser = chooser(title);
    Arrays.stream(kinds).forEach(chooser::setFileFilter);
    return chosen(chooser, chooser.showOpenDialog(owner));
  }

  /**
   * Asks where to write, and before replacing a file. A name that ends in none of the formats gets
   * the ending of the format that is selected.
   */
  public void chooseToSave(
      String title, String name, List<FileNameExtensionFilter> formats, Consumer<Path> then) {
    JFileChooser chooser = chooser(title);
    chooser.setAcceptAllFileFilterUsed(false);
    formats.forEach(chooser::addChoosableFileFilter);
    chooser.setSelectedFile(new File(fileName(name)));
    chosen(chooser, chooser.showSaveDialog(owner))
        .map(file -> withEnding(file, formats, (FileNameExtensionFilter) chooser.getFileFilter()))
        .ifPresent(
            file ->
                disk.call(
                    () -> Files.exists(file),
                    exists -> {
                      if (!exists || confirm(file + " exists. Replace it?", "Replace")) {
                        then.accept(file);
                      }
                    }));
  }

  /** Turns a title into a name that any file system takes. */
  private static String fileName(String title) {
    String name = title.replaceAll("[^\\p{L}\\p{N}_]+", "-").replaceAll("^-|-$", "");
    return name.isEmpty() ? "untitled" : name.substring(0, Math.min(name.length(), 60));
  }

  private static Path withEnding(
      Path file, List<FileNameExtensionFilter> formats, FileNameExtensionFilter selected) {
    String name = String.valueOf(file.getFileName());
    boolean known =
        formats.stream()
            .flatMap(format -> Arrays.stream(format.getExtensions()))
            .anyMatch(ending -> name.toLowerCase(Locale.ROOT).endsWith("." + ending));
    return known ? file : file.resolveSibling(name + "." + selected.getExtensions()[0]);
  }

  private JFileChooser chooser(String title) {
    JFileChooser chooser = new JFileChooser(preferences.text(FOLDER, ""));
    chooser.setDialogTitle(title);
    return chooser;
  }

  private Optional<Path> chosen(JFileChooser chooser, int answer) {
    if (answer != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    Path file = chooser.getSelectedFile().toPath().toAbsolutePath().normalize();
    preferences.put(FOLDER, String.valueOf(file.getParent()));
    return Optional.of(file);
  }
}
