source("src/test/r/common.R")
suppressMessages({ library(leaps); library(lmtest) })
start_reference("regression")

put_table <- function(name, table) {
  put(name, "columns", names(table))
  for (column in names(table)) put(name, column, table[[column]])
}
# The last two cars have no mileage, and one in the middle has none either.
cars <- with(mtcars, data.frame(mpg, wt, hp, qsec, disp, drat, carb, cyl = paste0("c", cyl)))
cars$mpg[c(10, 31, 32)] <- NA
put_table("cars", cars)
put_table("swiss", swiss)
# In the units of NIST's Statistical Reference Datasets.
put_table("longley", with(longley, data.frame(
  y = round(1000 * Employed), x1 = GNP.deflator, x2 = round(1000 * GNP), x3 = round(10 * Unemployed),
  x4 = round(10 * Armed.Forces), x5 = round(1000 * Population), x6 = Year)))
set.seed(1)
wide <- as.data.frame(round(matrix(rnorm(60 * 25), 60) + rnorm(60), 2))
wide$y <- round(as.matrix(wide[1:8]) %*% seq(0.8, 0.1, -0.1) + rnorm(60), 2)[, 1]
put_table("wide", wide)

put_fit <- function(case, formula, data, weights = rep(1, nrow(data)), back = identity) {
  data$w <- weights
  fit <- lm(formula, data, weights = w, na.action = na.exclude)
  about <- summary(fit)
  put(case, "Estimate", coef(fit))
  put(case, "Std. Error", coef(about)[, 2])
  put(case, "p-Value", coef(about)[, 4])
  put(case, "Lower 95", confint(fit)[, 1])
  put(case, "R-Squared", about$r.squared)
  put(case, "Adjusted R-Squared", about$adj.r.squared)
  put(case, "F", about$fstatistic[1])
  put(case, "F p-Value", pf(about$fstatistic[1], about$fstatistic[2], about$fstatistic[3], lower.tail = FALSE))
  put(case, "AIC", AIC(fit))
  put(case, "BIC", BIC(fit))
  leverage <- ifelse(is.na(resid(fit)), NA, hatvalues(fit))
  put(case, "PRESS", sum(weights * (resid(fit) / (1 - leverage))^2, na.rm = TRUE))
  squares <- anova(fit)$`Sum Sq`
  put(case, "Sum of Squares", c(sum(head(squares, -1)), tail(squares, 1), sum(squares)))
  put(case, "Leverage", leverage)
  put(case, "Studentized Residual", rstandard(fit))
  put(case, "R-Student", rstudent(fit))
  put(case, "Cook's Distance", cooks.distance(fit))
  new <- back(predict(fit, data, interval = "prediction", weights = weights))
  put(case, "Fitted", new[, 1])
  put(case, "Upper 95", new[, 3])
  put(case, "Mean Lower 95", back(predict(fit, data, interval = "confidence")[, 2]))
}
put_fit("plain", mpg ~ wt + hp + cyl, cars)
put_fit("weighted", mpg ~ wt + hp, cars, cars$carb)
put_fit("origin", mpg ~ 0 + qsec + drat, cars)
put_fit("products", log(mpg) ~ wt + cyl + I(wt^2) + wt:cyl, cars, back = exp)
# From April 1949, with a year ahead.
air <- data.frame(y = c(AirPassengers[4:60], rep(NA, 12)), t = 1:69, month = factor((3:71) %% 12))
put_fit("seasonal", log(y) ~ t + I(t^2) + I(t^3) + month, air, back = exp)

whole <- lm(Fertility ~ ., swiss)
put("swiss fit", "VIF", diag(solve(cor(swiss[-1]))))
put("swiss fit", "Sequential SS", head(anova(whole)$`Sum Sq`, -1))
short <- dwtest(whole)
put("swiss fit", "Durbin-Watson", c(short$statistic, short$p.value))
long <- dwtest(Nile ~ poly(seq_along(Nile), 2))
put("nile", "Durbin-Watson", c(long$statistic, long$p.value))
fading <- 0.9^(99:0)
discounted <- lm(Nile ~ seq_along(Nile), weights = fading)
put("nile", "discounted", coef(discounted))
design <- model.matrix(discounted)
put("nile", "discounted spread", sqrt(rowSums(solve(crossprod(design, fading * design), t(fading * design))^2)))
lake <- as.data.frame(embed(LakeHuron, 3))
put("lake", "Estimate", coef(lm(V1 ~ V2 + V3, lake)))
put("lake", "Forecast", predict(ar.ols(LakeHuron, FALSE, 2, intercept = TRUE), n.ahead = 5)$pred)

put_steps <- function(name, formula, data) {
  data <- na.omit(data)
  environment(formula) <- environment()
  full <- lm(formula, data)
  none <- lm(update(formula, . ~ 1), data)
  for (method in c("forward", "backward", "stepwise")) for (criterion in c("aic", "bic")) {
    fit <- step(if (method == "backward") full else none, formula(full), trace = 0,
                direction = if (method == "stepwise") "both" else method,
                k = if (criterion == "aic") 2 else log(nrow(data)))
    case <- paste(name, method, criterion)
    put(case, "changes", gsub(":", "*", gsub(" ", "", as.character(fit$anova$Step[-1]))))
    put(case, "AIC", AIC(fit))
  }
}
put_steps("cars", mpg ~ wt + hp + qsec + disp + drat + cyl + wt:hp + hp:cyl, cars)
put_steps("wide", y ~ ., wide)

best <- summary(regsubsets(y ~ ., wide, nvmax = 25))
put("wide best", "Cp", best$cp)
put("wide best", "Adjusted R-Squared", best$adjr2)
put("wide best", "models", unname(apply(best$which[, -1], 1, function(has) paste(names(which(has)), collapse = ","))))

# Forward and backward selection by F tests at 5%.
by_test <- function(fit, forward) {
  repeat {
    tests <- (if (forward) add1(fit, formula(lm(y ~ ., wide)), test = "F") else drop1(fit, test = "F"))[-1, ]
    p <- tests$`Pr(>F)`
    at <- if (forward) which.min(p) else which.max(p)
    if ((p[at] < 0.05) != forward) return(labels(terms(fit)))
    fit <- update(fit, paste(". ~ .", if (forward) "+" else "-", rownames(tests)[at]))
  }
}
put("wide tests", "forward", by_test(lm(y ~ 1, wide), TRUE))
put("wide tests", "backward", by_test(lm(y ~ ., wide), FALSE))
