package org.backshift.operation.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.backshift.operation.reconcile.Company.learn;
import static org.backshift.operation.reconcile.Company.part;
import static org.backshift.operation.reconcile.Company.reconcile;
import static org.backshift.operation.reconcile.Company.sales;
import static org.backshift.operation.reconcile.OverridesTest.table;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.backshift.model.ForecastModel;
import org.backshift.table.ColumnType;
import org.backshift.table.Table;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;

/** Overrides for a model of units and revenue. */
class ValueColumnOverridesTest {
  private static final Tables NORTH =
      part("North", "A", sales(100, 1)).numbers("revenue", sales(900, 2));
  private static final Tables SOUTH =
      part("South", "A", sales(200, 3)).numbers("revenue", sales(1800, 4));
  private static final ForecastModel MODEL =
      learn("forecast", "time=month value=value,revenue group=region", NORTH, SOUTH);

  private static List<String> figures(ForecastModel model, Table plan) {
    Run run = reconcile("horizon=1", model, plan);
    double[] figures = run.numbers("forecast", "Override");
    List<Object> columns = run.cells("forecast", "Column");
    return IntStream.range(0, figures.length)
        .filter(row -> !Double.isNaN(figures[row]))
        .mapToObj(row -> columns.get(row) + " " + figures[row])
        .toList();
  }

  @Test
  void aColumnNamedAsAValueSetsThatValue() {
    assertThat(figures(MODEL, table("region;month;Revenue", "North;2023-01-01;950")))
        .containsExactly("revenue 950.0");
    assertThat(figures(MODEL, table("region;Column;month;value", "North;value;2023-01-01;120")))
        .containsExactly("value 120.0");
  }

  @Test
  void oneTableMaySetSeveralValues() {
    Table plan =
        new Tables()
            .with("region", ColumnType.TEXT, 2, List.of("North", "South")::get)
            .with("month", ColumnType.DATE, row -> LocalDate.of(2023, 1, 1))
            .numbers("revenue", 950, 1900)
            .numbers("value", 120, Double.NaN)
            .table();
    assertThat(figures(MODEL, plan))
        .containsExactlyInAnyOrder("value 120.0", "revenue 950.0", "revenue 1900.0");
  }

  @Test
  void withoutGroupsOnlyAnUnnamedFigureIsTheTotal() {
    ForecastModel columns = learn("forecast", "time=month value=value,revenue", NORTH);
    assertThat(figures(columns, table("month;revenue", "2023-01-01;950")))
        .containsExactly("revenue 950.0");
    assertThat(figures(columns, table("month;Override", "2023-01-01;950")))
        .containsExactly("(all) 950.0");
  }

  @Test
  void aFigureForNoClearValueIsRefusedWithWhatToAdd() {
    assertThatThrownBy(() -> figures(MODEL, table("region;month;Override", "North;2023-01-01;1")))
        .hasMessageContainingAll("'value' or 'revenue'", "Add a column 'Column'");
    assertThatThrownBy(
            () -> figures(MODEL, table("region;Column;month;value", "North;revenue;2023-01-01;1")))
        .hasMessageContaining("a figure for 'revenue' in the column 'value'");
    assertThatThrownBy(() -> figures(MODEL, table("region;month;value", "Nroth;2023-01-01;1")))
        .hasMessageContaining("'Nroth, value'");
  }
}
