Sys.setenv(COINTSIM_CACHE = tempfile("cache"))

# Three drifting random walks with quarterly dates, and a file that holds them exactly.
set.seed(1)
walk <- function() cumsum(rnorm(200, mean = 1))
walks <- data.frame(
  date = paste0(rep(1980:2029, each = 4), "Q", 1:4),
  a = walk(), b = walk() * 1e-7, c = walk() * 1e7
)
walks_file <- tempfile(fileext = ".csv")
writeLines(
  c("date,a,b,c", sprintf("%s,%.17g,%.17g,%.17g", walks$date, walks$a, walks$b, walks$c)),
  walks_file
)

# What the package's own jar prints for a command line.
shell <- function(...) {
  words <- c(cointsim:::java_arguments(), unlist(strsplit(c(...), " ", fixed = TRUE)))
  processx::run(cointsim:::java_program(), words)$stdout
}

# R's reader of numbers may miss the last bit, so the tolerance is two of those.
expect_rows <- function(rows, ...) {
  expected <- read.csv(text = shell(..., "--format csv"), na.strings = "", check.names = FALSE)
  testthat::expect_equal(rows, expected, tolerance = 2 * .Machine$double.eps)
}

expect_result <- function(result, ...) {
  printed <- paste0(capture.output(result), "\n", collapse = "")
  # Only the advice is in another language.
  plain <- function(text) {
    gsub("\n(cointsim |[a-z]+\\([\"d]|[^\n]*( --[a-z]|`))[^\n]*", "\n", text)
  }
  testthat::expect_identical(plain(printed), plain(shell(...)))
  expect_rows(result$results, ...)
}

quietly <- function(code) suppressMessages(suppressWarnings(code, classes = "cointsim_warning"))

expect_refusal <- function(code, message) {
  testthat::expect_error(code, message, class = "cointsim_input_error")
}
