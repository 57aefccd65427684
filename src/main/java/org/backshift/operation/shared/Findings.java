package org.backshift.operation.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.auto.history.Distortions;
import org.backshift.engine.auto.history.Finding;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Outlook;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.math.Vectors;
import org.backshift.model.FittedSeries;
import org.backshift.model.shared.Numbers;
import org.backshift.model.shared.Transforms;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.table.series.Series;
import org.backshift.view.Chart;
import org.backshift.view.Role;

/** What the reading of a history found, in an analyst's words. */
public final class Findings {
  public static final String UNUSUAL_TITLE = "Unusual values";
  public static final String UNUSUAL_HELP =
      """
      What to make of one-offs, stock-outs, part months and closing zeros. Automatic sets them aside, \
      and follows a change once it has lasted. If you know what the latest values mean, Passing \
      expects sales to come back and Lasting takes them for the new level. Keep takes every value \
      as it is.""";
  public static final Setting<Unusual> UNUSUAL =
      SettingTypes.choice("unusual", UNUSUAL_TITLE, Unusual.AUTO, UNUSUAL_HELP);

  /** An error of so many times the median one is more than the model's regressors explain. */
  private static final double UNEXPLAINED = 6;

  /** So many times the ordinary is far out, even if it is not the only such value. */
  private static final double FAR_FACTOR = 1000;

  private final Series series;
  private final History history;
  private final int farRow;

  private Findings(Series series, History history) {
    this.series = series;
    this.history = history;
    farRow = Distortions.farRow(series.values());
  }

  /**
   * Says what a fitted series has from a row on. A model that read its history has dealt with it,
   * and warns only where the reading is in doubt. Any other is misled by it.
   */
  public static void note(FittedSeries fitted, int from, Notes notes, Checkpoint checkpoint) {
    Series series = fitted.history();
    Optional<History> own = fitted.forecaster().reading(series);
    History history =
        own.orElseGet(() -> Distortions.readLatest(series.values(), series.rhythm(), checkpoint));
    Findings words = new Findings(series, history);
    List<Finding> found =
        history.findings().stream()
            .filter(one -> one.to() > from)
            .map(
                one ->
                    history.neverNegative() && !isFollowed(one, history)
                        ? CountNoise.discounted(one, series)
                        : one)
            .toList();
    if (own.isEmpty()) {
      found = words.misleading(found, from, fitted, checkpoint);
    }
    found.stream()
        .collect(Collectors.groupingBy(Finding::kind, TreeMap::new, Collectors.toList()))
        .forEach((kind, all) -> words.note(all, own.isPresent(), from > 0, notes));
  }

  private boolean isFarRow(Finding one) {
    return one.from() == farRow && one.to() == farRow + 1;
  }

  private boolean isFar(Finding one) {
    return isFarRow(one) || (history.neverNegative() && one.size() >= FAR_FACTOR);
  }

  /**
   * Warns if the forecast of a model that read its history leaves everything that this supports.
   */
  static void noteUnsupported(FittedSeries fitted, Forecast forecast, Notes notes) {
    Series series = fitted.history();
    fitted
        .forecaster()
        .firstUnsupported(series, forecast)
        .ifPresent(
            step ->
                notes.warn(
                    "had a forecast far from all their values",
                    "By "
                        + series.axis().label((long) fitted.origin() + step)
                        + " the forecast reaches "
                        + Numbers.brief(forecast.point(step))
                        + ", far from the series' recent values, as it carries a trend on. Check that the trend can last; if not, leave out the rows before the last change, or lower "
                        + Forecasting.HORIZON.label()
                        + "."));
  }

  /** A chart of the series with what its model set aside, and where the level moved. */
  static Chart marked(Chart chart, FittedSeries fitted) {
    Series series = fitted.history();
    History history = fitted.forecaster().reading(series).orElse(null);
    if (history == null) {
      return chart;
    }
    int[] rows =
        history.findings().stream()
            .flatMapToInt(one -> rowsSetAside(one, history, series.values()))
            .distinct()
            .toArray();
    Chart marked =
        rows.length == 0
            ? chart
            : chart.points(
                "Set aside",
                Role.ALERT,
                Arrays.stream(rows).mapToDouble(series.axis()::position).toArray(),
                Arrays.stream(rows).mapToDouble(t -> series.values()[t]).toArray());
    List<Finding> shifts =
        history.findings().stream()
            .filter(one -> one.kind() == Finding.Kind.SHIFT || isFollowed(one, history))
            .toList();
    return shifts.isEmpty()
        ? marked
        : marked.vertical(
            "New level", series.axis().position(shifts.get(shifts.size() - 1).from()));
  }

