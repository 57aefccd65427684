<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Visualizer"
           icon="../../../../icons/acf-pacf.png">
  <name>ACF/PACF</name>
  <shortDescription>Shows how each series depends on its past, and suggests ARIMA orders.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        The autocorrelation (ACF) at a lag says how closely values follow those that many steps
        earlier. The partial autocorrelation (PACF) says what that lag adds to the shorter ones. Use
        them to choose the orders for <i>ARIMA Learner</i>, or to find the length of a season.
      </p>
      <ul>
        <li>The ACF fades slowly: difference the series, here or with the <i>Differencer</i>.</li>
        <li>The PACF cuts off after lag p and the ACF fades: try AR(p).</li>
        <li>The ACF cuts off after lag q and the PACF fades: try MA(q).</li>
        <li>Both fade: try a mixed model, from the extended ACF.</li>
        <li>The same patterns at multiples of the period give the seasonal orders.</li>
      </ul>
      <p>
        The summary does this reading for you. Take it as a first model, and check that with
        <i>Residual Diagnostics</i>. Missing values are left out of the pairs and of the count.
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
    </tab>
    <tab name="Analysis">
      <option name="Lags">
        How many steps back to look. Automatic suits the length of the series, and covers three
        seasons if it can.
      </option>
      <option name="Number of lags">
        Takes the place of the automatic choice.
      </option>
      <option name="Significance level">
        How often chance alone may pass for a finding. 0.05 is one time in twenty, and gives 95%
        limits. A lower level raises fewer false alarms.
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
  <interactiveView name="Correlograms">
    The finding, then the ACF and PACF with the seasonal lags marked. Bars beyond the limits count,
    though at 95% one in twenty gets there by chance. Below are the series as analysed, the inverse
    ACF, which reads like the PACF, and the variogram. In the extended ACF, the top left corner of a
    triangle without x gives the AR and MA order.
  </interactiveView>
  <ports>
    <inPort index="0" name="Data">
      A column of numbers, and optionally a time column and group columns.
    </inPort>
    <outPort index="0" name="Correlations">
      One row per series and <i>Lag</i>, with the <i>ACF</i> and <i>PACF</i>. A value beyond plus or
      minus its <i>ACF Limit</i> or <i>PACF Limit</i> is unlikely in pure noise. The <i>Bartlett
      Limit</i> for the ACF also allows for the correlations at shorter lags. <i>Ljung-Box</i>,
      <i>df</i> and <i>p-Value</i> test all lags up to this one together. <i>Autocovariance</i> is
      the ACF times the variance. The <i>Inverse ACF</i> fades slowly after too many differences.
      The <i>Variogram</i> levels off if the series is stationary. <i>Seasonal Lag</i> marks
      multiples of the period.
    </outPort>
    <outPort index="1" name="Summary">
      One row per series. <i>Status</i> is ok, warning or failed, and <i>Message</i> says why.
      <i>Finding</i> says what to fit and why. <i>Observations</i>, <i>Period</i>, <i>Mean</i> and
      <i>Variance</i> describe the series as analysed; <i>Mean t</i> and <i>Mean p-Value</i> test
      whether the mean is zero. <i>Suggested Model</i> is also given as numbers: <i>AR Order</i>,
      <i>Differences</i>, <i>MA Order</i>, <i>Seasonal AR Order</i>, <i>Seasonal Differences</i> and
      <i>Seasonal MA Order</i>. <i>ACF Cut-Off</i> and <i>PACF Cut-Off</i> are the lags after which
      each cuts off, and are missing if it fades instead.
      <i>Value Column</i> and <i>Time Column</i> name what was read, and <i>Time Step</i> is the
      distance between values.
    </outPort>
    <dynOutPort insert-before="2" name="Extended correlations" group-identifier="Extended correlations">
      Optional: add it from the node's menu. The extended ACF (<i>ESACF</i>) of the series as
      analysed, for each <i>AR Order</i> and <i>MA Order</i>. A value is <i>Significant</i> beyond
      plus or minus its <i>ESACF Limit</i>. A series needs 20 values.
    </dynOutPort>
  </ports>
  <keywords>
    <keyword>autocorrelation</keyword>
    <keyword>partial autocorrelation</keyword>
    <keyword>correlogram</keyword>
    <keyword>Ljung-Box</keyword>
    <keyword>variogram</keyword>
    <keyword>identification</keyword>
    <keyword>time series</keyword>
    <keyword>seasonality</keyword>
    <keyword>Box-Jenkins</keyword>
  </keywords>
</knimeNode>
