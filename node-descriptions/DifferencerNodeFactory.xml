<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Manipulator"
           icon="../../../../icons/differencer.png">
  <name>Differencer</name>
  <shortDescription>Removes trend and season from each series by differencing.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Replaces each value by its change since the step before, since one season before, or both.
        What is left varies about a steady level, which correlations and many learners need. Use it
        before <i>ACF/PACF</i>, or before a learner that cannot follow a trend. <i>ARIMA Learner</i>
        does not need it: that node differences by itself, and then gives intervals for the levels.
      </p>
      <p>
        Unless you give them, the numbers of differences are chosen for each series by test. The
        node differences by time, so a skipped date gives a missing value and not a wrong one.
        <i>Differencer (Inverse)</i> turns differences, or forecasts of them, back into levels.
      </p>
      <p>
        For a single series, the flow variables <tt>difference_d</tt>,
        <tt>difference_seasonal_d</tt> and <tt>difference_period</tt> say what was done.
      </p>
      <p>
        Each row of the summary starts with the group columns of its series. With several value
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
      <option name="Fill gaps">
        How to fill missing values and skipped times before differencing: on a straight line, with
        the last value, or with that of the same point of the season. No rows are added, and your
        value column keeps its gaps.
        <ul>
        <li><b>Do not fill</b>: A difference that needs a missing value is missing.</li>
        <li><b>Straight line</b>: Joins the values on either side of the gap.</li>
        <li><b>Last value</b>: Repeats the value before the gap.</li>
        <li><b>Last value of the same season</b>: Takes that of the same weekday or month, say.</li>
        </ul>
      </option>
    </tab>
    <tab name="Output">
      <option name="Replace the value columns">
        Writes the results over the value columns instead of into new ones.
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
  <interactiveView name="Before and after">
    The series before and after. The second chart should keep to its mean line, with swings of an
    even size and no repeating pattern. If the swings grow, add a transform. Filled values are
    marked.
  </interactiveView>
  <ports>
    <inPort index="0" name="Data">
      A column of numbers, and optionally a time column and group columns.
    </inPort>
    <outPort index="0" name="Differenced">
      The input's rows, row IDs and columns, and <i>Differenced</i>. That is missing in the first d
      + D × period rows of a series, which have nothing to subtract. With several value columns,
      each has its own, such as <i>Differenced (Sales)</i>.
    </outPort>
    <outPort index="1" name="Summary">
      One row per series. <i>Status</i> is ok, warning or failed, and <i>Message</i> says why.
      <i>Finding</i> and <i>Formula</i> state what was done: the Box-Cox <i>Lambda</i> (0 is the
      log), <i>d</i> regular and <i>D</i> seasonal differences, and the <i>Period</i>.
      <i>Observations</i> counts the differences and <i>Filled</i> the filled values. A <i>Std. Dev.
      After</i> above the <i>Std. Dev. Before</i> is a sign of too many differences.
      <i>Value Column</i> and <i>Time Column</i> name what was read, and <i>Time Step</i> is the
      distance between values.
    </outPort>
    <outPort index="2" name="Differencing model">
      What was done to each series, with its history, for <i>Differencer (Inverse)</i>.
    </outPort>
  </ports>
  <keywords>
    <keyword>differencing</keyword>
    <keyword>detrend</keyword>
    <keyword>seasonal difference</keyword>
    <keyword>Box-Cox</keyword>
    <keyword>log transform</keyword>
    <keyword>stationary</keyword>
    <keyword>time series</keyword>
  </keywords>
</knimeNode>
