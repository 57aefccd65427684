# Reconciliation by dense matrices. MinT is S (S' W⁻¹ S)⁻¹ S' W⁻¹ of Wickramasuriya, Athanasopoulos and
# Hyndman (2019), with the shrinkage of Schäfer and Strimmer (2005) summed pair by pair.
source("src/test/r/common.R")
start_reference("reconciliation")
set.seed(20)

shrinkage <- function(errors) {
  n <- nrow(errors)
  scaled <- sweep(errors, 2, sqrt(colMeans(errors^2)), "/")
  noise <- signal <- 0
  for (i in seq_len(ncol(errors))) for (j in seq_len(ncol(errors))[-i]) {
    products <- scaled[, i] * scaled[, j]
    noise <- noise + var(products) / n
    signal <- signal + mean(products)^2
  }
  min(1, noise / signal)
}
projection <- function(S, W) S %*% solve(t(S) %*% solve(W, S), t(S) %*% solve(W))

# The parts come first, then the totals. Each line of the path has the node that holds each part.
hierarchy <- function(case, parts, totals, path, times) {
  S <- rbind(diag(parts), t(sapply(totals, function(members) seq_len(parts) %in% members)))
  sizes <- runif(parts, 20, 200)
  shocks <- (matrix(rnorm(times * parts), times) + rnorm(times)) %*% diag(sizes / 20)
  errors <- shocks %*% t(S) + matrix(rnorm(times * nrow(S)), times) %*% diag(sqrt(c(S %*% sizes)) / 3)
  base <- c(S %*% sizes) * runif(nrow(S), 0.9, 1.1)
  put(case, "parts", parts)
  put(case, "totals", sapply(totals, function(members) paste(members - 1, collapse = ",")))
  put(case, "path", sapply(path, function(nodes) paste(nodes - 1, collapse = ",")))
  put(case, "errors", errors)
  put(case, "base", base)

  D <- diag(colMeans(errors^2))
  lambda <- shrinkage(errors)
  shrunk <- function(rows) lambda * D + (1 - lambda) * crossprod(errors[rows, ]) / times
  put(case, "shrinkage", lambda)
  put(case, "BOTTOM_UP", S %*% base[1:parts])
  put(case, "WLS", projection(S, D) %*% base)
  put(case, "MINT", projection(S, shrunk(1:times)) %*% base)
  deviations <- sqrt(diag(D)) * runif(nrow(S), 1, 3)
  put(case, "variances", deviations^2)
  put(case, "WLS replayed", sqrt(rowMeans((projection(S, D) %*% t(errors))^2)))
  left <- sapply(1:times, function(t) projection(S, shrunk(-t)) %*% errors[t, ])
  put(case, "MINT replayed", sqrt(rowMeans(left^2)))

  # Forecast proportions, of Athanasopoulos, Ahmed and Hyndman (2009).
  shares <- sapply(1:parts, function(part) prod(sapply(seq_along(path)[-1], function(level) {
    siblings <- unique(path[[level]][path[[level - 1]] == path[[level - 1]][part]])
    base[path[[level]][part]] / sum(base[siblings])
  })))
  put(case, "TOP_DOWN", S %*% shares * base[path[[1]][1]])
  by_step <- projection(S, cov2cor(shrunk(1:times)) * outer(deviations, deviations)) %*% base
  put(case, "AUTO", (S %*% base[1:parts] + S %*% shares * base[path[[1]][1]] + by_step) / 3)

  # Overrides as a quadratic programme.
  start <- base[1:parts]
  fixed <- parts + c(1, 2, length(totals))
  figures <- c(S[fixed, ] %*% start) * c(0.8, 1.5, 0.02)
  nearest <- quadprog::solve.QP(diag(1 / start), rep(1, parts), t(rbind(S[fixed, ], diag(parts))), c(figures, rep(0, parts)), meq = 3)
  put(case, "fixed", fixed - 1)
  put(case, "figures", figures)
  put(case, "overridden", S %*% nearest$solution)
}
hierarchy("nested", 7, list(1:7, 1:3, 4:5, 6:7), list(rep(8, 7), c(9, 9, 9, 10, 10, 11, 11), 1:7), 30)
hierarchy("crossed", 12, list(1:12, 1:4, 5:8, 9:12, c(1, 5, 9), c(2, 6, 10), c(3, 7, 11), c(4, 8, 12)),
          list(rep(13, 12), rep(14:16, each = 4), 1:12), 10)

# The whole way, from the rows of Seatbelts through ARIMA(1,1,0)(0,1,0) to MinT.
seats <- Seatbelts[, c("drivers", "front", "rear")]
own <- lapply(list(ts(rowSums(seats), frequency = 12), seats[, 1], seats[, 2], seats[, 3]), function(series) {
  fit <- Arima(series, c(1, 1, 0), c(0, 1, 0), method = "ML", optim.control = list(reltol = 1e-14))
  changes <- as.numeric(diff(diff(series), 12))
  list(mean = as.numeric(forecast(fit, 6)$mean), errors = changes - coef(fit) * c(0, head(changes, -1)))
})
errors <- sapply(own, `[[`, "errors")
lambda <- shrinkage(errors)
W <- lambda * diag(colMeans(errors^2)) + (1 - lambda) * crossprod(errors) / nrow(errors)
for (seat in colnames(seats)) put("seats", seat, seats[, seat])
put("seats", "base", sapply(own, `[[`, "mean"))
put("seats", "MINT", t(projection(rbind(1, diag(3)), W) %*% t(sapply(own, `[[`, "mean"))))
