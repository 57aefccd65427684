package org.backshift.knime.port;

import java.util.Optional;
import java.util.function.Supplier;
import org.backshift.view.SeriesSource;

/** What a view's page may ask its node. KNIME calls the public methods by their names. */
public final class SeriesService {
  private final Supplier<Optional<SeriesSource>> source;

  SeriesService(Supplier<Optional<SeriesSource>> source) {
    this.source = source;
  }

  public String find(String words) {
    return source.get().map(all -> all.find(words)).orElse("null");
  }

  public String section(String name) {
    return source.get().map(all -> all.section(name)).orElse("null");
  }
}
