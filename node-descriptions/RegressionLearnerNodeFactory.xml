<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Learner"
           icon="../../../../icons/regression-learner.png">
  <name>Regression Learner</name>
  <shortDescription>Explains a value by other columns, a trend and a season, by least squares.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Fits a linear regression to each series in the table. Use it to learn how much each cause
        matters, such as price or advertising, and to forecast from planned values. Choose the
        regressors, and for a time series perhaps a trend and seasonal dummies. The node can also
        select the terms that matter.
      </p>
      <p>
        A row whose value is empty is forecast in the <i>Fitted values</i> output. The table needs no
        time column, so its rows may be cases such as patients. For later rows, connect the model
        to an <i>ARIMA Predictor</i>. <i>Forecast Backtest</i> and <i>Residual Diagnostics</i> take it too.
      </p>
      <p>
        The limits assume that the errors of neighbouring rows are unrelated. If they are not, the
        node says so; then give the same terms to <i>ARIMA Learner</i>. A term that the earlier ones
        explain is dropped by name. A series that cannot be fitted does not stop the others.
      </p>
      <p>
        Each row of an output table starts with the group columns of its series. With several value
        columns, <i>Column</i> names the one meant. A row for one time has the time column or, if
        there is none, its number in <i>Row</i>.
      </p>
    </intro>
  </fullDescription>
  <interactiveView name="Fitted regression">
    For one series at a time: the equation, the observed, fitted and forecast values, the
    coefficients, the analysis of variance and any selection. Below them are the residuals against
    the fits, against the normal law and in order, and each row's influence.
  </interactiveView>
  <ports>
    <inPort index="0" name="Data">One row per series and time, or per case.</inPort>
    <inPort index="1" name="Events">
      Optional. Your own events, past and planned: a column of names, one of first dates, and
      optionally one of last dates and any group columns. Rows with the same name share one effect,
      and an empty group cell means all groups.
    </inPort>
    <outPort index="0" name="Model">
      The fitted model of each series, with its history. <i>Model Writer</i> can store it.
    </outPort>
    <outPort index="1" name="Coefficients">
      One row per series and <i>Term</i>, with its <i>Estimate</i>, its uncertainty as a <i>Std.
      Error</i>, their ratio <i>t</i>, the <i>p-Value</i>, and the <i>Lower</i> and <i>Upper</i> limit
      of its interval. A <i>VIF</i> above 10 means that the term moves with others, so that its own
      effect is hard to tell. <i>Sequential SS</i> is what it explains beyond the terms above it.
    </outPort>
    <outPort index="2" name="Summary">
      One row per series. <i>Status</i> is ok, warning or failed, and <i>Message</i> says why.
      <i>Model</i> and <i>Equation</i> spell the model out, and <i>Observations</i> counts the rows
      that it rests on. <i>Sigma2</i> and <i>MSE</i> estimate the errors' variance. <i>AIC</i>,
      <i>AICc</i> and <i>BIC</i> weigh the <i>Log-Likelihood</i> against the number of terms; lower
      is better. <i>R-Squared</i> is the share of the variation that is explained, and
      <i>Adjusted R-Squared</i> allows for the number of terms. <i>F</i> and the <i>F p-Value</i>
      test all terms together. <i>PRESS</i> sums the squared errors of predicting each row from the
      others, and <i>Predicted R-Squared</i> is the share explained in that way.
      <i>Durbin-Watson</i> is near 2 if neighbouring errors are unrelated; a small
      <i>Durbin-Watson p-Value</i> says that they are alike. <i>Time Step</i>, <i>Period</i>,
      <i>Value Column</i> and <i>Time Column</i> say what was read.
    </outPort>
    <outPort index="3" name="Fitted values">
      For each row, the <i>Observed</i> value, the <i>Fitted</i> one, which is the forecast if the row
      has no value, and the <i>Residual</i> between them. A high <i>Leverage</i> marks unusual
      regressors, a <i>Studentized Residual</i> or <i>R-Student</i> beyond 3 an unusual value, and a
      <i>Cook's Distance</i> near 1 or above a row that moves the fit. <i>Lower</i> and <i>Upper</i>
      are the limits for a new value with these regressors, and <i>Mean Lower</i> and
      <i>Mean Upper</i> those for the mean of all such values.
    </outPort>
    <outPort index="4" name="Analysis of variance">
      Three rows per series. The <i>Source</i> is the regression, the residual or their total, with
      its degrees of freedom <i>df</i>, its <i>Sum of Squares</i> and its <i>Mean Square</i>. <i>F</i>
      and the <i>p-Value</i> test all terms together.
    </outPort>
    <outPort index="5" name="Candidates">
      Each <i>Model</i> that was tried, or for the best subset the best of each size, with its number
      of <i>Terms</i>, <i>R-Squared</i>, <i>Adjusted R-Squared</i>, Mallows' <i>Cp</i>, <i>MSE</i>,
      <i>AIC</i>, <i>AICc</i> and <i>BIC</i>. <i>Chosen</i> marks the winner. In each <i>Step</i> of a
      search, <i>Change</i> names the term to add or remove, <i>p-Value</i> tests it, and <i>Taken</i>
      marks the change that was made.
    </outPort>
  </ports>
  <keywords>
    <keyword>regression</keyword>
    <keyword>least squares</keyword>
    <keyword>OLS</keyword>
    <keyword>weighted least squares</keyword>
    <keyword>stepwise</keyword>
    <keyword>best subsets</keyword>
    <keyword>ANOVA</keyword>
    <keyword>Cook's distance</keyword>
    <keyword>trend</keyword>
    <keyword>seasonal dummies</keyword>
    <keyword>time series</keyword>
    <keyword>forecast</keyword>
  </keywords>
</knimeNode>