  /** The rows of a finding whose values are taken for no ordinary ones. */
  public static IntStream rowsSetAside(Finding one, History history, double[] values) {
    return one.isSetAside() && !isFollowed(one, history)
        ? IntStream.range(one.from(), one.to())
            .filter(t -> !history.isClosed(t) && !Double.isNaN(values[t]))
        : IntStream.empty();
  }

  private static boolean isFollowed(Finding one, History history) {
    return one.isOpen() && history.outlook().followed() > 0.5;
  }

  /** What distorts a model that takes the values as they are. A far value always does. */
  private List<Finding> misleading(
      List<Finding> found, int from, FittedSeries fitted, Checkpoint checkpoint) {
    List<Finding> clear =
        found.stream()
            .filter(one -> one.concern() != Finding.Concern.SLIGHT)
            .filter(one -> one.kind() != Finding.Kind.SEEN_ONCE)
            .collect(Collectors.toCollection(ArrayList::new));
    if (farRow >= from && clear.stream().noneMatch(this::isFarRow)) {
      clear.add(
          new Finding(Finding.Kind.PASSED, farRow, farRow + 1, Double.NaN, Finding.Concern.URGENT));
    }
    return clear.isEmpty() || !fitted.forecaster().hasCauses()
        ? clear
        : unexplained(clear, fitted.filter(checkpoint));
  }

  private static List<Finding> unexplained(List<Finding> found, OneStepFit fit) {
    double[] sizes = Arrays.stream(fit.innovations()).map(Math::abs).toArray();
    double limit = UNEXPLAINED * Vectors.median(sizes);
    return found.stream().filter(one -> sizes[one.from()] > limit).toList();
  }

  /** Names the gravest and latest of one kind, and counts the rest. */
  private void note(List<Finding> all, boolean dealtWith, boolean news, Notes notes) {
    Finding last = all.get(all.size() - 1);
    Finding main =
        isUndone(history, last)
            ? last
            : Collections.max(
                all,
                Comparator.comparing(this::isFar)
                    .thenComparing(Finding::concern)
                    .thenComparing(Finding::from));
    String text =
        what(main)
            + (all.size() > 1
                ? " (and " + Numbers.count(all.size() - 1L, "more such case") + ")"
                : "")
            + ". "
            + (dealtWith ? treatment(main) : remedy(main));
    if (!dealtWith
        || isUndone(history, main)
        || main.concern() == Finding.Concern.URGENT
        || (news && main.concern() == Finding.Concern.CLEAR)) {
      notes.warn(topic(main.kind()), text);
    } else {
      notes.remark(text);
    }
  }

  private static String topic(Finding.Kind kind) {
    return switch (kind) {
      case LAUNCH, RAMP -> "started with a launch";
      case YOUNG -> "were too new to show their level";
      case RETURN -> "had stray negative values";
      case STOCK_OUT -> "had zeros where sales were to be expected";
      case PASSED -> "had outliers";
      case SEEN_ONCE -> "had a peak that was seen only once";
      case SHIFT -> "moved to a new level";
      case LATEST -> "ended in unusual values";
      case STOPPED -> "ended in zeros";
    };
  }

  private String what(Finding one) {
    String first = series.axis().label(one.from());
    boolean single = one.to() - one.from() == 1;
    String span =
        single ? "at " + first : "from " + first + " to " + series.axis().label(one.to() - 1L);
    String values =
        single ? Transforms.describeValue(series, one.from()) + "," : "The values " + span + " are";
    return switch (one.kind()) {
      case LAUNCH ->
          "There are only zeros before the first sale at " + series.axis().label(one.to());
      case RAMP -> "The values " + span + " climb as after a launch, and then level off";
      case YOUNG ->
          "The series is too new to show where it will level off, with only the values " + span;
      case RETURN -> values + " a stray negative value such as a return";
      case STOCK_OUT ->
          (single ? "There is a zero " : "There are zeros ")
              + span
              + ", as in a stock-out or a closure";
      case PASSED, SEEN_ONCE, LATEST -> values + " " + departure(one);
      case SHIFT -> "At " + first + " the level moves to " + size(one) + " what it was";
      case STOPPED -> "The series ends in " + (single ? "a zero " : "zeros ") + span;
    };
  }

