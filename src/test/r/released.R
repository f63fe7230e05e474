# A program written against the released R package. Each line that it prints is a name, a bar and a
# value. Given the files that scripts/pin-release kept, it checks that their lines still hold.
suppressPackageStartupMessages(library(cointsim, warn.conflicts = FALSE))

facts <- function(name, value) {
  own <- stats::setNames(class(value)[1], paste(name, "class"))
  if (is.list(value)) {
    parts <- lapply(names(value), function(key) facts(paste0(name, "$", key), value[[key]]))
    return(c(own, unlist(parts)))
  }
  c(own, stats::setNames(format(value[1], digits = 15), name))
}

program <- function() {
  frame <- read.csv("examples/denmark.csv")
  walks <- list(kind = "random-walk", variables = 2, sample_size = 30)
  rank <- test("johansen", frame, case = "rconst", lags = 2)
  vecm <- fit("vecm", frame, rank = 1, residuals = TRUE)
  quarters <- ts(frame$IBO, start = c(1974, 1), frequency = 4)
  design <- list(replications = 100, dgp = walks, test = list(list(name = "adf", lags = 1)))
  calls <- list(
    test = as.data.frame(rank),
    class = class(rank),
    observations = rank$observations,
    page = startsWith(cointsim_html(rank), "<!"),
    ts = test("adf", quarters, diff_lags = 1, start = "1976Q1")$results,
    matrix = test("engle-granger", as.matrix(frame[-1]), lags = 2)$results,
    estimates = vecm$estimates,
    residuals = vecm$residuals,
    analyse = analyse(frame[c("IBO", "IDE")], replications = 99)$seed,
    table = table("johansen", case = "const", trends = 1:2),
    pvalue = pvalue("adf", c(-3.2, -1.5), statistic = "tau", case = "const"),
    simulate = simulate("adf", case = "const", replications = 2000)$results,
    generate = generate(list(dgp = walks)),
    study = study(design)$results,
    run = cointsim_run("table", "kpss")$results
  )
  exported <- sort(getNamespaceExports("cointsim"))
  c(stats::setNames(rep("exported", length(exported)), exported), facts("calls", calls))
}

now <- suppressMessages(suppressWarnings(program(), classes = "cointsim_warning"))
files <- commandArgs(trailingOnly = TRUE)
if (length(files) == 0) writeLines(paste(names(now), "|", now))
for (file in files) {
  lines <- strsplit(readLines(file), " | ", fixed = TRUE)
  stopifnot(length(lines) > 0)
  for (line in lines) {
    old <- suppressWarnings(as.numeric(line[2]))
    new <- suppressWarnings(as.numeric(now[line[1]]))
    close <- isTRUE(abs(old - new) <= 1e-9 * max(1, abs(old)))
    if (!close && !identical(line[2], unname(now[line[1]]))) {
      stop(file, ": ", line[1], " was ", line[2], ", is ", now[line[1]])
    }
  }
}
