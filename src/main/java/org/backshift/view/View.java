package org.backshift.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a node shows: one section at a time, chosen with a picker.
 *
 * @param note a remark under the title; empty for none
 * @param opensOn the index of the section that is shown first, or -1 for the overview
 * @param source gives the series that have no section, if there are such
 */
public record View(
    String title,
    String note,
    List<Section> sections,
    int opensOn,
    @Nullable Overview overview,
    @Nullable SeriesSource source) {
  static final int MAX_SECTIONS = 500;
  static final int MAX_CHARACTERS = 3_000_000;

  public View {
    sections = List.copyOf(sections);
  }

  public View(String title, String note, List<Section> sections) {
    this(title, note, sections, 0, null, null);
  }

  public static View of(String title, Section... sections) {
    return new View(title, "", List.of(sections));
  }

  /**
   * One section per series, from the first on, until the page is a few megabytes. The rest are
   * never built, and the note says how many are shown.
   */
  public static <T> View ofSeries(
      String title, List<T> series, Function<? super T, Section> toSection) {
    List<Section> sections = new ArrayList<>();
    long characters = 0;
    for (T one : series) {
      if (sections.size() == MAX_SECTIONS || characters >= MAX_CHARACTERS) {
        String note =
            String.format(
                Locale.ROOT,
                "Showing the first %,d of %,d series. The output tables have all of them;"
                    + " to see others here, filter the input.",
                sections.size(),
                series.size());
        return new View(title, note, sections);
      }
      Section section = toSection.apply(one);
      characters += ViewJson.of(section).length();
      sections.add(section);
    }
    return new View(title, "", sections);
  }

  /** Adds to the note. */
  public View withNote(String remark) {
    return new View(title, (note + " " + remark).strip(), sections, opensOn, overview, source);
  }

  /** With other sections, opening on the first. */
  public View withSections(List<Section> others) {
    return new View(title, note, others, 0, overview, source);
  }

  /** Opens on an overview, until a section is chosen. */
  public View withOverview(Overview opening) {
    return new View(title, note, sections, -1, opening, source);
  }

  /** Keeps the source if some of its series have no section. */
  View withSource(SeriesSource all) {
    return new View(
        title, note, sections, opensOn, overview, all.size() > sections.size() ? all : null);
  }

  /**
   * Opens on the first section of this name, on screen and in a report. Unchanged if none has it.
   */
  public View openingOn(String sectionLabel) {
    int index = sections.stream().map(Section::name).toList().indexOf(sectionLabel);
    return index < 0 ? this : new View(title, note, sections, index, overview, source);
  }

  /** The form that {@link Page#inKnime} renders, and that a host may store. */
  public String toJson() {
    return ViewJson.of(this);
  }
}
