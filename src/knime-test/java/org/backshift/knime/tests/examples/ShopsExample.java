package org.backshift.knime.tests.examples;

import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.nodes.AutoForecastNodeFactory;
import org.backshift.knime.nodes.BacktestNodeFactory;
import org.backshift.knime.nodes.ResidualDiagnosticsNodeFactory;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Project;
import org.backshift.knime.tests.kit.StandardNodes;

/** Daily sales of three shops, in which promotions and holidays have known effects. */
final class ShopsExample {
  private static final String SALES = "shops.csv";
  private static final String NEW_ROWS = "shops-new-rows.csv";
  private static final String MODEL = "shops.model";

  private ShopsExample() {}

  static void draw(Flow flow, Canvas canvas) throws Exception {
    flow.addData(
        Project.EXAMPLES.resolve("data/" + SALES), Project.EXAMPLES.resolve("data/" + NEW_ROWS));
    canvas.step(
        "Read the sales and the plan",
        """
        One row per shop and day: <strong>Shop</strong>, <strong>Day</strong>,
        <strong>Promotion</strong> (1 or 0) and <strong>Units</strong>.

        The last four weeks of each shop are the plan. They say when a promotion will run, and
        their Units are empty.

        The table needs no column for the holidays.
        """);
    Node sales = canvas.place(1, "Sales and plan", StandardNodes.csvReader(flow, SALES));

    canvas.step(
        "Forecast and explain",
        """
        <em>Promotion</em> is a regressor, and Holidays is <em>DE-BY</em>, for Bavaria. The
        forecast goes as far as the plan.

        <em>Explain the forecast</em> adds columns that sum to it. Look at <strong>Effect of
        Promotion</strong> on 7 April, and at <strong>Holidays</strong> on Good Friday, 18 April.

        The view says what each is worth: a promotion adds about 40%, and a holiday takes off
        about half.
        """);
    Node forecast =
        canvas
            .place(1, "Four weeks ahead", flow.add(AutoForecastNodeFactory.class, sales.out(0)))
            .set("series/value", "Units")
            .set("group", "Shop")
            .set("regressors", "Promotion")
            .set("holidays", "DE-BY")
            .set("explain", "true");

    checkAndStore(flow, canvas, forecast);
    canvas.introduce(
        "Shops: holidays and planned promotions",
        """
        Choose <strong>Execute all</strong>, then open the view of Auto Forecast.

        Data: simulated daily sales of three shops, January 2022 to March 2025, and one more week.
        A promotion adds 40% to them, and a public holiday takes off half.
        """);
  }

  private static void checkAndStore(Flow flow, Canvas canvas, Node forecast) throws Exception {
    canvas.step(
        "Check the model",
        """
        The backtest learns again at four earlier dates, and forecasts with the promotions that
        really ran. Auto Forecast should miss by far less than <em>Seasonal naive</em> (repeat
        last week).

        Residual Diagnostics lists the days that the model missed most. With over a thousand days,
        it finds even a slight pattern in the misses, and warns that the model is inadequate.
        Let the backtest say whether that matters.
        """);
    canvas
        .place(0, 0.25, "Past accuracy", flow.add(BacktestNodeFactory.class, forecast.out(0)))
        .set("horizon", "28")
        .set("origins", "4");
    canvas.place(
        2, 0.75, "What is left", flow.add(ResidualDiagnosticsNodeFactory.class, forecast.out(0)));

    canvas.step(
        "Store the model",
        """
        <em>shops.model</em>, in this workflow's <em>data</em> folder, holds each shop's history,
        the effects and the dates of the holidays.

        The red line makes Model Reader wait for the file, and it shows a warning until then.
        In real use, the reader starts a workflow of its own, as in the example of the nightly run.
        """);
    Node writer = canvas.place(1, 0.25, "Store", StandardNodes.modelWriter(forecast.out(0), MODEL));
    Node reader =
        canvas.place(1, 0.75, "Read back", StandardNodes.modelReader(flow, MODEL)).after(writer);

    update(flow, canvas, reader);
  }

  private static void update(Flow flow, Canvas canvas, Node model) throws Exception {
    canvas.step(
        "Update a week later",
        """
        The new rows are one more week of sales, and the plan for the four weeks after it. The
        Predictor adds the sales to the history, and forecasts from 7 April.

        <strong>Send the plan with every run</strong>: the updated model does not keep it.

        <strong>Quantile 90</strong> is the stock that covers a day's demand nine times in ten.
        """);
    Node rows = canvas.place(2, 0.25, "New rows and plan", StandardNodes.csvReader(flow, NEW_ROWS));
    canvas
        .place(
            1,
            0.75,
            "Update and forecast",
            flow.add(ArimaPredictorNodeFactory.class, model.out(0), rows.out(0)))
        .set("quantiles", "90");
  }
}
