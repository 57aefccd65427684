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
