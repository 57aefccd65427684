# lh from R's datasets package: hormone levels from Diggle, Time Series (1990).
write_table(frame(Hormone = as.numeric(lh)), "hormone.csv")
write_table(correlation_columns(lh, 10), "correlations.csv")
write_table(frame(Status = "ok", Observations = length(lh), Mean = mean(lh)), "summary.csv")

# The extended ACF's first row is the ACF.
write_table(frame(`AR Order` = 0L, `MA Order` = 0:6, ESACF = acf(lh, 7, plot = FALSE)$acf[-1]), "extended.csv")
