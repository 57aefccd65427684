# The method book's procedures, done the long way with lm and dense matrices.
source("src/test/r/common.R")
suppressMessages(library(lmtest))
start_reference("textbook")

# Freeny's quarterly revenue on two regressors, with the last three rows to forecast.
all <- data.frame(y = as.numeric(freeny$y), price = freeny$price.index, income = freeny$income.level)
for (name in names(all)) put("freeny", name, all[[name]])
past <- all[1:36, ]
regression <- function(case, fit) {
  put(case, "errors", coef(summary(fit))[, 2])
  put(case, "p", coef(summary(fit))[, 4])
  put(case, "mse", sigma(fit)^2)
  result <- dwtest(fit, iterations = 100)
  put(case, "dw", c(result$statistic, result$p.value))
}
fit <- lm(y ~ price + income, past)
regression("plain", fit)
put("plain", "upper", predict(fit, all[37:39, ], interval = "prediction")[, "upr"])
put("plain", "variogram", sapply(1:5, function(k) var(diff(resid(fit), k)) / var(diff(resid(fit)))))
regression("differenced", lm(y ~ price + income, past[-1, ] - past[-36, ]))
regression("held", lm(I(y - 2 * income) ~ price, past))
rho <- acf(resid(fit), plot = FALSE)$acf[2]
regression("cochrane-orcutt", lm(y ~ price + income, past[-1, ] - rho * past[-36, ]))

# The best linear unbiased prediction under AR(1) errors, with two rows missing.
seen <- setdiff(1:36, c(9, 35))
v <- 0.6^abs(outer(1:39, 1:39, "-")) / (1 - 0.6^2)
x <- cbind(1, all$price, all$income)
inverse <- solve(v[seen, seen])
information <- t(x[seen, ]) %*% inverse %*% x[seen, ]
beta <- solve(information, t(x[seen, ]) %*% inverse %*% all$y[seen])
e <- all$y[seen] - x[seen, ] %*% beta
weights <- v[37:39, seen] %*% inverse
d <- x[37:39, ] - weights %*% x[seen, ]
variance <- diag(v[37:39, 37:39] - weights %*% v[seen, 37:39] + d %*% solve(information, t(d)))
mse <- sum(e * inverse %*% e) / 31
put("generalised", "upper", x[37:39, ] %*% beta + weights %*% e + qt(0.975, 31) * sqrt(mse * variance))

# A step that takes effect gradually, by nonlinear least squares and the delta method.
set.seed(2)
since <- pmax(0, 1:33 - 20)
curve <- deriv(~ mean + omega * (1 - delta^since) / (1 - delta), c("mean", "omega", "delta"),
               c("mean", "omega", "delta", "since"))
step <- data.frame(y = round(curve(10, 3, 0.8, since[1:30]) + rnorm(30), 3), since = since[1:30])
fit <- nls(y ~ curve(mean, omega, delta, since), step, list(mean = 10, omega = 3, delta = 0.8))
slopes <- attr(do.call(curve, c(as.list(coef(fit)), list(since = since[31:33]))), "gradient")
put("gradual", "y", step$y)
put("gradual", "errors", sqrt(sigma(fit)^2 + diag(slopes %*% vcov(fit) %*% t(slopes))))

# Brown's smoothers of a series that starts at rest, and the growth of his intervals from the
# weights of a discounted regression on a long past.
y <- as.numeric(WWWusage)
smooth <- function(z, constant, start) as.numeric(stats::filter(constant * z, 1 - constant, "recursive", init = start))
z <- y
for (k in 1:3) put("brown", paste0("smoother", k), z <- smooth(z, 0.3, mean(y[1:6])))
for (degree in 0:2) {
  back <- outer(-(0:400), 0:degree, "^")
  discounted <- back * 0.7^(0:400)
  ratio <- 1 + rowSums((outer(1:6, 0:degree, "^") %*% solve(t(discounted) %*% back, t(discounted)))^2)
  put("brown", paste0("growth", degree), sqrt(ratio / ratio[1]))
}

# Simple smoothing from the first value: tracking signals with 0.25, and the errors at each constant.
errors_at <- function(alpha) y - c(y[1], head(smooth(y, alpha, y[1]), -1))
e <- errors_at(0.3)
deviation <- smooth(abs(e), 0.25, mean(abs(e[1:6])))
put("tracking", "signal", smooth(e, 0.25, 0) / deviation)
put("tracking", "cumulative", cumsum(e) / deviation)
put("tracking", "deviation", tail(deviation, 1))
put("tracking", "sse", sapply(1:50 / 50, function(alpha) HoltWinters(y, alpha, FALSE, FALSE, l.start = y[1])$SSE))

# The local linear trend by the exact likelihood of its second differences, an MA(2).
for (held in 1:3) {
  name <- c("austres", "Nile", "BJsales")[held]
  w <- diff(as.numeric(get(name)), differences = 2)
  variances <- function(logs) append(exp(logs), 0, held - 1)
  cost <- function(logs) {
    s <- variances(logs)
    root <- chol(toeplitz(c(2 * s[1] + s[2] + 6 * s[3], -s[1] - 4 * s[3], s[3], rep(0, length(w) - 3))))
    sum(log(diag(root))) + sum(backsolve(root, w, transpose = TRUE)^2) / 2 + length(w) * log(2 * pi) / 2
  }
  best <- optim(rep(log(var(w) / 5), 2), cost, control = list(reltol = 1e-14))
  case <- paste("zero", c("level", "trend", "noise")[held])
  put(case, "series", name)
  put(case, "variances", variances(best$par))
  put(case, "loglik", -best$value)
}

# Dickey, Hasza and Fuller's two regressions, and the quantiles of tau without lags.
seasonal_tau <- function(y, s, lags) {
  back <- function(z, k) c(rep(NA, k), head(z, -k))
  w <- y - back(y, s)
  past <- if (lags > 0) sapply(1:lags, back, z = w)
  filtered <- if (lags > 0) y - sapply(1:lags, back, z = y) %*% coef(lm(w ~ 0 + past)) else y
  x <- cbind(back(filtered, s), past)
  used <- complete.cases(w, x)
  sapply(list(NULL, 1, outer(seq_along(y) %% s, 1:s - 1, "==")), function(means) {
    design <- cbind(x, means)[used, , drop = FALSE]
    fit <- .lm.fit(design, w[used])
    fit$coefficients[1] / sqrt(sum(fit$residuals^2) / (nrow(design) - ncol(design)) * chol2inv(fit$qr)[1, 1])
  })
}
put("seasonal", "lags0", seasonal_tau(as.numeric(USAccDeaths), 12, 0))
put("seasonal", "lags2", seasonal_tau(replace(as.numeric(USAccDeaths), 30, NA), 12, 2))
set.seed(1)
taus <- replicate(40000, seasonal_tau(diffinv(rnorm(72), 12)[-(1:12)], 12, 0))
put("seasonal", "critical5", apply(taus, 1, quantile, 0.05))
put("seasonal", "p", rowMeans(taus <= seasonal_tau(as.numeric(USAccDeaths), 12, 0)))
