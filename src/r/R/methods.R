# The methods that R's models have. What a result lacks is got by making its call again.

# nolint start: object_name_linter. These are methods of other packages' generics.
coef.cointsim_result <- function(object, name = NULL, errors = FALSE, ...) {
  relation <- unlist(object[["details"]][["coefficients"]])
  if (is.null(name) && !errors && length(relation) > 0) {
    return(relation)
  }
  known <- intersect(names(object[["estimates"]]), object$results$parameter)
  if (length(known) == 0) {
    refuse("this result has no such estimates; `fit` gives some")
  }
  name <- c(name, known)[1]
  if (!name %in% known) {
    refuse("this result has no labelled '", name, "'; choose from: ", toString(known))
  }
  rows <- object$results[object$results$parameter == name, ]
  values <- as.numeric(rows[[if (errors) "se" else "value"]])
  if (all(rows$column == "estimate")) {
    return(stats::setNames(values, rows$row))
  }
  keys <- unname(rows[c(if (!anyNA(rows$lag)) "lag", "row", "column")])
  tapply(values, lapply(keys, function(key) factor(key, unique(key))), identity)
}

vcov.cointsim_result <- function(object, ...) {
  if (is.null(object[["covariance"]])) {
    refuse("only a single equation has a covariance matrix; try `coef(x, errors = TRUE)`")
  }
  structure(object[["covariance"]], dimnames = rep(list(names(stats::coef(object))), 2))
}

nobs.cointsim_result <- function(object, ...) {
  if (is.null(object[["observations"]])) {
    refuse("only the result of `test` or `fit` has a number of observations")
  }
  object[["observations"]]
}

logLik.cointsim_result <- function(object, ...) {
  if (is.null(object[["log_likelihood"]])) {
    refuse("only the result of `fit` has a likelihood")
  }
  structure(
    object[["log_likelihood"]],
    df = parameters(object), nobs = stats::nobs(object), class = "logLik"
  )
}

residuals.cointsim_result <- function(object, ...) explained(object)$residuals

fitted.cointsim_result <- function(object, ...) {
  parts <- explained(object)
  parts$actual - parts$residuals
}

predict.cointsim_result <- function(object, n.ahead = NULL, ...) {
  if (...length() > 0) {
    refuse("`predict` takes only `n.ahead`; put future values of regressors in the data")
  }
  if (!identical(model_name(object), "vecm")) {
    if (!is.null(n.ahead)) {
      refuse("only a VECM forecasts; use `fit(\"vecm\", ...)`")
    }
    return(stats::fitted(object))
  }
  if (!is.null(n.ahead) || is.null(object$estimates[["forecast"]])) {
    more <- list(forecast = c(n.ahead, 1)[1], bands = "asymptotic")
    object <- new_result(again(object, more, c("rows", "json")))
  }
  labels <- list(object[["forecast_dates"]], object[["columns"]])
  list(
    pred = structure(object$estimates[["forecast"]], dimnames = labels),
    se = structure(object$standard_errors[["forecast"]], dimnames = labels)
  )
}

summary.cointsim_result <- function(object, ...) {
  estimates <- object[["estimates"]][["coefficients"]]
  coefficients <- if (!is.null(estimates)) {
    cbind(Estimate = stats::coef(object), "Std. Error" = stats::coef(object, errors = TRUE))
  }
  structure(
    list(text = object$text, results = object$results, coefficients = coefficients),
    class = "summary.cointsim_result"
  )
}

print.summary.cointsim_result <- function(x, ...) print.cointsim_result(x)

plot.cointsim_result <- function(x, ...) {
  if (is.null(x[["residuals"]]) && !is.null(x$results[["cv5"]])) {
    plot_statistics(x$results, ...)
  } else {
    plot_fit(lapply(explained(x), as.matrix), ...)
  }
  invisible(x)
}
# nolint end

model_name <- function(object) tolower(attr(object, "request")$arguments[[1]])[1]

