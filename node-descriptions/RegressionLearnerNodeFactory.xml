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
    <tab name="Regressors">
      <option name="Regressors">
        Columns that help to explain the values, such as price or a holiday flag. They may hold
        numbers, true or false, or categories. A forecast needs their future values, in rows whose
        value cell is empty.
      </option>
      <option name="Regressor lags">
        After how many steps the regressors take effect, separated by commas. 0 is the same row; 0,1
        also lets the row before count.
      </option>
      <option name="Products of regressors">
        Terms that multiply regressors, separated by commas. Price*Region lets the effect of the
        price differ by region, and Age*Age lets that of age bend.
      </option>
      <option name="Linear trend">
        Adds a straight line in time, for a series that keeps returning to one.
      </option>
      <option name="Polynomial trend">
        The degree of a trend that bends: 2 adds time and its square, and 3 its cube too. 0 adds
        none. Such a curve soon runs away beyond the last row.
      </option>
      <option name="Seasonal dummies">
        Gives each place in the season, such as each month or weekday, a fixed effect. It is the
        difference from the first, such as January or Monday.
      </option>
      <option name="Fourier terms">
        Smooth waves for seasons that are long, not whole or several. Give each as its period and a
        number of sine and cosine pairs: 52.18:5 for the year in weekly data, 24:4,168:6 for the day
        and the week in hourly data. More pairs allow a sharper pattern; a period alone gets 3.
      </option>
      <option name="Lags of the value">
        The series' own earlier values as terms, separated by commas: 1,12 takes those of one and of
        twelve steps before. A forecast feeds its own steps back in.
      </option>
      <option name="Constant">
        Whether the equation has an intercept. Without one, it is 0 where all terms are 0.
        <ul>
        <li><b>Yes</b>: The usual choice.</li>
        <li><b>No</b>: Forces the equation through the origin.</li>
        </ul>
      </option>
    </tab>
    <tab name="Holidays">
      <option name="Holidays">
        The country or region whose holidays move the series, as an ISO 3166 code such as US or
        DE-BY. If the series lie in different places, give the name of a group column that holds
        such codes. The model stores the dates, so a forecast needs nothing more.
      </option>
    </tab>
    <tab name="Selection">
      <option name="Select terms">
        Keeps only the terms that earn their place. Forward adds one at a time, backward removes
        them, and stepwise does both. Best finds the best of all subsets of up to 30 terms. The
        levels of a category stay together, as do the seasonal dummies.
        <ul>
        <li><b>None</b>: Keeps every term.</li>
        <li><b>Forward</b>: Starts without terms, and adds the best at each step.</li>
        <li><b>Backward</b>: Starts with all terms, and removes the weakest at each step.</li>
        <li><b>Stepwise</b>: As forward, but a step may also remove a term.</li>
        <li><b>Best subset</b>: Finds the best model of each size, and takes the best of those.</li>
        </ul>
      </option>
      <option name="Criterion">
        The score that ranks the models, by weighing fit against the number of terms. With p-value,
        an F test decides each step instead.
        <ul>
        <li><b>AICc</b>: AIC corrected for few rows; the usual choice.</li>
        <li><b>AIC</b>: Akaike's criterion.</li>
        <li><b>BIC</b>: Keeps fewer terms.</li>
        <li><b>Mallows&#x27; Cp</b>: Much like AIC. It needs more rows than terms.</li>
        <li><b>Adjusted R-squared</b>: Keeps the most terms.</li>
        <li><b>P-value</b>: Tests each term that enters or leaves. Not for the best subset.</li>
        </ul>
      </option>
      <option name="P-value to enter">
        A term enters if its p-value is below this.
      </option>
      <option name="P-value to remove">
        A term leaves if its p-value is above this.
      </option>
    </tab>
    <tab name="Estimation">
      <option name="Weights">
        A column that says how precise each row is, such as the number of cases behind an average.
        Twice the weight means half the variance, and 0 leaves a row out.
      </option>
      <option name="Discount factor">
        Lets old rows fade, for effects that change slowly. With 0.95, each row counts 95% as much
        as the next; with 1, all count the same.
      </option>
    </tab>
    <tab name="Output">
      <option name="Interval level">
        The level of the limits beside the coefficients and the fitted values, in percent.
      </option>
      <option name="Intervals of forecasts">
        What the limits that the Predictor gives from this model should hold: a new value, or the
        mean of all values with those regressors, which is narrower. The fitted table has both.
        <ul>
        <li><b>New value</b>: Prediction intervals.</li>
        <li><b>Mean</b>: Confidence intervals of the mean response.</li>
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
  <interactiveView name="Fitted regression">
    For one series at a time: the equation, the observed, fitted and forecast values, the
    coefficients, the analysis of variance and any selection. Below them are the residuals against
    the fits, against the normal law and in order, and each row's influence.
    With several series the view opens on their total and a list, those that matter most first.
    Click one to open it.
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
      <i>Size</i> sums the last year's values. <i>Change</i> compares the forecast of up to a year
      with the same times a year before, in percent. <i>Replayed Error</i> is how far the model's
      forecasts from one step earlier missed in the last year, in percent of the values; it has
      learnt from them, so new forecasts miss by more. <i>Attention</i> is the amount in question:
      the size times the change and the error, plus the whole size after a warning. Sort by it to
      find what matters most. Without dates, a season stands for the year.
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
