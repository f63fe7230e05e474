# The data that users hold, as the columns of a request.

# A list of `columns`, and the name of the one that `dates` the rows if the data's class says so.
data_columns <- function(data) {
  columns <- named_columns(data)
  labels <- row_labels(data)
  if (is.null(labels)) {
    return(list(columns = columns))
  }
  name <- "date"
  while (name %in% tolower(names(columns))) {
    name <- paste0(name, "_index")
  }
  # The labels come last, so that a column's number is the one that it has in the data.
  columns[[name]] <- labels
  list(columns = columns, labels = name, dates = if (inherits(data, c("ts", "zoo"))) name)
}

named_columns <- function(data) {
  if (is.list(data)) {
    columns <- as.list(data)
    check_alignment(columns)
  } else if (is.atomic(data) && !is.factor(data) && length(dim(data)) <= 2) {
    values <- matrix(as.vector(unclass(data)), NROW(data), NCOL(data))
    columns <- lapply(seq_len(ncol(values)), function(j) values[, j])
    names(columns) <- if (is.matrix(data)) colnames(data)
  } else {
    refuse(
      "the data are of class ", class(data)[1],
      "; give a data frame, a time series, a matrix with a row for each observation, or a path"
    )
  }
  given <- if (is.null(names(columns))) character(length(columns)) else names(columns)
  names(columns) <- ifelse(is.na(given) | !nzchar(given), paste0("column", seq_along(given)), given)
  repeated <- anyDuplicated(names(columns))
  if (repeated > 0) {
    refuse(
      "data has two columns named '", names(columns)[repeated], "'; rename one, or leave it out"
    )
  }
  columns
}

# Series in a list would be paired by position, whatever their dates.
check_alignment <- function(columns) {
  series <- Filter(function(column) inherits(column, c("ts", "zoo")), columns)
  if (length(unique(lapply(series, row_labels))) > 1) {
    refuse("the series have different dates; join them first with `cbind`")
  }
}

row_labels <- function(data) {
  if (inherits(data, "zoo")) {
    # An xts series that was read from a file needs its package's methods.
    loadNamespace(if (inherits(data, "xts")) "xts" else "zoo")
    return(zoo::index(data))
  }
  if (inherits(data, "ts")) {
    times <- as.vector(stats::time(data))
    per_year <- stats::frequency(data)
    return(if (per_year %in% c(4, 12)) spell_periods(times, per_year) else times)
  }
  labels <- if (is.data.frame(data)) attr(data, "row.names") else rownames(data)
  if (is.integer(labels)) {
    return(numbered_labels(labels))
  }
  if (is.character(labels)) text_labels(labels)
}

# `as.matrix` and `rbind` turn row numbers into texts such as "55" and "55.1". Numbers are kept only
# if they are plainly dates, and years only if they are in order.
text_labels <- function(labels) {
  if (!all(grepl("^[0-9]{1,7}([.][0-9]+)?$", labels))) {
    return(labels)
  }
  years <- all(grepl("^(1[6-9]|2[01])[0-9]{2}([1-4]|0[1-9]|1[0-2]|[.][0-9]+)?$", labels))
  if (years && (any(nchar(labels) > 4) || !is.unsorted(labels))) {
    return(labels)
  }
  numbered_labels(as.numeric(labels))
}

# Whole numbers are row numbers, unless they are days such as 19740131. Those that may be periods
# get a warning, if the rows would then be out of order or apart.
numbered_labels <- function(numbers) {
  spell <- function(rest) all(grepl(paste0("^(1[6-9]|2[01])[0-9]{2}", rest, "$"), numbers))
  if (length(numbers) > 0 && spell("(0[1-9]|1[0-2])[0-3][0-9]")) {
    return(numbers)
  }
  if (spell("([1-4]|0[1-9]|1[0-2])?") && any(diff(numbers) != 1)) {
    caution(
      "the row names are whole numbers, so they are not read and the rows are taken as they ",
      "stand; if they are dates, put them in a column named date, so that their order and their ",
      "gaps are checked"
    )
  }
  NULL
}

json_data <- function(table, transpose) {
  columns <- table$columns
  if (isTRUE(transpose)) {
    columns <- columns[union(table$labels, names(columns))]
  }
  json_object(vapply(names(columns), function(name) {
    place <- paste0("data, column '", name, "'")
    if (NCOL(columns[[name]]) > 1) {
      refuse(place, " holds a matrix; give each series a column of its own")
    }
    json_array(json_cells(columns[[name]], place))
  }, ""))
}
