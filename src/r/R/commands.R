# A function for each command. They know no test and no option, which all belong to the jar.

test <- function(name, data, ...) on_data("test", name, data, ...)

fit <- function(name, data, ...) on_data("fit", name, data, ...)

analyse <- function(data, ...) cointsim_run("analyse", data = required(data), ...)

study <- function(config, ...) configured(cointsim_run, "study", config, ...)

generate <- function(config, ..., samples = NULL) {
  if (is.null(samples)) {
    return(configured(rows_of, "generate", config, ...))
  }
  draw <- function(options, parts = list()) {
    do.call(configured, c(list(rows_of, "generate", config, parts = parts), options))
  }
  options <- list(...)
  if (!is.null(options[["out"]])) {
    draw(c(options, samples = samples))
    options[c("out", "format")] <- NULL
  }
  first <- draw(options, "rows")
  file <- tempfile(fileext = ".npy")
  on.exit(unlink(file))
  draw(c(options, samples = samples, out = file))
  stream <- file(file, "rb")
  on.exit(close(stream), add = TRUE, after = FALSE)
  # After the file's header, its last index runs fastest.
  readBin(stream, "raw", 128)
  values <- readBin(stream, "double", samples * prod(dim(first)), endian = "little")
  dim(values) <- c(rev(dim(first)), samples)
  dimnames(values) <- list(names(first), NULL, NULL)
  aperm(values)
}

pvalue <- function(name, values, ...) rows_of("pvalue", c(naming(name), as.list(values)), ...)

cointsim_table <- function(name = NULL, ...) rows_of("table", naming(name), ...)

cointsim_merge <- function(shards, ...) cointsim_run("merge", shards, ...)

cointsim_simulate <- function(config, ...) {
  if (is_definition(config)) {
    return(cointsim_run("simulate", list(config), ...))
  }
  configured(cointsim_run, "simulate", config, ...)
}

# The next three mask functions of base R, and pass on the calls that are meant for those.

table <- function(...) {
  alone <- !any(dots_names(...)[-1] == "")
  if (alone && is_test(first_argument("name", ...))) cointsim_table(...) else base::table(...)
}

merge <- function(...) {
  if (any(dots_names(...)[-1] %in% c("", "x", "y"))) {
    # Methods such as zoo's read the call, so it is made again, before any argument is evaluated.
    call <- sys.call()
    call[[1]] <- quote(base::merge)
    return(eval(call, parent.frame()))
  }
  if (is_path(first_argument("shards", ...))) cointsim_merge(...) else base::merge(...)
}

simulate <- function(...) {
  first <- first_argument("config", ...)
  own <- is_string(first) || (is.list(first) && !is.object(first))
  if (own) cointsim_simulate(...) else stats::simulate(...)
}

cointsim_help <- function(command = NULL, name = NULL) {
  cat(cointsim_run("help", c(command, name))$text)
}

cointsim_run <- function(command, arguments = NULL, ...,
                         data = NULL, config = NULL, html = FALSE, quiet = FALSE) {
  parts <- c("rows", "json", "text", if (isTRUE(html)) "html")
  result <- new_result(answer_to(command, arguments, list(...), data, config, parts, quiet))
  request <- list(command = command, arguments = arguments, options = list(...), data = data)
  structure(result, request = if (command %in% c("test", "fit")) request)
}

# A pipe puts the data first.
on_data <- function(.command, .name, .data, ...) {
  piped <- if (is_string(.name)) {
    is_test(.data) || (is_string(.data) && file.exists(.name) && !grepl("[./]", .data))
  } else {
    is_string(.data) || is_definition(.data)
  }
  if (piped && !is_test(.name)) {
    cointsim_run(.command, naming(.data), data = required(.name), ...)
  } else {
    cointsim_run(.command, naming(.name), data = required(.data), ...)
  }
}

naming <- function(name) if (is.list(name)) list(name) else as.list(name)

# The config of a table may list `statistics` too.
is_definition <- function(x) {
  is.list(x) && !is.object(x) && !is.null(x[["series"]]) &&
    is.list(x[["statistics"]]) && !is.null(names(x[["statistics"]]))
}

# Whether something names or defines a test. The jar listed its tests when the package was built.
is_test <- function(x) {
  if (!is_string(x) || is.na(x) || !validEnc(x)) {
    return(is_definition(x))
  }
  if (is.null(state$tests)) {
    state$tests <- readLines(system.file("java", "tests.txt", package = "cointsim"))
  }
  tolower(trimws(x)) %in% state$tests || endsWith(x, ".test.toml")
}

# Runs a command of which at most the rows are wanted.
rows_of <- function(command, arguments = NULL, ..., config = NULL, quiet = FALSE, parts = "rows") {
  options <- list(...)
  idle <- intersect(c("format", "title", "html"), names(options))
  if (length(idle) > 0 && is.null(options[["out"]])) {
    refuse(
      "`", command, "` returns a data frame, which has no `", idle[1], "`; use `cointsim_run(\"",
      command, "\", ...)` for a result with a text and a page"
    )
  }
  as_frame(answer_to(command, arguments, options, NULL, config, parts, quiet)$rows)
}

answer_to <- function(command, arguments, options, data, config, parts, quiet) {
  members <- c(command = json_value(command, "`command`"), parts = json_value(parts, "parts"))
  if (is_path(data)) {
    arguments <- c(arguments, as.list(data))
  } else if (!is.null(data)) {
    table <- data_columns(data)
    members[["data"]] <- json_data(table, options[["transpose"]])
    options <- resolved(options, table, data)
  }
  if (length(arguments) > 0 && is.list(arguments[[1]])) {
    members[["definition"]] <- json_value(arguments[[1]], "the definition")
    arguments <- arguments[-1]
  }
  members[["arguments"]] <- json_value(unname(lapply(arguments, expanded)), "an argument")
  members[["config"]] <- json_value(config, "`config`")
  members[["options"]] <- json_options(lapply(options, expanded))
  answer <- ask(members, isTRUE(quiet))
  signal_answer(answer)
  answer
}

configured <- function(runner, command, config, ...) {
  if (is.list(config)) runner(command, config = config, ...) else runner(command, config, ...)
}

required <- function(data) {
  if (is.null(data)) {
    refuse("the data are NULL; give a data frame, a time series, a matrix or a path")
  }
  data
}

# R's own functions read ~/ as the home folder, and Java does not.
expanded <- function(value) {
  if (is_string(value) && isTRUE(startsWith(value, "~/"))) path.expand(value) else value
}

is_path <- function(x) is.character(x) && is.null(dim(x)) && !inherits(x, c("ts", "zoo"))

is_string <- function(x) is_path(x) && length(x) == 1

dots_names <- function(...) {
  given <- names(substitute(list(...)))[-1]
  if (is.null(given)) character(...length()) else given
}

# The first of some arguments, unless it has another name than this.
first_argument <- function(.name, ...) {
  if (...length() > 0 && dots_names(...)[1] %in% c("", .name)) ..1
}
