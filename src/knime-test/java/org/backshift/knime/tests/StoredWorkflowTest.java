package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.tests.kit.Command;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Project;
import org.backshift.knime.tests.kit.StandardNodes;
import org.junit.jupiter.api.Test;

/** The airline workflow across JVMs and files. */
class StoredWorkflowTest {
  @Test
  void runsInBatchAndOpensInAnotherJvmWithModelAndViews() throws Exception {
    Path folder = Project.copyOfWorkflow("airline");
    Command.batch(folder, "-workflow.variable=horizon,18,int").assertStatus(0);

    try (Flow flow = Flow.open(folder)) {
      Node learner = flow.nodes(ArimaLearnerNodeFactory.class).get(0);
      Node predictor = flow.nodes(ArimaPredictorNodeFactory.class).get(0);
      assertThat(flow.nodes()).allMatch(Node::isExecuted);
      double[] stored = predictor.out(0).numbers("Forecast");
      assertThat(stored).hasSize(18);
      assertThat(stored[0]).isCloseTo(450.42, within(0.005));
      assertThat(learner.view()).contains("ARIMA(0,1,1)(0,1,1)[12]");
      assertThat(learner.out(0).view()).contains("sma1");
      String storedView = predictor.view();

      predictor.reset().execute();

      assertThat(predictor.out(0).numbers("Forecast")).containsExactly(stored);
      assertThat(predictor.view()).contains("Passengers").isEqualTo(storedView);
    }
  }

  @Test
  void batchRunFailsOnABadFlowVariable() throws Exception {
    Command run =
        Command.batch(Project.copyOfWorkflow("airline"), "-workflow.variable=horizon,-1,int");

    run.assertStatus(4);
    assertThat(run.output()).contains("Steps to forecast");
  }

  @Test
  void modelReaderRefusesADamagedModel() throws Exception {
    try (Flow flow = Flow.open(Project.copyOfWorkflow("airline"))) {
      Node learner = flow.nodes(ArimaLearnerNodeFactory.class).get(0);
      StandardNodes.modelWriter(learner.out(0), "airline.model").execute();
      truncateModel(flow.folder().resolve("data/airline.model"));

      Node reader = StandardNodes.modelReader(flow, "airline.model");

      assertThat(reader.tryToExecute()).isFalse();
      assertThat(reader.message()).contains("model.json", "damaged");
    }
  }

  /** KNIME's file is a zip archive that holds the port's own. */
  private static void truncateModel(Path file) throws IOException {
    try (FileSystem outer = FileSystems.newFileSystem(file);
        FileSystem inner = FileSystems.newFileSystem(outer.getPath("object.file"))) {
      Path json = inner.getPath("model.json");
      Files.writeString(json, Files.readString(json).substring(0, 200));
    }
  }
}
