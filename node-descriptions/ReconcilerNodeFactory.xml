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
