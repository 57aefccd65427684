package org.backshift.operation.theory;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.arima.Factor;
import org.backshift.engine.math.Differencing;
import org.backshift.engine.theory.ArimaProcess;
import org.backshift.model.ModelSpec;
import org.backshift.model.Outcome;
import org.backshift.model.shared.MaSign;
import org.backshift.operation.Condition;
import org.backshift.operation.Port;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.operation.shared.ArimaSearch;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.DifferenceSettings;
import org.backshift.operation.shared.Notes;
import org.backshift.operation.shared.SeriesRun;
import org.backshift.table.InputException;
import org.backshift.table.PortSpec;
import org.backshift.table.series.SeriesKey;
import org.backshift.table.series.SeriesLayout;

/** The settings that give an ARIMA process by its coefficients, where no model is connected. */
public final class TypedModel {
  static final double LARGEST = 1e140;
  private static final double LARGEST_COEFFICIENT = 1e6;

  public static final String AR_TITLE = "AR coefficients";
  public static final String AR_HELP =
      """
      The weights of the latest values, separated by commas, such as 1.3,-0.6. Write 0 for a lag \
      that is left out. Leave this empty for none.""";
  public static final Setting<List<Double>> AR =
      coefficients("ar", AR_TITLE, ArimaOrder.MAX_REGULAR, AR_HELP);

  public static final String MA_TITLE = "MA coefficients";
  public static final String MA_HELP =
      "The weights of the latest errors, separated by commas, with the chosen MA sign.";
  public static final Setting<List<Double>> MA =
      coefficients("ma", MA_TITLE, ArimaOrder.MAX_REGULAR, MA_HELP);

  public static final String SEASONAL_AR_TITLE = "Seasonal AR coefficients";
  public static final String SEASONAL_AR_HELP =
      "The weights of the values one, two and more seasons ago, separated by commas.";
  public static final Setting<List<Double>> SEASONAL_AR =
      coefficients("sar", SEASONAL_AR_TITLE, ArimaOrder.MAX_SEASONAL, SEASONAL_AR_HELP);

  public static final String SEASONAL_MA_TITLE = "Seasonal MA coefficients";
  public static final String SEASONAL_MA_HELP =
      "The weights of the errors one, two and more seasons ago, separated by commas.";
  public static final Setting<List<Double>> SEASONAL_MA =
      coefficients("sma", SEASONAL_MA_TITLE, ArimaOrder.MAX_SEASONAL, SEASONAL_MA_HELP);

  public static final Setting<Integer> D =
      SettingTypes.count(
          "d",
          DifferenceSettings.D_TITLE,
          0,
          0,
          ArimaOrder.MAX_DIFFERENCES,
          DifferenceSettings.D_MEANING);

  public static final Setting<Integer> SEASONAL_D =
      SettingTypes.count(
          "seasonalD",
          DifferenceSettings.SEASONAL_D_TITLE,
          0,
          0,
          ArimaOrder.MAX_DIFFERENCES,
          DifferenceSettings.SEASONAL_D_MEANING);

  public static final String PERIOD_HELP =
      "The steps in a season, such as 12 for months. The seasonal settings need 2 or more.";
  public static final Setting<Integer> PERIOD =
      SettingTypes.count(
          "period", DataSettings.PERIOD_TITLE, 1, 1, ArimaOrder.MAX_PERIOD, PERIOD_HELP);

  public static final String MEAN_TITLE = "Mean or drift";
  public static final String MEAN_HELP =
      """
      Without differences, the level to which the series returns. With one difference, regular \
      or seasonal, its mean change per step. With more it must be 0.""";
  public static final Setting<Double> MEAN =
      SettingTypes.number("mean", MEAN_TITLE, 0, -Double.MAX_VALUE, Double.MAX_VALUE, MEAN_HELP);

  public static final String SIGMA2_TITLE = "Error variance";
  public static final String SIGMA2_HELP = "The square of the typical one-step error.";
  public static final Setting<Double> SIGMA2 =
      SettingTypes.number("sigma2", SIGMA2_TITLE, 1, 0, Double.MAX_VALUE, SIGMA2_HELP);

  static final List<Setting<?>> SETTINGS =
      Stream.<Setting<?>>concat(
              Factor.ALL.stream().map(TypedModel::setting),
              Stream.of(D, SEASONAL_D, PERIOD, MEAN, SIGMA2, ArimaSearch.MA_SIGN))
          .toList();

  static final Condition HAS_DIFFERENCES =
      new Condition.Fact(
          "there are differences",
          settings -> settings.get(D) + settings.get(SEASONAL_D) > 0,
          false);

  static final Port PORT = new Port("model", Port.Kind.FORECAST_MODEL, true);

  private static final SeriesLayout NO_COLUMNS =
      new SeriesLayout(List.of(), null, List.of(), List.of());

  private TypedModel() {}

  private static Setting<List<Double>> setting(Factor factor) {
    return switch (factor) {
      case AR -> AR;
      case MA -> MA;
      case SEASONAL_AR -> SEASONAL_AR;
      case SEASONAL_MA -> SEASONAL_MA;
    };
  }

  private static Setting<List<Double>> coefficients(
      String key, String title, int most, String help) {
    return new Setting<>(
        key,
        title,
        "X,...",
        help,
        "",
        raw -> {
          List<Double> terms = SettingTypes.byLag(raw);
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

  /** Works on the typed process as on a model's only series. */
  static <T> List<Outcome<T>> run(SeriesRun run, Function<Notes, T> task) {
    return run.over(1, i -> new SeriesKey(List.of()), (i, notes) -> task.apply(notes));
  }
}
