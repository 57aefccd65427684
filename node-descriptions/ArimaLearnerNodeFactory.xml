<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v5.3" type="Learner"
           icon="../../../../icons/arima-learner.png">
  <name>ARIMA Learner</name>
  <shortDescription>Fits a seasonal ARIMA model to each time series in a table.</shortDescription>
  <fullDescription>
    <intro>
      <p>
        Fits a seasonal ARIMA (Box-Jenkins) model to each time series in the table. Connect the
        model to an <i>ARIMA Predictor</i> to forecast. Use it for numbers that are recorded at
        regular steps and follow their own past, such as monthly sales or hourly load.
      </p>
      <p>
        On a table with one date column and one number column, the node runs as it is and chooses
        the orders itself. Dates may be text, as <i>CSV Reader</i> gives them.
        For many series, choose the group columns that tell them apart. A series that cannot be
        fitted does not stop the others: the node warns, and the summary says why.
      </p>
      <p>
        A model is written ARIMA(p,d,q)(P,D,Q)[period]. Monthly data that grow and have a yearly
        pattern are often served well by ARIMA(0,1,1)(0,1,1)[12] on logarithms.
      </p>
      <p>
        To allow for holidays, give a country or region. Your own events, such as promotions, go
        into the second input. Each that the history has seen gets a coefficient, in daily data
        with the day before and after. The model stores the dates for later forecasts.
      </p>
      <p>
        For a single series, the model is also given as flow variables: <tt>arima_model</tt>,
        <tt>arima_p</tt>, <tt>arima_d</tt>, <tt>arima_q</tt>, <tt>arima_seasonal_p</tt>,
        <tt>arima_seasonal_d</tt>, <tt>arima_seasonal_q</tt>, <tt>arima_period</tt>,
        <tt>arima_log_likelihood</tt>, <tt>arima_aic</tt>, <tt>arima_aicc</tt> and
        <tt>arima_bic</tt>.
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
    <tab name="Model">
      <option name="Orders">
        Automatic searches the orders for each series. Manual lets you give them, and leave any of
        them to the search.
      </option>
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
      <option name="Constant">
        Without differences, the mean to which forecasts return; after one difference, a drift that
        keeps them rising or falling. Automatic lets the search decide, and with given orders fits a
        mean but no drift.
        <ul>
        <li><b>Automatic</b>: The search decides. With all orders given: a mean, but no drift.</li>
        <li><b>Yes</b>: Fits a mean or a drift.</li>
        <li><b>No</b>: Fits neither.</li>
        </ul>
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
      <option name="Products of regressors">
        Terms that multiply regressors, separated by commas. Price*Region lets the effect of the
        price differ by region, and Age*Age lets that of age bend.
      </option>
      <option name="Fourier terms">
        Smooth waves for seasons that are long, not whole or several. Give each as its period and a
        number of sine and cosine pairs: 52.18:5 for the year in weekly data, 24:4,168:6 for the day
        and the week in hourly data. More pairs allow a sharper pattern; a period alone gets 3.
      </option>
    </tab>
    <tab name="Holidays">
      <option name="Holidays">
        The country or region whose holidays move the series, as an ISO 3166 code such as US or
        DE-BY. If the series lie in different places, give the name of a group column that holds
        such codes. The model stores the dates, so a forecast needs nothing more.
      </option>
    </tab>
    <tab name="Automatic orders">
      <option name="Search">
        Stepwise moves between neighbouring orders; full tries all within the limits.
        <ul>
        <li><b>Stepwise</b>: Moves to neighbouring orders while they are better.</li>
        <li><b>Full</b>: Tries all orders within the limits, which is slower.</li>
        </ul>
      </option>
      <option name="Most AR and MA terms">
        The full search leaves out models in which p + q + P + Q is above this.
      </option>
      <option name="Criterion">
        The score that ranks the models. Each weighs fit against the number of terms.
        <ul>
        <li><b>AICc</b>: AIC corrected for short series; the usual choice.</li>
        <li><b>AIC</b>: Akaike's criterion.</li>
        <li><b>BIC</b>: Prefers smaller models.</li>
        </ul>
      </option>
      <option name="Differencing test">
        The test that decides how many regular differences a series needs.
        <ul>
        <li><b>KPSS</b>: Differences only on evidence that the series wanders.</li>
        <li><b>ADF</b>: Differences unless there is evidence that it does not.</li>
        </ul>
      </option>
      <option name="Largest p">
        The highest AR order that the search tries.
      </option>
      <option name="Largest d">
        The most differences that the search tries.
      </option>
      <option name="Largest q">
        The highest MA order that the search tries.
      </option>
      <option name="Largest seasonal P">
        The highest seasonal AR order that the search tries.
      </option>
      <option name="Largest seasonal D">
        The most seasonal differences that the search tries.
      </option>
      <option name="Largest seasonal Q">
        The highest seasonal MA order that the search tries.
      </option>
    </tab>
    <tab name="Estimation">
      <option name="Method">
        How the coefficients are found: exact maximum likelihood, conditional least squares, least
        squares with back-forecasting, moments, or Cochrane-Orcutt iterated or in one step. Keep the
        first unless the results must match a textbook or another program.
        <ul>
        <li><b>Exact maximum likelihood</b>: Makes the most of the data.</li>
        <li><b>Conditional least squares</b>: Takes the first rows as given.</li>
        <li><b>Least squares with back-forecasting</b>: As in Minitab.</li>
        <li><b>Method of moments</b>: Matches the autocorrelations; Yule-Walker for AR models.</li>
        <li><b>Cochrane-Orcutt</b>: For a regression with AR errors, repeated until it settles.</li>
        <li><b>Cochrane-Orcutt, one step</b>: The same, done once.</li>
        </ul>
      </option>
      <option name="Held values">
        Coefficients that you give instead of having them estimated, by their names in the
        coefficients table, such as ar2=0,mean=100. Holding one at 0 leaves its term out. The
        variance of the errors is sigma2.
      </option>
      <option name="MA sign">
        The sign with which MA coefficients, regular and seasonal, are written. Box and Jenkins, SAS
        and Minitab use minus, and R uses plus.
        <ul>
        <li><b>Minus</b>: (1 - θB), as in Box and Jenkins, SAS and Minitab.</li>
        <li><b>Plus</b>: (1 + θB), as in R and statsmodels.</li>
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
  <interactiveView name="Fitted model">
    For one series at a time: the equation, the observations beside the fitted values, the
    coefficients, the best candidates and the inverse roots. The fitted line should follow the
    observations, without long stretches on one side of them. A root near the edge of its circle
    suggests a difference too few (AR) or too many (MA).
    With several series the view opens on their total and a list, those that matter most first.
    Click one to open it.
  </interactiveView>
  <ports>
    <inPort index="0" name="Data">One row per series and time.</inPort>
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
      Error</i>, their ratio <i>t</i>, and the <i>p-Value</i>. A term with a p-value above 0.05 may
      not be needed.
    </outPort>
    <outPort index="2" name="Summary">
      One row per series. <i>Status</i> is ok, warning or failed, and <i>Message</i> says why.
      <i>Model</i> and <i>Equation</i> spell the model out. <i>Observations</i> counts the values
      that the fit rests on. <i>Sigma2</i> and <i>MSE</i> estimate the variance of the one-step
      errors. Among models with the same differences and transform, a lower <i>AIC</i>, <i>AICc</i>
      or <i>BIC</i> is better; each weighs the <i>Log-Likelihood</i>, which rises with the fit,
      against the number of terms. <i>Time Step</i> and <i>Period</i> are the distance between
      values and the length of the season that were used: check them first if a forecast looks odd.
      <i>Value Column</i> and <i>Time Column</i> name what was read.
      <i>Size</i> sums the last year's values. <i>Change</i> compares the forecast of up to a year
      with the same times a year before, in percent. <i>Replayed Error</i> is how far the model's
      forecasts from one step earlier missed in the last year, in percent of the values; it has
      learnt from them, so new forecasts miss by more. <i>Attention</i> is the amount in question:
      the size times the change and the error, plus the whole size after a warning. Sort by it to
      find what matters most. Without dates, a season stands for the year.
    </outPort>
    <outPort index="3" name="Fitted values">
      For each time, the <i>Observed</i> value, the <i>Fitted</i> value (the forecast from one step
      earlier) and the <i>Residual</i> between them. The rows that differencing uses up have neither
      of the last two.
    </outPort>
    <outPort index="4" name="Candidates">
      Each <i>Model</i> that was tried, with or without a <i>Constant</i>, and its
      <i>Log-Likelihood</i>, <i>AIC</i>, <i>AICc</i> and <i>BIC</i>. <i>Chosen</i> marks the winner,
      and <i>Message</i> says why a model was ruled out.
    </outPort>
  </ports>
  <keywords>
    <keyword>SARIMA</keyword>
    <keyword>SARIMAX</keyword>
    <keyword>ARIMAX</keyword>
    <keyword>auto ARIMA</keyword>
    <keyword>ARMA</keyword>
    <keyword>Box-Jenkins</keyword>
    <keyword>time series</keyword>
    <keyword>forecast</keyword>
    <keyword>seasonal</keyword>
    <keyword>regression with ARIMA errors</keyword>
    <keyword>Fourier</keyword>
    <keyword>holidays</keyword>
    <keyword>events</keyword>
  </keywords>
</knimeNode>
