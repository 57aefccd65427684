package org.backshift.knime.port;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.backshift.view.SeriesSource;
import org.knime.core.webui.data.RpcDataService;

/**
 * What a view's page may ask its node: "find" with some words, or "section" with a series' name.
 * The answer is JSON as text, and "null" if the node has none.
 */
final class SeriesService implements RpcDataService.WildcardHandler {
  private static final String NO_ANSWER = "null";

  private final Supplier<Optional<SeriesSource>> source;

  SeriesService(Supplier<Optional<SeriesSource>> source) {
    this.source = source;
  }

  @Override
  public Object handleRequest(String method, List<Object> parameters) {
    if (parameters.size() != 1 || !(parameters.get(0) instanceof String text)) {
      return NO_ANSWER;
    }
    return switch (method) {
      case "find" -> source.get().map(all -> all.find(text)).orElse(NO_ANSWER);
      case "section" -> source.get().map(all -> all.section(text)).orElse(NO_ANSWER);
      default -> NO_ANSWER;
    };
  }

  @Override
  public Object handleRequest(String method, Map<String, Object> namedParameters) {
    return NO_ANSWER;
  }
}
