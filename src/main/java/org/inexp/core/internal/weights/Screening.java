package org.inexp.core.internal.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Selection;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleForm;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the rows of tall data that matter (Portnoy and Koenker, 1997). A sample gives a pilot
 * point. Only the rows near their kink there are kept, and those that then prove to be on the wrong
 * side are added.
 */
final class Screening {
  /** Of m rows in n variables, a sample has this multiple of (nm)^⅔. */
  private static final double SAMPLE = 0.5;

  /**
   * A sample of s rows misplaces about √(n/s) of all rows. The first band is so many times that.
   */
  private static final double BAND = 2.5;

  /** Screening must leave no more than this share of the rows to work on. */
  private static final double WORTHWHILE = 0.6;

  private static final int LEAST_ROWS = 5000;

  /** With fewer wrong rows than this share of the band, the next band may be this much narrower. */
  private static final double FEW = 0.05;

  private static final double NARROWER = 0.25;

  /** Stands for the squared norm of a column that is 0 in the sample. */
  private static final double UNSEEN = 1e-200;

  private final SaddleForm form;
  private final double[] leverage;

  /** The rows that have once been on the wrong side. */
  private final boolean[] suspect;

  private double[] pilot = new double[0];
  private double width = 1;
  private boolean hasNarrowed;
  private @Nullable Screen last;

  Screening(SaddleForm form) {
    this.form = form;
    suspect = new boolean[form.pieces()];
    leverage = new double[form.pieces()];
  }

  /** Returns the share of all rows that the sample and the first band have; 1 if none is tall. */
  static double share(SaddleForm form) {
    double rows = 0;
    for (Pieces group : form.groups()) {
      rows += isTall(form, group) ? sampleSize(form, group) + bandSize(form, group) : group.size();
    }
    return rows < WORTHWHILE * form.pieces() ? rows / form.pieces() : 1;
  }

  private static boolean isTall(SaddleForm form, Pieces group) {
    return group.role() == Pieces.Role.LOSS
        && group.size() >= LEAST_ROWS
        && sampleSize(form, group) + bandSize(form, group) < WORTHWHILE * group.size();
  }

  private static double sampleSize(SaddleForm form, Pieces group) {
    return SAMPLE * Math.pow((double) form.variables() * group.size(), 2.0 / 3);
  }

  private static double bandSize(SaddleForm form, Pieces group) {
    return BAND * group.size() * Math.sqrt(form.variables() / sampleSize(form, group));
  }

  /** Returns the form on one row from each stretch of rows, so that their order does no harm. */
  SaddleForm sample() {
    Random random = new Random(0);
    List<Pieces> groups = new ArrayList<>();
    for (Pieces group : form.groups()) {
      if (isTall(form, group)) {
        int[] chosen = new int[(int) sampleSize(form, group)];
        for (int k = 0; k < chosen.length; k++) {
          int from = (int) ((long) group.size() * k / chosen.length);
          int to = (int) (group.size() * (k + 1L) / chosen.length);
          chosen[k] = from + random.nextInt(to - from);
        }
        Pieces sampled = group.select(chosen, (double) group.size() / chosen.length);
        measureLeverage(groups.size(), sampled);
        groups.add(sampled);
      } else {
        groups.add(group);
      }
    }
    return new SaddleForm(form.variables(), form.smooth(), groups);
  }

  /**
   * A row that leans on columns that the sample hardly has may be far from where the pilot puts it.
   */
  private void measureLeverage(int g, Pieces sampled) {
    double[] squares = sampled.a().squaresTransposeTimes(Vectors.constant(sampled.size(), 1));
    Arrays.setAll(squares, j -> 1 / Math.max(squares[j], UNSEEN));
    double[] own = form.groups().get(g).a().squaresTimes(squares);
    for (int i = 0; i < own.length; i++) {
      leverage[form.start(g) + i] = Math.sqrt(own[i] + 1.0 / sampled.size());
    }
  }

  double[] pilot() {
    return pilot;
  }

  /** Returns the screen around a pilot, unless it would keep too much to be worth while. */
  Optional<Screen> around(double[] x) {
    pilot = x;
    boolean[] keeps = new boolean[form.pieces()];
    double[] fixed = new double[keeps.length];
    for (int g = 0; g < form.groups().size(); g++) {
      Pieces group = form.groups().get(g);
      double size = width * bandSize(form, group);
      if (!isTall(form, group)) {
        Arrays.fill(keeps, form.start(g), form.start(g + 1), true);
      } else if (size < WORTHWHILE * group.size()) {
        keepNearest(g, (int) size, keeps, fixed);
      } else {
        return Optional.empty();
      }
    }
    last = Screen.of(form, keeps, fixed);
    return Optional.of(last);
  }

  /** A row that lies above a maximum is kept first, and the farther above the sooner. */
  private void keepNearest(int g, int count, boolean[] keeps, double[] fixed) {
    Pieces group = form.groups().get(g);
    double[] distances = group.residuals(pilot);
    int first = form.start(g);
    for (int i = 0; i < distances.length; i++) {
      boolean isBelow = distances[i] < 0;
      boolean isAllowed = Double.isFinite(group.weights().side(i, isBelow));
      fixed[first + i] = group.weights().side(i, isBelow == isAllowed);
      distances[i] = Math.abs(distances[i]) * (isAllowed ? 1 / leverage[first + i] : -1);
    }
    double edge = Selection.select(distances.clone(), count);
    for (int i = 0; i < distances.length; i++) {
      keeps[first + i] = distances[i] <= edge || suspect[first + i];
      fixed[first + i] = keeps[first + i] ? 0 : fixed[first + i];
    }
  }

  /**
   * Returns the screen to try after the last has given no proof.
   *
   * @param end the last screen's solution, or else a point far along its ray
   * @param isBest whether that is the best point so far
   */
  Optional<Screen> after(double[] end, boolean isBest) {
    Screen before = Objects.requireNonNull(last);
    int[] wrong = before.wrongAt(end);
    if (wrong.length == 0) {
      return Optional.empty();
    }
    for (int k = 0; wrong.length <= before.kept().length && k < wrong.length; k++) {
      suspect[wrong[k]] = true;
    }
    boolean narrows = isBest && !hasNarrowed && wrong.length < FEW * before.kept().length;
    hasNarrowed |= narrows;
    width *= narrows ? NARROWER : 2;
    return around(isBest ? end : pilot);
  }
}
