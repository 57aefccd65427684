# R's robust stl has the exact median of the remainder only at an odd length.
write_table(head(passengers, 143), "passengers.csv")
parts <- exp(stl(window(log(AirPassengers), end = c(1960, 11)), s.window = 13, robust = TRUE)$time.series)
write_table(frame(Trend = as.numeric(parts[, "trend"]), Season = as.numeric(parts[, "seasonal"]),
                  Remainder = as.numeric(parts[, "remainder"])), "components.csv")
