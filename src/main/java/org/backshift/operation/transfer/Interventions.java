package org.backshift.operation.transfer;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.transfer.TransferOrder;
import org.backshift.model.transfer.Cause;
import org.backshift.operation.Condition;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.Notes;
import org.backshift.table.InputException;
import org.backshift.table.series.Series;
import org.backshift.table.time.TimeAxis;

/** The steps and pulses that the settings name, and where they fall in one series. */
public final class Interventions {
  /** Which interventions get a denominator 1 - δB. */
  enum Decay {
    NONE,
    STEPS,
    PULSES,
    ALL
  }

  public static final String STEP_AT_TITLE = "Steps at";
  public static final String STEP_AT_HELP =
      """
      The times from which the level changes for good, such as 2020-03-01, with commas between \
      them. Without a time column, give row numbers.""";
  public static final Setting<List<String>> STEP_AT = times("stepAt", STEP_AT_TITLE, STEP_AT_HELP);

  public static final String PULSE_AT_TITLE = "Pulses at";
  public static final String PULSE_AT_HELP =
      "The times of one-off events, such as a strike, written as for steps.";
  public static final Setting<List<String>> PULSE_AT =
      times("pulseAt", PULSE_AT_TITLE, PULSE_AT_HELP);

  public static final Condition HAS_EVENTS =
      new Condition.Fact(
          "there is a step or a pulse", settings -> new Interventions(settings).count() > 0, true);

  public static final String DECAY_TITLE = "Decay";
  public static final String DECAY_HELP =
      """
      With a decay, a step builds up gradually and a pulse fades away, each at an estimated \
      rate.""";
  public static final Setting<Decay> DECAY =
      SettingTypes.choice("decay", DECAY_TITLE, Decay.NONE, DECAY_HELP).onlyIf(HAS_EVENTS);

  static final List<Setting<?>> ALL = List.of(STEP_AT, PULSE_AT, DECAY);

  private static final List<Function<String, Object>> READINGS =
      List.of(
          text -> text,
          Long::valueOf,
          LocalDate::parse,
          text -> LocalDateTime.parse(text.replace(' ', 'T')),
          text -> ZonedDateTime.parse(text.replace(' ', 'T')));

  private final List<String> steps;
  private final List<String> pulses;
  private final Decay decay;

  Interventions(Settings settings) {
    steps = settings.get(STEP_AT);
    pulses = settings.get(PULSE_AT);
    decay = settings.get(DECAY);
  }

  private static Setting<List<String>> times(String key, String title, String help) {
    return new Setting<>(
        key,
        title,
        "TIME,...",
        help,
        "",
        raw ->
            SettingTypes.items(raw).stream()
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList());
  }

  int count() {
    return steps.size() + pulses.size();
  }

  TransferOrder order(Cause.Intervention event) {
    boolean decays = decay == Decay.ALL || decay == (event.lasting() ? Decay.STEPS : Decay.PULSES);
    return new TransferOrder(0, 0, decays ? 1 : 0);
  }

  /**
   * Those within the series' values; the others are dropped with a warning.
   *
   * @throws InputException if a time is not one of the series' steps
   */
  List<Cause.Intervention> of(Series series, Notes notes) {
    int start = Vectors.observedStart(series.values());
    int end = Vectors.observedEnd(series.values());
    List<Cause.Intervention> found = new ArrayList<>();
    for (int i = 0; i < count(); i++) {
      boolean lasting = i < steps.size();
      String time = lasting ? steps.get(i) : pulses.get(i - steps.size());
      String name = (lasting ? "step " : "pulse ") + time;
      long row = row(series.axis(), time, lasting ? STEP_AT : PULSE_AT);
      if (row >= end || row < start + (lasting ? 1 : 0)) {
        notes.warn(
            "had an intervention outside their values",
            "The intervention '"
                + name
                + "' was dropped, as the values from "
                + series.axis().label(start)
                + " to "
                + series.axis().label(end - 1L)
                + " cannot show its effect.");
      } else {
        found.add(new Cause.Intervention(name, (int) row, lasting));
      }
    }
    return found;
  }

  private static long row(TimeAxis axis, String text, Setting<?> setting) {
    for (Function<String, Object> reading : READINGS) {
      OptionalLong row =
          read(text, reading)
              .map(time -> axis.indexOf(inZone(time, axis)))
              .orElse(OptionalLong.empty());
      if (row.isPresent()) {
        return row.getAsLong();
      }
    }
    long[] inMonth =
        read(text, YearMonth::parse).map(month -> rowsIn(month, axis)).orElse(new long[0]);
    if (inMonth.length == 1) {
      return inMonth[0];
    }
    throw new InputException(
        "The time '"
            + text
            + "' in "
            + setting.label()
            + " is not one of the series' times, which run "
            + axis.at(0)
            + ", "
            + axis.at(1)
            + " and so on. Give one of them, written in the same way.");
  }

  private static long[] rowsIn(YearMonth month, TimeAxis axis) {
    return IntStream.rangeClosed(1, month.lengthOfMonth())
        .mapToObj(day -> axis.indexOf(inZone(month.atDay(day), axis)))
        .flatMapToLong(OptionalLong::stream)
        .toArray();
  }

  /** A time without a zone is read on the series' own clock. */
  private static Object inZone(Object time, TimeAxis axis) {
    if (axis.at(0) instanceof ZonedDateTime first) {
      Object local = time instanceof LocalDate date ? date.atStartOfDay() : time;
      return local instanceof LocalDateTime clock ? clock.atZone(first.getZone()) : time;
    }
    return time;
  }

  private static <T> Optional<T> read(String text, Function<String, T> reading) {
    try {
      return Optional.of(reading.apply(text));
    } catch (DateTimeException | NumberFormatException otherForm) {
      return Optional.empty();
    }
  }
}