# The free parameters, with the variances. They are counted only where that is plain.
parameters <- function(object) {
  estimates <- object$estimates
  if (!is.null(estimates[["coefficients"]])) {
    plain <- all(object[["method"]] %in% c("ols", "dols", "ecm"))
    return(if (plain) length(unlist(estimates)) + 1 else NA)
  }
  options <- names(Filter(length, attr(object, "request")$options))
  if (!identical(model_name(object), "vecm") || any(grepl("span|pattern", options))) {
    return(NA)
  }
  series <- length(object$columns)
  free <- unlist(estimates[c("beta", "alpha", "gamma", "deterministic", "exogenous")])
  length(free) - object$rank^2 + series * (series + 1) / 2
}

# The answer to a result's call with some more options, and without its files and its extras.
again <- function(object, more, parts) {
  request <- attr(object, "request")
  if (is.null(request)) {
    refuse("this needs the result of `fit` or `test`; `cointsim_html` has the charts of any result")
  }
  extras <- c("report", "charts", "residuals", "components", "responses", "shock", "coverage")
  options <- c(request$options[setdiff(names(request$options), c(extras, names(more)))], more)
  answer <- suppressWarnings(
    answer_to(request$command, request$arguments, options, request$data, NULL, parts, TRUE),
    classes = "cointsim_warning"
  )
  figure <- function(rows) rows$value[c(1, 2)]
  if (!identical(figure(as_frame(answer$rows)), figure(object$results))) {
    refuse("the data file has changed since this result was made; make the call again")
  }
  answer
}

# The `actual` values of what a model explains, and the `residuals`, named by their dates.
explained <- function(object) {
  name <- model_name(object)
  own <- any(name %in% c("vecm", "long-run", "engle-granger"))
  if (!own && is.null(object[["covariance"]]) && is.null(object[["residuals"]])) {
    refuse(
      "this result has no residuals; a VECM and a single equation have them, and `cointsim_html` ",
      "has the charts of any result"
    )
  }
  filed <- own || !is.null(object[["residuals"]])
  answer <- again(object, list(residuals = if (filed) TRUE), c("rows", "series"))
  dated <- function(columns) {
    frame <- as_frame(columns)
    structure(as.matrix(frame[-1]), dimnames = list(frame[[1]], names(frame)[-1]))
  }
  if (!filed) {
    both <- dated(answer$regression)
    return(list(actual = both[, 1], residuals = both[, 2]))
  }
  errors <- dated(answer$files$residuals)
  series <- dated(answer$series)
  explains <- match(object$columns[seq_len(ncol(errors))], colnames(series))
  actual <- series[match(rownames(errors), rownames(series)), explains, drop = FALSE]
  list(actual = drop(actual), residuals = drop(errors))
}

plot_fit <- function(parts, ...) {
  errors <- parts$residuals
  before <- graphics::par(mfrow = c(min(ncol(errors), 4), 2), mar = c(2.5, 2.5, 2, 1))
  on.exit(graphics::par(before))
  ticks <- unique(round(seq(1, nrow(errors), length.out = 5)))
  panel <- function(lines, title) {
    graphics::matplot(lines, type = "l", xaxt = "n", ylab = "", ...)
    graphics::axis(1, ticks, rownames(errors)[ticks])
    graphics::mtext(title, line = 0.3, cex = 0.8)
  }
  for (j in seq_len(ncol(errors))) {
    actual <- parts$actual[, j]
    panel(cbind(actual, actual - errors[, j]), paste(colnames(errors)[j], "actual and fitted"))
    panel(errors[, j], paste(colnames(errors)[j], "residuals"))
    graphics::abline(h = 0, col = "grey")
  }
}

# The leading statistic's values, each with a bar at its 5% critical value.
plot_statistics <- function(rows, ...) {
  rows <- rows[rev(which(rows$statistic == rows$statistic[1])), ]
  keys <- intersect(c("series", "dependent", "regressor"), names(rows))
  graphics::dotchart(
    rows$value, do.call(paste, rows[if (length(keys) > 0) keys else "hypothesis"]),
    xlim = range(rows$value, rows$cv5, na.rm = TRUE), pch = 19,
    xlab = paste(rows$statistic[1], "(dots) and its 5% critical value (bars)"), ...
  )
  graphics::points(as.numeric(rows$cv5), seq_len(nrow(rows)), pch = "|")
}
