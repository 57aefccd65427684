package org.backshift.table.series;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.backshift.table.Samples.assertRefused;
import static org.backshift.table.Samples.groups;
import static org.backshift.table.Samples.next;
import static org.backshift.table.Samples.read;
import static org.backshift.table.Samples.request;
import static org.backshift.table.Samples.row;
import static org.backshift.table.Samples.schema;
import static org.backshift.table.Samples.series;
import static org.backshift.table.Samples.table;
import static org.backshift.table.Samples.times;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.backshift.table.ColumnType;
import org.backshift.table.MemoryTable;
import org.backshift.table.RecordingMonitor;
import org.backshift.table.Row;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.backshift.table.time.Duplicates;
import org.backshift.table.time.TimeAxis;
import org.junit.jupiter.api.Test;

class SeriesSetTest {
  private static Table numbered(List<List<Object>> rows) {
    return table(ColumnType.LONG, rows);
  }

  @Test
  void seriesComeInKeyOrderAndRowsKnowTheirSlots() {
    SeriesSet set =
        read(
            numbered(
                List.of(
                    row("b", 4L, 40.0),
                    row(null, 1L, 7.0),
                    row(null, null, null),
                    row("b", 1L, null),
                    row("a", 1L, 5.0),
                    row("b", 2L, 20.0))));

    assertThat(IntStream.range(0, set.size()).mapToObj(i -> set.key(i).label()))
        .containsExactly("a", "b", "(missing)");
    assertThat(set.series(1).values()).containsExactly(NaN, 20, NaN, 40);
    assertThat(set.rows(1)).containsExactly(3, 5, 0);
    assertThat(set.slots(1)).containsExactly(0, 1, 3);
  }

  @Test
  void eachValueColumnIsASeries() {
    Table table =
        new MemoryTable(
            schema("z:NUMBER", "a:LONG"), List.of(row(1.5, 1L), row(null, null), row(2.5, 2L)));
    SeriesSet set =
        read(
            table,
            new SeriesRequest(List.of("z", "a"), "", List.of(), 4, List.of(), Duplicates.FAIL));

    assertThat(set.size()).isEqualTo(2);
    assertThat(set.key(0).cells()).containsExactly("a");
    assertThat(set.series(0).values()).containsExactly(1, NaN, 2);
    assertThat(set.series(1).valueName()).isEqualTo("z");
    assertThat(set.series(1).period()).isEqualTo(4);
    assertThat(next(set.series(1))).isEqualTo(4L);
  }

  @Test
  void extrasFollowTheGrid() {
    Table table =
        new MemoryTable(
            schema("g:TEXT", "t:LONG", "y:NUMBER", "price:NUMBER", "sale:BOOLEAN", "sky:TEXT"),
            List.of(
                row("b", 1L, 1.0, 1.0, true, "fog"),
                row("a", 1L, 1.0, 9.5, true, "sun"),
                row("a", 2L, 1.0, null, false, null),
                row("a", 4L, 1.0, 8.5, null, "rain")));
    List<Extra> extras =
        read(table, request(Duplicates.FAIL, "price", "sale", "sky")).series(0).extras();

    assertThat(extras.get(0).values()).containsExactly(9.5, NaN, NaN, 8.5);
    assertThat(extras.get(1).values()).containsExactly(1, 0, NaN, NaN);
    assertThat(extras.get(2).values()).containsExactly(1, NaN, NaN, 0);
    assertThat(extras.get(2).levels()).containsExactly("rain", "sun");
  }

  @Test
  void infiniteValueSpoilsOnlyItsSeries() {
    SeriesSet set =
        read(numbered(List.of(row("a", 1L, 1.0), row("b", 7L, Double.NEGATIVE_INFINITY))));

    assertThat(set.series(0).values()).containsExactly(1);
    assertRefused(() -> set.series(1))
        .hasMessageContaining("'y' has an infinite value in row 2 (7)");
  }

