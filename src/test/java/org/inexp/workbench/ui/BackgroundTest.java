package org.inexp.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BackgroundTest {
  private final CompletableFuture<String> failure = new CompletableFuture<>();
  private final Background background = new Background("test", failure::complete);

  @AfterEach
  void end() {
    background.close();
  }

  @Test
  void requestsThatArriveMeanwhileGiveWayToTheLast() {
    Latest latest = new Latest(background);
    Semaphore asked = new Semaphore(0);
    List<Integer> worked = new CopyOnWriteArrayList<>();
    CompletableFuture<Boolean> last = new CompletableFuture<>();
    SwingUtilities.invokeLater(
        () -> {
          background.run(asked::acquire);
          latest.call(() -> worked.add(1), done -> {}, failure::complete);
          latest.call(() -> worked.add(2), done -> {}, failure::complete);
          latest.call(() -> worked.add(3), last::complete, failure::complete);
          asked.release();
        });
    last.join();

    assertThat(worked).containsExactly(1, 3);
  }

  @Test
  void failureArrivesInWords() {
    background.run(() -> Files.readString(Path.of("no-such-table.csv")));

    assertThat(failure.join()).startsWith("no-such-table.csv does not exist.");
  }
}
