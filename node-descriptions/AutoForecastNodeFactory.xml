<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Learner"
           icon="../../../../icons/auto-forecast.png">
  <name>Auto Forecast</name>
  <shortDescription>Forecasts each series by a combination of methods, with nothing to choose.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Start here if you just want a good forecast. Connect a table, and set how far to look ahead.
        For each series the node fits several methods, such as ARIMA, exponential smoothing and
        Theta, and combines them, which is usually more accurate than any one alone. A series with
        few rows borrows seasons and effects from the others in the table.
      </p>
      <p>
        It finds the season, sets one-offs, stock-outs and part months aside, starts after a launch,
        and follows a new level once it has lasted. The summary says what it found, and the node
        warns where you should check. It also handles demand that is often zero. A series that was
        never negative gets no negative forecast or limit.
      </p>
      <p>
        Name a country for its holidays, connect your own events, and choose columns such as price
        or promotion as regressors. Give the regressors' future values in the same table, in rows
        whose value cell is empty. The view says what each cause is worth.
      </p>
      <p>
        To learn how far to trust the result, connect the model to <i>Forecast Backtest</i>.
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
        Evens out swings that grow with the level of the series. Automatic mixes methods on the
        values and on their logs. Any other choice holds for all methods.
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
    <tab name="Regressors">
      <option name="Regressors">
        Columns that help to explain the values, such as price or a holiday flag. They may hold
        numbers, true or false, or categories. A forecast needs their future values, in rows whose
        value cell is empty.
      </option>
    </tab>
    <tab name="Holidays">
      <option name="Holidays">
        The country or region whose holidays move the series, as an ISO 3166 code such as US or
        DE-BY. If the series lie in different places, give the name of a group column that holds
        such codes. The model stores the dates, so a forecast needs nothing more.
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
      <option name="Explain the forecast">
        Adds columns that sum to the forecast: the baseline, and what the season, the holidays, the
        events and each regressor add to it.
      </option>
      <option name="Learn from other series">
        Automatic lets each series borrow seasons and effects from the others as far as its own rows
        are few, and tunes the mix of methods and the intervals on the whole table. With None, a
        forecast depends on its own series alone.
        <ul>
        <li><b>Automatic</b>: Each series leans on the others as far as its own rows are few.</li>
        <li><b>None</b>: Each series is forecast alone.</li>
        </ul>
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
    The history with the forecast, its intervals and the values that were set aside; what the
    forecast is made of, and what each holiday, event and regressor is worth; and what each member
    of the combination forecasts. Members that lie far apart are a sign that the future is uncertain.
    With several series the view opens on their total and a list, those that matter most first.
    Click one to open it.
  </interactiveView>
  <ports>
    <inPort index="0" name="Data">
      A column of numbers, and optionally a time column, group columns and regressors. Rows at the
      end without a value give the regressors' future values.
    </inPort>
    <inPort index="1" name="Events">
      Optional. Your own events, past and planned: a column of names, one of first dates, and
      optionally one of last dates and any group columns. Rows with the same name share one effect,
      and an empty group cell means all groups.
    </inPort>
    <outPort index="0" name="Model">
      For <i>Forecast Backtest</i>, <i>Residual Diagnostics</i>, and <i>ARIMA Predictor</i>, which
      updates it with new rows.
    </outPort>
    <outPort index="1" name="Forecast">
      One row per series and <i>Step</i> ahead, with the <i>Forecast</i>, its <i>Std. Error</i> (the
      typical size of a miss), and a <i>Lower</i> and an <i>Upper</i> limit per level.
      On request, columns that sum to the forecast: the <i>Baseline</i>, and what the <i>Season</i>,
      the <i>Holidays</i> and the <i>Events</i> add to it, then <i>Effect of</i> each regressor.
      A <i>Quantile</i> column follows for each percentage that you ask for.
    </outPort>
    <outPort index="2" name="Summary">
      One row per series. <i>Status</i> is ok, warning or failed, and <i>Message</i> says why,
      and what was unusual in the history.
      <i>Model</i> says what was combined, and <i>Equation</i> with which weights.
      <i>Observations</i> counts the values that the fit rests on. <i>Sigma2</i> and <i>MSE</i>
      estimate the variance of the one-step errors. <i>Log-Likelihood</i>, <i>AIC</i>, <i>AICc</i>
      and <i>BIC</i> stay empty for a combination: compare it with other models by <i>Forecast
      Backtest</i>. <i>Time Step</i> and <i>Period</i> are the distance between values and the
      length of the season that were used: check them first if a forecast looks odd.
      <i>Value Column</i> and <i>Time Column</i> name what was read.
      <i>Size</i> sums the last year's values. <i>Change</i> compares the forecast of up to a year
      with the same times a year before, in percent. <i>Replayed Error</i> is how far the model's
      forecasts from one step earlier missed in the last year, in percent of the values; it has
      learnt from them, so new forecasts miss by more. <i>Attention</i> is the amount in question:
      the size times the change and the error, plus the whole size after a warning. Sort by it to
      find what matters most. Without dates, a season stands for the year.
    </outPort>
    <dynOutPort insert-before="3" name="Image" group-identifier="Image">
      Optional: add it from the node's menu. The forecast chart of one series as an SVG image, for
      a report or <i>Image Writer (Port)</i>. It needs no browser.
    </dynOutPort>
  </ports>
  <keywords>
    <keyword>automatic</keyword>
    <keyword>combination</keyword>
    <keyword>ensemble</keyword>
    <keyword>Theta</keyword>
    <keyword>Croston</keyword>
    <keyword>demand</keyword>
    <keyword>predict</keyword>
    <keyword>forecast</keyword>
    <keyword>time series</keyword>
    <keyword>auto ARIMA</keyword>
    <keyword>SARIMA</keyword>
    <keyword>ETS</keyword>
    <keyword>intermittent</keyword>
    <keyword>holidays</keyword>
    <keyword>promotion</keyword>
    <keyword>outliers</keyword>
  </keywords>
</knimeNode>
