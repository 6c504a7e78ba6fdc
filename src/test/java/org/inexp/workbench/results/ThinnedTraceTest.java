package org.inexp.workbench.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.inexp.report.layer.Extent;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.history.OuterTrace.Column;
import org.inexp.run.table.RowQueue;
import org.junit.jupiter.api.Test;

class ThinnedTraceTest {
  private static final int SPIKE = 2 * ThinnedTrace.WHOLE_ROWS + 17;

  @Test
  void longLiveTraceKeepsItsBeginningItsExtremesAndItsLastRow() {
    OuterTrace early = grown(OuterTrace.EMPTY, 5000);
    OuterTrace late = grown(early, 4 * ThinnedTrace.WHOLE_ROWS);

    OuterTrace drawn = ThinnedTrace.EMPTY.following(early).following(late).trace();

    double[] iterations = drawn.column(Column.ITERATION);
    assertThat(iterations).isSorted().endsWith(late.size() - 1);
    assertThat(iterations[ThinnedTrace.WHOLE_ROWS - 1]).isEqualTo(ThinnedTrace.WHOLE_ROWS - 1);
    assertThat(drawn.size()).isLessThan(late.size() / 3);
    Extent values = Extent.of(drawn.column(Column.OBJECTIVE));
    assertThat(List.of(values.low(), values.high())).containsExactly(-5.0, 9.0);
  }

  private static OuterTrace grown(OuterTrace trace, int size) {
    RowQueue rows = OuterTrace.newQueue();
    List<Column> columns = List.of(Column.values());
    double[] row = new double[columns.size()];
    for (int k = trace.size(); k < size; k++) {
      row[columns.indexOf(Column.ITERATION)] = k;
      row[columns.indexOf(Column.OBJECTIVE)] = k == SPIKE ? 9 : k == SPIKE + 1 ? -5 : Math.sin(k);
      rows.add(row);
    }
    return trace.plus(rows.drain());
  }
}
