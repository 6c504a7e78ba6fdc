package org.inexp.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.inexp.core.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plugin that will not stop is stopped, and the next one runs as usual. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunawayPluginTest extends PluginFixture {
  @Test
  void theTimeLimitBreaksOffAnEndlessCallAndNamesIt() {
    Objective objective =
        problem("export function objective(x) {\n for (;;); }" + REST).objective();
    session.limitTime(0);

    assertThat(faultOf(() -> objective.value(POINT)))
        .hasMessageContainingAll("mine.js, line ", "objective was stopped", "time limit");
    assertThat(faultOf(() -> objective.value(POINT))).hasMessageContaining("time limit");
  }

  @Test
  void aCallThatReturnsAfterTheTimeLimitIsLeftAlone() {
    Objective objective =
        problem(
                "export function objective(x) { const end = Date.now() + 100;"
                    + " while (Date.now() < end); return 1; }"
                    + REST)
            .objective();
    session.limitTime(-60);

    assertThat(objective.value(POINT)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;);",
        "for (;;) try { for (;;); } catch (e) {} finally { continue; }",
        "const again = () => Promise.resolve().then(again); again();",
        "export const set = { get type() { for (;;); } };",
        "/^(a+)+\\1$/.test('a'.repeat(80) + 'b');"
      })
  void cancellingBreaksOffLoading(String statement) {
    CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(control::cancel);

    assertThat(faultOf(() -> problem(statement + "\nexport const objective = x => 0;" + REST)))
        .hasMessageContainingAll("mine.js", "cancelled");
  }

  @Test
  void aCallThatCannotBeBrokenOffIsReportedAsStuck() throws InterruptedException {
    Semaphore release = new Semaphore(0);
    onLog = line -> release.acquireUninterruptibly();
    CompletableFuture<SourceException> fault =
        CompletableFuture.supplyAsync(() -> faultOf(() -> valueOf("console.log(1); return 0;")));
    while (!release.hasQueuedThreads()) {
      Thread.sleep(10);
    }
    assertThat(session.stuck()).isEmpty();

    control.cancel();
    while (session.stuck().isEmpty()) {
      Thread.sleep(10);
    }
    assertThat(session.stuck().orElseThrow()).startsWith("mine.js, line 1: objective was stopped");

    release.release();
    assertThat(fault.join()).hasMessageContaining("cancelled");
    assertThat(session.stuck()).isEmpty();
  }

  @Test
  void aFloodOfLogLinesEndsTheRunEvenIfCaught() {
    assertThat(faultOf(() -> valueOf("for (;;) try { console.log('again'); } catch (e) {}")))
        .hasMessageContainingAll("line 2", "objective was stopped", "flooded the log");
    assertThat(log).hasSize(PluginLog.KEPT_LINES + 1).last().asString().contains("log is full");
    assertThat(valueOf("return 1;")).isEqualTo(1);
  }

  @Test
  void longLogLinesAreCutAndTheLogIsCappedBySize() {
    valueOf("for (let i = 0; i < 500; i++) console.log('x'.repeat(50000)); return 0;");

    assertThat(log.stream().mapToInt(String::length).sum())
        .isBetween(
            PluginLog.KEPT_CHARACTERS, PluginLog.KEPT_CHARACTERS + 2 * PluginLog.LINE_LENGTH);
  }
}
