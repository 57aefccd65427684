package org.backshift.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.backshift.cli.csv.cell.ShortNumber;
import org.backshift.table.InputException;
import org.backshift.table.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the bytes and flags, a file is read or is refused by name. */
class CsvFuzzTest {
  private static final String PIECES =
      "\n~\n~\n~\r~,~,~;~\t~|~\"~ \"~ ~1~0~234~9999999999~-~+~.~e~Inf~NA~2024-02-~30~T10:00~Z~ü~'~\0~x~Total~sep=~Jan~\u00ff\u00fe";

  @Property(tries = 5_000, seed = "1")
  void fragments(
      @ForAll("pieces") List<String> pieces, @ForAll("flags") Map<String, String> flags) {
    readOrRefuse(String.join("", pieces).getBytes(ISO_8859_1), flags);
  }

  @Property(tries = 2_000, seed = "1")
  void damagedFiles(@ForAll long seed, @ForAll("flags") Map<String, String> flags) {
    Random random = new Random(seed);
    byte[] file =
        ("Title\n\nt;\"y\";z\n" + "2024-01-31;1.234,5;a\n".repeat(6) + "Total;9;\n")
            .getBytes(ISO_8859_1);
    for (int damage = random.nextInt(6); damage > 0; damage--) {
      file[random.nextInt(file.length)] =
          random.nextBoolean() ? file[random.nextInt(file.length)] : (byte) random.nextInt();
    }
    readOrRefuse(Arrays.copyOf(file, random.nextInt(file.length + 1)), flags);
  }

  @Property(tries = 2_000, seed = "1")
  void shortNumbersAreReadAsJavaReadsThem(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        BigDecimal.valueOf(random.nextLong() % 100_000_000_000_000L, random.nextInt(14))
            .toPlainString();

    assertThat(ShortNumber.parse(text, '.')).isEqualTo(Double.parseDouble(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "1,", "1 ", "\"", ",000", "\n", "-", "jan"})
  void longRuns(String piece) {
    readOrRefuse(("x\n1" + piece.repeat(20_000)).getBytes(ISO_8859_1), Map.of());
  }

  @Provide
  Arbitrary<List<String>> pieces() {
    return Arbitraries.of(PIECES.split("~")).list().ofMaxSize(30);
  }

  @Provide
  Arbitrary<Map<String, String>> flags() {
    return Arbitraries.of(
        Map.of(),
        Map.of("decimal", "comma"),
        Map.of("delimiter", "space"),
        Map.of("delimiter", "#"),
        Map.of("skip", "1"),
        Map.of("headerRows", "0"),
        Map.of("headerRows", "2"),
        Map.of("skipFooter", "1"),
        Map.of("missing", "0,x"),
        Map.of("encoding", "1252"));
  }

  private static void readOrRefuse(byte[] file, Map<String, String> flags) {
    try {
      Table table = Csv.read(file, flags, new ColumnUses(List.of(), List.of(), List.of(), false));
      for (int column = 0; column < table.spec().columns().size(); column++) {
        assertThat(Csv.column(table, column)).hasSize((int) table.rowCount());
      }
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageContaining("in.csv");
    }
  }
}
