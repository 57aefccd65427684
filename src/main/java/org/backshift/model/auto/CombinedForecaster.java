package org.backshift.model.auto;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.backshift.engine.Checkpoint;
import org.backshift.engine.Coefficient;
import org.backshift.engine.FitStatistics;
import org.backshift.engine.Forecast;
import org.backshift.engine.OneStepFit;
import org.backshift.engine.auto.Basis;
import org.backshift.engine.auto.Combination;
import org.backshift.engine.auto.CombinationPaths;
import org.backshift.engine.auto.Outlier;
import org.backshift.engine.auto.Part;
import org.backshift.engine.auto.blend.Support;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.math.Vectors;
import org.backshift.engine.theory.Paths;
import org.backshift.model.Fault;
import org.backshift.model.Forecaster;
import org.backshift.model.Recipe;
import org.backshift.model.Remedies;
import org.backshift.model.Variance;
import org.backshift.model.store.ModelFamily;
import org.backshift.model.store.NewerModelException;
import org.backshift.model.store.Stored;
import org.backshift.table.series.Series;

/** A combination of methods, fitted to one series of a table. */
public record CombinedForecaster(Combination combination, FitStatistics statistics)
    implements Forecaster {
  public static final ModelFamily FAMILY = new ModelFamily("combination", CombinedForecaster::read);

  /** Measures the combination's one-step errors on the series that it was fitted to. */
  public static CombinedForecaster of(
      Combination combination, Series series, Checkpoint checkpoint) {
    double[] errors = combination.errors(series.values(), checkpoint);
    int count = Vectors.countObserved(errors);
    double squares =
        count < 2
            ? Double.NaN
            : Arrays.stream(errors).filter(e -> !Double.isNaN(e)).map(e -> e * e).sum();
    int parameters =
        (int)
            Math.round(
                combination.parts().stream()
                    .mapToDouble(part -> part.weight() * part.member().parameters())
                    .sum());
    return new CombinedForecaster(
        combination,
        new FitStatistics(
            count,
            parameters,
            true,
            Double.NaN,
            squares / count,
            squares / Math.max(1, count - parameters)));
  }

  @Override
  public String name() {
    return combination.name();
  }

  /** The weighted sum, with each family's models in brackets. */
  @Override
  public String equation() {
    StringJoiner sum = new StringJoiner(" + ", "forecast = ", "");
    Combination.families(combination.parts())
        .forEach(
            (family, parts) ->
                sum.add(
                    String.format(Locale.ROOT, "%.2f %s", weight(parts), family)
                        + parts.stream()
                            .map(part -> part.member().name())
                            .collect(Collectors.joining(", ", " [", "]"))));
    return sum.toString();
  }

  private static double weight(List<Part> parts) {
    return parts.stream().mapToDouble(Part::weight).sum();
  }

  /** The weight of each family. */
  @Override
  public List<Coefficient> coefficients() {
    return Combination.families(combination.parts()).entrySet().stream()
        .map(family -> new Coefficient(family.getKey(), weight(family.getValue()), Double.NaN))
        .toList();
  }

  /** A mean of models is not fitted to whiten its errors, so a test of them loses nothing. */
  @Override
  public int autocorrelationParameters() {
    return 0;
  }

  @Override
  public void requireBelongsTo(Series history) {
    int rows = Vectors.observedEnd(history.values()) - combination.start();
    Stored.require(
        rows > 0
            && combination
                    .basis()
                    .map(basis -> basis.history().rows())
                    .orElse(rows + combination.start())
                == rows + combination.start()
            && combination.parts().stream()
                .allMatch(part -> MemberJson.canRun(part.member(), rows)),
        "a member does not match the history");
  }

  @Override
  public Optional<History> reading(Series history) {
    return combination.basis().map(Basis::history);
  }

  @Override
  public OptionalInt firstUnsupported(Series history, Forecast forecast) {
    return reading(history).stream()
        .mapToInt(read -> Support.firstBeyond(read, history.valuesToOrigin(), forecast))
        .filter(step -> step >= 0)
        .findFirst();
  }

  @Override
  public Forecaster updated(Series history, Unusual choice, Checkpoint checkpoint) {
    Combination newer = combination.updated(history.values(), choice, checkpoint);
    return newer.parts().equals(combination.parts())
        ? new CombinedForecaster(newer, statistics)
        : of(newer, history, checkpoint);
  }

  /** It takes any values: a member that cannot drops out. */
  @Override
  public void check(Series history) {}

  @Override
  public OneStepFit filter(Series history, Checkpoint checkpoint) {
    return combination.filter(history.values(), checkpoint);
  }

  @Override
  public Forecast forecast(Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return combination.forecast(history.valuesToOrigin(), horizon, checkpoint);
  }

  @Override
  public Paths paths(Series history, int horizon, Variance variance, Checkpoint checkpoint) {
    return CombinationPaths.future(combination, history.valuesToOrigin(), horizon, checkpoint);
  }

  /** There are no orders to change, only the data, the period and the transform. */
  @Override
  public Remedies remedies(Fault fault, Recipe recipe) {
    return switch (fault.kind()) {
      case BIAS, TREND -> Remedies.of("only the recent history, if the series has changed course");
      case STRONG_SEASON, SEASON -> Remedies.of("a longer history, to learn the season from");
      case CYCLE, SHORT_AR, SHORT_MA -> Remedies.NONE;
      case NOT_NORMAL, CHANGING_SPREAD ->
          Remedies.transform(fault, !recipe.word("transform").equals("none"));
      case OUTLIER -> Remedies.of("making it missing");
    };
  }

  public Map<String, double[]> familyForecasts(Series history, int horizon) {
    return combination.familyForecasts(history.valuesToOrigin(), horizon, Checkpoint.NONE);
  }

  @Override
  public void write(ObjectNode target) {
    target.put(ModelFamily.KIND, FAMILY.kind()).put("version", combination.version());
    target.put("start", combination.start());
    Stored.put(target, coefficients(), statistics);
    ArrayNode outliers = target.putArray("outliers");
    for (Outlier outlier : combination.outliers()) {
      ObjectNode item = outliers.addObject().put("row", outlier.row());
      Stored.put(item, "value", outlier.value());
      Stored.put(item, "replacement", outlier.replacement());
    }
    combination.basis().ifPresent(basis -> BasisJson.write(basis, target.putObject("reading")));
    ArrayNode members = target.putArray("members");
    for (Part part : combination.parts()) {
      ObjectNode item = members.addObject().put("family", part.family());
      Stored.put(item, "weight", part.weight());
      MemberJson.write(part.member(), item);
    }
  }

  private static CombinedForecaster read(Stored stored) {
    // The first release stored none.
    int version = stored.has("version") ? stored.integer("version") : 1;
    if (version > Combination.CURRENT_VERSION) {
      throw new NewerModelException("a combination of method version " + version);
    }
    int start = stored.integer("start");
    List<Outlier> outliers =
        stored.list(
            "outliers",
            item ->
                new Outlier(item.integer("row"), item.number("value"), item.number("replacement")));
    return new CombinedForecaster(
        new Combination(
            stored.list(
                "members",
                item ->
                    new Part(item.text("family"), MemberJson.read(item), item.number("weight"))),
            start,
            outliers,
            version,
            stored.has("reading")
                ? Optional.of(BasisJson.read(stored.object("reading"), start, outliers))
                : Optional.empty()),
        stored.statistics());
  }
}
