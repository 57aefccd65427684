<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Other"
           icon="../../../../icons/backtest.png">
  <name>Forecast Backtest</name>
  <shortDescription>Measures how well models would have forecast in the past.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Goes back to earlier times, the origins, learns each model again from the rows up to there,
        and compares its forecasts with what followed. Use it to learn how far to trust a forecast,
        or to choose between models: add a port for each. The naive forecast (the last value) and
        the seasonal naive one (the value of a season ago) stand beside them. A model that does not
        beat these adds nothing.
      </p>
      <p>
        Nothing after an origin reaches the forecast made there: automatic orders, transforms and
        forms are chosen again. The exception is regressors, which enter with the values that they
        really took. If you have to forecast them too, your errors will be larger.
      </p>
      <p>
        All models are scored on the same origins and rows. An origin at which one fails is left out
        for all, and a series that one lacks is left out of the totals. The node warns of both.
      </p>
      <p>
        Each row of an output table starts with the group columns of its series. With several value
        columns, <i>Column</i> names the one meant. A row for one time has the time column or, if
        there is none, its number in <i>Row</i>.
      </p>
    </intro>
    <tab name="Forecast">
      <option name="Steps to forecast">
        How many steps to forecast from each origin. Use the number that you really need. Automatic
        is two seasons, or 10 steps without a season, and at most a quarter of the series.
      </option>
      <option name="Steps">
        Takes the place of the automatic choice.
      </option>
      <option name="Interval levels">
        How often each interval should hold the outcome, in percent and separated by commas. Each
        level adds a lower and an upper limit to the output.
      </option>
      <option name="Quantiles">
        Percentages separated by commas, such as 50,90. Each adds a column: Quantile 90 is the
        amount that covers the outcome 90 times in 100, as for a service level of 90%. Leave this
        empty for none.
      </option>
      <option name="Bias-adjusted mean">
        After a transform, the forecast is the median: the outcome is as likely above as below. This
        gives the mean instead, for forecasts that you will add up. Set it as in your Predictor. A
        learner that has this option keeps its own choice.
      </option>
      <option name="Variance for intervals">
        The size of the one-step errors that the intervals rest on. MSE allows for the estimated
        coefficients; Sigma2 does not, and is a little narrower. Set it as in your Predictor. A
        learner that has this option keeps its own choice.
        <ul>
        <li><b>MSE</b>: Allows for the number of estimated coefficients.</li>
        <li><b>Sigma2</b>: Does not, and gives slightly narrower intervals.</li>
        </ul>
      </option>
    </tab>
    <tab name="Past forecasts">
      <option name="Window">
        Growing learns from all rows before each origin, sliding from the latest ones. A hold-out
        has one origin.
        <ul>
        <li><b>Growing</b>: All rows up to each origin.</li>
        <li><b>Sliding</b>: A fixed number of rows up to each origin.</li>
        <li><b>Hold-out</b>: All but the last horizon, with a single origin.</li>
        </ul>
      </option>
      <option name="Rows in a sliding window">
        How many rows each model learns from. Automatic is as many as come before the first origin.
      </option>
      <option name="Rows">
        Takes the place of the automatic choice.
      </option>
      <option name="Origins">
        From how many points in the past to forecast. More give steadier figures, and take longer.
        Automatic is up to 5, in the second half of the series.
      </option>
      <option name="Number of origins">
        Takes the place of the automatic choice.
      </option>
      <option name="Steps between origins">
        1 uses neighbouring rows. Automatic spreads the origins out, each by up to the steps to
        forecast.
      </option>
      <option name="Steps apart">
        Takes the place of the automatic choice.
      </option>
      <option name="At each origin">
        Choose what your workflow does with new data. Refit learns the model anew. Update learns it
        at the first origin, and then only feeds it the newer rows.
        <ul>
        <li><b>Refit</b>: Learns the model anew, with all its automatic choices.</li>
        <li><b>Update</b>: Learns it once, then only adds rows, as the Predictor does.</li>
        </ul>
      </option>
    </tab>
    <tab name="Output">
      <option name="Best model by">
        The measure that names the best model. Where it is undefined, MAE does.
        <ul>
        <li><b>MAE</b>: The mean absolute error.</li>
        <li><b>RMSE</b>: The root mean squared error, which stresses large misses.</li>
        <li><b>MAPE</b>: The mean absolute error in percent of the outcome.</li>
        <li><b>sMAPE</b>: The same in percent of the mean of outcome and forecast.</li>
        <li><b>MASE</b>: The mean absolute error over the usual change in a season.</li>
        </ul>
      </option>
      <option name="Model names">
        What to call the models, in their order and separated by commas. Left empty, they are named
        after their learners.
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
  <interactiveView name="Backtest">
    The error measures, the error and the coverage against the horizon, and the past forecasts over
    the history. A useful model's error stays below that of the naive forecasts. Coverage well below
    its level means that the intervals are too narrow. With several series, the first page covers
    them all.
  </interactiveView>
  <ports>
    <inPort index="0" name="Model">
      A forecast model from any Backshift learner. It brings its settings and its history.
    </inPort>
    <dynInPort insert-before="1" name="Further model" group-identifier="in-model">
      A model to compare, learnt from the same series with the same group columns.
    </dynInPort>
    <outPort index="0" name="Accuracy">
      A row for each <i>Model</i> overall, at each <i>Step</i> ahead and for each series, as
      <i>Scope</i> says. <i>Forecasts</i> counts those scored. The mean absolute error <i>MAE</i>
      and the root mean squared error <i>RMSE</i> are in the data's unit, <i>MAPE</i> and
      <i>sMAPE</i> in percent. <i>MASE</i> divides each error by the mean change over one season
      before its origin, so it can be compared across series. For all five, lower is better. A
      <i>Bias</i> above zero means that forecasts were too low. <i>Coverage</i> is the percentage of
      outcomes inside an interval. <i>Best</i> marks the winner and <i>Best Model</i> names it; the
      overall one is also in the flow variable <tt>backtest_best_model</tt>. <i>Status</i> and
      <i>Message</i> say what was left out, and why.
    </outPort>
    <outPort index="1" name="Errors">
      Every <i>Forecast</i> that was scored, with its <i>Model</i>, its <i>Origin</i> (the last time
      learnt from), the <i>Step</i> ahead, its <i>Lower</i> and <i>Upper</i> limits and the
      <i>Observed</i> value. <i>Error</i> is observed minus forecast, and <i>Scaled Error</i> is
      that on the scale of MASE. <i>Fitted Model</i> is the form that the learner chose for that
      origin.
      A <i>Quantile</i> column follows for each percentage that you ask for.
    </outPort>
  </ports>
  <keywords>
    <keyword>cross-validation</keyword>
    <keyword>rolling origin</keyword>
    <keyword>hold-out</keyword>
    <keyword>accuracy</keyword>
    <keyword>MASE</keyword>
    <keyword>MAPE</keyword>
    <keyword>compare models</keyword>
    <keyword>forecast</keyword>
    <keyword>time series</keyword>
  </keywords>
</knimeNode>
