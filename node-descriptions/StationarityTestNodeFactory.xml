<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Other"
           icon="../../../../icons/stationarity-test.png">
  <name>Stationarity Test</name>
  <shortDescription>Tests whether each series is stationary, and recommends differences.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        A stationary series keeps returning to one level. Use this node to decide how often to
        difference before you fit a model, or to check that you have differenced enough. If you do
        not read p-values, read the column <i>Finding</i>.
      </p>
      <ul>
        <li><b>ADF</b>, the augmented Dickey-Fuller test, assumes that the series wanders. A small
        p-value says that it is stationary: about zero (none), about a level (constant), or about a
        straight line (trend). The p-values and critical values are MacKinnon's.</li>
        <li><b>KPSS</b> assumes the opposite. A small p-value says that the series is not stationary
        about a level or a line. Its p-values are known only from 0.01 to 0.1, and stop there.</li>
        <li><b>Seasonal strength</b> runs from 0 to 1. Above 0.64, a seasonal difference is
        recommended.</li>
        <li><b>Seasonal DF</b>, on request, assumes that the seasonal pattern wanders. A small
        p-value says that it does not. With seasonal means, it tells a fixed pattern from one that
        needs a seasonal difference.</li>
      </ul>
      <p>
        On a constant or an exact straight line the tests are undefined. For a single series, the
        flow variables <tt>stationarity_d</tt> and <tt>stationarity_seasonal_d</tt> hold the
        recommendation.
      </p>
      <p>
        Each row of an output table starts with the group columns of its series. With several value
        columns, <i>Column</i> names the one meant.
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
    <tab name="Differences">
      <option name="Differences (d)">
        How often to replace the series by its changes from one step to the next: 0 if it keeps
        returning to one level, 1 if it wanders or trends, rarely 2. Automatic chooses for each
        series by test.
      </option>
      <option name="Seasonal differences (D)">
        How often to subtract the value of one season ago: 1 for a clear seasonal pattern, otherwise
        0. Automatic does so once if the season is strong.
      </option>
      <option name="Differencing test">
        The test that decides how many regular differences a series needs.
        <ul>
        <li><b>KPSS</b>: Differences only on evidence that the series wanders.</li>
        <li><b>ADF</b>: Differences unless there is evidence that it does not.</li>
        </ul>
      </option>
    </tab>
    <tab name="Analysis">
      <option name="Lags">
        How many earlier changes ADF allows for, and how wide the window of KPSS is. 0 gives the
        plain Dickey-Fuller test. Automatic chooses by the criterion for ADF, and by the length of
        the series for KPSS.
      </option>
      <option name="Number of lags">
        Takes the place of the automatic choice.
      </option>
      <option name="Criterion">
        What chooses ADF's lags. BIC prefers fewer.
        <ul>
        <li><b>AIC</b>: Akaike's criterion; the usual choice.</li>
        <li><b>BIC</b>: Prefers fewer lags.</li>
        </ul>
      </option>
      <option name="Most lags">
        The most lags that the criterion tries. Automatic is 12 for 100 rows, and grows slowly with
        more.
      </option>
      <option name="Highest lag">
        Takes the place of the automatic choice.
      </option>
      <option name="Significance level">
        The p-value below which a test rejects, from 0.01 to 0.1. It sets the verdicts, not the
        recommended differences.
      </option>
      <option name="Seasonal Dickey-Fuller test">
        Adds three rows that test for a seasonal unit root, which a seasonal difference removes:
        against a series that returns to zero, to one mean, or to a mean for each step of the
        season.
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
  <interactiveView name="Stationarity">
    The finding, the series as it was tested, and the tests. A stationary series crosses its mean
    line often; long stretches on one side call for a difference.
  </interactiveView>
  <ports>
    <inPort index="0" name="Data">
      A column of numbers, and optionally a time column and group columns.
    </inPort>
    <outPort index="0" name="Tests">
      One row per series and <i>Test</i>, with its <i>Statistic</i> (τ for ADF), <i>p-Value</i> and
      <i>Verdict</i>; <i>df</i> stays empty. <i>Rho</i> and <i>Rho p-Value</i> are the other form of
      the Dickey-Fuller statistic. <i>Lags</i> and <i>Observations</i> are those that the test used.
      ADF and Seasonal DF reject below <i>Critical 1%</i>, <i>Critical 5%</i> or <i>Critical 10%</i>, and KPSS
      above. <i>Recommended d</i> and <i>Recommended D</i> are the regular and seasonal differences
      that the series needs in all, and <i>Finding</i> sums up. <i>Status</i> is ok, warning or
      failed, and <i>Message</i> says why.
      <i>Value Column</i> and <i>Time Column</i> name what was read; <i>Time Step</i> and
      <i>Period</i> are the distance between values and the season length.
    </outPort>
  </ports>
  <keywords>
    <keyword>ADF</keyword>
    <keyword>Dickey-Fuller</keyword>
    <keyword>KPSS</keyword>
    <keyword>unit root</keyword>
    <keyword>stationary</keyword>
    <keyword>seasonal strength</keyword>
    <keyword>time series</keyword>
  </keywords>
</knimeNode>
