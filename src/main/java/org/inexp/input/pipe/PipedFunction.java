package org.inexp.input.pipe;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import org.inexp.core.Estimate;
import org.inexp.core.Piece;
import org.inexp.core.ProblemException;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Numeral;
import org.inexp.plugin.given.Returned;

/**
 * One of the program's functions. It checks each answer, which is a row of numbers.
 *
 * @param name what messages call it
 * @param number what the program calls it
 */
record PipedFunction(Pipe pipe, String name, int number) {
  /** Returns a number that may be infinite or NaN. */
  double value(double[] x) {
    return rest(pipe.call(number, 0, x), 1, x)[0];
  }

  boolean test(double[] x) {
    return returnedFor(x).finite(value(x)) != 0;
  }

  Estimate estimate(double[] x, double tolerance) {
    double[] answer = rest(pipe.call(number, tolerance, x), 2, x);
    return new Estimate(returnedFor(x).finite(answer[0]), inexactness("error", answer[1]));
  }

  /** Returns a vector whose entries may be infinite or NaN. */
  double[] vector(double[] x) {
    return rest(pipe.call(number, 0, x), x.length, x);
  }

  double[] finiteVector(double[] x) {
    return returnedFor(x).finite(vector(x));
  }

  Vertex vertex(double[] c) {
    DoubleBuffer answer = pipe.call(number, 0, c);
    double error = inexactness("error", returnedFor(c).take(answer, 1)[0]);
    return new Vertex(returnedFor(c).finite(rest(answer, c.length, c)), error);
  }

  List<Piece> pieces(double[] x, double epsilon) {
    DoubleBuffer answer = pipe.call(number, epsilon, x);
    Returned returned = returnedFor(x);
    double count = returned.take(answer, 1)[0];
    if (!(count >= 1)) {
      throw fault("returned an empty list; it must return at least one subgradient.");
    }
    List<Piece> pieces = new ArrayList<>();
    while (pieces.size() < count) {
      Piece piece = returned.piece(answer);
      inexactness("epsilon", piece.epsilon());
      pieces.add(piece);
    }
    rest(answer, 0, x);
    return pieces;
  }

  private double[] rest(DoubleBuffer answer, int length, double[] argument) {
    if (answer.remaining() > length) {
      throw fault("returned %s numbers where %s were due.".formatted(answer.remaining(), length));
    }
    return returnedFor(argument).take(answer, length);
  }

  private double inexactness(String key, double size) {
    if (!(size >= 0 && size < Double.POSITIVE_INFINITY)) {
      throw fault(
          "returned %s as its %s; that must be a finite number, 0 or more."
              .formatted(Numeral.of(size), key));
    }
    return size;
  }

  private Returned returnedFor(double[] argument) {
    return new Returned(argument, this::fault);
  }

  ProblemException fault(String what) {
    return new ProblemException(name + " " + what);
  }
}
