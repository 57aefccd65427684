package org.backshift.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.backshift.operation.catalog.Operations;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DifferencingCommandsTest {
  @TempDir Path folder;

  @BeforeEach
  void differenceTwoItems() throws IOException {
    Files.writeString(
        folder.resolve("sales.csv"), "item,t,y\n007,1,1\n007,2,4\n007,3,9\nx,1,5\nx,2,3\nx,3,8\n");
    run(Main.SUCCESS, "difference ~/sales.csv --group item --d 1 --out ~/diff");
  }

  @Test
  void restoresLaterRowsFromTheStoredModel() throws IOException {
    Files.writeString(folder.resolve("next.csv"), "item,t,Forecast\n007,4,7\n");

    assertThat(run(Main.SUCCESS, "undifference ~/diff/model.json --data ~/next.csv"))
        .contains("item,t,Forecast,Restored\n007,4,7,16\n");
  }

  @Test
  void namesAModelOfTheWrongKind() {
    run(Main.SUCCESS, "arima ~/sales.csv --group item --order 0,1,0 --out ~/fit");

    assertThat(run(Main.REFUSED, "predict ~/diff/model.json")).contains("is a differencing model");
    assertThat(run(Main.REFUSED, "undifference ~/fit/model.json --data ~/sales.csv"))
        .contains("is a forecast model");
  }

  /** Both output streams, of a command in which "~" is the folder. */
  private String run(int status, String command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String[] arguments =
        Arrays.stream(command.split(" "))
            .map(word -> word.replace("~", folder.toString()))
            .toArray(String[]::new);
    assertThat(new Main(Operations.all(), out, out, false).run(arguments)).isEqualTo(status);
    return out.toString(UTF_8);
  }
}
