package org.backshift.knime.dialog;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.backshift.knime.port.ForecastModelPortSpec;
import org.backshift.operation.Condition;
import org.backshift.operation.Setting;
import org.backshift.operation.backtest.OriginSettings;
import org.backshift.operation.difference.StationarityTester;
import org.backshift.operation.regression.RegressionSettings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.OrderSettings;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.operation.smoothing.SmoothingSettings;
import org.backshift.operation.transfer.Interventions;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ParameterReference;

/** The fields that rules depend on, and conditions as KNIME's predicates on them. */
public final class Fields {
  private static final Map<Setting<?>, Choice<?>> CHOICES =
      Map.of(
          DataSettings.AGGREGATE,
          new Choice<>(Aggregate.class, TimeParameters.Aggregate.class),
          TransformChoice.TRANSFORM,
          new Choice<>(Transform.class, TransformParameters.Transform.class),
          OrderSettings.SEARCH,
          new Choice<>(Search.class, SearchParameters.Search.class),
          SmoothingSettings.METHOD,
          new Choice<>(Method.class, SmoothingChoices.Method.class),
          SmoothingSettings.TREND,
          new Choice<>(Trend.class, SmoothingChoices.Trend.class),
          SmoothingSettings.SEASON,
          new Choice<>(Season.class, SmoothingChoices.Season.class),
          SmoothingSettings.INIT,
          new Choice<>(Init.class, SmoothingChoices.Init.class),
          OriginSettings.WINDOW,
          new Choice<>(Window.class, BacktestWindow.class),
          RegressionSettings.SELECT,
          new Choice<>(Select.class, RegressionParameters.Select.class),
          RegressionSettings.CRITERION,
          new Choice<>(Score.class, RegressionParameters.Score.class));

  private static final List<Class<? extends ParameterReference<String>>> ORDERS =
      List.of(
          RegularP.class,
          RegularD.class,
          RegularQ.class,
          SeasonalP.class,
          SeasonalD.class,
          SeasonalQ.class);

  private final PredicateInitializer dialog;

  Fields(PredicateInitializer dialog) {
    this.dialog = dialog;
  }

  EffectPredicate predicate(Condition condition) {
    if (condition instanceof Condition.OneOf oneOf) {
      return Objects.requireNonNull(CHOICES.get(oneOf.setting())).isOneOf(oneOf.choices(), dialog);
    } else if (condition instanceof Condition.Either either) {
      return predicate(either.first()).or(predicate(either.second()));
    } else if (condition instanceof Condition.HasModel model) {
      return dialog.getConstant(
          input ->
              Stream.of(input.getInPortSpecs()).anyMatch(ForecastModelPortSpec.class::isInstance)
                  == model.wanted());
    }
    return fact(condition);
  }

  private EffectPredicate fact(Condition fact) {
    if (OrderSettings.IS_OPEN.contains(fact)) {
      EffectPredicate open = hasDigit(ORDERS.get(OrderSettings.IS_OPEN.indexOf(fact))).negate();
      return dialog.isMissing(OrderMode.class)
          ? open
          : open.or(dialog.getEnum(OrderMode.class).isOneOf(Mode.AUTOMATIC));
    } else if (fact.equals(OrderSettings.ANY_IS_OPEN)) {
      return OrderSettings.IS_OPEN.stream()
          .map(this::fact)
          .reduce(EffectPredicate::or)
          .orElseThrow();
    } else if (fact.equals(Interventions.HAS_EVENTS)) {
      return hasDigit(StepAt.class).or(hasDigit(PulseAt.class));
    } else if (fact.equals(StationarityTester.CHOOSES_LAGS)) {
      return dialog.getEnum(LagSwitches.UnitRoot.class).isOneOf(Mode.AUTOMATIC);
    }
    throw new IllegalArgumentException("No field tells whether " + fact.phrase());
  }

  /** Numbers and times have one, however they are written; "auto" has none. */
  private EffectPredicate hasDigit(Class<? extends ParameterReference<String>> field) {
    return dialog.getString(field).matchesPattern("^.*[0-9].*$");
  }

  private record Choice<E extends Enum<E>>(
      Class<? extends ParameterReference<E>> field, Class<E> type) {
    EffectPredicate isOneOf(List<Enum<?>> choices, PredicateInitializer dialog) {
      if (dialog.isMissing(field)) {
        return dialog.getConstant(input -> true);
      }
      E[] own = Arrays.copyOf(type.getEnumConstants(), choices.size());
      Arrays.setAll(own, i -> Enum.valueOf(type, choices.get(i).name()));
      return dialog.getEnum(field).isOneOf(own);
    }
  }

  public interface Aggregate extends ParameterReference<TimeParameters.Aggregate> {}

  public interface Transform extends ParameterReference<TransformParameters.Transform> {}

  public interface Search extends ParameterReference<SearchParameters.Search> {}

  public interface Method extends ParameterReference<SmoothingChoices.Method> {}

  public interface Trend extends ParameterReference<SmoothingChoices.Trend> {}

  public interface Season extends ParameterReference<SmoothingChoices.Season> {}

  public interface Init extends ParameterReference<SmoothingChoices.Init> {}

  public interface Window extends ParameterReference<BacktestWindow> {}

  public interface Select extends ParameterReference<RegressionParameters.Select> {}

  public interface Score extends ParameterReference<RegressionParameters.Score> {}

  public interface RegularP extends ParameterReference<String> {}

  public interface RegularD extends ParameterReference<String> {}

  public interface RegularQ extends ParameterReference<String> {}

  public interface SeasonalP extends ParameterReference<String> {}

  public interface SeasonalD extends ParameterReference<String> {}

  public interface SeasonalQ extends ParameterReference<String> {}

  public interface StepAt extends ParameterReference<String> {}

  public interface PulseAt extends ParameterReference<String> {}

  public interface Values extends ParameterReference<String[]> {}

  public interface OrderMode extends ParameterReference<Mode> {}
}
