package org.backshift.table.series;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.backshift.table.Samples.row;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SeriesKeyTest {
  private static SeriesKey key(Object... cells) {
    return new SeriesKey(row(cells));
  }

  @Test
  void sortsNumbersByValueAndMissingLast() {
    Stream<SeriesKey> keys =
        Stream.of(key(null, 1L), key("b", 10L), key("b", 9L), key("a", null), key("a", -1L));

    assertThat(keys.sorted().map(SeriesKey::label))
        .containsExactly("a, -1", "a, (missing)", "b, 9", "b, 10", "(missing), 1");
  }

  @Test
  void equalNumbersFormOneGroup() {
    assertThat(key(-0.0, NaN)).isEqualTo(key(0.0, null));
    assertThat(key(12_000_000.0, 0.5, "").label()).isEqualTo("12000000, 0.5, (empty)");
  }
}
