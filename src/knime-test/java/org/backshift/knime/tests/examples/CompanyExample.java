package org.backshift.knime.tests.examples;

import org.backshift.knime.nodes.AutoForecastNodeFactory;
import org.backshift.knime.nodes.ReconcilerNodeFactory;
import org.backshift.knime.tests.kit.Criterion;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Project;
import org.backshift.knime.tests.kit.StandardNodes;

/** Order lines of six products in two regions, of which one has a planted problem. */
final class CompanyExample {
  private static final String ORDERS = "orders.csv";
  private static final String PLAN = "plan.csv";

  private CompanyExample() {}

  static void draw(Flow flow, Canvas canvas) throws Exception {
    flow.addData(
        Project.EXAMPLES.resolve("data/" + ORDERS), Project.EXAMPLES.resolve("data/" + PLAN));
    canvas.step(
        "Read the order lines",
        """
        One row per order line, as a sales system exports it: <strong>Date</strong>,
        <strong>Region</strong>, <strong>Category</strong>, <strong>Product</strong> and
        <strong>Units</strong>.

        The table needs no sorting, no sums and no rows of totals.
        """);
    Node orders = canvas.place(0, "Four years\nof orders", StandardNodes.csvReader(flow, ORDERS));

    canvas.step(
        "Forecast each part",
        """
        Auto Forecast sums the lines by <em>month</em>, for each product in each region. Its group
        columns are <em>Region</em>, <em>Category</em> and <em>Product</em>.

        Its model goes on to the next step, with the history and the way in which it was learnt.
        """);
    Node learner =
        canvas
            .place(0, "By month", flow.add(AutoForecastNodeFactory.class, orders.out(0)))
            .set("group", "Region,Category,Product")
            .set("aggregate", "SUM")
            .set("step", "month");

    canvas.step(
        "Make it add up",
        """
        The Reconciler finds that products lie within categories, and that both cross the regions.
        It forecasts every total too, and moves all forecasts until they add up. A total's row has
        <strong>(all)</strong> in the columns that it sums over.

        The plan fixes Garden in the North at 3,500 units for May 2025. Its three products rise
        alike, and <strong>Statistical Forecast</strong> keeps the figure without the plan.
        """);
    Node plan =
        canvas.place(2, 0.25, "The planner's\nown figures", StandardNodes.csvReader(flow, PLAN));
    Node reconciler =
        canvas
            .place(
                0,
                0.75,
                "A year ahead",
                flow.add(ReconcilerNodeFactory.class, learner.out(0), plan.out(0)))
            .set("horizon", "12");
    filter(canvas, reconciler);
    canvas.introduce(
        "A whole company: from order lines to totals that add up",
        """
        Choose <strong>Execute all</strong>, then open the view of the Reconciler and the tables of
        the two filters. The warnings are about kettles in the South, and are meant to be there.

        Data: simulated order lines, 2021 to 2024.
        """);
  }

  private static void filter(Canvas canvas, Node reconciler) throws Exception {
    canvas.step(
        "The budget and the exceptions",
        """
        The upper filter keeps the company's total, month by month, with its own limits.

        The lower one keeps the series whose Status is not <em>ok</em>. It finds
        <strong>kettles in the South</strong>, which fell to a third in September 2024, and totals
        that this has moved. <strong>Message</strong> says what was seen, and
        <strong>Change</strong> how the coming year compares with the last.
        """);
    canvas.place(
        0,
        "The company",
        StandardNodes.rowFilter(reconciler.out(0), Criterion.is("Level", "Total")));
    canvas.place(
        2,
        "Exceptions",
        StandardNodes.rowFilter(reconciler.out(1), Criterion.isNot("Status", "ok")));
  }
}
