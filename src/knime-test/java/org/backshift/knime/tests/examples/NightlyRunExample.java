package org.backshift.knime.tests.examples;

import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.nodes.ResidualDiagnosticsNodeFactory;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Project;
import org.backshift.knime.tests.kit.StandardNodes;
import org.knime.core.node.workflow.FlowVariable;

/** Updates a stored model, and writes nothing unless it passes its check. */
final class NightlyRunExample {
  private static final String MODEL = "sales.model";

  private NightlyRunExample() {}

  static void draw(Flow flow, Canvas canvas) throws Exception {
    addData(flow);
    flow.manager()
        .addWorkflowVariables(
            true, new FlowVariable("input_file", "new-rows.csv"), new FlowVariable("horizon", 6));

    canvas.step(
        "Read the model",
        """
        <em>sales.model</em> holds an ARIMA model and the history of each of three products.

        To make your own, connect ARIMA Learner or another learner to a Model Writer, and run it
        once. Check that model with Residual Diagnostics first, or step 4 may stop every run.

        Learn it again every few months, so that it keeps up with slow changes.
        """);
    Node model = canvas.place(1, "The last run's model", StandardNodes.modelReader(flow, MODEL));

    canvas.step(
        "Read the new rows",
        """
        The workflow variable <strong>input_file</strong> names the file of new rows, in this
        workflow's <em>data</em> folder. A batch run can set it. To give full paths instead, choose
        the local file system in String to Path.

        The rows need the columns that the model was learnt from.

        The CSV Reader gets its file only once the node before it has run, and shows a
        warning until then.
        """);
    Node path =
        canvas.place(
            2, 0.2, "input_file\nas a path", StandardNodes.stringToPath(model, "input_file"));
    Node rows =
        canvas
            .place(2, 0.75, "New rows", StandardNodes.csvReader(flow, "new-rows.csv"))
            .after(path)
            .control("file_selection/path", "input_file_location");

    canvas.step(
        "Add the rows and forecast",
        """
        The Predictor adds the rows to the history and forecasts from the latest one. It does not
        fit the model again, so it is quick.

        The workflow variable <strong>horizon</strong> says how many months ahead.

        Rows that the model already has are passed over with a warning, so <strong>running twice
        does no harm</strong>.

        The second table shows how far each new row was from what the model expected.
        """);
    Node predictor =
        canvas
            .place(
                1,
                "Update and forecast",
                flow.add(ArimaPredictorNodeFactory.class, model.out(0), rows.out(0)))
            .control("horizon", "horizon");

    checkAndWrite(flow, canvas, predictor);

    introduce(canvas);
  }

  private static void checkAndWrite(Flow flow, Canvas canvas, Node predictor) throws Exception {
    canvas.step(
        "Check before writing",
        """
        If the model's misses show a pattern, it no longer describes the sales. This node then
        <strong>fails</strong>, names the product, and the run ends with the old files untouched.
        Check the data, or learn the model again.

        The significance level is 0.001, not 0.05, because a check that runs every night would
        otherwise raise many false alarms.

        To see it fail, set input_file to <em>collapse.csv</em>.
        """);
    Node check =
        canvas
            .place(
                0,
                "Stop if inadequate",
                flow.add(ResidualDiagnosticsNodeFactory.class, predictor.out(2)))
            .set("failIfInadequate", "true")
            .set("significance", "0.001");

    canvas.step(
        "Write the results",
        """
        The red lines set the order: first the check, then the forecasts, and the model last.

        <em>forecast.csv</em> is for whoever plans with it. <em>sales.model</em> is replaced by
        the updated model, from which the next run starts.

        Both are in this workflow's <em>data</em> folder. Change that in the writers' dialogs, and
        keep the Model Reader on the same file as the Model Writer.
        """);
    Node forecasts =
        canvas
            .place(
                1, 0.25, "forecast.csv", StandardNodes.csvWriter(predictor.out(0), "forecast.csv"))
            .after(check);
    canvas
        .place(2, 0.75, "The next run's model", StandardNodes.modelWriter(predictor.out(2), MODEL))
        .after(forecasts);
  }

  private static void introduce(Canvas canvas) throws Exception {
    canvas.introduce(
        "The nightly run: update, check, write",
        """
        Choose <strong>Execute all</strong> to try it. It is made to run unattended: see
        <em>docs/guide/run-nightly.md</em> in Backshift's manual for the batch command and its exit codes.

        Data: simulated monthly sales. The model knows 2019 to 2024, and the new rows are January
        to March 2025.
        """);
  }

  private static void addData(Flow flow) throws Exception {
    try (Flow learning = Flow.create()) {
      learning.addData(Project.EXAMPLES.resolve("data/history.csv"));
      Node learner =
          learning
              .add(
                  ArimaLearnerNodeFactory.class,
                  StandardNodes.csvReader(learning, "history.csv").out(0))
              .set("group", "Product")
              .set("transform", "LOG")
              .set("order", "0,1,1")
              .set("seasonal", "0,1,1");
      StandardNodes.modelWriter(learner.out(0), MODEL).execute();
      flow.addData(
          learning.folder().resolve("data").resolve(MODEL),
          Project.EXAMPLES.resolve("data/new-rows.csv"),
          Project.EXAMPLES.resolve("data/collapse.csv"));
    }
  }
}
