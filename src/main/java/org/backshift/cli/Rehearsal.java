package org.backshift.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.backshift.operation.catalog.Operations;

/** Runs the usual commands in one JVM, so that the launcher can archive the classes they load. */
final class Rehearsal {
  private static final int QUARTERS = 24;

  private Rehearsal() {}

  /** The argument is a folder to work in. */
  public static void main(String[] arguments) throws IOException {
    System.exit(run(Path.of(arguments[0])));
  }

  /** The worst status of any command. */
  static int run(Path folder) throws IOException {
    String data =
        Files.writeString(Files.createDirectories(folder).resolve("data.csv"), table()).toString();
    String model = folder.resolve("arima").resolve("model.json").toString();
    int status = Main.SUCCESS;
    for (String command : List.of("arima", "holt-winters", "acf", "stationarity", "difference")) {
      status = Math.max(status, command(folder, command, data, "--group", "series"));
    }
    for (String command : List.of("predict", "diagnose")) {
      status = Math.max(status, command(folder, command, model));
    }
    return status;
  }

  private static int command(Path folder, String... words) {
    String[] arguments =
        Stream.concat(Stream.of(words), Stream.of("--out", folder.resolve(words[0]).toString()))
            .toArray(String[]::new);
    return new Main(Operations.all(), OutputStream.nullOutputStream(), System.err, false)
        .run(arguments);
  }

  private static String table() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("series,date,value\n");
    for (String series : List.of("a", "b")) {
      for (int t = 0; t < QUARTERS; t++) {
        float value = 100 + t + 10 * (t % 4) + 5 * random.nextFloat();
        LocalDate date = LocalDate.EPOCH.plusMonths(3L * t);
        text.append(series).append(',').append(date).append(',').append(value).append('\n');
      }
    }
    return text.toString();
  }
}
