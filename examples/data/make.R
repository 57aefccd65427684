# Writes the simulated data of the example workflows. From the project's root: Rscript examples/data/make.R
set.seed(2024)
months <- seq(as.Date("2019-01-01"), by = "month", length.out = 75)
known <- 72

# A level that wanders, times a yearly pattern, times noise of about 4%.
product <- function(name, level, growth, swing, peak) {
  step <- seq_along(months)
  trend <- log(level) + cumsum(growth + rnorm(length(step), sd = 0.01))
  season <- swing * cos(2 * pi * (step - peak) / 12)
  units <- round(exp(trend + season + rnorm(length(step), sd = 0.04)))
  data.frame(Product = name, Month = months, Units = units)
}
sales <- do.call(rbind, Map(
  product,
  name = c("Bread", "Cocoa", "Coffee", "Honey", "Ice cream", "Juice", "Lemonade", "Pasta", "Soup", "Tea"),
  level = c(5200, 640, 2100, 380, 1500, 1800, 900, 2600, 1200, 1100),
  growth = c(0, 0.002, 0.004, 0.003, 0.005, -0.002, 0.004, 0.001, 0, 0.003),
  swing = c(0.03, 0.4, 0.08, 0.2, 0.6, 0.15, 0.5, 0.05, 0.45, 0.25),
  peak = c(12, 12, 1, 11, 7, 6, 7, 2, 1, 1)
))
write_sales <- function(rows, name) {
  write.csv(rows, file.path("examples/data", name), row.names = FALSE, quote = FALSE)
}

# The nightly run: three products, and the three months that arrive after their model was learnt.
nightly <- sales[sales$Product %in% c("Coffee", "Ice cream", "Soup"), ]
write_sales(nightly[nightly$Month <= months[known], ], "history.csv")
write_sales(nightly[nightly$Month > months[known], ], "new-rows.csv")

# A year in which the sales of Coffee collapse, which its model cannot follow.
changed <- nightly[nightly$Month > months[known - 12] & nightly$Month <= months[known], ]
changed$Month <- months[known + 1] |> seq(by = "month", length.out = 12)
coffee <- changed$Product == "Coffee"
changed$Units[coffee] <- round(changed$Units[coffee] * 0.8^(1:12))
write_sales(changed, "collapse.csv")

# Many products, with two planted problems: Juice loses half its sales, and Tea has a typing error.
products <- sales[sales$Month <= months[known], ]
lost <- products$Product == "Juice" & products$Month >= as.Date("2024-05-01")
products$Units[lost] <- round(products$Units[lost] / 2)
mistyped <- products$Product == "Tea" & products$Month == as.Date("2021-03-01")
products$Units[mistyped] <- products$Units[mistyped] * 10
write_sales(products, "products.csv")

# Daily sales of three Bavarian shops. A promotion adds 40%, and a public holiday takes off half.
set.seed(2025)
days <- seq(as.Date("2022-01-01"), as.Date("2025-05-04"), by = "day")
easter <- as.Date(c("2022-04-17", "2023-04-09", "2024-03-31", "2025-04-20"))
holiday <- format(days, "%m-%d") %in% c("01-01", "01-06", "05-01", "08-15", "10-03", "11-01", "12-25", "12-26") |
  days %in% (rep(easter, each = 5) + c(-2, 1, 39, 50, 60))
weekday <- c(0.9, 0.85, 0.9, 1, 1.2, 1.35, 0.8)[as.integer(format(days, "%u"))]
year <- 1 + 0.1 * cos(2 * pi * (as.integer(format(days, "%j")) - 200) / 365.25)

# A promotion runs from Monday to Wednesday, in about one week of five and in one planned week.
shop <- function(name, level, planned) {
  mondays <- days[format(days, "%u") == "1" & days < as.Date("2025-04-01")]
  starts <- c(mondays[runif(length(mondays)) < 0.2], as.Date(planned))
  promotion <- days %in% (rep(starts, each = 3) + 0:2)
  drift <- cumsum(rnorm(length(days), sd = 0.002))
  noise <- rnorm(length(days), sd = 0.05)
  units <- round(level * weekday * year * 1.4^promotion * 0.5^holiday * exp(drift + noise))
  data.frame(Shop = name, Day = days, Promotion = as.integer(promotion), Units = units)
}
shops <- do.call(rbind, Map(
  shop,
  name = c("Airport", "Old town", "Station"),
  level = c(420, 260, 610),
  planned = c("2025-04-07", "2025-04-14", "2025-04-07")
))

# Each file ends in the plan for four weeks: rows with a Promotion, and no Units yet.
write_shops <- function(first, last, name) {
  rows <- shops[shops$Day >= as.Date(first) & shops$Day <= as.Date(last) + 28, ]
  rows$Units[rows$Day > as.Date(last)] <- NA
  write.csv(rows, file.path("examples/data", name), row.names = FALSE, quote = FALSE, na = "")
}
write_shops("2022-01-01", "2025-03-30", "shops.csv")
write_shops("2025-03-31", "2025-04-06", "shops-new-rows.csv")

# Order lines of six products in two regions. Kettles in the South fall to a third in September 2024.
set.seed(2026)
catalogue <- data.frame(
  Category = rep(c("Garden", "Kitchen"), each = 3), Product = c("Hose", "Rake", "Spade", "Kettle", "Pan", "Toaster"),
  level = c(900, 500, 650, 1200, 800, 700), peak = rep(c(5, 12), each = 3)
)
market <- cumsum(rnorm(48, mean = 0.002, sd = 0.005)) + rnorm(48, sd = 0.02)
order_lines <- function(region, item) {
  step <- 1:48
  month <- seq(as.Date("2021-01-01"), by = "month", length.out = 49)
  units <- item$level * c(North = 1, South = 0.7)[region] * exp(market + 0.25 * cos(2 * pi * (step - item$peak) / 12) + rnorm(48, sd = 0.04))
  if (region == "South" && item$Product == "Kettle") units[45:48] <- units[45:48] / 3
  do.call(rbind, lapply(step, function(i) {
    days <- seq(month[i], month[i + 1] - 1, by = "day")
    data.frame(Date = sample(days, 4), Region = region, Category = item$Category, Product = item$Product,
               Units = c(rmultinom(1, round(units[i]), runif(4, 1, 3))))
  }))
}
orders <- do.call(rbind, Map(function(region, i) order_lines(region, catalogue[i, ]), rep(c("North", "South"), each = 6), 1:6))
# Without a line on the last day, December would count as incomplete.
orders$Date[which.max(orders$Date)] <- as.Date("2024-12-31")
write_sales(orders[order(orders$Date), ], "orders.csv")
write_sales(data.frame(Region = "North", Category = "Garden", Product = "(all)", Date = "2025-05-01", Override = 3500), "plan.csv")
