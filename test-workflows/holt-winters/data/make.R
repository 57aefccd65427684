# AirPassengers and Nile (Durbin and Koopman, 2001) from R's datasets package.
# R's HoltWinters starts after the first year.
write_table(tail(passengers, -12), "passengers.csv")
fit <- HoltWinters(AirPassengers, 0.3, 0.05, 0.8, "multiplicative",
  l.start = 125, b.start = 1, s.start = c(0.9, 0.9, 1, 1, 1, 1.1, 1.2, 1.2, 1.1, 0.9, 0.8, 0.9)
)
write_table(frame(Month = months_of(fit$fitted[, 1]), Fitted = as.numeric(fit$fitted[, 1])), "fitted.csv")
ahead <- predict(fit, 24)[, 1]
write_table(frame(Month = months_of(ahead), Forecast = as.numeric(ahead)), "forecast.csv")

write_table(frame(Year = as.integer(time(Nile)), Flow = as.numeric(Nile)), "nile.csv")
chosen <- ets(Nile)
write_table(frame(Status = "ok", Model = chosen$method), "automatic-summary.csv")
write_table(frame(Year = 1971:1980, Forecast = as.numeric(forecast(chosen, 10)$mean)), "automatic-forecast.csv")

# Brown's method by its two smoothers, from the mean of six values.
y <- as.numeric(Nile)
smooth <- function(z, constant, start) as.numeric(stats::filter(constant * z, 1 - constant, "recursive", init = start))
brown <- function(a) {
  start <- mean(y[1:6])
  first <- smooth(y, a, start)
  second <- smooth(first, a, start)
  # The slope, a / (1 - a) (first - second), written so that a may be 1.
  ahead <- 2 * first - second + diff(c(start, second))
  list(first = first, second = second, errors = y - c(start, head(ahead, -1)))
}
fit <- brown(0.3)
e <- fit$errors
signal <- smooth(e, 0.25, 0) / smooth(abs(e), 0.25, mean(abs(e[1:6])))
write_table(frame(`Tracking Signal` = signal, `First Smoother` = fit$first, `Second Smoother` = fit$second), "brown-fitted.csv")
h <- 1:10
ratio <- 1 + 0.3 / 1.7^3 * (10 - 14 * 0.3 + 5 * 0.3^2 + 2 * h * 0.3 * (4 - 3 * 0.3) + 2 * h^2 * 0.3^2)
write_table(frame(Step = h, `Std. Error` = sqrt(mean(e^2) * ratio / ratio[1])), "brown-forecast.csv")
write_table(frame(Constant = 1:50 / 50, SSE = sapply(1:50 / 50, function(a) sum(brown(a)$errors^2))), "brown-curve.csv")

# With a fixed slope the second differences are an MA(2), whose likelihood is exact; StructTS's is not.
w <- diff(y, differences = 2)
cost <- function(logs) {
  s <- exp(logs)
  root <- chol(toeplitz(c(2 * s[1] + 6 * s[2], -s[1] - 4 * s[2], s[2], rep(0, length(w) - 3))))
  sum(log(diag(root))) + sum(backsolve(root, w, transpose = TRUE)^2) / 2
}
variances <- append(exp(optim(c(8, 9), cost, control = precise)$par), 0, 1)
write_table(frame(Term = paste(c("level", "trend", "noise"), "variance"), Estimate = variances), "variances.csv")
