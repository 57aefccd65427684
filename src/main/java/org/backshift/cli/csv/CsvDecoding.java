package org.backshift.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import org.backshift.cli.shared.Wording;
import org.backshift.table.InputException;

/** A file's bytes as characters. */
public final class CsvDecoding {
  /** Stands for bytes that cannot be decoded, so that the reader can say in which line they are. */
  static final char UNDECODABLE = 0xFFFF;

  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final String SAVE_AS_UTF_8 = "Save it as 'CSV UTF-8'.";
  private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";
  private static final int SNIFFED_BYTES = 256;

  private CsvDecoding() {}

  /** The text after any byte-order marks. A mark overrules {@code --encoding}. */
  static BufferedReader open(InputStream bytes, CsvSource source) throws IOException {
    byte[] head = bytes.readNBytes(SNIFFED_BYTES);
    String start = new String(head, ISO_8859_1);
    if (start.startsWith("PK\3\4")
        || start.startsWith("\u00d0\u00cf\21")
        || start.startsWith("\37\u008b")) {
      throw new InputException(source.name() + " is a workbook or an archive. " + SAVE_AS_UTF_8);
    }
    Charset charset = charset(start, source);
    if (isJson(new String(head, charset))) {
      throw new InputException(
          source.name()
              + " holds JSON, such as a model, where a table is needed. Give a CSV file.");
    }
    PushbackInputStream content = new PushbackInputStream(bytes, SNIFFED_BYTES);
    content.unread(head);
    boolean isOpen =
        charset.equals(UTF_8)
            && source.options().encoding() == null
            && !start.startsWith(UTF_8_MARK);
    BufferedReader text =
        new BufferedReader(isOpen ? new CodePageReader(content, source) : reader(content, charset));
    do {
      text.mark(1);
    } while (text.read() == BYTE_ORDER_MARK);
    text.reset();
    return text;
  }

  static Reader reader(InputStream bytes, Charset charset) {
    return new InputStreamReader(
        bytes,
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(UNDECODABLE)));
  }

  public static boolean isJson(String start) {
    return start.matches("(?s)\\x{feff}?\\s*\\{\\s*\".*");
  }

  private static Charset charset(String start, CsvSource source) {
    if (start.startsWith(UTF_8_MARK)) {
      return UTF_8;
    }
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      return start.charAt(0) == 0xFF ? UTF_16LE : UTF_16BE;
    }
    Charset given = source.options().encoding();
    return given == null ? unmarked(start, source) : given;
  }

  /** In UTF-16, every digit and delimiter has a zero byte, always on the same side. */
  private static Charset unmarked(String start, CsvSource source) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length(); i++) {
      zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most <= start.length() / 8) {
      return UTF_8;
    }
    if (Math.min(zeros[0], zeros[1]) > most / 4) {
      throw new InputException(
          source.name() + " is not text, or needs --encoding. " + SAVE_AS_UTF_8);
    }
    Charset charset = zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    source.inform("reading it as " + charset + ". To overrule, give --encoding.");
    return charset;
  }

  static InputException undecodable(int line, String cell, CsvSource source) {
    Charset given = source.options().encoding();
    return source.refusal(
        line,
        "has characters that are not "
            + (given == null ? UTF_8 : given)
            + ", in "
            + Wording.quoted(cell.replace(UNDECODABLE, '?'))
            + ". Name the file's code page, such as --encoding windows-1252 (Western Europe and the Americas),"
            + " windows-1250 (Central Europe) or windows-1251 (Cyrillic), or save it as 'CSV UTF-8'.");
  }
}
