package org.backshift.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.backshift.operation.Operation;
import org.backshift.operation.catalog.Operations;

/** What a command returned and printed. */
public record Outcome(int status, String out, String err) {
  public static Outcome of(String line, Path folder) {
    return of(line, folder, Operations.all(), new ByteArrayOutputStream(), false);
  }

  /** A tilde in the line stands for the test's folder. */
  static Outcome of(
      String line, Path folder, List<Operation> operations, OutputStream out, boolean isTerminal) {
    String[] arguments =
        Arrays.stream(line.split(" "))
            .filter(word -> !word.isEmpty())
            .map(word -> word.replace("~", folder.toString()))
            .toArray(String[]::new);
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = new Main(operations, out, err, isTerminal).run(arguments);
    String printed = out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "";
    return new Outcome(status, printed, err.toString(UTF_8));
  }
}