  @Test
  void refusesEmptyTablesAndRowsWithoutATime() {
    assertRefused(() -> read(numbered(List.of()))).hasMessageContaining("empty");
    assertRefused(() -> read(numbered(List.of(row(" ", null, null)))))
        .hasMessageContaining("empty");
    assertRefused(() -> read(numbered(List.of(row("a", 1L, 1.0), row("a", null, 2.0)))))
        .hasMessageContaining("'t' has no value in row 2");
    assertRefused(() -> series("2024-01-01 +999999999-01-01"))
        .hasMessageContainingAll("row 2", "too far");
    assertRefused(() -> series("2024-01-01T00:00:00.000000001"))
        .hasMessageContaining("microsecond");
  }

  @Test
  void newRowsGoOnTheKnownAxis() {
    TimeAxis known = series("2024-01-31 2024-02-29").axis();
    Series single = groups(List.of(times("2024-04-30"))).series(0, known, 2).orElseThrow();
    Series overlapping =
        groups(List.of(times("2023-12-31 2024-03-31"))).series(0, known, 2).orElseThrow();

    assertThat(single.axis()).isEqualTo(known.shifted(3));
    assertThat(overlapping.axis()).isEqualTo(known.shifted(-1));
    assertThat(overlapping.values()).containsExactly(1, NaN, NaN, 2);
  }

  @Test
  void refusesNewRowsThatDoNotFitTheKnownAxis() {
    TimeAxis known = series("2024-01-31 2024-02-29").axis();

    assertRefused(() -> groups(List.of(times("2024-03-30"))).series(0, known, 2))
        .hasMessageContainingAll("2024-03-30", "continue with 2024-03-31");
    assertRefused(() -> groups(List.of(times("9999-12-31"))).series(0, known, 2))
        .hasMessageContainingAll("9999-12-31", "too far");
    assertRefused(() -> groups(List.of(times("3"))).series(0, known, 2))
        .hasMessageContaining("learned on dates");
    assertRefused(() -> groups(List.of(times("3"))).series(0, TimeAxis.rowOrder(), 2))
        .hasMessageContaining("without a time column");
  }

  @Test
  void futureRegressorsNeedNeitherTimeNorValue() {
    Table table = new MemoryTable(schema("x:NUMBER"), List.of(row(5.0), row(6.0)));
    SeriesLayout layout = new SeriesLayout(List.of(), null, List.of(), table.spec().columns());
    Series series =
        SeriesSet.read(table, layout, request(Duplicates.FAIL), new RecordingMonitor())
            .series(0, TimeAxis.rowOrder(), 10)
            .orElseThrow();

    assertThat(series.axis().at(0)).isEqualTo(11L);
    assertThat(series.values()).containsExactly(NaN, NaN);
    assertThat(series.extras().get(0).values()).containsExactly(5, 6);
  }

  @Test
  void readsALongSeriesBackwardsInOnePass() {
    Countdown table = new Countdown(1_000_000);
    double[] values = read(table).series(0).values();

    assertThat(Arrays.equals(values, IntStream.range(0, 1_000_000).asDoubleStream().toArray()))
        .isTrue();
    assertThat(table.passes).isEqualTo(1);
  }

  @Test
  void cancelStopsTheRead() {
    Table table = new Countdown(10);
    RecordingMonitor monitor = new RecordingMonitor();
    SeriesRequest request = request(Duplicates.FAIL);
    SeriesLayout layout = SeriesLayout.resolve(request, table.spec(), monitor);
    monitor.cancel();

    assertThatThrownBy(() -> SeriesSet.read(table, layout, request, monitor))
        .isInstanceOf(CancellationException.class);
  }

  /** One series whose times and values count down to zero. */
  private static final class Countdown implements Table {
    private final long rows;
    private int passes;

    Countdown(long rows) {
      this.rows = rows;
    }

    @Override
    public Schema spec() {
      return schema("g:TEXT", "t:LONG", "y:LONG");
    }

    @Override
    public long rowCount() {
      return rows;
    }

    @Override
    public void forEachRow(Consumer<Row> action) {
      passes++;
      for (long time = rows - 1; time >= 0; time--) {
        action.accept(row("a", time, time)::get);
      }
    }
  }
}
