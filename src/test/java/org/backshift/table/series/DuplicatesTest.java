package org.backshift.table.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backshift.table.Samples.assertRefused;
import static org.backshift.table.Samples.read;
import static org.backshift.table.Samples.request;
import static org.backshift.table.Samples.row;
import static org.backshift.table.Samples.schema;
import static org.backshift.table.Samples.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.backshift.table.ColumnType;
import org.backshift.table.MemoryTable;
import org.backshift.table.Table;
import org.backshift.table.time.Duplicates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DuplicatesTest {
  private final Table table =
      new MemoryTable(
          schema("g:TEXT", "t:LONG", "y:NUMBER", "price:NUMBER", "sky:TEXT"),
          List.of(
              row("a", 2L, 5.0, 10.0, "sun"),
              row("a", 1L, 9.0, 10.0, "sun"),
              row("a", 2L, null, 20.0, "sun"),
              row("a", 2L, 1.0, 60.0, "rain")));

  @Test
  void failByDefaultNamingTimeAndRows() {
    assertRefused(() -> read(table).series(0))
        .hasMessageContainingAll("The time 2 occurs more than once", "row 1 and row 3", "group");
  }

  @ParameterizedTest
  @CsvSource({"SUM, 6, 30", "MEAN, 3, 30", "FIRST, 5, 10", "LAST, 1, 60"})
  void areCombinedOnRequest(Duplicates rule, double value, double price) {
    SeriesSet set = read(table, request(rule, "price"));

    assertThat(set.series(0).values()).containsExactly(9, value);
    assertThat(set.series(0).extras().get(0).values()).containsExactly(10, price);
    assertThat(set.slots(0)).containsExactly(0, 1, 1, 1);
  }

  @Test
  void textMustAgree() {
    assertRefused(() -> read(table, request(Duplicates.SUM, "sky")).series(0))
        .hasMessageContaining("differ in column 'sky'");
  }

  @Test
  void sumMustStayFinite() {
    List<Object> huge = row("a", 1L, Double.MAX_VALUE);

    assertRefused(() -> sum(List.of(huge, huge))).hasMessageContaining("too large");
  }

  @Property(tries = 50, seed = "1")
  void sumIsTheSameToTheLastBitInAnyRowOrder(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<Object>> rows = new ArrayList<>();
    for (long i = 0; i < 60; i++) {
      rows.add(row("a", i % 4, Math.scalb(random.nextGaussian(), random.nextInt(60))));
    }
    double[] before = sum(rows);
    Collections.shuffle(rows, random);

    assertThat(sum(rows)).containsExactly(before);
  }

  private static double[] sum(List<List<Object>> rows) {
    return read(table(ColumnType.LONG, rows), request(Duplicates.SUM)).series(0).values();
  }
}