  private String departure(Finding one) {
    String far = "far from all other values";
    return Double.isNaN(one.size())
        ? far
        : (isFar(one) ? far + " and " : "") + size(one) + " what was to be expected";
  }

  private String size(Finding one) {
    double size = one.size();
    if (!history.neverNegative()) {
      return Numbers.brief(Math.abs(size)) + (size > 0 ? " above" : " below");
    }
    return size >= 2
        ? String.format(Locale.ROOT, size < 10 ? "%.1f times" : "%,.0f times", size)
        : Math.round(100 * Math.abs(size - 1)) + (size > 1 ? "% above" : "% below");
  }

  private String treatment(Finding one) {
    String it = one.to() - one.from() == 1 ? "It was" : "They were";
    return switch (one.kind()) {
      case LAUNCH, RAMP -> "These rows were not used.";
      case YOUNG -> young(one);
      case RETURN, STOCK_OUT, PASSED ->
          it + " set aside; to take every value as it is, " + choose(Unusual.KEEP);
      case SEEN_ONCE ->
          "No other period shows that time, so this is taken for the season. If it was a one-off, make it missing.";
      case SHIFT -> shift(one);
      case LATEST ->
          ending(
              "is the new level",
              "If a last row is incomplete or mistyped, correct it or leave it empty.");
      case STOPPED ->
          ending("is the end of its sales", "If these times are still to come, leave them empty.");
    };
  }

  /** The setting reaches only the latest change. */
  private String shift(Finding one) {
    if (isUndone(history, one)) {
      return "The forecast returns to the old level, as "
          + UNUSUAL.label()
          + " says. If the new one will last, "
          + choose(Unusual.LASTING);
    }
    return "The forecast goes on from the new level."
        + (isLatest(history, one) ? " If the old one will return, " + choose(Unusual.PASSING) : "");
  }

  private static boolean isLatest(History history, Finding shift) {
    return history.findings().stream()
        .noneMatch(
            one -> one.from() > shift.from() && (one.isOpen() || one.kind() == Finding.Kind.SHIFT));
  }

  private static boolean isUndone(History history, Finding one) {
    return one.kind() == Finding.Kind.SHIFT
        && history.outlook().followed() == 1
        && isLatest(history, one);
  }

  private String young(Finding one) {
    if (one.from() > history.start()) {
      return "The zeros before were taken for intermittent demand. If this is a launch, "
          + choose(Unusual.LASTING);
    }
    return "Check the forecast against a similar product."
        + (history.start() > Vectors.observedStart(series.values())
            ? " To use every row, " + choose(Unusual.KEEP)
            : "");
  }

  private String ending(String meaning, String remedy) {
    Outlook outlook = history.outlook();
    boolean lasts = outlook.followed() > 0.5;
    return (lasts ? "The forecast takes it that this " + meaning : "This was set aside as passing")
        + (outlook.chance() > 0 && outlook.chance() < 1
            ? ", and the limits allow for the opposite. "
            : ". ")
        + (lasts
            ? "If the old level will return, " + choose(Unusual.PASSING)
            : "If it " + meaning + ", " + choose(Unusual.LASTING))
        + " "
        + remedy;
  }

  private static String choose(Unusual choice) {
    return "set " + UNUSUAL.label() + " to " + SettingTypes.word(choice) + ".";
  }

  private static String remedy(Finding one) {
    String advice =
        switch (one.kind()) {
          case LAUNCH, RAMP, SHIFT ->
              "Leave out the rows before "
                  + (one.kind() == Finding.Kind.SHIFT ? "it" : "the level was reached");
          case YOUNG -> "Check the forecast against a similar product";
          case STOPPED -> "If these times are still to come or were a closure, leave them empty";
          default -> "If it is an error or will not come again, correct it or make it missing";
        };
    return "This model takes the values as they are, which may distort it. "
        + advice
        + ", or use Auto Forecast.";
  }
}
