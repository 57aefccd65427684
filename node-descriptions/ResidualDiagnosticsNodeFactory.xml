<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Other"
           icon="../../../../icons/residual-diagnostics.png">
  <name>Residual Diagnostics</name>
  <shortDescription>Tests a model's errors, and says whether the model is adequate.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        A good model leaves errors, its residuals, that are only noise. Use this node after a
        learner and before you trust its forecasts. Connect either a model or a table, not both. For
        the output of <i>Regression Predictor</i>, choose the target as the observed column and the
        prediction as the fitted one.
      </p>
      <p>
        Each series gets a <i>Verdict</i> that a <i>Row Filter</i> can use: <tt>adequate</tt>,
        <tt>inadequate</tt>, or <tt>untested</tt> if there is too little to judge by. The flow
        variable <tt>inadequate_models</tt> counts the inadequate ones.
      </p>
      <ul>
        <li><b>Ljung-Box</b> looks for a pattern left over time. Its first row decides the verdict;
        the other lags and <b>Box-Pierce</b> are for information.</li>
        <li><b>Durbin-Watson</b> is near 2 if neighbouring residuals are unrelated. Its p-value
        allows for a model's regressors, and is missing after estimated AR or MA terms, except by
        Cochrane-Orcutt. <b>Zero mean</b> looks for bias. Either makes a model inadequate at a fifth
        of the significance level.</li>
        <li><b>Jarque-Bera</b> (normality), <b>Changing variance</b> and <b>Largest outlier</b> cast
        doubt on the intervals. They add advice, and leave the verdict alone.</li>
      </ul>
      <p>
        Each row of an output table starts with the group columns of its series. With several value
        columns, <i>Column</i> names the one meant.
      </p>
    </intro>
    <tab name="Residuals">
      <option name="Observed column">
        The actual values, such as the target of a regression. With a fitted column they give the
        residuals; with a residual column, the percentage errors.
      </option>
      <option name="Fitted column">
        The model's predictions, such as the column that Regression Predictor adds.
      </option>
      <option name="Value columns">
        The residuals, if the table already has them. Left empty, they are observed minus fitted, or
        else a column named Residual.
      </option>
      <option name="Degrees of freedom to subtract">
        The number of AR and MA terms of the model that left the residuals. It is 0 for a
        regression.
      </option>
    </tab>
    <tab name="Data">
      <option name="Time column">
        The date, date and time, or whole number that says when each value was observed. Dates may
        be text, such as 2024-01 or 31.01.2024, or stand in several columns, given as Year,Month.
        With a time column, rows may come in any order, and any forecast continues it. Automatic
        looks for such a column; none takes the rows as equally spaced, oldest first.
      </option>
      <option name="Group columns">
        The columns that tell series apart, such as product and store. Each combination of their
        values is treated on its own. Leave this empty if the table holds one series.
      </option>
      <option name="Season length">
        The number of steps after which the seasonal pattern repeats: 12 for months, 4 for quarters,
        7 for days. 1 means no season. Automatic takes it from the time column.
      </option>
      <option name="Steps in a season">
        Takes the place of the automatic choice.
      </option>
      <option name="Aggregate rows">
        Combines the rows within each time step. To turn orders into sales by day, week or month,
        choose sum here and that time step. A model aggregates its new rows in the same way.
        <ul>
        <li><b>None</b>: Every time must lie on a step.</li>
        <li><b>Sum</b>: Adds the values, as for transactions.</li>
        <li><b>Mean</b>: Averages the values, as for readings.</li>
        <li><b>First</b>: Takes the earliest value.</li>
        <li><b>Last</b>: Takes the latest value, as for stock levels.</li>
        </ul>
      </option>
      <option name="Time step">
        The distance between values, such as day, weekday, month or 15 minutes; a plain number is
        for times that are whole numbers. Automatic takes it from the times. Choose one to aggregate
        rows.
      </option>
    </tab>
    <tab name="Times">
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
      <option name="Time format">
        How text or whole numbers spell dates, such as dd/MM/yyyy, MMM-yy or yyyyMM. Automatic reads
        text that has only one reading, and otherwise names the readings. Times in the output are
        written the same way.
      </option>
      <option name="Pattern">
        Takes the place of the automatic choice.
      </option>
      <option name="Time-of-day column">
        The hours that go with a column of dates. The output has both in one column. Automatic takes
        a column named Time or Hour right after the dates, if the time column is automatic too. An
        hour further along the row keeps its own column.
      </option>
      <option name="Steps without rows">
        Whether a step without rows is unknown, or zero as for sales.
        <ul>
        <li><b>Missing</b>: The value is not known.</li>
        <li><b>Zero</b>: Nothing happened, as on a day without orders.</li>
        </ul>
      </option>
      <option name="Part-filled steps">
        What to do with a first or last step that aggregated rows cover only in part.
        <ul>
        <li><b>Drop</b>: Leaves the step out, with a warning.</li>
        <li><b>Keep</b>: Takes the step as complete.</li>
        </ul>
      </option>
      <option name="Rows without a time">
        What to do with a row that has a value, but no time that can be read. A row marked Total is
        always left out.
        <ul>
        <li><b>Fail</b>: Refuses the table, and names the row.</li>
        <li><b>Skip</b>: Leaves the row out, with a warning.</li>
        </ul>
      </option>
    </tab>
    <tab name="Analysis">
      <option name="Lags">
        The lag of the Ljung-Box test that the verdict rests on. Automatic is two seasons, or 10
        without a season, and less for a short series.
      </option>
      <option name="Number of lags">
        Takes the place of the automatic choice.
      </option>
      <option name="Fail if a model is inadequate">
        Fails the run if any series has the verdict inadequate. To stop a scheduled workflow before
        it forecasts, connect this node's flow variable port to the predictor. Some right models are
        rejected by chance, so with many series filter on the verdict instead.
      </option>
      <option name="Significance level">
        How often chance alone may pass for a finding. 0.05 is one time in twenty, and gives 95%
        limits. A lower level raises fewer false alarms.
      </option>
      <option name="Outlier limit">
        Residuals more than this many standard deviations from the others are listed.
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
  <interactiveView name="Diagnostics">
    The verdict, the charts, the error measures and the tests. For a good model, the residuals in
    time and against the fitted values form an even band about zero, nearly all correlations stay
    within their limits, the normal probability plot is straight, and the histogram is bell-shaped.
    A funnel calls for a transform, and a tall bar at the period for a seasonal term.
  </interactiveView>
  <ports>
    <inPort index="0" name="Model">
      Optional. A forecast model from any Backshift learner. It brings its own degrees of freedom.
    </inPort>
    <inPort index="1" name="Residuals">
      Optional. A table with residuals, or with observed and fitted values.
    </inPort>
    <outPort index="0" name="Tests">
      One row per series and <i>Test</i>, with its <i>Statistic</i>, degrees of freedom (<i>df</i>),
      <i>p-Value</i>, its own <i>Verdict</i> (pass or fail), and the <i>Lag</i> if it has one.
    </outPort>
    <outPort index="1" name="Correlations">
      One row per series and <i>Lag</i>, with the <i>ACF</i> and <i>PACF</i>. A value beyond plus or
      minus its <i>ACF Limit</i> or <i>PACF Limit</i> is unlikely in pure noise. The <i>Bartlett
      Limit</i> for the ACF also allows for the correlations at shorter lags. <i>Ljung-Box</i>,
      <i>df</i> and <i>p-Value</i> test all lags up to this one together. The <i>Variogram</i> stays
      near 1 if no pattern is left.
    </outPort>
    <outPort index="2" name="Summary">
      One row per series. <i>Status</i> is ok, warning or failed, and <i>Message</i> says why.
      <i>Verdict</i> judges the <i>Model</i> on its <i>Observations</i>, mainly by the <i>Ljung-Box
      p-Value</i>, and <i>Finding</i> says what to try next. <i>ME</i> is the mean error, <i>MAD</i>
      the mean absolute error, <i>MSD</i> the mean squared error and <i>RMSE</i> its root.
      <i>MAPE</i> is in percent of the observed values, and <i>sMAPE</i> of the mean of observed and
      fitted. A <i>MASE</i> below 1 beats repeating the value of one period before. <i>Outliers</i>
      counts the residuals beyond the limit, and <i>Outlier Times</i> names them, largest first.
      <i>Value Column</i> and <i>Time Column</i> name what was read; <i>Time Step</i> and
      <i>Period</i> are the distance between values and the season length.
    </outPort>
  </ports>
  <keywords>
    <keyword>residuals</keyword>
    <keyword>Ljung-Box</keyword>
    <keyword>Box-Pierce</keyword>
    <keyword>Durbin-Watson</keyword>
    <keyword>Jarque-Bera</keyword>
    <keyword>white noise</keyword>
    <keyword>outlier</keyword>
    <keyword>MAPE</keyword>
    <keyword>time series</keyword>
    <keyword>autocorrelation</keyword>
    <keyword>model check</keyword>
  </keywords>
</knimeNode>
