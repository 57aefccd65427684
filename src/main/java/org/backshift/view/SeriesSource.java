package org.backshift.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.backshift.model.Outcome;

/** Every series of a view, for a host that can be asked for those that the page lacks. */
public final class SeriesSource {
  private static final int MOST_FOUND = 200;

  private final List<? extends Outcome<?>> outcomes;
  private final IntFunction<Section> sections;

  public <T> SeriesSource(List<Outcome<T>> outcomes, Function<T, List<Panel>> toPanels) {
    this.outcomes = outcomes;
    sections = index -> ModelPanels.section(outcomes.get(index), toPanels);
  }

  int size() {
    return outcomes.size();
  }

  /** A JSON array of the first names that hold all the words, led by one that is just those. */
  public String find(String words) {
    List<String> wanted = Arrays.asList(words.toLowerCase(Locale.ROOT).split("\\s+"));
    List<String> found = new ArrayList<>();
    for (Outcome<?> outcome : outcomes) {
      String name = outcome.key().label();
      if (name.equals(words)) {
        found.add(0, name);
      } else if (found.size() < MOST_FOUND
          && wanted.stream().allMatch(name.toLowerCase(Locale.ROOT)::contains)) {
        found.add(name);
      }
    }
    return ViewJson.of(found);
  }

  /** The JSON of one series' section. */
  public String section(String name) {
    for (int i = 0; i < outcomes.size(); i++) {
      if (outcomes.get(i).key().label().equals(name)) {
        return ViewJson.of(sections.apply(i));
      }
    }
    return ViewJson.of(
        Section.of(name, Text.warning("There is no such series any more. Open the view again.")));
  }
}
