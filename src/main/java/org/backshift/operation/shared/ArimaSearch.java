package org.backshift.operation.shared;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Regressor;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.arima.AutoArima;
import org.backshift.engine.arima.Candidate;
import org.backshift.engine.arima.Estimator;
import org.backshift.model.shared.MaSign;
import org.backshift.model.shared.Numbers;
import org.backshift.operation.Setting;
import org.backshift.operation.SettingTypes;
import org.backshift.operation.Settings;
import org.backshift.table.series.Series;

/** Fits the ARIMA orders that the settings give, and searches those that they leave open. */
public final class ArimaSearch {

  public static final String METHOD_TITLE = "Method";
  public static final String METHOD_HELP =
      """
      How the coefficients are found: exact maximum likelihood, conditional least squares, least \
      squares with back-forecasting, moments, or Cochrane-Orcutt iterated or in one step. Keep \
      the first unless the results must match a textbook or another program.""";
  public static final Setting<Estimator> METHOD =
      SettingTypes.choice("method", METHOD_TITLE, Estimator.ML, METHOD_HELP);

  public static final String FIXED_TITLE = "Held values";
  public static final String FIXED_HELP =
      """
      Coefficients that you give instead of having them estimated, by their names in the \
      coefficients table, such as ar2=0,mean=100. Holding one at 0 leaves its term out. The \
      variance of the errors is sigma2.""";
  public static final Setting<Map<String, Double>> FIXED =
      new Setting<>("fixed", FIXED_TITLE, "TERM=X,...", FIXED_HELP, "", ArimaSearch::readHeld);

  public static final String MA_SIGN_TITLE = "MA sign";
  public static final String MA_SIGN_HELP =
      """
      The sign with which MA coefficients, regular and seasonal, are written. Box and Jenkins, \
      SAS and Minitab use minus, and R uses plus.""";
  public static final Setting<MaSign> MA_SIGN =
      SettingTypes.choice("maSign", MA_SIGN_TITLE, MaSign.MINUS, MA_SIGN_HELP);

  private final AutoArima search;

  private final boolean hasSeasonTerms;
  private final Estimator estimator;

  private final int givenPeriod;
  private final Map<String, Double> held = new HashMap<>();

  public ArimaSearch(Settings settings) {
    search = OrderSettings.search(settings);

    hasSeasonTerms = new RegressorSettings(settings).hasSeasonTerms();
    estimator = settings.get(METHOD);
    MaSign maSign = settings.get(MA_SIGN);
    givenPeriod = settings.get(DataSettings.PERIOD);
    settings.get(FIXED).forEach((term, value) -> held.put(term, maSign.convert(term, value)));
  }

  /** Refuses the settings that no series could satisfy. */
  public void checkSettings() {

    // Without a given period, the shortest one shows what holds for all.
    int period = givenPeriod > 0 ? givenPeriod : 2;
    Settings.checkWithEngine(() -> search.limits().least(period).requireComputable());
  }

  private static Map<String, Double> readHeld(Object raw) {
    Map<String, Double> values = new HashMap<>();
    for (String item : SettingTypes.items(raw)) {
      int equals = item.lastIndexOf('=');
      double value = SettingTypes.parse(item.substring(equals + 1));
      SettingTypes.require(
          equals > 0
              && Double.isFinite(value)
              && values.put(item.substring(0, equals).strip(), value) == null,
          "each term once with a number, such as ar1=0.5,ma2=0");
    }
    return values;
  }

  public AutoArima.Choice choose(
      Series series, Transform scale, List<Regressor> columns, Notes notes, Checkpoint checkpoint) {
    Arima template = search.template().withTransform(scale).withEstimator(estimator).withHeld(held);
    AutoArima.Choice choice =
        search.limits().isFixed()
            ? fitGiven(template, series, columns, checkpoint)
            : fitSearched(template, series, columns, notes, checkpoint);
    if (search.constant() == AutoArima.Constant.YES
        && !choice.fit().model().order().allowsConstant()) {
      notes.warn(
          "had no constant",
          "Differencing more than once removes any constant, so none was fitted.");
    }
    return choice;
  }

  private AutoArima.Choice fitGiven(
      Arima template, Series series, List<Regressor> columns, Checkpoint checkpoint) {
    ArimaOrder order = search.limits().least(series.period());
    boolean heldConstant =
        held.containsKey(order.constantTerm()) || held.containsKey(Arima.INTERCEPT);
    boolean constant =
        switch (search.constant()) {
          case AUTO -> order.differencing().span() == 0 || heldConstant;
          case YES -> true;
          case NO -> false;
        };
    Arima arima = template.withOrder(order).withConstant(constant && order.allowsConstant());
    ArimaFit fit = arima.fit(series.values(), columns, checkpoint);
    return new AutoArima.Choice(fit, List.of(Candidate.of(arima, fit.statistics(), "")), false);
  }

  private AutoArima.Choice fitSearched(
      Arima template, Series series, List<Regressor> columns, Notes notes, Checkpoint checkpoint) {
    boolean seasonGiven = search.limits().leastSeasonalTerms() > 0;
    int period = hasSeasonTerms && !seasonGiven ? 1 : series.period();
    if (period > ArimaOrder.MAX_PERIOD && !seasonGiven) {
      notes.warn(
          "had a period too long for seasonal orders",
          "The period "
              + period
              + " is too long for seasonal orders, so the model has no season."
              + " Describe it with Fourier terms.");
    }
    AutoArima.Choice choice =
        search.withTemplate(template).fit(series.values(), period, columns, checkpoint);
    int compared = choice.candidates().get(0).observations();
    if (compared > 0 && compared != choice.fit().statistics().observations()) {
      notes.remark(
          "To save time the candidates were compared on "
              + Numbers.count(compared, "recent row")
              + ", with any long gaps bridged. The chosen one was then fitted exactly to all rows.");
    }
    if (choice.fallback() && !SeriesWarnings.noteSingleValue(series, notes)) {
      boolean mean = choice.fit().model().order().differencing().span() == 0;
      notes.warn(
          "fell back to the simplest model",
          "No candidate could be chosen, so the model falls back to the simplest: "
              + (mean ? "a mean" : "a random walk")
              + ". More rows would allow a better one.");
    }
    return choice;
  }
}
