<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Other"
           icon="../../../../icons/arima-properties.png">
  <name>ARIMA Properties</name>
  <shortDescription>Shows what an ARIMA model implies: weights, correlations, roots and its long run.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Use this node to understand a model: how long an error keeps its effect, which correlations
        the model expects beside those that the data have, whether it cycles, and where its
        forecasts go in the end.
      </p>
      <p>
        Connect a model from ARIMA Learner, or one from Holt-Winters that has an equivalent ARIMA
        model, as the additive ones do. Without a model, type the coefficients in the dialog. They
        need not be stationary or invertible; the node warns if they are not, and if an AR and an MA
        factor have a common root, so that a smaller model does the same.
      </p>
      <p>
        Each row of an output table starts with the group columns of its series. With several value
        columns, <i>Column</i> names the one meant.
      </p>
    </intro>
    <tab name="Model">
      <option name="AR coefficients">
        The weights of the latest values, separated by commas, such as 1.3,-0.6. Write 0 for a lag
        that is left out. Leave this empty for none.
      </option>
      <option name="MA coefficients">
        The weights of the latest errors, separated by commas, with the chosen MA sign.
      </option>
      <option name="MA sign">
        The sign with which MA coefficients, regular and seasonal, are written. Box and Jenkins, SAS
        and Minitab use minus, and R uses plus.
        <ul>
        <li><b>Minus</b>: (1 - θB), as in Box and Jenkins, SAS and Minitab.</li>
        <li><b>Plus</b>: (1 + θB), as in R and statsmodels.</li>
        </ul>
      </option>
      <option name="Differences (d)">
        How often to replace the series by its changes from one step to the next: 0 if it keeps
        returning to one level, 1 if it wanders or trends, rarely 2.
      </option>
      <option name="Mean or drift">
        Without differences, the level to which the series returns. With one difference, regular or
        seasonal, its mean change per step. With more it must be 0.
      </option>
      <option name="Error variance">
        The square of the typical one-step error.
      </option>
    </tab>
    <tab name="Season">
      <option name="Season length">
        The steps in a season, such as 12 for months. The seasonal settings need 2 or more.
      </option>
      <option name="Seasonal AR coefficients">
        The weights of the values one, two and more seasons ago, separated by commas.
      </option>
      <option name="Seasonal MA coefficients">
        The weights of the errors one, two and more seasons ago, separated by commas.
      </option>
      <option name="Seasonal differences (D)">
        How often to subtract the value of one season ago: 1 for a clear seasonal pattern, otherwise
        0.
      </option>
    </tab>
    <tab name="Output">
      <option name="Lags">
        How many weights and correlations to give. Automatic is 24, or three seasons if that is
        more.
      </option>
      <option name="Number of lags">
        Takes the place of the automatic choice.
      </option>
    </tab>
    <tab name="View">
      <option name="Series that the view opens on">
        The series that the view shows first, and that a report shows, named as in the view, such as
        North, Bikes. Left empty, the overview of a forecasting node, or else the first in the
        view's list.
      </option>
    </tab>
    <tab name="Execution">
      <option name="Threads">
        How many series are worked on at once. Automatic uses every processor that it may. The
        results are the same for any number.
      </option>
      <option name="Number of threads">
        Takes the place of the automatic choice.
      </option>
    </tab>
  </fullDescription>
  <interactiveView name="ARIMA properties">
    The equation, the eventual forecast in words, the weights, the model's correlations against the
    sample's, and the inverse roots. Psi weights that fade mean that a surprise is forgotten; those
    that do not, that it lasts. A good model has correlations close to the sample's, and all its
    inverse roots inside the circle.
  </interactiveView>
  <ports>
    <inPort index="0" name="Model">Optional. Without it, the dialog's coefficients are used.</inPort>
    <outPort index="0" name="Weights">
      One row per series and <i>Lag</i>. <i>Psi</i> is what an error of 1 adds that many steps
      later, and <i>Pi</i> what the value that many steps back counts in the next forecast.
      <i>ACF</i> and <i>PACF</i> are the correlations that the model expects of the differenced
      series; <i>Sample ACF</i> and <i>Sample PACF</i> are those of the data.
    </outPort>
    <outPort index="1" name="Roots">
      One row per root of each AR and MA <i>Factor</i>, whose <i>Lag</i> is 1 or the period.
      <i>Real</i> and <i>Imaginary</i> place the root in the plane, and <i>Modulus</i> is its
      distance from zero. A root is stable if that is above 1, so that the <i>Inverse Modulus</i> is
      below 1. <i>Cycle Length</i> is in steps, and empty for a root that does not turn.
    </outPort>
    <outPort index="2" name="Summary">
      One row per series. <i>Status</i> is ok, warning or failed, and <i>Message</i> says why.
      <i>Model</i> and <i>Equation</i> spell the model out. It is <i>Stationary</i> if it keeps
      returning to one level, and <i>Invertible</i> if old values count less and less in a forecast.
      Only a stationary one has a <i>Mean</i> and a <i>Variance</i>; <i>Differenced Mean</i> and
      <i>Differenced Variance</i> are those after the differences. <i>Error Variance</i> is that of
      the one-step errors. <i>Eventual Forecast</i> says in words where the forecasts go in the end.
      <i>Value Column</i> and <i>Time Column</i> name what was read; <i>Time Step</i> and
      <i>Period</i> are the distance between values and the season length.
    </outPort>
  </ports>
  <keywords>
    <keyword>psi weights</keyword>
    <keyword>theoretical autocorrelation</keyword>
    <keyword>roots</keyword>
    <keyword>invertibility</keyword>
    <keyword>time series</keyword>
    <keyword>SARIMA</keyword>
    <keyword>ARMA</keyword>
    <keyword>pi weights</keyword>
  </keywords>
</knimeNode>
