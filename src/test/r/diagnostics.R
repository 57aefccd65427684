# Correlograms and residual tests.
source("src/test/r/common.R")
suppressMessages(library(lmtest))
start_reference("diagnostics")

# Tsay and Tiao's iterated regressions, run one by one rather than by their recursion.
extended_acf <- function(y, p, q) {
  z <- y - mean(y)
  n <- length(z)
  back <- function(x, k) c(rep(NA, k), x)[1:n]
  w <- z
  if (p > 0) {
    own <- sapply(1:p, function(k) back(z, k))
    errors <- list()
    for (j in 0:(q + 1)) {
      x <- cbind(own, if (j > 0) sapply(1:j, function(k) back(errors[[j - k + 1]], k)))
      fit <- lm(z ~ 0 + x, na.action = na.exclude)
      errors[[j + 1]] <- residuals(fit)
    }
    w <- na.omit(as.numeric(z - own %*% coef(fit)[1:p]))
  }
  acf(w, q + 1, plot = FALSE)$acf[q + 2]
}

for (name in c("lh", "LakeHuron", "lynx", "USAccDeaths", "Nile")) {
  y <- as.numeric(get(name))
  n <- length(y)
  put(name, "acf", acf(y, 15, plot = FALSE)$acf[-1])
  put(name, "pacf", pacf(y, 15, plot = FALSE)$acf)
  put(name, "covariance", acf(y, 15, "covariance", plot = FALSE)$acf[-1])
  put(name, "bartlett", qnorm(0.975) * sqrt(cumsum(c(1, 2 * acf(y, 14, plot = FALSE)$acf[-1]^2)) / n))
  put(name, "inverse", ARMAacf(ma = -ar.yw(y, aic = FALSE, order.max = 15)$ar, lag.max = 15)[-1])
  put(name, "variogram", sapply(1:15, function(k) var(diff(y, k)) / var(diff(y))))
  put(name, "ljungBox", sapply(1:15, function(k) Box.test(y, k, "Ljung-Box")$statistic))
  put(name, "extended", t(outer(0:2, 0:2, Vectorize(function(p, q) extended_acf(y, p, q)))))

  t <- seq_along(y)
  fit <- lm(y ~ t)
  e <- residuals(fit)
  test <- function(field, result) put(name, field, c(result$statistic, result$p.value))
  put(name, "fitted", fitted(fit))
  test("Ljung-Box", Box.test(e, 7, "Ljung-Box"))
  test("Box-Pierce", Box.test(e, 7))
  test("Durbin-Watson", dwtest(fit, iterations = 100))
  test("Changing variance (time)", bptest(fit))
  test("Changing variance (level)", bptest(fit, ~ fitted(fit)))
  test("Jarque-Bera", tseries::jarque.bera.test(e))
  largest <- max(abs(rstudent(lm(e ~ 1))))
  put(name, "Largest outlier", c(largest, min(1, 2 * n * pt(-largest, n - 2))))
  test("mean", t.test(diff(y)))
  scale <- mean(abs(diff(y, frequency(get(name)))))
  put(name, "measures", c(accuracy(fitted(fit), y)[, c("ME", "MAE", "RMSE", "MAPE")], mean(e^2),
                          mean(200 * abs(e) / (abs(y) + abs(fitted(fit)))), mean(abs(e)) / scale))
}

w <- diff(diff(log(AirPassengers), 12))
fit <- arima(w, c(0, 0, 1), c(0, 0, 1), include.mean = FALSE)
result <- Box.test(residuals(fit), 24, "Ljung-Box", fitdf = 2)
put("airline", "Ljung-Box", c(result$statistic, result$p.value))
put("airline", "acf", acf(w, 36, plot = FALSE)$acf[-1])
