<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Manipulator"
           icon="../../../../icons/differencer-inverse.png">
  <name>Differencer (Inverse)</name>
  <shortDescription>Turns differences, or forecasts of them, back into levels.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Undoes a <i>Differencer</i>: adds the differences up again and reverses the transform. Use
        it when any node has forecast the differences and you need the forecast in the original
        unit. It also restores the original rows.
      </p>
      <p>
        The table needs the Differencer's group columns, and should have its time column. Forecasts
        must follow the history without a gap, because each level builds on earlier ones.
      </p>
      <p>
        Limits, quantiles and standard errors of differences do not add up to those of the levels,
        so they are left out of a forecast table. To get intervals, let <i>ARIMA Learner</i> do the
        differencing.
      </p>
    </intro>
    <tab name="Data">
      <option name="Value columns">
        The differences to restore, or forecasts of them. Leave this empty to take the Forecast
        column of a forecast table, or else the columns that the Differencer wrote.
      </option>
      <option name="Time column">
        Says where in the series each row belongs. Automatic takes the Differencer's time column if
        the table has it; none takes the rows in their order.
      </option>
      <option name="Rows without times">
        Whether rows without a time start with the history or follow it. Auto recognises the
        Differencer's own rows and forecast tables, and takes others to follow it.
        <ul>
        <li><b>Automatic</b>: Recognises forecast tables and the Differencer's own rows.</li>
        <li><b>History</b>: The first row is the first that the Differencer saw.</li>
        <li><b>Future</b>: The first row follows the last that the Differencer saw.</li>
        </ul>
      </option>
    </tab>
    <tab name="Output">
      <option name="Replace the value columns">
        Writes the results over the value columns instead of into new ones.
      </option>
      <option name="Within the history, build on">
        Restored adds each difference to the levels just restored, as forecasts of held-out rows
        need. Observed adds it to the observed levels, as fitted values need.
        <ul>
        <li><b>Restored levels</b>: For forecasts of rows that you held out.</li>
        <li><b>Observed levels</b>: For fitted values, which each look one step ahead.</li>
        </ul>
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
  <interactiveView name="Restored levels">
    The history and the restored levels of each series. Restored forecasts should carry on from
    where the history ends, without a jump.
  </interactiveView>
  <ports>
    <inPort index="0" name="Differencing model">
      From the <i>Differencer</i>, or from <i>Model Reader</i>.
    </inPort>
    <inPort index="1" name="Differences">
      The differences, or forecasts of them.
    </inPort>
    <outPort index="0" name="Restored">
      The input's rows, row IDs and columns, and the level in <i>Restored</i>. It is missing where a
      level that it builds on is unknown. Of a forecast table, <i>Step</i> and <i>Forecast</i> stay,
      and the latter is still a difference.
    </outPort>
  </ports>
  <keywords>
    <keyword>undifference</keyword>
    <keyword>integrate</keyword>
    <keyword>cumulative sum</keyword>
    <keyword>back-transform</keyword>
    <keyword>restore levels</keyword>
    <keyword>time series</keyword>
  </keywords>
</knimeNode>
