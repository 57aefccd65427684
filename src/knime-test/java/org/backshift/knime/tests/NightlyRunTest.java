package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.tests.examples.Example;
import org.backshift.knime.tests.kit.Command;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The third example, run in each way that {@code docs/guide/run-nightly.md} describes. */
class NightlyRunTest {
  /** Coffee in April 2025, as {@code examples/data/expected.R} prints it. */
  private static final double FIRST_FORECAST = 2941.56;

  private Path workflow;
  private Path model;
  private Path forecasts;

  @BeforeEach
  void unpack() throws IOException {
    workflow = Example.NIGHTLY_RUN.archive().unpack();
    model = workflow.resolve("data/sales.model");
    forecasts = workflow.resolve("data/forecast.csv");
  }

  @Test
  void addsTheRowsOnceHoweverOftenItRuns() throws Exception {
    try (Flow flow = Flow.open(workflow)) {
      Node predictor = flow.only(ArimaPredictorNodeFactory.class);
      flow.executeAll();
      assertThat(flow.nodes()).allMatch(node -> node.message().isEmpty());
      assertThat(predictor.out(1).numbers("Observed")).hasSize(9);
      assertForecasts(forecasts, 6);
      String first = Files.readString(forecasts);
      String history = predictor.out(2).view();
      Files.delete(forecasts);

      flow.nodes().forEach(Node::reset);
      flow.executeAll();

      assertThat(predictor.out(1).numbers("Observed")).isEmpty();
      assertThat(predictor.message()).contains("no new rows");
      assertThat(predictor.out(2).view()).isEqualTo(history);
      assertThat(forecasts).hasContent(first);
    }
  }

  @Test
  void batchRunTakesVariablesAndCanBeRepeated() throws Exception {
    Files.move(workflow.resolve("data/new-rows.csv"), workflow.resolve("data/today.csv"));

    batch(inputFile("today.csv"), "-workflow.variable=horizon,12,int").assertStatus(0);
    assertForecasts(forecasts, 12);
    String first = Files.readString(forecasts);
    Command again =
        batch(inputFile("today.csv"), "-workflow.variable=horizon,12,int").assertStatus(0);

    assertThat(again.output()).contains("no new rows");
    assertThat(forecasts).hasContent(first);
  }

  @Test
  void batchRunWritesNothingIfTheModelIsInadequateOrTheFileMissing() throws Exception {
    byte[] before = Files.readAllBytes(model);

    assertThat(batch(inputFile("collapse.csv")).assertStatus(4).output())
        .contains("inadequate for 1 of 3 series ('Coffee')");
    assertThat(batch(inputFile("absent.csv")).assertStatus(4).output()).contains("absent.csv");

    assertThat(forecasts).doesNotExist();
    assertThat(model).hasBinaryContent(before);
  }

  @Test
  void batchRunTellsABadCommandFromABadWorkflow() throws Exception {
    batch("-workflow.variable=horizon,soon,int").assertStatus(2);
    Files.writeString(workflow.resolve("workflow.knime"), "damaged");
    batch().assertStatus(3);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void scriptDoesTheSameWithTheCommandLine() throws Exception {
    Path folder = Files.createTempDirectory("nightly run");
    String learn =
        "backshift arima examples/data/history.csv --group Product --transform log"
            + " --order 0,1,1 --seasonal 0,1,1 --out \"$1\"";
    String update = "examples/nightly.sh \"$1\" examples/data/";
    shell(learn, folder).assertStatus(0);
    byte[] learnt = Files.readAllBytes(folder.resolve("model.json"));

    assertThat(shell(update + "collapse.csv 12", folder).assertStatus(2).output())
        .contains("inadequate");
    assertThat(folder.resolve("forecast.csv")).doesNotExist();
    assertThat(folder.resolve("model.json")).hasBinaryContent(learnt);

    shell(update + "new-rows.csv 12", folder).assertStatus(0);
    assertForecasts(folder.resolve("forecast.csv"), 12);
    byte[] updated = Files.readAllBytes(folder.resolve("model.json"));
    assertThat(updated).isNotEqualTo(learnt);

    shell(update + "new-rows.csv 12", folder).assertStatus(0);
    assertForecasts(folder.resolve("forecast.csv"), 12);
    assertThat(folder.resolve("model.json")).hasBinaryContent(updated);
  }

  private Command batch(String... options) throws Exception {
    String[] all = Arrays.copyOf(options, options.length + 1);
    all[options.length] = "-nosave";
    return Command.batch(workflow, all);
  }

  private static String inputFile(String name) {
    return "-workflow.variable=input_file," + name + ",String";
  }

  /** Runs a line in the checkout, with the jar of this build as {@code backshift}. */
  private static Command shell(String line, Path argument) throws Exception {
    Path launcher = Files.createTempDirectory("bin").resolve("backshift");
    Files.writeString(
        launcher, "#!/bin/sh\nexec '" + Command.JAVA + "' -jar target/backshift-cli.jar \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", line, "sh", argument.toString());
    shell.environment().put("PATH", launcher.getParent() + ":" + System.getenv("PATH"));
    return Command.run(shell.directory(Project.ROOT.toFile()));
  }

  private static void assertForecasts(Path file, int horizon) throws IOException {
    List<String> lines = Files.readAllLines(file);
    assertThat(lines).hasSize(1 + 3 * horizon);
    String[] first = lines.get(1).replace("\"", "").split(",");
    assertThat(first).startsWith("Coffee", "2025-04-01", "1");
    assertThat(Double.parseDouble(first[3])).isCloseTo(FIRST_FORECAST, within(1.0));
  }
}
