package org.backshift.operation.shared;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.backshift.model.Outcome;
import org.backshift.table.series.SeriesKey;

/** What there is to say about one series, gathered while it is worked on. */
public final class Notes {
  private final List<String> sentences = new ArrayList<>();
  private final Map<String, String> warnings = new LinkedHashMap<>();

  /** Warnings go ahead of remarks, as a cell or a list may show only a message's start. */
  private int warned;

  /**
   * Adds something to act on.
   *
   * @param topic completes "12 series ..." when the node counts the series that share it
   */
  public void warn(String topic, String text) {
    sentences.add(warned++, text);
    warnings.merge(topic, text, (first, second) -> first + " " + second);
  }

  /** Adds something that needs no action. */
  public void remark(String text) {
    sentences.add(text);
  }

  /** Rewords what has been said so far. */
  public void reword(UnaryOperator<String> wording) {
    sentences.replaceAll(wording);
    warnings.replaceAll((topic, text) -> wording.apply(text));
  }

  /** The texts by topic. */
  public Map<String, String> warnings() {
    return warnings;
  }

  public <T> Outcome<T> outcome(SeriesKey key, T value) {
    Outcome.Status status = warnings.isEmpty() ? Outcome.Status.OK : Outcome.Status.WARNING;
    return new Outcome<>(key, value, status, String.join(" ", sentences));
  }
}
