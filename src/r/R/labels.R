# The options that name the rows and columns of the data, as a request spells them.

resolved <- function(options, table, data) {
  if (is.null(options[["date_column"]])) {
    options[["date_column"]] <- table$dates
  }
  if (is.null(options[["long"]]) && !isTRUE(options[["transpose"]])) {
    for (key in c("columns", "dummies", "weakly_exogenous", "causing", "caused", "date_column")) {
      check_positions(key, options[[key]], names(table$columns))
    }
  }
  dated <- function(column) inherits(column, c("Date", "POSIXt", "yearqtr", "yearmon"))
  chosen <- options[["date_column"]]
  dates <- Filter(dated, if (is.character(chosen)) table$columns[chosen] else table$columns)
  times <- if (inherits(data, "ts")) data else if (length(dates) == 1) dates[[1]]
  for (key in intersect(c("start", "end"), names(options))) {
    options[key] <- list(row_named(options[[key]], times, key))
  }
  if (is.list(options[["breaks"]]) && !is.object(options[["breaks"]])) {
    options[["breaks"]] <- lapply(options[["breaks"]], row_named, times, "breaks")
  }
  options
}

# Java reads a number as a name where it can, and R's users mean a position.
check_positions <- function(key, value, names) {
  if (is.numeric(value)) {
    doubtful <- value[which(match(sprintf("%.0f", value), names) != value)]
    if (length(doubtful) > 0) {
      refuse(
        "`", key, "` has ", doubtful[1], ", which is the name of one column and could be the ",
        "position of another; give the names, as strings"
      )
    }
  }
}

# A bound as `window` takes it, or as a day or a local time among times.
row_named <- function(bound, times, key) {
  if (is.numeric(bound) && length(bound) == 2) {
    period_named(bound, times, key)
  } else if (inherits(times, "ts") && is.numeric(bound) && isTRUE(bound %% 1 != 0)) {
    time_named(bound, times, key)
  } else if (inherits(times, "POSIXt") && isFALSE(is.na(bound))) {
    clock_named(bound, as.POSIXct(times), key)
  } else {
    bound
  }
}

period_named <- function(bound, times, key) {
  per_year <- periods_in_year(times)
  if (anyNA(bound) || any(bound %% 1 != 0) || bound[2] < 1 || isTRUE(bound[2] > per_year)) {
    refuse("`", key, "` is no year and period of these data; give one like c(1980, 1)")
  }
  time <- bound[1] + (bound[2] - 1) / per_year
  if (inherits(times, "ts")) {
    time_named(time, times, key)
  } else if (is.null(times)) {
    # Java reads this as a quarter or as a month, whichever the data have.
    sprintf("%.0f:%.0f", bound[1], bound[2])
  } else if (is.na(per_year)) {
    refuse("`", key, "` is a period, but the rows are not quarters or months; give a date")
  } else {
    spell_periods(time, per_year)
  }
}

periods_in_year <- function(times) {
  if (inherits(times, "ts")) {
    return(stats::frequency(times))
  }
  if (inherits(times, c("Date", "POSIXt"))) {
    times <- as.numeric(as.Date(times)) / 365.25
  }
  count <- round(1 / stats::median(diff(sort(unique(as.numeric(times))))))
  if (isTRUE(count %in% c(4, 12))) count else NA
}

time_named <- function(time, series, key) {
  sign <- if (key == "end") -1 else 1
  inside <- sign * (as.vector(stats::time(series)) - time) > -getOption("ts.eps")
  edge(row_labels(series), which(inside), key)
}

clock_named <- function(bound, times, key) {
  rows <- order(times, na.last = NA)
  text <- if (is.character(bound) || inherits(bound, "Date")) sub("T", " ", as.character(bound))
  after <- if (inherits(bound, "POSIXt")) {
    as.numeric(times[rows]) - as.numeric(as.POSIXct(bound))
  } else if (isTRUE(grepl("^[0-9]{4}-[0-9]{2}-[0-9]{2}( [0-9]{2}(:[0-9]{2}){0,2})?$", text))) {
    digits <- function(x) as.numeric(gsub("[^0-9]", "", substr(x, 1, nchar(text))))
    digits(format(times[rows], "%Y-%m-%d %H:%M:%S")) - digits(text)
  } else {
    return(bound)
  }
  edge(spell_dates(times), rows[if (key == "end") after <= 0 else after >= 0], key)
}

edge <- function(labels, inside, key) {
  if (length(inside) == 0) {
    refuse("`", key, "` leaves no rows; the data have ", labels[1], " to ", labels[length(labels)])
  }
  labels[inside[if (key == "end") length(inside) else 1]]
}
