package example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.backshift.engine.Forecast;
import org.backshift.engine.Transform;
import org.backshift.engine.arima.Arima;
import org.backshift.engine.arima.ArimaOrder;
import org.backshift.engine.method.FittedModel;
import org.backshift.engine.method.ForecastMethod;
import org.backshift.engine.smoothing.Smoothing;

/** Forecasts next month in three ways, from the second column of a CSV file with a header. */
public final class AirlineForecast {
  private static final int PERIOD = 12;
  private static final int HORIZON = 1;

  private AirlineForecast() {}

  public static void main(String[] arguments) throws IOException {
    double[] series =
        Files.readAllLines(Path.of(arguments[0])).stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
            .toArray();

    ArimaOrder airline = ArimaOrder.of(0, 1, 1).seasonal(0, 1, 1, PERIOD);
    List<ForecastMethod> methods =
        List.of(
            ForecastMethod.arima(Arima.of(airline).withTransform(Transform.LOG)),
            ForecastMethod.smoothing(Smoothing.AUTOMATIC),
            ForecastMethod.automatic());

    for (ForecastMethod method : methods) {
      FittedModel model = method.fit(series, PERIOD);
      print(model.name(), model.forecast(HORIZON));
    }
  }

  private static void print(String model, Forecast forecast) {
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f, 95%% interval %.1f to %.1f%n",
        model,
        forecast.point(0),
        forecast.lower(0, 95),
        forecast.upper(0, 95));
  }
}
