package org.backshift.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times R and statsmodels on evenly spaced series, in CPU milliseconds a series. */
final class Peers {
  private Peers() {}

  static double r(Panel panel, String work, int sample) throws IOException, InterruptedException {
    return r(panel.file(), panel.period(), work, sample);
  }

  static double r(Path file, int period, String work, int sample)
      throws IOException, InterruptedException {
    return milliseconds("Rscript", "peers.R", file, period, work, sample);
  }

  /** The series must be monthly. */
  static double statsmodels(Panel panel, String work, int sample)
      throws IOException, InterruptedException {
    return milliseconds(
        System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"),
        "peers.py",
        panel.file(),
        work,
        sample);
  }

  private static double milliseconds(String interpreter, String script, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "env",
                "OMP_NUM_THREADS=1",
                "OPENBLAS_NUM_THREADS=1",
                "MKL_NUM_THREADS=1",
                interpreter,
                Commands.ROOT.resolve("bench").resolve(script).toString()));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    return Double.parseDouble(Commands.run(command));
  }
}
