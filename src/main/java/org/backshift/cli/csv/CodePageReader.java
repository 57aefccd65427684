package org.backshift.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backshift.cli.shared.Wording;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Reads a file that does not name its encoding. ASCII is the same in all that come into question,
 * so the choice waits for the first other byte, however far down that stands.
 */
final class CodePageReader extends Reader {
  private static final int SAMPLE_BYTES = 1 << 18;
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private static final Charset CENTRAL = Charset.forName("windows-1250");
  private static final Pattern SIGN_IN_WORD =
      Pattern.compile("[£¥³¹¾\ufffd]\\p{Ll}|\\p{L}[¿¹]|\\p{Ll}Ÿ");

  private static final Pattern HIGH_RUN = Pattern.compile("\\P{ASCII}+");
  private static final Pattern AFTER_LATIN = Pattern.compile("(?<!\\P{ASCII})[A-Za-z]\\P{ASCII}");

  private final InputStream bytes;
  private final CsvSource source;
  private final byte[] buffer = new byte[1 << 13];
  private @Nullable Reader rest;

  CodePageReader(InputStream bytes, CsvSource source) {
    this.bytes = new BufferedInputStream(bytes);
    this.source = source;
  }

  @Override
  public int read(char[] text, int offset, int length) throws IOException {
    if (rest != null) {
      return rest.read(text, offset, length);
    }
    bytes.mark(buffer.length);
    int count = bytes.read(buffer, 0, Math.min(length, buffer.length));
    for (int i = 0; i < count; i++) {
      if (buffer[i] < 0) {
        bytes.reset();
        bytes.mark(SAMPLE_BYTES);
        Charset charset = guess(bytes.readNBytes(SAMPLE_BYTES));
        bytes.reset();
        rest = CsvDecoding.reader(bytes, charset);
        return rest.read(text, offset, length);
      }
      text[offset + i] = (char) buffer[i];
    }
    return count;
  }

  private Charset guess(byte[] sample) {
    // Where most such bytes are UTF-8, the rest are damage, which is refused with its line.
    String asUtf8 = new String(sample, UTF_8);
    long broken = asUtf8.chars().filter(c -> c == 0xFFFD).count();
    if (2 * broken <= asUtf8.chars().filter(c -> c > 0x7F).count()) {
      return UTF_8;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    boolean isLatin =
        name == null
            || !Charset.isSupported(name)
            || hasLoneAccents(sample)
            || hasAccentsInWords(sample)
            || Charset.forName(name).equals(WESTERN);
    Charset latin = oddities(sample, CENTRAL) < oddities(sample, WESTERN) ? CENTRAL : WESTERN;
    // A few Cyrillic words fit the old Mac page as well, which no export has any more.
    Charset charset =
        isLatin
            ? latin
            : Charset.forName("MACCYRILLIC".equalsIgnoreCase(name) ? "windows-1251" : name);
    String example =
        Stream.of(new String(sample, charset).split("[\\p{Cntrl},;|\"]"))
            .filter(cell -> cell.chars().anyMatch(c -> c > 0x7F))
            .findFirst()
            .orElse("");
    source
        .monitor()
        .warn(
            source.name()
                + " is not UTF-8, and is read as "
                + charset
                + ", which gives "
                + Wording.quoted(example)
                + ". If that is wrong, give --encoding, such as windows-1252 (Western Europe), windows-1250 (Central Europe) or windows-1251 (Cyrillic).");
    return charset;
  }

  /**
   * Other scripts have no such bytes standing alone. The detector mistakes a few accents for them.
   */
  private static boolean hasLoneAccents(byte[] sample) {
    long high = IntStream.range(0, sample.length).filter(i -> sample[i] < 0).count();
    long paired =
        IntStream.range(1, sample.length).filter(i -> sample[i] < 0 && sample[i - 1] < 0).count();
    return 4 * paired < high;
  }

  /** Nor do their letters follow a Latin one within a word, as the two in "Größe" do. */
  private static boolean hasAccentsInWords(byte[] sample) {
    String text = new String(sample, StandardCharsets.ISO_8859_1);
    return 2 * AFTER_LATIN.matcher(text).results().count()
        > HIGH_RUN.matcher(text).results().count();
  }

  /**
   * The detector knows no Central European page, whose letters show as signs in the Western one.
   */
  private static long oddities(byte[] sample, Charset charset) {
    return SIGN_IN_WORD.matcher(new String(sample, charset)).results().count();
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
