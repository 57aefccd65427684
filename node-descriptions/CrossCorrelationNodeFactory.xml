<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Other"
           icon="../../../../icons/cross-correlation.png">
  <name>Cross-Correlation</name>
  <shortDescription>Shows whether, and after how many steps, an input moves a series.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Use this node to learn whether one column drives another, and how soon. It correlates each
        series with an input, such as sales with advertising, at every lag. A bar beyond the limits
        at a positive lag means that the input leads by that many steps. One at a negative lag means
        that the series leads the input.
      </p>
      <p>
        Two series that both trend are correlated at every lag, whether or not one drives the other.
        So by default the node prewhitens: it finds an ARIMA model of the input, and passes both
        series through it. It then gives the response that the correlations imply, and suggests the
        delay and the orders for <i>Transfer Function Learner</i>.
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
    <tab name="Inputs">
      <option name="Input columns">
        The numbers or flags that may drive the values, at once or after a delay, such as
        advertising or temperature.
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
    <tab name="Analysis">
      <option name="Lags">
        How many lags to show on either side of zero. Automatic suits the length.
      </option>
      <option name="Number of lags">
        Takes the place of the automatic choice.
      </option>
      <option name="Prewhiten">
        Filters both series by an ARIMA model of the input. Without it, trends and seasons show as
        correlation at every lag.
        <ul>
        <li><b>Yes</b>: Only the lags at which the input has an effect stand out.</li>
        <li><b>No</b>: The plain correlations, in which trends and seasons show at every lag.</li>
        </ul>
      </option>
      <option name="Significance level">
        How often chance alone may pass for a finding. 0.05 is one time in twenty, and gives 95%
        limits. A lower level raises fewer false alarms.
      </option>
    </tab>
    <tab name="Model of the input">
      <option name="AR order (p)">
        On how many of its own latest values the series depends. <i>(Automatic)</i> chooses it for
        each series.
      </option>
      <option name="Differences (d)">
        How often to replace the series by its changes from one step to the next: 0 if it keeps
        returning to one level, 1 if it wanders or trends, rarely 2. <i>(Automatic)</i> chooses it
        for each series.
      </option>
      <option name="MA order (q)">
        On how many of the latest forecast errors the series depends. <i>(Automatic)</i> chooses it
        for each series.
      </option>
      <option name="Seasonal AR order (P)">
        On the values of how many earlier seasons the series depends, such as the same month last
        year. <i>(Automatic)</i> chooses it for each series.
      </option>
      <option name="Seasonal differences (D)">
        How often to subtract the value of one season ago: 1 for a clear seasonal pattern, otherwise
        0. <i>(Automatic)</i> chooses it for each series.
      </option>
      <option name="Seasonal MA order (Q)">
        On the forecast errors of how many earlier seasons the series depends. <i>(Automatic)</i>
        chooses it for each series.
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
  <interactiveView name="Cross-correlation">
    For each input, the finding in words, the correlations with their limits, the implied response,
    and the two series. The first bar beyond the limits from lag 0 on gives the delay, and those
    after it show how long the effect lasts. At 95%, one bar in twenty gets there by chance.
  </interactiveView>
  <ports>
    <inPort index="0" name="Data">One row per series and time, with the inputs in columns.</inPort>
    <outPort index="0" name="Correlations">
      One row per series, <i>Input</i> and <i>Lag</i>. <i>CCF</i> is the correlation, from -1 to 1;
      one beyond plus or minus the <i>CCF Limit</i> is unlikely by chance. After prewhitening,
      <i>Impulse Response</i> is what a rise of 1 in the input adds at that lag.
    </outPort>
    <outPort index="1" name="Summary">
      One row per series and <i>Input</i>. <i>Status</i> is ok, warning or failed, and
      <i>Message</i> says why. <i>Finding</i> sums up what the <i>Observations</i> show. <i>Input
      Model</i> is the filter that prewhitened them. <i>Delay</i>, <i>Numerator</i> and
      <i>Denominator</i> are the suggestions for <i>Transfer Function Learner</i>, and are empty if
      there is no clear effect. <i>Strongest CCF</i> is the correlation farthest from zero, found at
      the <i>Strongest Lag</i>.
      <i>Value Column</i> and <i>Time Column</i> name what was read; <i>Time Step</i> and
      <i>Period</i> are the distance between values and the season length.
    </outPort>
  </ports>
  <keywords>
    <keyword>CCF</keyword>
    <keyword>prewhitening</keyword>
    <keyword>leading indicator</keyword>
    <keyword>lag</keyword>
    <keyword>time series</keyword>
    <keyword>lead and lag</keyword>
    <keyword>transfer function</keyword>
  </keywords>
</knimeNode>
