package org.backshift.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A comma-separated file whose cells may be quoted. */
record Csv(List<String> header, List<List<String>> rows) {
  static Csv read(Path file) throws IOException {
    String text = Files.readString(file).replace("\r\n", "\n").stripTrailing() + "\n";
    List<List<String>> rows = new ArrayList<>();
    List<String> row = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        if (!quoted && i > 0 && text.charAt(i - 1) == '"') {
          cell.append(c);
        }
        quoted = !quoted;
      } else if (quoted || (c != ',' && c != '\n')) {
        cell.append(c);
      } else {
        row.add(cell.toString());
        cell.setLength(0);
        if (c == '\n') {
          rows.add(row);
          row = new ArrayList<>();
        }
      }
    }
    return new Csv(rows.get(0), rows.subList(1, rows.size()));
  }

  static String quote(String cell) {
    return '"' + cell.replace("\"", "\"\"") + '"';
  }

  boolean has(String column) {
    return header.contains(column);
  }

  String text(List<String> row, String column) {
    int position = header.indexOf(column);
    if (position < 0) {
      throw new IllegalArgumentException("There is no column " + column + " in " + header);
    }
    return row.get(position);
  }

  /** NaN for an empty cell. */
  double number(List<String> row, String column) {
    String cell = text(row, column);
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }
}
