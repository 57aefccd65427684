# mtcars from R's datasets package: road tests from Motor Trend (1974). The last two cars are forecast.
# They come by make, so they are shuffled, or neighbouring residuals would be alike.
set.seed(1)
cars <- with(mtcars[sample(32), ], frame(Mileage = replace(mpg, 31:32, NA), Weight = wt, Power = hp, Axle = drat, Cases = carb))
write_table(cars, "cars.csv")

fit <- lm(Mileage ~ Weight + Power, cars, weights = Cases)
write_table(frame(Term = c("constant", "Weight", "Power"), Estimate = coef(fit),
                  `Std. Error` = sqrt(diag(vcov(fit)))), "coefficients.csv")
ahead <- predict(fit, cars[31:32, ], interval = "prediction", weights = cars$Cases[31:32])
write_table(frame(Forecast = ahead[, 1], `Lower 95` = ahead[, 2], `Upper 95` = ahead[, 3]), "forecast.csv")

chosen <- step(lm(Mileage ~ Weight + Power + Axle, cars[1:30, ]), k = log(30), trace = 0)
write_table(frame(BIC = BIC(chosen), `R-Squared` = summary(chosen)$r.squared), "summary.csv")
