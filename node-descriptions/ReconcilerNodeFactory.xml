<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Predictor"
           icon="../../../../icons/reconciler.png">
  <name>Forecast Reconciler</name>
  <shortDescription>Forecasts a model's series and their totals, so that they add up.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Use this node after any Backshift learner with group columns, or after the Predictor. It
        forms the totals of every level, such as regions, product lines and the whole company, and
        learns them as the learner learnt the parts. Then it moves all forecasts just enough to add
        up. A series that was never negative stays so.
      </p>
      <p>
        Connect a table of overrides to fix your own figure for any series and time. An override of
        a total scales its parts alike, and one of a part carries into its totals. Overrides that
        contradict each other are refused by name.
      </p>
      <p>
        Each forecast is an expected amount, as medians do not add up. The limits are each series'
        own, and do not add up either.
      </p>
      <p>
        Each row of an output table starts with the group columns as text, with (all) where a total
        sums over one. With several value columns, <i>Column</i> names the one meant. A row for one
        time has the time column or, if there is none, its number in <i>Row</i>.
      </p>
    </intro>
    <tab name="Totals">
      <option name="Hierarchy">
        The group columns to form totals by. A slash nests and a comma crosses: state/region,product
        gives totals by state and by region, each over all products and for every product. Left
        empty, a column is nested in another if each of its values occurs under only one value
        there, and the rest are crossed.
      </option>
      <option name="Method">
        How the forecasts of the parts and of the totals are brought to agree. Bottom-up adds up the
        parts, and top-down shares out the grand total. Weighted least squares (WLS) moves most the
        forecasts that have erred most, and MinT also allows for errors that go together. Automatic
        takes the mean of bottom-up, top-down and MinT, as none is always the best.
        <ul>
        <li><b>Automatic</b>: The mean of bottom-up, top-down and MinT.</li>
        <li><b>Bottom-up</b>: Keeps the parts' forecasts.</li>
        <li><b>Top-down</b>: Keeps the grand total's forecast.</li>
        <li><b>Weighted least squares</b>: Weighs each series by its past errors.</li>
        <li><b>MinT</b>: Also uses the errors' correlations, shrunk towards 0.</li>
        </ul>
      </option>
      <option name="Parts that stop early">
        A part whose rows stop before the others' has either ended, and is forecast as 0, or is
        late, and is forecast across the missing steps. Automatic takes it as ended once more than 2
        steps are missing, and more than in any of its earlier gaps.
        <ul>
        <li><b>Automatic</b>: Goes by how many steps are missing.</li>
        <li><b>Ended</b>: Forecasts them all as 0.</li>
        <li><b>Continue</b>: Forecasts them all across the missing steps.</li>
        </ul>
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
      <option name="Running totals">
        Each row gives the total from the first step up to its own, such as the demand over a lead
        time. Its limits and quantiles are the total's own, and not sums of the steps'.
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
  <interactiveView name="Reconciled forecast">
    For each total and part, the history and the reconciled forecast with its intervals, beside the
    forecast of its own model and any overrides. The picker switches between series.
  </interactiveView>
  <ports>
    <inPort index="0" name="Model">
      A model with group columns, from a learner, the Predictor or <i>Model Reader</i>.
    </inPort>
    <inPort index="1" name="Overrides">
      Optional. Your own figures, in a column named Override or as the model's values, with the
      model's group and time columns. An empty group cell, or (all), means the total.
    </inPort>
    <outPort index="0" name="Forecast">
      One row per series and <i>Step</i> ahead, from the grand total down, with the <i>Forecast</i>,
      its <i>Std. Error</i>, and a <i>Lower</i> and an <i>Upper</i> limit per interval.
      <i>Statistical Forecast</i> is the forecast without the overrides, <i>Unreconciled</i> that of
      the series' own model, and <i>Override</i> your figure. A <i>Quantile</i> column follows for
      each percentage that you ask for. <i>Level</i> names the group columns that the row keeps apart.
    </outPort>
    <outPort index="1" name="Summary">
      One row per series, with its <i>Status</i> and <i>Message</i>, its <i>Level</i>, the number of
      its <i>Parts</i>, its own <i>Model</i> and the <i>Method</i> of reconciling. <i>Adjustment</i>
      is by how many percent its forecast exceeds its own model's, and <i>Overrides</i> counts your
      figures. <i>Time Step</i>, <i>Period</i>, <i>Value Column</i> and <i>Time Column</i> say how it
      was read. <i>Size</i> is the sum of its last year, <i>Change</i> the forecast against that year
      in percent, and <i>Replayed Error</i> its own model's one-step error in percent. Sort by
      <i>Attention</i> to see first what matters most.
    </outPort>
  </ports>
  <keywords>
    <keyword>hierarchical</keyword>
    <keyword>reconciliation</keyword>
    <keyword>MinT</keyword>
    <keyword>bottom-up</keyword>
    <keyword>top-down</keyword>
    <keyword>totals</keyword>
    <keyword>override</keyword>
    <keyword>forecast</keyword>
    <keyword>time series</keyword>
  </keywords>
</knimeNode>
