<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Predictor"
           icon="../../../../icons/arima-predictor.png">
  <name>ARIMA Predictor</name>
  <shortDescription>Forecasts each series of a fitted model, with intervals.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Use this node after any Backshift learner, or after <i>Model Reader</i>. It forecasts each
        series of the model from where its data end. The model carries its history, so the node
        needs no table. Forecast rows continue the time column in its own type.
      </p>
      <p>
        For a scheduled run, connect newer observations: the forecast then starts after them. A
        model with regressors takes their future values from the same table, in rows that have no
        value yet.
      </p>
      <p>
        A model from <i>Auto Forecast</i> sets unusual new values aside, and learns its members again
        if the new rows change how the history is read, as when a drop turns out to last. Any other
        model keeps its coefficients and takes every value as it is. The node warns of unusual new
        values for both.
      </p>
      <p>
        An interval says how far off the forecast may be: if the model is right, the 95% limits hold
        the future value 19 times out of 20. Except for <i>Auto Forecast</i>, they do not allow for
        errors in the model itself, so real values fall outside somewhat more often.
      </p>
      <p>
        Each row of an output table starts with the group columns of its series. With several value
        columns, <i>Column</i> names the one meant. A row for one time has the time column or, if
        there is none, its number in <i>Row</i>.
      </p>
    </intro>
    <tab name="Forecast">
      <option name="Steps to forecast">
        How many steps to look ahead, such as 12 for a year of monthly data. Automatic is two
        seasons, or 10 steps without a season; for a model with regressors, as far as their future
        values go.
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
        gives the mean instead, for forecasts that you will add up.
      </option>
      <option name="Variance for intervals">
        The size of the one-step errors that the intervals rest on. MSE allows for the estimated
        coefficients; Sigma2 does not, and is a little narrower.
        <ul>
        <li><b>MSE</b>: Allows for the number of estimated coefficients.</li>
        <li><b>Sigma2</b>: Does not, and gives slightly narrower intervals.</li>
        </ul>
      </option>
      <option name="Allow for estimated coefficients">
        Widens the intervals of an ARIMA or transfer function model by the uncertainty of its mean,
        drift and regression coefficients, and takes them from Student's t. This matters for a short
        series, and for regressor values far from the past ones.
      </option>
      <option name="Last errors">
        For a published ARIMA equation with MA terms: its latest one-step errors, in time order and
        separated by commas. They take the place of those that the model finds in its series, for
        this forecast only. Leave this empty as a rule.
      </option>
      <option name="Baseline and add-factor">
        Adds two columns: Baseline is the mean or trend line under the forecast, and Add-Factor is
        what the latest observations add to it.
      </option>
      <option name="Unusual values">
        What to make of one-offs, stock-outs, part months and closing zeros. Automatic sets them
        aside, and follows a change once it has lasted. If you know what the latest values mean,
        Passing expects sales to come back and Lasting takes them for the new level. Keep takes
        every value as it is.
        <ul>
        <li><b>Automatic</b>: Sets them aside, and follows a change once it has lasted.</li>
        <li><b>Passing</b>: Expects sales to come back after the latest unusual values.</li>
        <li><b>Lasting</b>: Takes the latest unusual values for the new level.</li>
        <li><b>Keep</b>: Takes every value as it is.</li>
        </ul>
      </option>
      <option name="Series in the image">
        The series that the optional image shows, named as in the view, such as North, Bikes. Left
        empty, the first that has a forecast.
      </option>
    </tab>
    <tab name="New data">
      <option name="Revised values">
        What to do with a row whose time the model already has, with another value.
        <ul>
        <li><b>Replace</b>: Takes the new value.</li>
        <li><b>Keep</b>: Keeps the model's value.</li>
        <li><b>Fail</b>: Refuses the series.</li>
        </ul>
      </option>
      <option name="Duplicate times">
        What to do when several rows of one series have the same time.
        <ul>
        <li><b>Fail</b>: Refuses the series, and names the first such time.</li>
        <li><b>Sum</b>: Adds the values, as for transactions.</li>
        <li><b>Mean</b>: Averages the values, as for repeated readings.</li>
        <li><b>First</b>: Takes the row that comes first in the table.</li>
        <li><b>Last</b>: Takes the row that comes last in the table.</li>
        </ul>
      </option>
    </tab>
    <tab name="View">
      <option name="Series that the view opens on">
        The series that the view shows first, and that a report shows, named as in the view, such as
        North, Bikes. Left empty, the overview of a forecasting node, or else the first in the view's
        list.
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
  <interactiveView name="Forecast">
    The history, the forecast and a band per interval level. Plan with the line, and allow for
    anything inside the bands: the wider they are, the less the past says about the future.
    With several series the view opens on their total and a list, those that matter most first.
    Click one to open it.
  </interactiveView>
  <ports>
    <inPort index="0" name="Model">A model from a learner or from <i>Model Reader</i>.</inPort>
    <inPort index="1" name="New data">
      Optional. Newer observations, future values of the regressors, or both, in columns named as
      in the learner's table.
    </inPort>
    <outPort index="0" name="Forecast">
      One row per series and <i>Step</i> ahead, with the <i>Forecast</i>, its <i>Std. Error</i> (the
      typical size of a miss), and a <i>Lower</i> and an <i>Upper</i> limit per level. On request,
      <i>Baseline</i> is the mean or trend line under the forecast, and <i>Add-Factor</i> what the
      latest observations add to it.
      A <i>Quantile</i> column follows for each percentage that you ask for.
    </outPort>
    <outPort index="1" name="Fitted new rows">
      For each new observation, the <i>Observed</i> value, the <i>Fitted</i> value (the forecast
      from one step earlier) and the <i>Residual</i> between them. Empty without new data.
      <i>Expected</i>, <i>Lower</i> and <i>Upper</i> are what the incoming model had forecast for that
      time, at the widest interval level, and <i>Outside</i> is true if the value lies beyond them.
      <i>Bias</i> is "too low" or "too high" if the forecasts up to that row keep erring on one side.
    </outPort>
    <outPort index="2" name="Updated model">
      The model with the new observations in its history. It has the same coefficients, unless it
      is from <i>Auto Forecast</i> and had to learn its members again.
    </outPort>
    <dynOutPort insert-before="3" name="Image" group-identifier="Image">
      Optional: add it from the node's menu. The forecast chart of one series as an SVG image, for
      a report or <i>Image Writer (Port)</i>. It needs no browser.
    </dynOutPort>
    <dynOutPort insert-before="3" name="Attention" group-identifier="Attention">
      Optional: add it from the node's menu. One row per series, with this run's <i>Status</i> and
      <i>Message</i>, the number of <i>New Rows</i>, how many of them are <i>Outside</i> their
      interval, and the <i>Bias</i> at the last one. <i>Time Step</i>, <i>Period</i>,
      <i>Value Column</i> and <i>Time Column</i> are as in the learner's summary.
      <i>Size</i> sums the last year's values. <i>Change</i> compares the forecast of up to a year
      with the same times a year before, in percent. <i>Replayed Error</i> is how far the model's
      forecasts from one step earlier missed in the last year, in percent of the values; it has
      learnt from them, so new forecasts miss by more. <i>Attention</i> is the amount in question:
      the size times the change and the error, plus the whole size after a warning. Sort by it to
      find what matters most. Without dates, a season stands for the year.
    </dynOutPort>
  </ports>
  <keywords>
    <keyword>SARIMA</keyword>
    <keyword>forecast</keyword>
    <keyword>prediction interval</keyword>
    <keyword>time series</keyword>
    <keyword>SARIMAX</keyword>
    <keyword>ARIMAX</keyword>
    <keyword>ETS</keyword>
    <keyword>predict</keyword>
    <keyword>update</keyword>
  </keywords>
</knimeNode>
