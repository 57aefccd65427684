package org.backshift.operation.theory;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.arima.Factor;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.theory.ArimaProcess;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.model.shared.MaSign;
import org.backshift.operation.Port;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.ArimaSearch;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.table.InputException;
import org.backshift.table.Monitor;
import org.backshift.table.PortSpec;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;

/** The settings that give an ARIMA process by its coefficients, where no model is connected. */
final class TypedModel {
  static final double LARGEST = 1e140;
  private static final double LARGEST_COEFFICIENT = 1e6;

  private static final Map<Factor, Setting<List<Double>>> FACTORS =
      Map.of(
          Factor.AR,
          coefficients(
              "ar", "AR coefficients", ArimaOrder.MAX_REGULAR, "φ1, φ2, ..., such as 1.3,-0.6."),
          Factor.MA,
          coefficients(
              "ma",
              "MA coefficients",
              ArimaOrder.MAX_REGULAR,
              "θ1, θ2, ..., with the sign of --ma-sign."),
          Factor.SEASONAL_AR,
          coefficients(
              "sar",
              "Seasonal AR coefficients",
              ArimaOrder.MAX_SEASONAL,
              "Φ1, Φ2, ..., one for each season back."),
          Factor.SEASONAL_MA,
          coefficients(
              "sma",
              "Seasonal MA coefficients",
              ArimaOrder.MAX_SEASONAL,
              "Θ1, Θ2, ..., one for each season back."));
  private static final Setting<Integer> D =
      SettingTypes.count(
          "d",
          "Differences (d)",
          0,
          0,
          ArimaOrder.MAX_DIFFERENCES,
          "Without a model: the number of differences.");
  private static final Setting<Integer> SEASONAL_D =
      SettingTypes.count(
          "seasonalD",
          "Seasonal differences (D)",
          0,
          0,
          ArimaOrder.MAX_DIFFERENCES,
          "Without a model: the number of seasonal differences.");
  private static final Setting<Integer> PERIOD =
      SettingTypes.count(
          "period",
          "Period",
          1,
          1,
          ArimaOrder.MAX_PERIOD,
          "Without a model: the steps in a season, such as 12 for months.");
  private static final Setting<Double> MEAN =
      SettingTypes.number(
          "mean",
          "Mean or drift",
          0,
          -Double.MAX_VALUE,
          Double.MAX_VALUE,
          "Without a model: the mean, or with one difference the drift per step.");
  private static final Setting<Double> SIGMA2 =
      SettingTypes.number(
          "sigma2",
          "Error variance",
          1,
          0,
          Double.MAX_VALUE,
          "Without a model: the variance of the errors.");

  static final List<Setting<?>> SETTINGS =
      Stream.<Setting<?>>concat(
              Factor.ALL.stream().map(TypedModel::setting),
              Stream.of(D, SEASONAL_D, PERIOD, MEAN, SIGMA2, ArimaSearch.MA_SIGN))
          .toList();

  static final Port PORT = new Port("model", Port.Kind.FORECAST_MODEL, true);

  private static final SeriesLayout NO_COLUMNS =
      new SeriesLayout(List.of(), null, List.of(), List.of());

  private TypedModel() {}

  private static Setting<List<Double>> setting(Factor factor) {
    return Objects.requireNonNull(FACTORS.get(factor));
  }

  private static Setting<List<Double>> coefficients(
      String key, String title, int most, String help) {
    return new Setting<>(
        key,
        title,
        "X,...",
        "Without a model: " + help,
        "",
        raw -> {
          // An empty item is refused, as skipping it would move the later ones to other lags.
          List<Double> terms =
              raw.toString().isBlank()
                  ? List.of()
                  : Arrays.stream(raw.toString().split(",", -1)).map(SettingTypes::parse).toList();
          SettingTypes.require(
              terms.size() <= most
                  && terms.stream().allMatch(x -> Math.abs(x) <= LARGEST_COEFFICIENT),
              "up to " + most + " numbers with commas between them, such as 0.5,0,-0.2");
          return terms;
        });
  }

  /** The columns of the connected model, or none. */
  static SeriesLayout layout(List<PortSpec> inputs) {
    return !inputs.isEmpty() && inputs.get(0) instanceof ModelSpec spec
        ? spec.layout()
        : NO_COLUMNS;
  }

  /**
   * The typed process.
   *
   * @throws InputException if the settings contradict each other
   */
  static ArimaProcess read(Settings settings) {
    MaSign sign = settings.get(ArimaSearch.MA_SIGN);
    Map<Factor, double[]> factors = new EnumMap<>(Factor.class);
    for (Factor factor : Factor.ALL) {
      factors.put(
          factor,
          settings.get(setting(factor)).stream()
              .mapToDouble(term -> sign.convert(factor.prefix() + 1, term))
              .toArray());
    }
    Differencing differencing =
        new Differencing(settings.get(D), settings.get(SEASONAL_D), settings.get(PERIOD));
    ArimaProcess process =
        new ArimaProcess(factors, differencing, settings.get(MEAN), settings.get(SIGMA2));
    Settings.checkWithEngine(() -> order(process).requireComputable());
    if (process.constant() != 0 && !order(process).allowsConstant()) {
      throw new InputException(
          "Two differences remove a mean and a drift alike. Set "
              + MEAN.label()
              + " to 0, or use fewer differences.");
    }
    if (Math.abs(process.constant()) > LARGEST || process.variance() > LARGEST * LARGEST) {
      throw new InputException(
          MEAN.label()
              + " or "
              + SIGMA2.label()
              + " is too large to compute with. Change the unit.");
    }
    return process;
  }

  private static ArimaOrder order(ArimaProcess process) {
    Differencing differencing = process.differencing();
    return ArimaOrder.of(
            process.factor(Factor.AR).length,
            differencing.regular(),
            process.factor(Factor.MA).length)
        .seasonal(
            process.factor(Factor.SEASONAL_AR).length,
            differencing.seasonal(),
            process.factor(Factor.SEASONAL_MA).length,
            differencing.period());
  }

  /** Warns of settings that were given and have no effect. */
  static void warnUnused(Settings settings, List<Setting<?>> unused, String why, Monitor monitor) {
    List<String> given =
        unused.stream()
            .filter(setting -> !settings.get(setting).equals(setting.read(setting.defaultText())))
            .map(Setting::label)
            .toList();
    if (!given.isEmpty()) {
      monitor.warn(why + ", so this has no effect: " + String.join(", ", given) + ".");
    }
  }

  /** Works on the typed process as on a model's only series. */
  static <T> List<Outcome<T>> run(SeriesRun run, Function<Notes, T> task) {
    return run.over(1, i -> new SeriesKey(List.of()), (i, notes) -> task.apply(notes));
  }
}
