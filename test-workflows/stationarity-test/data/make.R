# AirPassengers from R's datasets package.
write_table(passengers, "passengers.csv")

logs <- log(AirPassengers)
adf <- function(type) urca::ur.df(logs, type, lags = 4)@teststat[1]
kpss <- function(type) urca::ur.kpss(logs, type, use.lag = 4)@teststat
write_table(
  frame(
    Test = c("ADF (none)", "ADF (constant)", "ADF (trend)", "KPSS (level)", "KPSS (trend)"),
    Statistic = c(adf("none"), adf("drift"), adf("trend"), kpss("mu"), kpss("tau")),
    `Recommended d` = as.integer(ndiffs(diff(logs, 12))), `Recommended D` = as.integer(nsdiffs(logs))
  ),
  "tests.csv"
)

before <- head(as.numeric(logs), -12)
tau <- coef(summary(lm(diff(as.numeric(logs), 12) ~ before + factor(seq_along(before) %% 12))))[2, 3]
write_table(frame(Test = "Seasonal DF (seasonal means)", Statistic = tau), "seasonal.csv")
