package org.backshift.operation.shared;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.backshift.operation.Settings;
import org.backshift.operation.auto.AutoForecastLearner;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.RecordingMonitor;
import org.backshift.table.Table;
import org.backshift.table.series.SeriesSet;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;

class RoomTest {
  private static final long GIGABYTE = 1L << 30;

  private static SeriesSet thousandSeries() {
    Table table =
        new Tables()
            .with("group", ColumnType.TEXT, 3000, i -> "P" + i / 3)
            .with("value", ColumnType.NUMBER, i -> (double) i)
            .table();
    Settings settings = Settings.read(new AutoForecastLearner(), Map.of("group", "group"));
    return DataSettings.read(
        settings,
        DataSettings.layout(settings, List.of(), table.spec(), new RecordingMonitor()),
        table,
        new RecordingMonitor());
  }

  @Test
  void namesAHeapThatIsEnough() {
    Room room = new Room(4 << 20, 0);

    assertThatThrownBy(() -> room.require(thousandSeries(), 4 * GIGABYTE, 0))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("1,000 series", "may use 4.00 GB", "-Xmx7g");
    assertThatCode(() -> room.require(thousandSeries(), 7 * GIGABYTE, 0))
        .doesNotThrowAnyException();
  }

  @Test
  void namesAFolderThatIsTooFull() {
    Room room = new Room(0, GIGABYTE);

    assertThatThrownBy(() -> room.require(thousandSeries(), GIGABYTE, 500 * GIGABYTE))
        .hasMessageContainingAll("1000.00 GB in the temporary folder", "500.00 GB free");
    assertThatCode(() -> room.require(thousandSeries(), GIGABYTE, 1000 * GIGABYTE))
        .doesNotThrowAnyException();
  }
}
