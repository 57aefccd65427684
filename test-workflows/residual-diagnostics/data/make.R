# lh from R's datasets package: hormone levels from Diggle, Time Series (1990).
write_table(frame(Hormone = as.numeric(lh)), "hormone.csv")
fit <- arima(lh, c(3, 0, 0), method = "ML", optim.control = precise)
write_table(ljung_box_row(residuals(fit), min(10, length(lh) %/% 5), 3), "tests.csv")

# longley from R's datasets package: Longley (1967). The last two years are to be forecast.
write_table(frame(Year = longley$Year, GNP = longley$GNP, Employed = replace(longley$Employed, 15:16, NA)), "employment.csv")
fit <- lm(Employed ~ GNP, longley[1:14, ])
write_table(frame(Term = "GNP", `Std. Error` = coef(summary(fit))[2, 2]), "slope.csv")
test <- lmtest::dwtest(fit, iterations = 100)
write_table(frame(Statistic = test$statistic, `p-Value` = test$p.value), "durbin-watson.csv")
write_table(frame(Lag = 1:3, Variogram = sapply(1:3, function(k) var(diff(resid(fit), k)) / var(diff(resid(fit))))), "variogram.csv")
write_table(frame(Step = 1:2, `Upper 95` = predict(fit, longley[15:16, ], interval = "prediction")[, "upr"]), "forecast.csv")
