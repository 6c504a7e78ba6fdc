package org.inexp.input.pipe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.inexp.core.Estimate;
import org.inexp.core.Piece;
import org.inexp.core.ProblemException;
import org.inexp.core.Subproblem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The protocol byte by byte, as a program in any language would speak it, or fail to. */
@Timeout(60)
class PipeTest {
  private static final double[] X = {0.5, -2};

  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private final ByteArrayOutputStream heard = new ByteArrayOutputStream();
  private final CountDownLatch end = new CountDownLatch(1);

  private static byte[] frame(char kind, byte[] body) {
    ByteBuffer frame = ByteBuffer.allocate(8 + body.length).order(ByteOrder.LITTLE_ENDIAN);
    return frame.putInt(body.length).putInt(kind).put(body).array();
  }

  private static byte[] numbers(double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(values).forEach(bytes::putDouble);
    return bytes.array();
  }

  private void answer(double... values) {
    sent.writeBytes(frame('A', numbers(values)));
  }

  /** Opens a pipe on all that was sent. The program then stays silent, until the test's end. */
  private Pipe open() {
    return Pipe.open(
        new ByteArrayInputStream(sent.toByteArray()) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            if (available() == 0) {
              awaitEnd();
            }
            return super.read(target, offset, length);
          }
        },
        heard);
  }

  private void awaitEnd() {
    try {
      end.await();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @AfterEach
  void hangUp() {
    end.countDown();
  }

  private void describe(String keys) {
    String json = "{'objective': 7, 'subgradient': 8, " + keys + "}";
    sent.writeBytes(frame('P', json.replace('\'', '"').getBytes(UTF_8)));
  }

  private Subproblem objective() {
    return (Subproblem) PipedProblem.receive(open()).loaded().problem().objective();
  }

  @Test
  void callsAndAnswersHaveTheDocumentedBytes() {
    describe("'dimension': 2");
    answer(1, 4.5, 0.25);
    answer(2, 2, 0, -1, 1, 3, 4, 9, 0.5, 1, 1, 1, 6, 8);
    Subproblem objective = objective();

    assertThat(objective.estimate(X, 0.75)).isEqualTo(new Estimate(4.5, 0.25));
    assertThat(objective.pieces(X, 0.125))
        .usingRecursiveComparison()
        .isEqualTo(
            List.of(
                new Piece(null, new double[] {3, 4}, 0, new double[] {9}),
                new Piece(new int[] {1}, new double[] {6}, 0.5, new double[] {8})));
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    expected.writeBytes("inexp pipe 1\n".getBytes(UTF_8));
    expected.writeBytes(frame('C', numbers(1, 7, 0.75, 0.5, -2)));
    expected.writeBytes(frame('C', numbers(2, 8, 0.125, 0.5, -2)));
    assertThat(heard.toByteArray()).isEqualTo(expected.toByteArray());
  }

  @Test
  void anAnswerThatIsSentTwiceIsNotTakenForTheNext() {
    describe("'dimension': 2");
    answer(1, 4.5, 0);
    answer(1, 4.5, 0);
    Subproblem objective = objective();
    objective.estimate(X, 0);

    assertThatThrownBy(() -> objective.estimate(X, 0)).hasMessageContaining("call's number, 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 0                           | returned an empty list
          1 1 0 -1 0 3                  | returned 1 numbers where 2 were due
          1 1 0 -1 0 3 4 0 0 0          | returned 3 numbers where 0 were due
          1 1 0 1e18 0                  | were due
          1 1 -1 -1 0 3 4               | returned -1 as its epsilon
          1 1 0 -1 0 3 NaN              | returned NaN at index 1
          1 1 0 1 0 2 5                 | returned 2 as indices[0]
          1 1 0 1 0 0.5 5               | returned 0.5 as indices[0]
          1 1 0 0 1 Infinity            | at index 0 of primal
          1 2 0 0 1 5 0 0 0             | returned no primal after a primal of length 1
          """)
  void aMalformedSubgradientIsRefused(String numbers, String message) {
    describe("'dimension': 2");
    answer(Arrays.stream(numbers.split(" ", -1)).mapToDouble(Double::parseDouble).toArray());

    assertThatThrownBy(() -> objective().pieces(X, 0))
        .isInstanceOf(ProblemException.class)
        .hasMessageStartingWith("subgradient ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'name': 'x'                                 | Nothing here says how many variables
          'dimension': 2, 'start': [1]                | start has 1 entry, but dimension is 2.
          'dimension': 2, 'labels': ['a']             | labels has 1 entry, but dimension is 2.
          'dimension': 2, 'linear_oracle': 1          | linearOracle
          'dimension': 2, 'project': 'f'              | must be the number of a function
          'dimension': 2, 'terms': []                 | but not both
          'dimension': 2, 'contains': 1               | beside linearOracle or project
          'project': 1, 'set': {'type': 'simplex'}    | given more than once
          'set': {'type': 'plugin', 'file': 'pom.xml'} | cannot be of type plugin
          'dimension': 2, 'constraints': {'Aeq': [[1, 1]]} | Aeq but no beq
          'dimension': 2, 'solver': {'tole': 1}       | no solver option
          """)
  void aFaultyDescriptionIsRefused(String keys, String message) {
    describe(keys);

    assertThatThrownBy(this::objective)
        .isInstanceOf(ProblemException.class)
        .hasMessageContaining(message);
  }

  @Test
  void strayTextIsNoFrame() {
    sent.writeBytes("Hello, world\n".getBytes(UTF_8));

    assertThatThrownBy(this::objective).hasMessageContaining("something other than a frame");
  }

  @Test
  void afterAFaultTheProgramIsNotCalledAgain() {
    describe("'dimension': 2");
    sent.writeBytes(frame('F', "No licence.".getBytes(UTF_8)));
    Subproblem objective = objective();

    assertThatThrownBy(() -> objective.estimate(X, 0)).hasMessage("No licence.");
    int bytes = heard.size();
    assertThatThrownBy(() -> objective.estimate(X, 0)).hasMessage("No licence.");
    assertThat(heard.size()).isEqualTo(bytes);
  }

  @Test
  void theEndOfTheInputIsNoticedWithoutACall() throws InterruptedException {
    CountDownLatch cancelled = new CountDownLatch(1);
    Pipe pipe = open();
    pipe.onHangUp(cancelled::countDown);
    end.countDown();
    cancelled.await();

    assertThatThrownBy(() -> pipe.call(0, 0, X)).hasMessage("The program closed the pipe.");
  }
}
