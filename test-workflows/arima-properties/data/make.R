# Typed coefficients, and lh from R's datasets package. R's MA terms have a plus sign.
weight_columns <- function(ar, ma, lags) {
  frame(
    Lag = seq_len(lags), Psi = ARMAtoMA(ar, ma, lags), Pi = -ARMAtoMA(-ma, -ar, lags),
    ACF = ARMAacf(ar, ma, lags)[-1], PACF = ARMAacf(ar, ma, lags, pacf = TRUE)
  )
}
write_table(weight_columns(c(1.3, -0.6), -0.4, 12), "weights.csv")
roots <- c(polyroot(c(1, -1.3, 0.6)), polyroot(c(1, -0.4)))
write_table(frame(Factor = c("AR", "AR", "MA"), Real = Re(roots), Modulus = Mod(roots)), "roots.csv")

write_table(frame(Hormone = as.numeric(lh)), "hormone.csv")
fit <- arima(lh, c(1, 0, 1), method = "ML", optim.control = precise)
write_table(
  frame(weight_columns(fit$coef[1], fit$coef[2], 8), `Sample ACF` = acf(lh, 8, plot = FALSE)$acf[-1]),
  "fitted-weights.csv"
)

# y = 25 + 0.8 y(t-1) + e - 0.2 e(t-1), with a last error of 10.
write_table(frame(Value = 140), "last-value.csv")
first <- 25 + 0.8 * 140 - 0.2 * 10
write_table(frame(Step = 1:2, Forecast = c(first, 25 + 0.8 * first)), "published.csv")
