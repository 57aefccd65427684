<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Predictor"
           icon="../../../../icons/arima-simulator.png">
  <name>ARIMA Simulator</name>
  <shortDescription>Draws possible futures from a fitted model, or new series from typed coefficients.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Use this node for questions about totals and risks. With a model from any learner, it draws
        many possible futures of each series. They answer what the Predictor's limits cannot,
        because limits do not add up over steps. For the chance that next year's sales pass a
        budget, set the steps to forecast to a year and the threshold to the budget, and read <i>Chance
        Above</i> in the summary.
      </p>
      <p>
        Without a model, it makes new series from the coefficients in the dialog, to learn what such
        a process looks like or to try a workflow on data whose model is known.
      </p>
      <p>
        A series' paths depend only on the seed, its name and its model. Like the Predictor's
        limits, they take the model as right, so real outcomes spread somewhat more.
      </p>
      <p>
        Each row of an output table starts with the group columns of its series. With several value
        columns, <i>Column</i> names the one meant. A row for one time has the time column or, if
        there is none, its number in <i>Row</i>.
      </p>
    </intro>
    <tab name="Model">
      <option name="AR coefficients">
        The weights of the latest values, separated by commas, such as 1.3,-0.6. Write 0 for a lag
        that is left out. Leave this empty for none.
      </option>
      <option name="MA coefficients">
        The weights of the latest errors, separated by commas, with the chosen MA sign.
      </option>
      <option name="MA sign">
        The sign with which MA coefficients, regular and seasonal, are written. Box and Jenkins, SAS
        and Minitab use minus, and R uses plus.
        <ul>
        <li><b>Minus</b>: (1 - θB), as in Box and Jenkins, SAS and Minitab.</li>
        <li><b>Plus</b>: (1 + θB), as in R and statsmodels.</li>
        </ul>
      </option>
      <option name="Differences (d)">
        How often to replace the series by its changes from one step to the next: 0 if it keeps
        returning to one level, 1 if it wanders or trends, rarely 2.
      </option>
      <option name="Mean or drift">
        Without differences, the level to which the series returns. With one difference, regular or
        seasonal, its mean change per step. With more it must be 0.
      </option>
      <option name="Error variance">
        The square of the typical one-step error.
      </option>
    </tab>
    <tab name="Season">
      <option name="Season length">
        The steps in a season, such as 12 for months. The seasonal settings need 2 or more.
      </option>
      <option name="Seasonal AR coefficients">
        The weights of the values one, two and more seasons ago, separated by commas.
      </option>
      <option name="Seasonal MA coefficients">
        The weights of the errors one, two and more seasons ago, separated by commas.
      </option>
      <option name="Seasonal differences (D)">
        How often to subtract the value of one season ago: 1 for a clear seasonal pattern, otherwise
        0.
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
      <option name="Variance for intervals">
        The size of the one-step errors that the intervals rest on. MSE allows for the estimated
        coefficients; Sigma2 does not, and is a little narrower.
        <ul>
        <li><b>MSE</b>: Allows for the number of estimated coefficients.</li>
        <li><b>Sigma2</b>: Does not, and gives slightly narrower intervals.</li>
        </ul>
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
    </tab>
    <tab name="Simulation">
      <option name="Length">
        The number of values in each new series.
      </option>
      <option name="Paths">
        How many paths to draw for each series. Automatic is 1,000 from a model, and 1 from typed
        coefficients. With 1,000 paths a chance is good to about 3 percentage points, with 10,000 to
        about 1.
      </option>
      <option name="Number of paths">
        Takes the place of the automatic choice.
      </option>
      <option name="Errors">
        Draw normal errors, or resample the model's own, which keeps their skew and heavy tails.
        <ul>
        <li><b>Normal</b>: The distribution behind the Predictor's limits.</li>
        <li><b>Resampled</b>: The model's own past errors, with their skew and their outliers.</li>
        </ul>
      </option>
      <option name="Seed">
        Any whole number. The same seed gives the same paths, and another gives new ones.
      </option>
      <option name="Starting level">
        The level from which a series with differences sets out.
      </option>
    </tab>
    <tab name="New data">
      <option name="Duplicate times">
        What to do when several rows of one series have the same time.
      </option>
    </tab>
    <tab name="Output">
      <option name="Threshold">
        A number, such as next year's budget. The summary gives the chance that the total of a path
        is above it. Leave this empty for none.
      </option>
      <option name="First step of the total">
        The total runs from this step to the last. If monthly data end in September, next year's
        total is steps 4 to 15.
      </option>
      <option name="Paths in the table">
        How many paths of each series the simulated table holds. Automatic is all, up to 10 million
        rows. 0 saves time if you need only the other tables, which use all paths.
      </option>
      <option name="Paths of each series">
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
  <interactiveView name="Simulation">
    The first paths inside the bands of all: each line is one way that the future could go. The
    other chart gives the chance that the total passes any given value: find your budget on the
    horizontal axis, and read the chance off the curve.
  </interactiveView>
  <ports>
    <inPort index="0" name="Model">Optional. Without it, the dialog's coefficients are used.</inPort>
    <inPort index="1" name="New data">
      Optional, with a model. Newer observations, future values of the regressors, or both, as for
      ARIMA Predictor. A revised value replaces the model's.
    </inPort>
    <outPort index="0" name="Paths">
      One row per series, <i>Path</i> and <i>Step</i>, with its <i>Value</i>.
    </outPort>
    <outPort index="1" name="Quantiles">
      One row per series and <i>Step</i>, with the <i>Mean</i>, <i>Std. Deviation</i> and
      <i>Median</i> of all paths, and a <i>Lower</i> and an <i>Upper</i> limit per level.
      A <i>Quantile</i> column follows for each percentage that you ask for.
    </outPort>
    <outPort index="2" name="Summary">
      One row per series. <i>Status</i> is ok, warning or failed, and <i>Message</i> says why. Each
      of the <i>Paths</i> drawn from the <i>Model</i> is added up from the <i>First Step</i> to the
      <i>Last Step</i>. <i>Chance Above</i> is the share of these totals above the <i>Threshold</i>,
      from 0 to 1, and <i>Chance Std. Error</i> says how much it would vary with the seed. <i>Total
      Mean</i>, <i>Total Std. Deviation</i>, <i>Total Median</i>, and a <i>Total Lower</i> and
      <i>Total Upper</i> limit per level describe the totals.
      <i>Value Column</i> and <i>Time Column</i> name what was read; <i>Time Step</i> and
      <i>Period</i> are the distance between values and the season length.
      A <i>Total Quantile</i> column follows for each percentage that you ask for.
    </outPort>
  </ports>
  <keywords>
    <keyword>Monte Carlo</keyword>
    <keyword>bootstrap</keyword>
    <keyword>scenario</keyword>
    <keyword>sample paths</keyword>
    <keyword>time series</keyword>
    <keyword>SARIMA</keyword>
    <keyword>simulation</keyword>
    <keyword>risk</keyword>
  </keywords>
</knimeNode>
