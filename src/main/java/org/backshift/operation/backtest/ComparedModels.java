package org.backshift.operation.backtest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.model.FittedSeries;
import org.backshift.model.ForecastModel;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Learner;
import org.backshift.operation.shared.Notes;
import org.backshift.table.Column;
import org.backshift.table.InputException;
import org.backshift.table.PortSpec;
import org.backshift.table.series.Series;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;
import org.jspecify.annotations.Nullable;

/** The models of a backtest: their names, and their series matched by key. */
public final class ComparedModels {
  static final String NAIVE = "Naive";
  static final String SEASONAL_NAIVE = "Seasonal naive";

  public static final String NAMES_TITLE = "Model names";
  public static final String NAMES_HELP =
      """
      What to call the models, in their order and separated by commas. Left empty, they are \
      named after their learners.""";
  public static final Setting<List<String>> NAMES =
      new Setting<>("names", NAMES_TITLE, "NAME,...", NAMES_HELP, "", SettingTypes::items);

  private final List<String> names;
  private final List<SeriesKey> keys;
  private final List<Map<SeriesKey, Outcome<FittedSeries>>> series = new ArrayList<>();

  ComparedModels(List<ForecastModel> models, List<Learner> learners, Settings settings) {
    names = settings.get(NAMES).isEmpty() ? defaultNames(learners) : settings.get(NAMES);
    List<Column> order = models.get(0).layout().keyColumns();
    Set<SeriesKey> all = new TreeSet<>();
    for (ForecastModel model : models) {
      List<Integer> positions = order.stream().map(model.layout().keyColumns()::indexOf).toList();
      Map<SeriesKey, Outcome<FittedSeries>> byKey = new HashMap<>();
      for (Outcome<FittedSeries> one : model.series()) {
        List<@Nullable Object> cells = new ArrayList<>();
        positions.forEach(position -> cells.add(one.key().cells().get(position)));
        byKey.put(new SeriesKey(cells), one);
      }
      series.add(byKey);
      all.addAll(byKey.keySet());
    }
    keys = List.copyOf(all);
  }

  /**
   * The layout of the outputs, which is the first model's.
   *
   * @throws InputException if the models' series cannot be matched, or the names do not fit
   */
  static SeriesLayout layout(List<PortSpec> inputs, Settings settings) {
    List<SeriesLayout> layouts = inputs.stream().map(spec -> ((ModelSpec) spec).layout()).toList();
    SeriesLayout first = layouts.get(0);
    for (int i = 1; i < layouts.size(); i++) {
      SeriesLayout other = layouts.get(i);
      if (!Set.copyOf(first.keyColumns()).equals(Set.copyOf(other.keyColumns()))
          || !timeKind(first).equals(timeKind(other))) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "Model 1 has %s, and model %d has %s, so their series cannot be matched. Learn them"
                    + " with the same value, group and time columns, or backtest each on its own.",
                describe(first),
                i + 1,
                describe(other)));
      }
    }
    List<String> given = settings.get(NAMES);
    long distinct =
        given.stream()
            .filter(name -> !List.of(NAIVE, SEASONAL_NAIVE).contains(name))
            .distinct()
            .count();
    if (!given.isEmpty() && (given.size() != inputs.size() || distinct < given.size())) {
      throw new InputException(
          "The setting "
              + NAMES.label()
              + " needs "
              + Numbers.count(inputs.size(), "name")
              + ", one for each model, and none twice or like a benchmark's. Change it, or leave it empty.");
    }
    return first;
  }

  private static String timeKind(SeriesLayout layout) {
    Column time = layout.time();
    if (time == null) {
      return "no time column";
    }
    return time.type().isWhole()
        ? "whole numbers as times"
        : "times of type " + SettingTypes.word(time.type());
  }

  private static String describe(SeriesLayout layout) {
    String groups =
        layout.keyColumns().stream()
            .map(column -> "'" + column.name() + "' (" + SettingTypes.word(column.type()) + ")")
            .collect(Collectors.joining(", "));
    return (groups.isEmpty() ? "one series" : "series by " + groups) + " with " + timeKind(layout);
  }

  /** Models of the same learner get the number of their input. */
  private static List<String> defaultNames(List<Learner> learners) {
    List<String> titles = learners.stream().map(Learner::title).toList();
    return IntStream.range(0, titles.size())
        .mapToObj(
            i ->
                titles.get(i)
                    + (Collections.frequency(titles, titles.get(i)) > 1 ? " " + (i + 1) : ""))
        .toList();
  }

  List<String> names() {
    return names;
  }

  /** Every series that any model has, in order. */
  List<SeriesKey> keys() {
    return keys;
  }

  /**
   * What the models hold of a series.
   *
   * @throws InputException if none has a model of it, or their histories cannot be lined up
   */
  SharedHistory history(SeriesKey key, Notes notes) {
    List<@Nullable Series> histories = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Outcome<FittedSeries> outcome = series.get(i).get(key);
      FittedSeries fitted = outcome == null ? null : outcome.value();
      histories.add(fitted == null ? null : fitted.history());
      if (fitted == null) {
        notes.warn(
            "were not in every model",
            "'"
                + names.get(i)
                + "' has no model of it."
                + (outcome == null ? "" : " " + outcome.message()));
      }
    }
    if (histories.stream().allMatch(Objects::isNull)) {
      throw new InputException(String.join(" ", notes.warnings().values()));
    }
    return SharedHistory.of(histories, notes);
  }
}
