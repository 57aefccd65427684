source("src/test/r/common.R")
start_reference("decomposition")

put_stl <- function(case, series, rows, settings, ...) {
  y <- ts(head(get(series), rows), frequency = frequency(get(series)))
  parts <- stl(if (grepl("multiplicative", settings)) log(y) else y, ...)$time.series
  put(case, "series", series)
  put(case, "settings", settings)
  put(case, "Trend", parts[, "trend"])
  put(case, "Season", parts[, "seasonal"])
  strength <- function(part) max(0, 1 - var(parts[, "remainder"]) / var(parts[, "remainder"] + parts[, part]))
  put(case, "strengths", c(strength("trend"), strength("seasonal")))
}
put_stl("plain", "USAccDeaths", 72, "robust=no", s.window = 11)
put_stl("robust", "UKgas", 107, "robust=yes", s.window = 11, robust = TRUE)
put_stl("multiplicative", "AirPassengers", 143, "form=multiplicative", s.window = 11, robust = TRUE)
put_stl("periodic", "nottem", 101, "periodic=true", s.window = "periodic", robust = TRUE)
put_stl("windows", "ldeaths", 71, "seasonWindow=7 trendWindow=31", s.window = 7, t.window = 31, robust = TRUE)
# At an even length, R sometimes takes another value for the lower middle one in its median.
put_stl("even", "AirPassengers", 144, "form=multiplicative", s.window = 11, robust = TRUE)

set.seed(2)
t <- 1:245
y <- round(100 + t / 10 + 5 * sin(2 * pi * t / 6) + 8 * (t %% 30 < 8) + rnorm(245), 2)
parts <- mstl(msts(y, c(6, 30)), robust = TRUE)
put("two seasons", "values", y)
put("two seasons", "Trend", parts[, "Trend"])
put("two seasons", "Season 6", parts[, "Seasonal6"])
put("two seasons", "Season 30", parts[, "Seasonal30"])
