# Durbin-Watson tests of regressions: exact below 100 rows, as dwtest has it by default.
source("src/test/r/common.R")
suppressMessages(library(lmtest))
start_reference("durbin-watson")

case <- function(name, fit) {
  result <- dwtest(fit, iterations = 100)
  put(name, "residuals", residuals(fit))
  put(name, "design", model.matrix(fit))
  put(name, "test", c(result$statistic, result$p.value))
}
case("longley", lm(Employed ~ ., longley))
case("stackloss", lm(stack.loss ~ ., stackloss))
case("five rows", lm(weight ~ height, women[1:5, ]))
case("no intercept", lm(dist ~ 0 + speed, cars))
case("tiny p-value", lm(weight ~ height, women))
case("negative", lm(diff(nhtemp) ~ 1))
case("long", lm(diff(BJsales) ~ diff(BJsales.lead) + seq_len(149)))
