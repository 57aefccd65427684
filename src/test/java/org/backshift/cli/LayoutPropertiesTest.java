package org.backshift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** One series gives one forecast, however it is written down. */
class LayoutPropertiesTest {
  private static final String LEARN = "arima ~/in.csv --order 1,0,0 --seasonal 0,1,0 --out ~/model";
  private static final String PREDICT = "predict ~/model/model.json --horizon 3";
  private static final List<LongFunction<String>> NOTATIONS =
      List.of(
          Long::toString,
          n -> String.format(Locale.US, n < 0 ? "\"($%,d.00)\"" : "\"$%,d.00\"", Math.abs(n)),
          n -> String.format(Locale.GERMANY, "\"%,d,00 €\"", n),
          n -> n < 0 ? -n + "-" : Long.toString(n),
          n -> n + "%");

  @Property(tries = 5, seed = "18", shrinking = ShrinkingMode.OFF)
  void everyLayoutGivesTheSameForecastAndTakesNewRows(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    YearMonth start = YearMonth.of(1990 + random.nextInt(35), 1 + random.nextInt(12));
    long[] values = random.longs(30 + random.nextInt(20), -500, 3000).toArray();
    int learned = values.length - 1 - random.nextInt(3);
    Path folder = Files.createTempDirectory("layouts");
    try {
      List<Double> expected = null;
      for (Layout layout : Layout.values()) {
        LongFunction<String> notation =
            NOTATIONS.get(expected == null ? 0 : random.nextInt(NOTATIONS.size()));
        boolean newestFirst = expected != null && random.nextBoolean();
        Map<YearMonth, String> old =
            new TreeMap<>(
                newestFirst
                    ? Comparator.<YearMonth>reverseOrder()
                    : Comparator.<YearMonth>naturalOrder());
        Map<YearMonth, String> newer = new TreeMap<>();
        for (int t = 0; t < values.length; t++) {
          (t < learned ? old : newer).put(start.plusMonths(t), notation.apply(values[t]));
        }
        Outcome learning = Printout.run(LEARN, layout.write(old), folder);
        assertThat(learning.status()).as(layout + ": " + learning.err()).isZero();
        Printout run =
            Printout.of(Printout.run(PREDICT + " --data ~/in.csv", layout.write(newer), folder));

        expected = expected == null ? run.points() : expected;
        assertThat(run.points()).as(layout.name()).isEqualTo(expected);
        assertThat(run.places())
            .isEqualTo(
                IntStream.range(0, 3)
                    .mapToObj(step -> layout.place(start.plusMonths(values.length + (long) step)))
                    .toList());
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }
}
