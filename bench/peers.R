# Usage: Rscript peers.R FILE PERIOD WORK SAMPLE. Prints R's CPU milliseconds a series on evenly spaced series.
suppressMessages(library(forecast))
arguments <- commandArgs(trailingOnly = TRUE)
table <- read.csv(arguments[1])
period <- as.integer(arguments[2])
all <- split(table$value, table$series)
size <- min(length(all), as.integer(arguments[4]))
sample <- all[ceiling((seq_len(size) - 0.5) * length(all) / size)]
work <- switch(arguments[3],
  airline = function(y) arima(y, c(0, 1, 1), c(0, 1, 1)),
  large = function(y) arima(y, c(2, 1, 2), c(1, 1, 1)),
  arima = auto.arima,
  # Left to itself, ets would drop all but the longest stretch without a gap.
  `holt-winters` = function(y) forecast(ets(na.interp(y)), h = 2 * period))
fit <- function(values) suppressWarnings(try(work(ts(values, frequency = period)), silent = TRUE))
invisible(fit(head(sample[[1]], 60)))
time <- system.time(for (values in sample) fit(values))
cat(1000 * (time[["user.self"]] + time[["sys.self"]]) / length(sample), "\n")
