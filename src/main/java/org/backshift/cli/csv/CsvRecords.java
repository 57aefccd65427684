package org.backshift.cli.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.backshift.cli.shared.Wording;

/** Splits a file into lines of cells, as RFC 4180 describes. */
final class CsvRecords extends AbstractBaseCsvCallbackHandler<CsvRecords.Line> {
  /** A record, and the line of the file in which it starts. Unquoted cells are trimmed. */
  record Line(int number, List<String> cells) {
    boolean isEmpty() {
      for (String cell : cells) {
        if (!cell.isEmpty()) {
          return false;
        }
      }
      return true;
    }

    /** The cell, or an empty one beyond the line's end. */
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    int filled() {
      return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    String quoted() {
      return Wording.quoted(String.join(" ", cells).strip());
    }
  }

  private final CsvSource source;
  private final int skipped;
  private List<String> cells = new ArrayList<>();
  private String undecodable = "";

  private CsvRecords(CsvSource source, int skipped) {
    this.source = source;
    this.skipped = skipped;
  }

  static void read(Reader text, CsvDialect dialect, CsvSource source, Consumer<Line> action)
      throws IOException {
    CsvRecords records = new CsvRecords(source, dialect.skipped());
    // CsvHeader checks the number of cells, with a better message.
    CsvReader.CsvReaderBuilder format =
        CsvReader.builder()
            .fieldSeparator(dialect.delimiter())
            // The comment character is unused, but must differ from the delimiter.
            .commentCharacter(dialect.delimiter() == '#' ? '!' : '#')
            .trimWhitespacesAroundQuotes(dialect.delimiter() > ' ')
            .skipEmptyLines(false)
            .allowUnclosedQuote(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    try (CsvReader<Line> reader = format.build(records, text)) {
      for (Line line : reader) {
        records.refuseUndecodable();
        action.accept(line);
      }
    } catch (UncheckedIOException e) {
      throw Wording.checked(e);
    } catch (CsvParseException e) {
      if (e.getCause() instanceof OutOfMemoryError exhausted) {
        throw exhausted;
      }
      if (String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage())
          .matches("(?s).*(buffer|max).*")) {
        throw source.refusal(
            records.lineNumber(),
            "has a cell of more than 16 million characters, or more than 16,384 cells. Shorten it, or close a quote that is left open.");
      }
      throw source.refusal(
          records.lineNumber(),
          "has a quoted cell that does not end in a quote and a delimiter. Close every quote and double a"
              + " quote that is part of the text, or give --delimiter or --skip.");
    }
  }

  @Override
  protected void handleBegin(long line) {
    cells = new ArrayList<>();
  }

  @Override
  protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
    int start = offset;
    int end = offset + length;
    while (!quoted && start < end && isPadding(buffer[start])) {
      start++;
    }
    while (!quoted && start < end && isPadding(buffer[end - 1])) {
      end--;
    }
    String cell = new String(buffer, start, end - start);
    boolean hasLooseAccent = false;
    for (int i = start; i < end; i++) {
      if (buffer[i] == CsvDecoding.UNDECODABLE) {
        undecodable = cell;
      }
      hasLooseAccent |=
          buffer[i] >= 0x300 && Character.getType(buffer[i]) == Character.NON_SPACING_MARK;
    }
    // macOS stores an accent apart from its letter, which would make two groups of one name.
    cells.add(hasLooseAccent ? Normalizer.normalize(cell, Normalizer.Form.NFC) : cell);
  }

  @Override
  protected Line buildRecord() {
    return new Line(lineNumber(), cells.isEmpty() ? List.of("") : cells);
  }

  private static boolean isPadding(char c) {
    return (c <= ' ' || c >= 0xA0) && (Character.isWhitespace(c) || c == 0xA0 || c == 0);
  }

  private int lineNumber() {
    return (int) getStartingLineNumber() + skipped;
  }

  private void refuseUndecodable() {
    if (!undecodable.isEmpty()) {
      throw CsvDecoding.undecodable(lineNumber(), undecodable, source);
    }
  }
}
