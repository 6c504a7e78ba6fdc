package org.inexp.bench;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.Window;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JTable;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;

/**
 * One trial of {@link WindowBenchmark}: an agent in the product's JVM that plays a scene and prints
 * its times.
 */
public final class WindowProbe {
  /** The longest trace that the store keeps whole. */
  private static final int LIVE_ITERATIONS = 2_000_000;

  private static final long PATIENCE_MILLIS = 600_000;

  private WindowProbe() {}

  /** Takes the scene, the number of stored runs and the launch time, separated by commas. */
  public static void premain(String arguments) {
    String[] parts = arguments.split(",", -1);
    new Thread(
            () -> {
              try {
                play(parts[0], Integer.parseInt(parts[1]), Long.parseLong(parts[2]));
                System.exit(0);
              } catch (InterruptedException | RuntimeException e) {
                System.err.println("The window did not get there: " + e);
                System.exit(1);
              }
            })
        .start();
  }

  private static void play(String scene, int runs, long launched) throws InterruptedException {
    // Touching AWT first would do some of the product's work for it, on the other core.
    while (Thread.getAllStackTraces().keySet().stream()
        .noneMatch(thread -> thread.getName().startsWith("AWT-EventQueue"))) {
      Thread.sleep(100);
    }
    await(
        () ->
            find("Run").filter(Component::isEnabled).isPresent()
                && (runs == 0 || (find("Runs").isPresent() && table().getRowCount() >= runs)));
    if (scene.equals("launch")) {
      print("launch with " + runs + " stored runs", launched, 0);
    } else {
      awaitIdleWorkers();
      if (scene.equals("open")) {
        open();
      } else {
        live();
      }
    }
  }

  /** The workers start while a user looks at the window. */
  private static void awaitIdleWorkers() throws InterruptedException {
    await(() -> find("JavaScript").filter(label -> label.getWidth() > 0).isPresent());
    long before;
    long now = 0;
    do {
      Thread.sleep(1000);
      before = now;
      now = ProcessHandle.current().children().mapToLong(WindowProbe::cpuMillis).sum();
    } while (now - before > 30);
  }

  private static void open() throws InterruptedException {
    int iterations = read(() -> newest().outcome().iterations());
    long start = System.currentTimeMillis();
    long cpu = cpuMillis();
    EventQueue.invokeLater(() -> table().setRowSelectionInterval(0, 0));
    await(WindowProbe::isCharted);
    print("open a run of " + iterations + " iterations", start, cpu);
  }

  private static void live() throws InterruptedException {
    LongAccumulator longest = new LongAccumulator(Math::max, 0);
    LongAccumulator busiest = new LongAccumulator(Math::max, 0);
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Toolkit.getDefaultToolkit()
        .getSystemEventQueue()
        .push(
            new EventQueue() {
              @Override
              protected void dispatchEvent(AWTEvent event) {
                long start = System.nanoTime();
                long cpu = threads.getCurrentThreadCpuTime();
                super.dispatchEvent(event);
                busiest.accumulate(threads.getCurrentThreadCpuTime() - cpu);
                longest.accumulate(System.nanoTime() - start);
              }
            });
    press("Run");
    await(() -> newest().outcome().status() == RunStatus.RUNNING && isCharted());
    // A wait also counts the collector's pauses, which may fall between events.
    long longestWait = 0;
    for (int seen = 0; seen < LIVE_ITERATIONS; Thread.sleep(10)) {
      long asked = System.nanoTime();
      seen = read(() -> newest().outcome().iterations());
      longestWait = Math.max(longestWait, System.nanoTime() - asked);
    }
    long start = System.currentTimeMillis();
    long cpu = cpuMillis();
    press("Cancel");
    await(() -> newest().outcome().status() == RunStatus.CANCELLED);
    print("cancel", start, cpu);
    int iterations = read(() -> newest().outcome().iterations());
    show(
        "longest event, " + iterations + " live iterations",
        longest.get() / 1_000_000,
        busiest.get() / 1_000_000);
    System.out.printf(
        Locale.ROOT,
        "%-44s %6d ms%n",
        "longest wait for the event thread",
        longestWait / 1_000_000);
  }

  private static boolean isCharted() {
    return find("Convergence chart")
        .map(chart -> chart.getAccessibleContext().getAccessibleDescription())
        .filter(description -> description.startsWith("Convergence"))
        .isPresent();
  }

  private static void press(String button) {
    EventQueue.invokeLater(() -> ((JButton) find(button).orElseThrow()).doClick(0));
  }

  private static JTable table() {
    return (JTable) find("Runs").orElseThrow();
  }

  private static RunSummary newest() {
    return (RunSummary) table().getValueAt(0, 0);
  }

  private static Optional<Component> find(String name) {
    return Arrays.stream(Window.getWindows())
        .flatMap(WindowProbe::withDescendants)
        .filter(component -> name.equals(component.getName()) && component.isShowing())
        .findFirst();
  }

  private static Stream<Component> withDescendants(Component component) {
    return component instanceof Container parent
        ? Stream.concat(
            Stream.of(parent),
            Arrays.stream(parent.getComponents()).flatMap(WindowProbe::withDescendants))
        : Stream.of(component);
  }

  /** Waits for a condition, and then for the painting that it has caused. */
  private static void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!read(condition::getAsBoolean)) {
      if (System.currentTimeMillis() > deadline) {
        throw new IllegalStateException("It took too long.");
      }
      Thread.sleep(20);
    }
    read(() -> true);
  }

  private static <T> T read(Supplier<T> reading) {
    return CompletableFuture.supplyAsync(reading, EventQueue::invokeLater).join();
  }

  private static void print(String what, long startMillis, long startCpu) {
    show(what, System.currentTimeMillis() - startMillis, cpuMillis() - startCpu);
  }

  private static long cpuMillis() {
    return cpuMillis(ProcessHandle.current());
  }

  private static long cpuMillis(ProcessHandle process) {
    return process.info().totalCpuDuration().map(Duration::toMillis).orElse(0L);
  }

  private static void show(String what, long millis, long cpu) {
    System.out.printf(Locale.ROOT, "%-44s %6d ms (CPU %d ms)%n", what, millis, cpu);
  }
}
