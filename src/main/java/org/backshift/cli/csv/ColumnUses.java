package org.backshift.cli.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.backshift.cli.shared.Wording;
import org.backshift.model.ModelSpec;
import org.backshift.model.difference.DifferencingSpec;
import org.backshift.operation.Operation;
import org.backshift.operation.Setting;
import org.backshift.operation.Settings;
import org.backshift.table.Column;
import org.backshift.table.ColumnType;
import org.backshift.table.PortData;
import org.backshift.table.series.SeriesLayout;
import org.jspecify.annotations.Nullable;

/**
 * What the flags and a model say about a file's columns before it is read.
 *
 * @param groups the columns that name groups, whose cells have to stay just as they are typed
 * @param times the columns that hold times
 * @param stored a model's columns, whose names the file's columns take
 */
public record ColumnUses(
    List<String> groups, List<String> times, List<Column> stored, boolean hasTimeFormat) {
  public static ColumnUses of(
      Operation operation, Settings settings, List<PortData> earlierInputs) {
    List<String> groups = new ArrayList<>();
    List<String> times = new ArrayList<>();
    List<Column> stored = new ArrayList<>();
    boolean hasTimeFormat = false;
    for (Setting<?> setting : operation.settings()) {
      Object value = settings.get(setting);
      if (setting.key().equals("group")) {
        groups.addAll(ColumnMatch.namedBy(setting, settings));
      } else if (setting.key().equals("timeFormat")) {
        hasTimeFormat = !value.equals(setting.read(setting.defaultText()));
      } else if (setting.key().startsWith("time")) {
        ColumnMatch.namedBy(setting, settings)
            .forEach(
                name -> {
                  times.add(name);
                  times.addAll(List.of(name.split(",")));
                });
      }
    }
    for (PortData input : earlierInputs) {
      SeriesLayout layout = layoutOf(input);
      if (layout != null) {
        layout.groups().forEach(group -> groups.add(group.name()));
        Stream.of(layout.groups(), layout.values(), layout.extras()).forEach(stored::addAll);
        layout.timeColumns().forEach(time -> times.add(time.name()));
        stored.addAll(layout.timeColumns());
        String clock = layout.rules().clock();
        if (!clock.isEmpty()) {
          times.add(clock);
          stored.add(new Column(clock, ColumnType.TEXT));
        }
      }
    }
    return new ColumnUses(groups, times, stored, hasTimeFormat);
  }

  private static @Nullable SeriesLayout layoutOf(PortData input) {
    if (input.spec() instanceof ModelSpec model) {
      return model.layout();
    }
    return input.spec() instanceof DifferencingSpec model ? model.layout() : null;
  }

  /** The file's names, spelt as the model spells them. */
  List<String> asStored(List<String> names, CsvSource source) {
    List<String> wanted = stored.stream().map(Column::name).toList();
    List<String> renamed = new ArrayList<>(names);
    for (String name : wanted) {
      String found = ColumnMatch.find(name, renamed);
      if (!wanted.contains(found)) {
        renamed.set(renamed.indexOf(found), name);
        source.inform(
            "taking column "
                + Wording.quoted(found)
                + " for the model's "
                + Wording.quoted(name)
                + ".");
      }
    }
    return renamed;
  }

  Set<String> groupsAmong(List<String> names) {
    return among(groups, names);
  }

  Set<String> timesAmong(List<String> names) {
    return among(times, names);
  }

  /** A model's text stays text, however numeric the few rows of this file look. */
  boolean isStoredAsText(String name) {
    return stored.contains(new Column(name, ColumnType.TEXT));
  }

  private static Set<String> among(List<String> wanted, List<String> names) {
    return wanted.stream().map(name -> ColumnMatch.find(name, names)).collect(Collectors.toSet());
  }
}
