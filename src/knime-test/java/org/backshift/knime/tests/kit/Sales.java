package org.backshift.knime.tests.kit;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.knime.core.data.DataCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;

/** A table of monthly sales and prices, in the columns Shop, Month, Units and Price. */
public final class Sales {
  public static final int MONTHS = 60;

  private Sales() {}

  /** The shops are named s0, s1 and so on. */
  public static Output ofShops(Flow flow, int shops) throws InterruptedException {
    double[] noise = new Random(1).doubles((long) shops * MONTHS + 1).toArray();
    IntFunction<List<DataCell>> rows =
        i ->
            List.of(
                new StringCell("s" + i / MONTHS),
                LocalDateCellFactory.create(LocalDate.of(2019, 1, 1).plusMonths(i % MONTHS)),
                new IntCell((int) (200 + 40 * noise[i])),
                new DoubleCell(5 + noise[i + 1]));
    return flow.add(
            new TableSource(List.of("Shop", "Month", "Units", "Price"), shops * MONTHS, rows))
        .execute()
        .out(0);
  }

  /** A node by the start of its factory's name, such as ArimaLearner. */
  public static Node node(String name, Output... inputs) throws Exception {
    return inputs[0].node().flow().add("org.backshift.knime.nodes." + name + "NodeFactory", inputs);
  }
}
