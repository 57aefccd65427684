package org.backshift.operation.theory;

import static org.assertj.core.api.Assertions.assertThat;

import org.backshift.operation.arima.ArimaLearner;
import org.backshift.operation.smoothing.HoltWinters;
import org.backshift.table.Table;
import org.backshift.testing.Reference;
import org.backshift.testing.Run;
import org.backshift.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommonRootTest {
  /** 1 - 1.3 B + 0.4 B² is (1 - 0.5 B)(1 - 0.8 B). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ar=1.3,-0.4 ma=0.5|modulus 2.",
        "ar=0.5 ma=-0.52 maSign=plus|one lower",
        "ar=1,-0.5 ma=1,-0.5|two lower",
        "period=12 sar=0.6 sma=0.6|seasonal MA"
      })
  void factorsThatCancelAreNamed(String settings, String words) {
    assertThat(new Run(new ArimaProperties(), settings).warnings)
        .singleElement()
        .asString()
        .contains("common root", words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ar=0.8 ma=0.2", "ar=0.5,0 ma=-0.6,0", "period=12 ar=0.5 sma=0.5"})
  void otherModelsGetNoWarning(String settings) {
    assertThat(new Run(new ArimaProperties(), settings).warnings).isEmpty();
  }

  @Test
  void aFittedModelIsJudgedButASmootherIsNot() {
    Table nile = Tables.monthly(1990, Reference.series("Nile")).table();
    Run arima = new Run(new ArimaLearner(), "period=1 order=1,0,1 fixed=ar1=0.6,ma1=0.55", nile);
    assertThat(new Run(new ArimaProperties(), "", arima.model()).warnings)
        .singleElement()
        .asString()
        .contains("common root");
    Run damped =
        new Run(
            new HoltWinters(),
            "period=1 trend=damped error=additive alpha=0.5 beta=0.01 phi=0.9",
            nile);
    assertThat(new Run(new ArimaProperties(), "", damped.model()).warnings).isEmpty();
  }
}
