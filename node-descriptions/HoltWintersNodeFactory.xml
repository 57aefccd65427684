<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Learner"
           icon="../../../../icons/holt-winters.png">
  <name>Holt-Winters</name>
  <shortDescription>Smooths and forecasts each series by exponential smoothing.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Follows the level, trend and season of each series, giving recent values the most weight,
        and carries them forward. Use it for a quick forecast of sales, demand or traffic. For
        regressors, or if <i>Residual Diagnostics</i> finds a pattern left over, use <i>ARIMA
        Learner</i>.
      </p>
      <p>
        Left on automatic, the node fits the forms of trend, season and errors that suit the data,
        and keeps the one with the best AICc. It leaves out multiplicative forms if a value is zero
        or negative, and drops the season, with a warning, if there are fewer than two periods.
        Missing values are stepped over.
      </p>
      <p>
        A model is named ETS(errors, trend, season), where N is none, A additive, Ad damped and M
        multiplicative. ETS(A,N,N) is simple smoothing, and ETS(A,A,N) is Holt's method.
      </p>
      <p>
        The constants are on the textbook scale, as in R's <tt>HoltWinters</tt>. For R's
        <tt>ets</tt>, alpha and phi are the same, <tt>beta_ets = alpha*beta</tt> and <tt>gamma_ets =
        (1-alpha)*gamma</tt>. With a multiplicative season the match is close but not exact, because
        <tt>ets</tt> updates the season from the level before the newest value.
      </p>
      <p>
        Each row of an output table starts with the group columns of its series. With several value
        columns, <i>Column</i> names the one meant. A row for one time has the time column or, if
        there is none, its number in <i>Row</i>.
      </p>
    </intro>
    <tab name="Data">
      <option name="Value columns">
        The numbers to work on, such as sales; text such as $1,234 is read too. Each column is a
        series of its own. Left empty, one column is guessed, or columns named after times are read
        across.
      </option>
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
    <tab name="Transform">
      <option name="Transform">
        Evens out swings that grow with the level of the series. A model turns its fitted values and
        forecasts back to the original scale. Automatic picks none, the square root or the log.
        <ul>
        <li><b>None</b>: For swings of about the same size throughout.</li>
        <li><b>Log</b>: For swings that are a percentage of the level. Values must be above 0.</li>
        <li><b>Box-Cox</b>: A power of your choice.</li>
        <li><b>Automatic</b>: Chosen for each series.</li>
        </ul>
      </option>
      <option name="Box-Cox lambda">
        The power of the transform, from -2 to 3: 0 is the logarithm, 0.5 the square root, and 1
        changes nothing. Automatic takes the one that makes the swings most even, by Guerrero's
        method.
      </option>
      <option name="Lambda">
        Takes the place of the automatic choice.
      </option>
    </tab>
    <tab name="Model">
      <option name="Method">
        Holt-Winters covers simple smoothing, trends and seasons. Keep it unless you need a
        particular textbook method: the others have no season.
        <ul>
        <li><b>Holt-Winters</b>: Simple smoothing, with or without a trend and a season.</li>
        <li><b>Brown, linear</b>: Follows a straight trend with one constant.</li>
        <li><b>Brown, quadratic</b>: Follows a curved trend with one constant.</li>
        <li><b>Trigg-Leach</b>: Reacts faster while its errors lean to one side.</li>
        <li><b>Moving average</b>: The mean of the latest rows, as a baseline.</li>
        <li><b>Local level</b>: A wandering level plus noise, with both variances estimated.</li>
        <li><b>Local linear trend</b>: The same, with a wandering trend as well.</li>
        </ul>
      </option>
      <option name="Trend">
        Whether the series keeps moving in one direction. A damped trend levels off; an additive one
        goes on.
        <ul>
        <li><b>Automatic</b>: Chosen for each series.</li>
        <li><b>None</b>: Forecasts stay at the latest level.</li>
        <li><b>Additive</b>: Forecasts keep rising or falling.</li>
        <li><b>Damped</b>: They level off, which is safer far ahead.</li>
        </ul>
      </option>
      <option name="Season">
        Whether a pattern repeats in each season. It takes two full seasons of data. A
        multiplicative one grows with the level.
        <ul>
        <li><b>Automatic</b>: Chosen for each series.</li>
        <li><b>None</b>: No repeating pattern.</li>
        <li><b>Additive</b>: A pattern of constant size.</li>
        <li><b>Multiplicative</b>: It grows with the level. Values must be above 0.</li>
        </ul>
      </option>
      <option name="Errors">
        How the errors behave, which mostly affects the intervals. Multiplicative ones grow with the
        level.
        <ul>
        <li><b>Automatic</b>: Chosen for each series.</li>
        <li><b>Additive</b>: Errors of constant size.</li>
        <li><b>Multiplicative</b>: They grow with the level. Values must be above 0.</li>
        </ul>
      </option>
      <option name="Window">
        How many rows the moving average spans. Automatic takes the number with the smallest errors.
      </option>
      <option name="Rows in the window">
        Takes the place of the automatic choice.
      </option>
      <option name="Variance held at 0">
        A variance of the local linear trend model that is not estimated. Without that of the level
        the trend is smooth, and without that of the trend its slope is fixed.
        <ul>
        <li><b>None</b>: All three are estimated.</li>
        <li><b>Level</b>: Only the slope takes steps: a smooth trend.</li>
        <li><b>Trend</b>: The level wanders about a fixed slope.</li>
        <li><b>Noise</b>: The level is the observed value.</li>
        </ul>
      </option>
    </tab>
    <tab name="Estimation">
      <option name="Alpha (level)">
        The weight of the newest value in the level, from 0 to 1: a high one reacts fast, a low one
        smooths more. For Trigg-Leach, the weight of the newest error in the tracking signal.
        Automatic optimises it.
      </option>
      <option name="Alpha">
        Takes the place of the automatic choice.
      </option>
      <option name="Beta (trend)">
        The weight of the newest change in the trend, from 0 to 1. Automatic optimises it.
      </option>
      <option name="Beta">
        Takes the place of the automatic choice.
      </option>
      <option name="Gamma (season)">
        The weight of the newest value in the season, from 0 to 1. Automatic optimises it.
      </option>
      <option name="Gamma">
        Takes the place of the automatic choice.
      </option>
      <option name="Phi (damping)">
        The share of a damped trend that is left after each step, from 0 to 1. Automatic optimises
        it.
      </option>
      <option name="Phi">
        Takes the place of the automatic choice.
      </option>
      <option name="Initial values">
        How the level, trend and season before the first row are found: optimised, from the first
        values, as the mean of the first rows, or by a regression.
        <ul>
        <li><b>Optimised</b>: Fitted together with the constants.</li>
        <li><b>First values</b>: From the first rows, or the first seasons.</li>
        <li><b>Mean</b>: The mean of the first rows, and no trend.</li>
        <li><b>Regression</b>: A least-squares fit of trend and season.</li>
        </ul>
      </option>
      <option name="Rows for initial values">
        How many of the first rows are used. Automatic is 6 for the mean, and all for the
        regression. With a season, the mean takes whole seasons.
      </option>
      <option name="First rows">
        Takes the place of the automatic choice.
      </option>
      <option name="Initial level">
        The level before the first row.
      </option>
      <option name="Level">
        Takes the place of the automatic choice.
      </option>
      <option name="Initial trend">
        The change per step before the first row.
      </option>
      <option name="Change per step">
        Takes the place of the automatic choice.
      </option>
      <option name="Initial season">
        One term for each step of the first period, separated by commas: amounts for an additive
        season, factors for a multiplicative one. Leave this empty to have them found.
      </option>
    </tab>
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
      <option name="Intervals from">
        What the width of the intervals rests on: the model, the errors observed at each horizon,
        the smoothed mean absolute deviation, or, for simple and Brown's smoothing, discounted least
        squares.
        <ul>
        <li><b>Model</b>: Its formula, or a repeatable simulation where it has none.</li>
        <li><b>Observed errors</b>: Those that it made as far ahead in the history.</li>
        <li><b>Smoothed MAD</b>: 1.25 times the recent mean absolute error.</li>
        <li><b>Discounted least squares</b>: For a fixed level, line or parabola plus noise. They
        widen far more slowly.</li>
        </ul>
      </option>
      <option name="Tracking constant">
        The weight of the newest error in the tracking signals and the smoothed mean absolute
        deviation, between 0 and 1. A higher one raises the alarm sooner, and more often by chance.
      </option>
      <option name="Series in the image">
        The series that the optional image shows, named as in the view, such as North, Bikes. Left
        empty, the first that has a forecast.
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
  <interactiveView name="Fit and forecast">
    The history with the fitted values, the forecast and a band per interval level; then the level,
    trend and season over time. A tracking signal that stays far from zero means that the model lags
    behind a change. For a method with one constant, a chart shows the squared errors against it:
    where that curve is flat, the choice matters little.
    With several series the view opens on their total and a list, those that matter most first.
    Click one to open it.
  </interactiveView>
  <ports>
    <inPort index="0" name="Data">
      A column of numbers, and optionally a time column and group columns.
    </inPort>
    <outPort index="0" name="Model">
      For <i>ARIMA Predictor</i>, which updates it with new rows, and for <i>Residual
      Diagnostics</i>.
    </outPort>
    <outPort index="1" name="Forecast">
      One row per series and <i>Step</i> ahead, with the <i>Forecast</i>, its <i>Std. Error</i> (the
      typical size of a miss), and a <i>Lower</i> and an <i>Upper</i> limit per level.
      A <i>Quantile</i> column follows for each percentage that you ask for.
    </outPort>
    <outPort index="2" name="Coefficients">
      The <i>Estimate</i> of each <i>Term</i>: the constants and the initial values
      (<tt>level0</tt>, <tt>trend0</tt>, <tt>season1</tt> and so on), or the window, or the
      variances. <i>Std. Error</i>, <i>t</i> and <i>p-Value</i> stay empty.
    </outPort>
    <outPort index="3" name="Summary">
      One row per series. <i>Status</i> is ok, warning or failed, and <i>Message</i> says why.
      <i>Model</i> and <i>Equation</i> state what was fitted to the <i>Observations</i>.
      <i>Sigma2</i> and <i>MSE</i> estimate the variance of the errors. A higher
      <i>Log-Likelihood</i> and a lower <i>AIC</i>, <i>AICc</i> or <i>BIC</i> are better; compare
      them only between smoothing models of the same data. <i>MAPE</i> is the mean absolute error in
      percent, <i>MAD</i> the mean absolute error and <i>MSD</i> the mean squared error.
      <i>Equivalent ARIMA</i> is the model with the same forecasts, if there is one. <i>Time
      Step</i> and <i>Period</i> are the distance between values and the length of the season that
      were used: check them first if a forecast looks odd.
      <i>Value Column</i> and <i>Time Column</i> name what was read.
      <i>Size</i> sums the last year's values. <i>Change</i> compares the forecast of up to a year
      with the same times a year before, in percent. <i>Replayed Error</i> is how far the model's
      forecasts from one step earlier missed in the last year, in percent of the values; it has
      learnt from them, so new forecasts miss by more. <i>Attention</i> is the amount in question:
      the size times the change and the error, plus the whole size after a warning. Sort by it to
      find what matters most. Without dates, a season stands for the year.
    </outPort>
    <outPort index="4" name="Fitted values">
      For each time, the <i>Observed</i> value, the <i>Fitted</i> value (the forecast from one step
      earlier), the <i>Residual</i> between them, and the <i>Level</i>, <i>Trend</i> and
      <i>Season</i>. <i>Tracking Signal</i> is the smoothed error over the smoothed absolute error,
      from -1 to 1; <i>Cumulative Signal</i> has the sum of the errors in place of the first.
      <i>Adaptive Alpha</i> is the constant that Trigg-Leach used. For Brown's methods, <i>First
      Smoother</i>, <i>Second Smoother</i> and <i>Third Smoother</i> are the series smoothed once,
      twice and three times.
    </outPort>
    <dynOutPort insert-before="5" name="Image" group-identifier="Image">
      Optional: add it from the node's menu. The forecast chart of one series as an SVG image, for
      a report or <i>Image Writer (Port)</i>. It needs no browser.
    </dynOutPort>
    <dynOutPort insert-before="5" name="Error curve" group-identifier="Error curve">
      Optional: add it from the node's menu. For a method with one constant, the sum of squared
      errors (<i>SSE</i>) at each value of that <i>Constant</i>. <i>Term</i> says whether it is
      alpha or the window. Other models have no rows.
    </dynOutPort>
  </ports>
  <keywords>
    <keyword>exponential smoothing</keyword>
    <keyword>ETS</keyword>
    <keyword>Holt</keyword>
    <keyword>Winters</keyword>
    <keyword>damped trend</keyword>
    <keyword>moving average</keyword>
    <keyword>Brown</keyword>
    <keyword>Trigg-Leach</keyword>
    <keyword>local level</keyword>
    <keyword>forecast</keyword>
    <keyword>time series</keyword>
    <keyword>triple exponential smoothing</keyword>
    <keyword>seasonal</keyword>
  </keywords>
</knimeNode>
