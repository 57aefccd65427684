package org.backshift.cli.csv;

import java.util.List;
import org.backshift.cli.csv.CsvRecords.Line;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;

/** A file being read: its name for messages, what the user said of it, and whom to tell guesses. */
public record CsvSource(String name, CsvOptions options, Monitor monitor) {
  InputException refusal(int line, String problem) {
    return new InputException("Line " + line + " of " + name + " " + problem);
  }

  void inform(String guess) {
    monitor.inform(name + ": " + guess);
  }

  /** Reports lines that are left out, and the flag that would keep them. */
  void reportSkipped(List<Line> lines, String what, String flag) {
    if (!lines.isEmpty()) {
      Line first = lines.get(0);
      String place =
          lines.size() == 1
              ? "line " + first.number()
              : "lines " + first.number() + " to " + lines.get(lines.size() - 1).number();
      inform(
          "skipped "
              + place
              + " as "
              + what
              + " ("
              + first.quoted()
              + "). To overrule, give "
              + flag
              + ".");
    }
  }
}
