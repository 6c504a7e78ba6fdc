package org.inexp.bench;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.inexp.core.Iteration;
import org.inexp.core.Sense;
import org.inexp.report.chart.Chart;
import org.inexp.report.chart.ChartStyle;
import org.inexp.report.chart.Figure;
import org.inexp.report.figure.ConvergenceView;
import org.inexp.report.figure.Figures;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.RunAnswer;
import org.inexp.run.RunStatus;
import org.inexp.run.RunSummary;
import org.inexp.run.StoredProblem;
import org.inexp.run.history.InnerTrace;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.request.Parent;

/** CPU time to build a figure, off the event thread, and to show and paint it, on that thread. */
public final class ChartBenchmark {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final int REPEATS = 21;

  private ChartBenchmark() {}

  public static void main(String[] arguments) {
    System.out.println("median CPU ms at 1200 x 600: figure, iterations, build, show and paint");
    for (int size : new int[] {1000, 10_000, 1_000_000}) {
      List<Run> runs = List.of(noisyRun(size));
      measure("convergence", size, () -> Figures.convergence(runs, ConvergenceView.DEFAULT));
      measure("frank-wolfe", size, () -> Figures.innerIterations(runs, OptionalInt.of(1)));
    }
  }

  private static void measure(String name, int size, Supplier<Figure> maker) {
    Chart chart = new Chart(ChartStyle.LIGHT);
    Graphics2D graphics = new BufferedImage(1200, 600, BufferedImage.TYPE_INT_RGB).createGraphics();
    AtomicReference<Figure> figure = new AtomicReference<>();
    double build = median(() -> figure.set(maker.get()));
    double paint =
        median(
            () -> {
              chart.show(figure.get());
              chart.jfree().draw(graphics, new Rectangle2D.Double(0, 0, 1200, 600));
            });
    System.out.printf(Locale.ROOT, "%-12s %9d %7.1f %7.1f%n", name, size, build, paint);
  }

  private static double median(Runnable work) {
    double[] times = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      long start = THREADS.getCurrentThreadCpuTime();
      work.run();
      times[i] = (THREADS.getCurrentThreadCpuTime() - start) / 1e6;
    }
    Arrays.sort(times);
    return times[REPEATS / 2];
  }

  /** The worst case for drawing: f fills the panel, and every iteration is marked. */
  private static Run noisyRun(int size) {
    List<Iteration> iterations =
        new AbstractList<>() {
          @Override
          public Iteration get(int k) {
            double noise = Math.abs(Math.sin((double) k * k));
            double best = 1.0 / (k + 1);
            Iteration.Event event =
                k % 9 == 0 ? Iteration.Event.SERIOUS_STEP : Iteration.Event.NULL_STEP;
            return new Iteration(
                k,
                k,
                best + noise,
                best,
                -best,
                1,
                0,
                1,
                (int) (99 * noise),
                0,
                1,
                Double.NaN,
                1,
                k,
                k,
                event,
                new double[0],
                null,
                null);
          }

          @Override
          public int size() {
            return size;
          }
        };
    double[] none = {};
    return new Run(
        new RunSummary(
            1,
            1,
            0,
            "",
            "",
            "noise",
            "",
            Map.of(),
            Map.of(),
            Parent.NONE,
            Outcome.of(RunStatus.RUNNING, "")),
        new StoredProblem(
            "",
            "",
            "",
            Sense.MIN,
            1,
            List.of(),
            0,
            0,
            Double.NaN,
            none,
            Map.of(),
            Map.of(),
            Map.of()),
        RunAnswer.NONE,
        Map.of(),
        Double.NaN,
        Optional.empty(),
        OuterTrace.of(iterations),
        InnerTrace.EMPTY,
        List.of());
  }
}
