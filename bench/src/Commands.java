package org.backshift.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Runs Backshift's command line and other programs. */
final class Commands {
  static final Path ROOT = Path.of(System.getProperty("backshift.root"));
  private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m([\\d.]+)s");

  private Commands() {}

  /** A folder under target/ for a benchmark's files. */
  static Path scratch(String name) throws IOException {
    return Files.createDirectories(ROOT.resolve("target/bench-files").resolve(name));
  }

  /** The launcher, or the words of the property backshift.command, followed by the arguments. */
  static List<String> backshift(Object... arguments) {
    String other = System.getProperty("backshift.command", "").strip();
    List<String> command =
        new ArrayList<>(
            other.isEmpty()
                ? List.of(ROOT.resolve("backshift").toString())
                : List.of(other.split(" +")));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    return command;
  }

  /** The user and system time of a whole process, with its compiler and collector threads. */
  static double cpuSeconds(List<String> command) throws IOException, InterruptedException {
    List<String> timed =
        new ArrayList<>(
            List.of("bash", "-ec", "\"$@\" >/dev/null; LC_ALL=C; times", "backshift-timer"));
    timed.addAll(command);
    // "times" prints the shell's own times and then its children's, such as 0m1.250s.
    return MINUTES_AND_SECONDS
        .matcher(run(timed))
        .results()
        .mapToDouble(time -> 60 * Long.parseLong(time.group(1)) + Double.parseDouble(time.group(2)))
        .sum();
  }

  /** Returns the standard output. Standard error is shown only if the program fails. */
  static String run(List<String> command) throws IOException, InterruptedException {
    Path errors = scratch("logs").resolve("last.txt");
    Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed: " + output + Files.readString(errors));
    }
    return output;
  }
}
