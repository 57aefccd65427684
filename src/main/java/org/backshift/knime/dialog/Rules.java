package org.backshift.knime.dialog;

import org.backshift.operation.Condition;
import org.backshift.operation.backtest.OriginSettings;
import org.backshift.operation.difference.StationarityTester;
import org.backshift.operation.regression.RegressionSettings;
import org.backshift.operation.shared.DataSettings;
import org.backshift.operation.shared.Forecasting;
import org.backshift.operation.shared.OrderSettings;
import org.backshift.operation.shared.TransformChoice;
import org.backshift.operation.smoothing.SmoothingSettings;
import org.backshift.operation.transfer.Interventions;

/** A class for each rule in use, because an annotation can name nothing else. */
public final class Rules {
  private Rules() {}

  public static final class WithModel extends Rule {
    WithModel() {
      super(Condition.HasModel.YES);
    }
  }

  public static final class WithoutModel extends Rule {
    WithoutModel() {
      super(Condition.HasModel.NO);
    }
  }

  public static final class NotAggregated extends Rule {
    NotAggregated() {
      super(DataSettings.DUPLICATES);
    }
  }

  public static final class Aggregated extends Rule {
    Aggregated() {
      super(DataSettings.PARTIAL_STEPS);
    }
  }

  public static final class Transformed extends Rule {
    Transformed() {
      super(Forecasting.BIAS_ADJUST);
    }
  }

  public static final class BoxCox extends Rule {
    BoxCox() {
      super(TransformChoice.LAMBDA);
    }
  }

  public static final class AnyOrderOpen extends Rule {
    AnyOrderOpen() {
      super(OrderSettings.ANY_IS_OPEN);
    }
  }

  public static final class FullSearch extends Rule {
    FullSearch() {
      super(OrderSettings.MAX_TERMS);
    }
  }

  public static final class POpen extends Rule {
    POpen() {
      super(OrderSettings.MAX_P);
    }
  }

  public static final class DOpen extends Rule {
    DOpen() {
      super(OrderSettings.MAX_D);
    }
  }

  public static final class QOpen extends Rule {
    QOpen() {
      super(OrderSettings.MAX_Q);
    }
  }

  public static final class SeasonalPOpen extends Rule {
    SeasonalPOpen() {
      super(OrderSettings.MAX_SEASONAL_P);
    }
  }

  public static final class SeasonalDOpen extends Rule {
    SeasonalDOpen() {
      super(OrderSettings.MAX_SEASONAL_D);
    }
  }

  public static final class SeasonalQOpen extends Rule {
    SeasonalQOpen() {
      super(OrderSettings.MAX_SEASONAL_Q);
    }
  }

  public static final class HoltWinters extends Rule {
    HoltWinters() {
      super(SmoothingSettings.TREND);
    }
  }

  public static final class MovingAverage extends Rule {
    MovingAverage() {
      super(SmoothingSettings.WINDOW);
    }
  }

  public static final class HasAlpha extends Rule {
    HasAlpha() {
      super(SmoothingSettings.ALPHA);
    }
  }

  public static final class HasTrend extends Rule {
    HasTrend() {
      super(SmoothingSettings.BETA);
    }
  }

  public static final class HasSeason extends Rule {
    HasSeason() {
      super(SmoothingSettings.GAMMA);
    }
  }

  public static final class MayBeDamped extends Rule {
    MayBeDamped() {
      super(SmoothingSettings.PHI);
    }
  }

  public static final class AveragesRows extends Rule {
    AveragesRows() {
      super(SmoothingSettings.INIT_ROWS);
    }
  }

  public static final class HasInitialTrend extends Rule {
    HasInitialTrend() {
      super(SmoothingSettings.INITIAL_TREND);
    }
  }

  public static final class WithEvents extends Rule {
    WithEvents() {
      super(Interventions.DECAY);
    }
  }

  public static final class Sliding extends Rule {
    Sliding() {
      super(OriginSettings.WINDOW_ROWS);
    }
  }

  public static final class SeveralOrigins extends Rule {
    SeveralOrigins() {
      super(OriginSettings.ORIGINS);
    }
  }

  public static final class LagsOpen extends Rule {
    LagsOpen() {
      super(StationarityTester.MAX_LAGS);
    }
  }

  public static final class Selects extends Rule {
    Selects() {
      super(RegressionSettings.CRITERION);
    }
  }

  public static final class TestsToEnter extends Rule {
    TestsToEnter() {
      super(RegressionSettings.ENTER);
    }
  }

  public static final class TestsToRemove extends Rule {
    TestsToRemove() {
      super(RegressionSettings.REMOVE);
    }
  }
}
