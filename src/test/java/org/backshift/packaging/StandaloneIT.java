package org.backshift.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jars work away from the checkout. The numbers are R's, as in test-workflows/airline. */
class StandaloneIT {
  private static final Path EXAMPLE =
      Path.of("examples/java-api/src/main/java/example/AirlineForecast.java").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void theCommandLineNeedsOnlyItsJar() throws Exception {
    Files.copy(Built.COMMAND_LINE, folder.resolve("cli.jar"));
    Files.copy(Built.AIRLINE, folder.resolve("airline.csv"));

    command("arima airline.csv --order 0,1,1 --seasonal 0,1,1 --transform log --out fit");
    List<String> forecast = command("predict fit/model.json --horizon 1");

    assertThat(forecast.get(1)).startsWith("1961-01-01,1,450.42");
    assertThat(Files.readString(folder.resolve("fit/view.html"))).contains("ZRender");
  }

  @Test
  void theHolidayLibraryIsInTheJarAndLoadsOnlyForLearningHolidays() throws Exception {
    Files.copy(Built.COMMAND_LINE, folder.resolve("cli.jar"));
    Files.copy(Built.AIRLINE, folder.resolve("airline.csv"));
    String learn = "arima airline.csv --order 0,1,1 --seasonal 0,1,1 --transform log";

    assertThat(loaded(learn)).noneMatch(line -> line.contains("jollyday"));
    assertThat(loaded(learn + " --holidays us --out fit"))
        .anyMatch(line -> line.contains("jollyday"))
        .noneMatch(line -> line.contains("HolidayManager"));
    assertThat(Files.readString(folder.resolve("fit/coefficients.csv"))).contains("Easter");
    assertThat(loaded("predict fit/model.json")).noneMatch(line -> line.contains("jollyday"));
  }

  private List<String> loaded(String line) throws Exception {
    String options = "-Xlog:class+load:file=classes.log::filecount=0 -jar cli.jar ";
    Built.java(folder, (options + line).split(" "));
    return Files.readAllLines(folder.resolve("classes.log"));
  }

  @Test
  void theExampleNeedsOnlyTheEngineAndCommonsMath() throws Exception {
    Path math = Path.of(FastMath.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String classPath = Built.ENGINE + File.pathSeparator + math;

    List<String> lines =
        Built.java(folder, "-cp", classPath, EXAMPLE.toString(), Built.AIRLINE.toString());

    assertThat(lines)
        .hasSize(3)
        .startsWith("ARIMA(0,1,1)(0,1,1)[12]: 450.4, 95% interval 418.9 to 484.3")
        .allMatch(line -> line.matches(".*: 4\\d\\d\\.\\d, 95% interval [\\d.]+ to [\\d.]+"));
  }

  @Test
  void theExampleAsksForThisVersion() throws Exception {
    assertThat(Files.readString(Path.of("examples/java-api/pom.xml")))
        .containsIgnoringWhitespaces(
            "<artifactId>backshift</artifactId><version>" + Built.VERSION + "</version>");
  }

  private List<String> command(String line) throws Exception {
    return Built.java(folder, ("-jar cli.jar " + line).split(" "));
  }
}
