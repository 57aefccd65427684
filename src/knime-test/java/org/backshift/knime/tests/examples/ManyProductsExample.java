package org.backshift.knime.tests.examples;

import org.backshift.knime.nodes.AutoForecastNodeFactory;
import org.backshift.knime.nodes.BacktestNodeFactory;
import org.backshift.knime.tests.kit.Criterion;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Project;
import org.backshift.knime.tests.kit.StandardNodes;

/** Ten products, of which two have a planted problem. */
final class ManyProductsExample {
  private ManyProductsExample() {}

  static void draw(Flow flow, Canvas canvas) throws Exception {
    flow.addData(Project.EXAMPLES.resolve("data/products.csv"));
    canvas.step(
        "Read the sales",
        """
        One long table holds all products, with one row per product and month:
        <strong>Product</strong>, <strong>Month</strong> and <strong>Units</strong>.

        No loop is needed, however many products there are.

        Two of these ten have a problem. Step 4 finds them without your looking at ten charts.
        """);
    Node sales =
        canvas.place(0, "Ten products,\nsix years", StandardNodes.csvReader(flow, "products.csv"));

    canvas.step(
        "Forecast each product",
        """
        Auto Forecast fits several methods to each product and averages them. It needs only the
        group column, <em>Product</em>, and how far ahead to look.

        The <strong>Forecast</strong> table is the result. About 4 outcomes in 5 should fall
        between Lower 80 and Upper 80. Pick a product in the view to see it drawn.

        A product that cannot be forecast does not stop the others. Its row in
        <strong>Summary</strong> says why.
        """);
    Node forecast =
        canvas
            .place(0, "Six months ahead", flow.add(AutoForecastNodeFactory.class, sales.out(0)))
            .set("group", "Product")
            .set("horizon", "6");

    canvas.step(
        "Test on the past",
        """
        The backtest goes back to four earlier dates, forecasts from what was known then, and
        compares with what really sold.

        <strong>MAPE</strong> is the average miss in percent. <strong>MASE</strong> divides the
        miss by the product's usual change from one year to the next: below 1 is good, whatever
        the product's size.

        In the view, Auto Forecast should miss by less than <em>Naive</em> (repeat the last month)
        and <em>Seasonal naive</em> (repeat last year).
        """);
    Node backtest =
        canvas
            .place(0, "Past accuracy", flow.add(BacktestNodeFactory.class, forecast.out(0)))
            .set("horizon", "6")
            .set("origins", "4");

    canvas.step(
        "What needs attention?",
        """
        The upper filter keeps products with a MASE above 1. It finds <strong>Juice</strong>, whose
        sales halved in May 2024. Ask whether that will last before you use its forecast.

        The lower one keeps products whose Status is not <em>ok</em>: Juice again, and
        <strong>Tea</strong>, whose Message names the month with a typing error. Correct it at the
        source.

        Keep both: a wild value inflates the usual change, so Tea's MASE looks excellent.
        """);
    canvas.place(
        0,
        "Hard to forecast",
        StandardNodes.rowFilter(
            backtest.out(0),
            Criterion.is("Scope", "series"),
            Criterion.is("Model", "Auto Forecast"),
            Criterion.exceeds("MASE", 1)));
    canvas.place(
        2,
        "Warned or failed",
        StandardNodes.rowFilter(forecast.out(2), Criterion.isNot("Status", "ok")));

    introduce(canvas);
  }

  private static void introduce(Canvas canvas) throws Exception {
    canvas.introduce(
        "Many products: forecast all, look at few",
        """
        Choose <strong>Execute all</strong>, then open the tables of the two filters on the right.
        The warnings are about Juice and Tea, and are meant to be there.

        Data: simulated monthly sales, 2019 to 2024.
        """);
  }
}
