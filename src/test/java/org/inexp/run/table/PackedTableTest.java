package org.inexp.run.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.inexp.run.concurrent.Threads;
import org.junit.jupiter.api.Test;

class PackedTableTest {
  private static final List<String> NAMES = List.of("random", "count", "steps", "odd");
  private static final double[] ODD = {
    -0.0, 0.0, Double.NaN, Double.NEGATIVE_INFINITY, 3e9, 1e-320
  };

  private static double[] row(int i) {
    return new double[] {Math.sin(i), i - 5, Math.floorDiv(i, 1000) + 0.5, ODD[i % ODD.length]};
  }

  @Test
  void rowsComeBackBitForBitWhileAnotherThreadAddsThem() {
    int rows = 5 * Chunk.ROWS + 17;
    RowQueue queue = new RowQueue(NAMES);
    Threads.start("producer", () -> IntStream.range(0, rows).forEach(i -> queue.add(row(i))));
    List<Chunk> stored = new ArrayList<>();
    while (PackedTable.EMPTY.plus(stored).rows() < rows) {
      queue.drain().forEach(chunk -> stored.add(Chunk.read(chunk.bytes())));
    }

    PackedTable table = PackedTable.EMPTY.plus(stored);
    for (int c = 0; c < NAMES.size(); c++) {
      int column = c;
      double[] expected = IntStream.range(0, rows).mapToDouble(i -> row(i)[column]).toArray();
      assertThat(Arrays.mismatch(table.column(NAMES.get(c)), expected))
          .as(NAMES.get(c))
          .isEqualTo(-1);
    }
  }

  @Test
  void aChunkHasTheDocumentedBytes() {
    assertThat(
            HexFormat.of()
                .formatHex(
                    Chunk.pack(List.of("d", "i"), new double[] {1.5, 7, 2.5, 8}, 0, 2).bytes()))
        .isEqualTo(
            "02000000"
                + "0164"
                + "00"
                + "10000000"
                + "000000000000f83f"
                + "0000000000000440"
                + "0169"
                + "01"
                + "08000000"
                + "07000000"
                + "08000000");
    assertThat(
            HexFormat.of()
                .formatHex(Chunk.pack(List.of("r"), new double[] {1.5, 1.5}, 0, 2).bytes()))
        .isEqualTo("02000000" + "0172" + "02" + "0c000000" + "02000000" + "000000000000f83f");
  }

  @Test
  void aColumnThatWasNotStoredDoesNotApply() {
    Chunk chunk = Chunk.pack(List.of("a"), new double[] {1, 2}, 0, 2);

    assertThat(PackedTable.EMPTY.plus(List.of(chunk)).column("b"))
        .containsExactly(Double.NaN, Double.NaN);
  }

  @Test
  void damagedBytesAreRefusedWhenReadAndNeverLater() {
    RowQueue queue = new RowQueue(NAMES);
    IntStream.range(0, 9).forEach(i -> queue.add(row(i)));
    byte[] sound = queue.drain().get(0).bytes();
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 5000; trial++) {
      byte[] bytes = Arrays.copyOf(sound, sound.length - (trial % 5 == 0 ? random.nextInt(20) : 0));
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      PackedTable table;
      try {
        table = PackedTable.EMPTY.plus(List.of(Chunk.read(bytes)));
      } catch (IllegalArgumentException | IndexOutOfBoundsException | BufferUnderflowException e) {
        refused++;
        continue;
      }
      NAMES.forEach(name -> assertThat(table.column(name)).hasSize(9));
    }
    assertThat(refused).isGreaterThan(500);
  }
}
