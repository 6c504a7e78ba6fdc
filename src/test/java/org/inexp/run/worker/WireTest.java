package org.inexp.run.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import org.inexp.report.RunBuilder;
import org.inexp.run.RunAnswer;
import org.inexp.run.RunResult;
import org.inexp.run.RunSummary;
import org.inexp.run.SampleConditions;
import org.junit.jupiter.api.Test;

class WireTest {
  @Test
  void anAnswerCrossesWithItsInfiniteLimitsAndMissingValues() {
    RunSummary summary = new RunBuilder(1).values(1).build().summary();
    RunAnswer answer =
        new RunAnswer(new double[] {1}, SampleConditions.MIXED, new double[] {0.25, 0}, List.of());
    RunResult sent = new RunResult(summary, answer, List.of(), "", false);
    ByteArrayOutputStream pipe = new ByteArrayOutputStream();
    new Wire(InputStream.nullInputStream(), pipe).send(new Message.Solved(sent));

    assertThat(new Wire(new ByteArrayInputStream(pipe.toByteArray()), pipe).receive())
        .isInstanceOfSatisfying(
            Message.Solved.class,
            solved -> {
              assertThat(solved.result().answer().conditions()).isEqualTo(SampleConditions.MIXED);
              assertThat(solved.result().answer().primal()).containsExactly(0.25, 0);
            });
  }
}
