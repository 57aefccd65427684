package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.nodes.AutocorrelationsNodeFactory;
import org.backshift.knime.nodes.HoltWintersNodeFactory;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Output;
import org.backshift.knime.tests.kit.Project;
import org.backshift.knime.tests.kit.StandardNodes;
import org.junit.jupiter.api.Test;
import org.knime.core.node.BufferedDataTable;

/** A view asks its node for the series that its page has no room for. */
class EverySeriesTest {
  private static final int SERIES = 600;

  /** The smallest, and the last by name. */
  private static final String ABSENT = "tiny";

  @Test
  void opensAnySeriesAlsoInAReopenedWorkflow() throws Exception {
    Path folder;
    String learnt;
    String predicted;
    try (Flow flow = Flow.create()) {
      Output table = StandardNodes.csvReader(flow, simulate()).execute().out(0);
      Node learner = flow.add(HoltWintersNodeFactory.class, table).set("group", "group").execute();
      Node predictor =
          flow.add(ArimaPredictorNodeFactory.class, learner.out(0))
              .withPort("Attention", BufferedDataTable.TYPE)
              .execute();
      Node acf = flow.add(AutocorrelationsNodeFactory.class, table).set("group", "group").execute();

      assertThat(learner.view())
          .contains("\"overview\"")
          .doesNotContain("\"name\":\"tiny\",\"panels\"");
      assertThat(predictor.out(3).numbers("Attention")).hasSize(SERIES);
      assertThat(learner.ask("find", "TIN")).contains(ABSENT).doesNotContain("s1");
      assertThat(acf.ask("section", ABSENT)).contains(ABSENT, "layers");
      learnt = learner.ask("section", ABSENT);
      predicted = predictor.ask("section", ABSENT);
      assertThat(learnt).contains(ABSENT, "95% interval");
      assertThat(predicted).contains(ABSENT, "95% interval");
      flow.save();
      folder = flow.folder();
    }
    try (Flow flow = Flow.open(folder)) {
      Node learner = flow.only(HoltWintersNodeFactory.class);
      assertThat(learner.ask("section", ABSENT)).isEqualTo(learnt);
      assertThat(flow.only(ArimaPredictorNodeFactory.class).ask("section", ABSENT))
          .isEqualTo(predicted);
      assertThat(flow.only(AutocorrelationsNodeFactory.class).ask("section", ABSENT))
          .contains("\"result\":\"null\"");
      assertThat(learner.reset().ask("section", ABSENT)).contains("\"result\":\"null\"");
    }
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(file -> file.endsWith("portobject.zip")))
          .as("each model, once")
          .hasSize(2);
    }
  }

  private static Path simulate() throws Exception {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("group,time,value\n");
    for (int series = 0; series < SERIES; series++) {
      for (int t = 0; t < 20; t++) {
        double value = (series == 0 ? 1 : 100) * (10 + random.nextDouble());
        text.append(series == 0 ? ABSENT : "s" + series)
            .append(',')
            .append(t)
            .append(',')
            .append(value)
            .append('\n');
      }
    }
    return Files.writeString(Project.WORK.resolve("every-series.csv"), text);
  }
}
