// Plain words for the terms in grids and the symbols in equations.
"use strict";

const LOWER_IS_BETTER = "Lower is better. Compare only models of the same data, transform and differences.";

const GLOSSARY = new Map([
  ["Std. Error", "How uncertain the figure is. The truth is usually within two of these."],
  ["t", "The estimate divided by its standard error. Beyond about 2 either way, the term matters."],
  ["p-Value", "How often chance alone would give a result this strong. Below 0.05 counts as real."],
  ["Log-Likelihood", "How well the model fits. Higher is better, but more terms always raise it."],
  ["Sigma2", "The variance of the errors one step ahead, after any transform."],
  ["MSE", "The mean squared error one step ahead, allowing for the number of coefficients."],
  ["AIC", `The misfit, plus a penalty for each term. ${LOWER_IS_BETTER}`],
  ["AICc", `AIC, corrected for short series. ${LOWER_IS_BETTER}`],
  ["BIC", `Like AIC, with a heavier penalty for each term. ${LOWER_IS_BETTER}`],
  ["R-Squared", "The share of the variation that the terms explain. More terms always raise it."],
  ["Adjusted R-Squared", "R-Squared, less what so many terms would explain by chance. Higher is better."],
  ["PRESS", "The sum of the squared errors when each row is predicted from the others. Lower is better."],
  ["Cp", "Mallows' score. Lower is better, and a model that lacks nothing has about its number of coefficients."],
  ["VIF", "By what factor the other terms raise this coefficient's variance. Above 10, they overlap much."],
  ["F", "The variation that the terms explain over what they leave, each per degree of freedom."],
  ["Durbin-Watson", "Near 2 if neighbouring residuals are unrelated, and lower if they are alike."],
  ["ME",  "The average of actual minus fitted. Above 0, the model runs low."],
  ["Bias", "The average of actual minus forecast. Above 0, the forecasts run low."],
  ["Coverage", "The percentage of outcomes inside this interval. It should be near the interval's own."],
  ["MAD", "The average size of the errors, in the data's unit. Lower is better."],
  ["MSD", "The average squared error. Lower is better."],
  ["MAE", "The average size of the errors, in the data's unit. Lower is better."],
  ["RMSE", "Like MAE, but large errors count for more. Lower is better."],
  ["MAPE", "The average error in percent of the actual value. Lower is better."],
  ["sMAPE", "The average error in percent of the mean of forecast and actual. Lower is better."],
  ["MASE", "The average error, where 1 is that of a naive forecast in the history. Lower is better."],
]);

function symbolsOf(equation) {
  if (/\bl' = /.test(equation)) {
    return "y is the newest value, l the level, b any trend and s any season. A prime (') marks the updated one.";
  }
  return / B[ )^]/.test(equation) ? "y is the series and e any random error. B looks one step back, B^12 twelve." : "";
}

/** A term, which shows its meaning when the pointer rests on it. */
function explained(text) {
  const meaning = GLOSSARY.get(text.replace(/^(Coverage) [\d.]+$/, "$1"));
  if (!meaning) {
    return text;
  }
  const term = element("abbr", "", text);
  term.title = meaning;
  return term;
}
