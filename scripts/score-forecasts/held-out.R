# Rscript scripts/score-forecasts/held-out.R FOLDER
# Writes the series on which no constant was chosen or dropped, with the standard methods' forecasts, in the format of
# peer-sets.ts. It needs npm, and the R packages forecast, jsonlite, tmap, dslabs, tsibbledata and surveillance.
suppressMessages(library(forecast))
folder <- commandArgs(TRUE)[1]
dir.create(folder, showWarnings = FALSE, recursive = TRUE)

peers <- list(
  theta = function(y, h) thetaf(y, h, level = 95),
  damped = function(y, h) forecast(ets(y, damped = TRUE), h, level = 95),
  ets = function(y, h) forecast(ets(y), h, level = 95),
  arima = function(y, h) forecast(auto.arima(y), h, level = 95)
)

# Every series has the same `times`, and is cut at each of the `known` lengths.
write_set <- function(name, values, times, known = numeric(), h = numeric()) {
  values <- Filter(function(y) length(y) == length(times) && !anyNA(y), values)
  cuts <- expand.grid(n = known, s = seq_along(values))
  cases <- Map(function(s, n) {
    past <- ts(values[[s]][1:n])
    if (past[n] <= 0 || sd(past) == 0) return(NULL)
    stored <- lapply(peers, function(peer) {
      made <- suppressWarnings(peer(past, max(h)))
      round(1e4 * c(made$mean[h], made$upper[h] - made$mean[h]) / past[n])
    })
    c(list(s = s - 1, n = n), stored)
  }, cuts$s, cuts$n)
  series <- unname(Map(function(id, y) list(id = id, t = times, y = y), names(values), values))
  set <- list(h = I(h), series = series, cases = Filter(Negate(is.null), cases))
  jsonlite::write_json(set, file.path(folder, paste0(name, ".json")), auto_unbox = TRUE, digits = NA)
}

by_place <- function(table, place, time, value, times) {
  rows <- table[table[[time]] %in% times, ]
  rows <- rows[order(rows[[time]]), ]
  split(rows[[value]], as.character(rows[[place]]))
}

data(metro, package = "tmap")
decades <- seq(1950, 2010, 10)
counts <- as.matrix(as.data.frame(metro)[paste0("pop", decades)])
write_set("world-cities", split(counts, seq_len(nrow(counts))), decades, 4:5, 1:2)

diseases <- dslabs::us_contagious_diseases
decades <- seq(1930, 2010, 10)
people <- unique(diseases[c("state", "year", "population")])
write_set("us-states", by_place(people, "state", "year", "population", decades), decades, 5:7, 1:2)

# The years before the vaccine.
years <- 1928:1962
measles <- diseases[diseases$disease == "Measles", ]
write_set("measles", by_place(measles, "state", "year", "count", years), years, c(15, 22, 30), 1:5)

years <- 1980:2015
economy <- as.data.frame(tsibbledata::global_economy)
write_set("gdp", by_place(economy, "Code", "Year", "GDP", years), years, c(15, 30), 1:6)
write_set("exports", by_place(economy, "Code", "Year", "Exports", years), years, c(15, 30), 1:6)
deaths <- by_place(dslabs::gapminder, "country", "year", "infant_mortality", years)
write_set("infant-deaths", deaths, years, c(15, 30), 1:6)

# The first 20 weeks of 2008, in the districts that had 50 cases or more.
data(fluBYBW, package = "surveillance")
totals <- lapply(as.data.frame(fluBYBW@observed[7 * 52 + 1:20, ]), cumsum)
write_set("influenza", Filter(function(y) y[20] >= 50, totals), 1:20, c(7, 10, 13), 1:4)

# Each release of this package holds one year's legal populations. The steps are uneven, so the peers cannot run.
releases <- c("2016" = "0.8.0", "2019" = "2.0.0", "2020" = "3.0.0", "2021" = "4.0.0", "2023" = "6.0.0")
communes <- do.call(rbind, Map(function(year, release) {
  package <- paste0("@etalab/decoupage-administratif@", release)
  archive <- system2("npm", c("pack", "--silent", "--pack-destination", tempdir(), package), stdout = TRUE)
  untar(file.path(tempdir(), archive), "package/data/communes.json", exdir = tempdir())
  all <- jsonlite::fromJSON(file.path(tempdir(), "package/data/communes.json"))
  # Every tenth department.
  cbind(year, all[all$type == "commune-actuelle" & grepl("^[0-8]1", all$code), c("code", "population")])
}, as.numeric(names(releases)), releases))
years <- as.numeric(names(releases))
write_set("communes", by_place(communes, "code", "year", "population", years), years)
