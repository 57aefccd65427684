<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Manipulator"
           icon="../../../../icons/decomposition.png">
  <name>Decomposition</name>
  <shortDescription>Splits each time series into trend, season and remainder, and cleans it.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Splits each time series into a trend, a seasonal pattern and a remainder, by robust STL. Use
        it for a first look at a series, to take the season out of it, or to find and replace
        unusual values. On a table with one date column and one number column, it runs as it is.
      </p>
      <p>
        The pattern may change slowly. If the swings grow with the level, choose the multiplicative
        form. Daily and hourly data can have several seasons. Each needs values from more than two
        of its periods; gaps are allowed.
      </p>
      <p>
        The unusual values are those that <i>Auto Forecast</i> would set aside: one-offs, stock-outs
        and the time up to the end of a launch. Every component rests on later rows too, so do not
        test a forecast on an adjusted or cleaned series.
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
    <tab name="Analysis">
      <option name="Form">
        Additive parts are amounts that add up to the value. Multiplicative suits swings that grow
        with the level: season and remainder are then factors, where 1.2 is 20% above the trend.
        <ul>
        <li><b>Additive</b>: For swings of about the same size throughout.</li>
        <li><b>Multiplicative</b>: For swings that are a percentage of the level. Values must be
        above 0.</li>
        </ul>
      </option>
      <option name="Several seasons">
        The lengths of all seasons, separated by commas: 7,365 for the week and the year in daily
        data, 24,168 for the day and the week in hourly data. Each gets a column of its own. Left
        empty, there is one, of the season length.
      </option>
      <option name="Fixed season">
        Keeps the seasonal pattern the same throughout.
      </option>
    </tab>
    <tab name="Estimation">
      <option name="Robust">
        Whether values far from the rest lose their say, so that they stay in the remainder.
        <ul>
        <li><b>Yes</b>: Keeps one-offs out of trend and season.</li>
        <li><b>No</b>: Gives every value the same weight.</li>
        </ul>
      </option>
      <option name="Season window">
        Over how many seasons the pattern is smoothed; with fewer it changes faster. Automatic is
        11, and 4 more for each longer season.
      </option>
      <option name="Seasons in the window">
        Takes the place of the automatic choice.
      </option>
      <option name="Trend window">
        Over how many steps the trend is smoothed; with more it is straighter. Automatic is a little
        under two seasons, or a fifth of a series that has no season.
      </option>
      <option name="Steps in the window">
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
  <interactiveView name="Components">
    For one series at a time: the values with their trend and any unusual ones, each season, the
    remainder and the adjusted series. Below them are the latest years or weeks laid over each
    other, box plots by month or weekday, and each value against an earlier one.
  </interactiveView>
  <ports>
    <inPort index="0" name="Data">One row per series and time.</inPort>
    <outPort index="0" name="Components">
      For each time, the <i>Observed</i> value as the sum, or in the multiplicative form the product,
      of <i>Trend</i>, <i>Season</i> and <i>Remainder</i>. <i>Adjusted</i> is the value without its
      season. <i>Unusual</i> marks a value that is not like the rest, and <i>Finding</i> says why, or
      that a new level starts. <i>Cleaned</i> has trend and season in place of gaps and unusual
      values, and is empty until a launch is over. With several seasons, each also
      has a column that is named by its length.
    </outPort>
    <outPort index="1" name="Summary">
      One row per series. <i>Status</i> is ok, warning or failed, and <i>Message</i> says why.
      <i>Trend Strength</i> and <i>Season Strength</i> run from 0, for a part that is lost in the
      remainder, to 1. <i>Observations</i> and <i>Unusual Values</i> are counts. <i>Time Step</i> is
      the distance between values, and <i>Period</i> the length of the shortest season.
      <i>Value Column</i> and <i>Time Column</i> name what was read.
    </outPort>
  </ports>
  <keywords>
    <keyword>STL</keyword>
    <keyword>MSTL</keyword>
    <keyword>seasonal adjustment</keyword>
    <keyword>trend</keyword>
    <keyword>season</keyword>
    <keyword>outliers</keyword>
    <keyword>cleaning</keyword>
    <keyword>box plot</keyword>
    <keyword>time series</keyword>
  </keywords>
</knimeNode>
