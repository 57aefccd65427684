package org.backshift.model.transfer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import org.backshift.engine.transfer.Input;
import org.backshift.engine.transfer.TransferOrder;
import org.backshift.model.shared.ArimaPart;
import org.backshift.model.shared.Terms;
import org.backshift.table.series.Series;

/** What drives a transfer function: a column, or an intervention that needs none. */
public sealed interface Cause {
  /** What tables and messages call it. */
  String name();

  /** Its values from the series' first row, for at least this many rows. */
  Input input(Series series, TransferOrder order, int rows);

  void write(ObjectNode target);

  /** A column, with the model that prewhitens and forecasts it. */
  record Measured(String name, ArimaPart model) implements Cause {
    /** Its cells, including any for the future. */
    public double[] values(Series series) {
      return Terms.extra(series, name).values();
    }

    @Override
    public Input input(Series series, TransferOrder order, int rows) {
      return Input.measured(values(series), order);
    }

    @Override
    public void write(ObjectNode target) {
      model.write(target.put("kind", "column").put("name", name).putObject("model"));
    }
  }

  /**
   * A change by 1 at a row, counted from 0.
   *
   * @param lasting true for a step, false for a pulse
   */
  record Intervention(String name, int row, boolean lasting) implements Cause {
    @Override
    public Input input(Series series, TransferOrder order, int rows) {
      double[] values = new double[rows];
      Arrays.setAll(values, t -> t == row || (lasting && t > row) ? 1 : 0);
      return new Input(values, order, true);
    }

    @Override
    public void write(ObjectNode target) {
      target.put("kind", lasting ? "step" : "pulse").put("name", name).put("row", row);
    }
  }
}
