# Running totals of forecasts, with their standard errors from dense covariance matrices.
source("src/test/r/common.R")
start_reference("totals")
steps <- 18
summing <- lower.tri(diag(steps), diag = TRUE) * 1
totals <- function(case, points, covariance) {
  put(case, "Forecast", cumsum(points))
  put(case, "Std. Error", sqrt(diag(summing %*% covariance %*% t(summing))))
}

# The future differences given the past ones, integrated again.
arima_case <- function(name, order, seasonal = c(0, 0, 0)) {
  fit <- arima(get(name), order, seasonal, method = "ML", optim.control = list(reltol = 1e-12))
  model <- fit$model
  past <- seq_len(length(get(name)) - length(model$Delta))
  future <- length(past) + seq_len(steps)
  variance <- fit$sigma2 * (1 + sum(ARMAtoMA(model$phi, model$theta, 5000)^2))
  all <- variance * toeplitz(as.numeric(ARMAacf(model$phi, model$theta, max(future) - 1)))
  given <- all[future, future] - all[future, past] %*% solve(all[past, past], all[past, future])
  integrate <- summing * toeplitz(c(1, ARMAtoMA(model$Delta, 0, steps - 1)))
  put(name, "settings", paste0(c("order=", "seasonal="), c(paste(order, collapse = ","), paste(seasonal, collapse = ","))))
  totals(name, predict(fit, steps)$pred, integrate %*% given %*% t(integrate))
}
arima_case("lh", c(1, 0, 1))
arima_case("Nile", c(0, 1, 1))
arima_case("USAccDeaths", c(0, 1, 1), c(0, 1, 1))

line <- lm(y ~ t, data.frame(y = as.numeric(LakeHuron), t = seq_along(LakeHuron)))
ahead <- cbind(1, length(LakeHuron) + seq_len(steps))
totals("line", ahead %*% coef(line), sigma(line)^2 * diag(steps) + ahead %*% vcov(line) %*% t(ahead))
put("line", "reach", qt(0.975, df.residual(line)))
