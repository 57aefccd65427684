package org.backshift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The table that a successful command printed. No cell has a comma. */
record Printout(List<String> header, List<List<String>> rows, String err) {
  /** Runs a command on a text, which the line names as ~/in.csv. */
  static Outcome run(String line, String text, Path folder) {
    try {
      Files.writeString(folder.resolve("in.csv"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Outcome.of(line, folder);
  }

  static Printout of(Outcome outcome) {
    assertThat(outcome.status()).as(outcome.err()).isZero();
    List<List<String>> lines =
        outcome.out().lines().map(line -> List.of(line.split(",", -1))).toList();
    assertThat(lines).hasSizeGreaterThan(1);
    return new Printout(lines.get(0), lines.subList(1, lines.size()), outcome.err());
  }

  /** For each row, its groups and time with a space between them. */
  List<String> places() {
    return rows.stream()
        .map(row -> String.join(" ", row.subList(0, header.indexOf("Step"))))
        .toList();
  }

  List<Double> points() {
    return rows.stream().map(row -> Double.valueOf(row.get(header.indexOf("Forecast")))).toList();
  }

  List<String> warnings() {
    return err.lines().filter(line -> line.startsWith("Warning")).toList();
  }
}
