# Passengers killed or seriously injured in Great Britain, from Seatbelts in R's datasets package.
seats <- Seatbelts[, c("front", "rear")]
write_table(frame(Seat = rep(colnames(seats), each = nrow(seats)), Month = months_of(seats[, 1]), Hurt = as.integer(seats)), "seats.csv")
write_table(frame(Seat = "(all)", Month = as.Date("1985-02-01"), Override = 1000), "overrides.csv")

# Weighted least squares, by the mean square of each series' one-step errors.
own <- lapply(list(seats[, 1] + seats[, 2], seats[, 1], seats[, 2]), function(series) {
  fit <- Arima(series, c(1, 1, 0), c(0, 1, 0), method = "ML", optim.control = precise)
  changes <- as.numeric(diff(diff(series), 12))
  list(mean = forecast(fit, 3)$mean, variance = mean((changes - coef(fit) * c(0, head(changes, -1)))^2))
})
summing <- rbind(1, diag(2))
weights <- diag(1 / sapply(own, `[[`, "variance"))
base <- t(sapply(own, `[[`, "mean"))
statistical <- summing %*% solve(t(summing) %*% weights %*% summing, t(summing) %*% weights %*% base)
planned <- statistical
planned[, 2] <- planned[, 2] * 1000 / planned[1, 2]
write_table(frame(Seat = rep(c("(all)", "front", "rear"), each = 3), Forecast = c(t(planned)),
                  `Statistical Forecast` = c(t(statistical)), Unreconciled = c(t(base))), "forecast.csv")
