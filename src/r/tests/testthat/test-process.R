skip_if_not(dir.exists("/proc/self/task"), "these look at processes in /proc")

endless <- 'simulate("johansen", case = "const", trends = 2, replications = 1e11, threads = 1%s)'

java <- function() {
  cointsim_run("--version")
  cointsim:::state$child$process$get_pid()
}

peek <- function(file) {
  tryCatch(suppressWarnings(readLines(file)), error = function(failure) "")
}

runs <- function(pid) grepl("\\) [^Z]", peek(sprintf("/proc/%d/stat", pid)))

simulating <- function(pid) {
  names <- unlist(lapply(Sys.glob(sprintf("/proc/%d/task/*/comm", pid)), peek))
  any(startsWith(as.character(names), "ForkJoinPool-"))
}

comes_true <- function(condition) {
  deadline <- Sys.time() + 120
  while (!condition() && Sys.time() < deadline) Sys.sleep(0.05)
  condition()
}

# A line may arrive in pieces.
next_line <- function(process) {
  deadline <- Sys.time() + 120
  repeat {
    process$poll_io(1000)
    line <- process$read_output_lines(1)
    if (length(line) > 0 || Sys.time() > deadline) {
      return(line)
    }
  }
}

# Another R, which starts Java and then runs some code.
other_r <- function(code, ...) {
  script <- c(
    "library(cointsim, warn.conflicts = FALSE)",
    'invisible(cointsim_run("--version"))',
    'cat(sprintf("%d\\n", cointsim:::state$child$process$get_pid()))',
    code
  )
  r <- processx::process$new(
    file.path(R.home("bin"), "Rscript"), c("-e", paste(script, collapse = "; ")),
    stdout = "|",
    env = c("current", R_LIBS = paste(.libPaths(), collapse = ":"), R_TESTS = "", ...)
  )
  list(r = r, java = as.integer(next_line(r)))
}

caught <- function(call) {
  paste0(
    "tryCatch(", call, ', interrupt = function(e) cat("interrupted\\n"),',
    ' cointsim_error = function(e) cat(conditionMessage(e), "\\n")); cat(nrow(table("kpss")))'
  )
}

test_that("one process serves until it dies", {
  first <- java()
  expect_refusal(test("johansen", "absent.csv"), "absent.csv")
  expect_identical(java(), first)
  tools::pskill(first, tools::SIGKILL)
  expect_false(java() == first)
})

test_that("a death within a call is an error, and the next call works", {
  other <- other_r(caught(sprintf(endless, "")))
  expect_true(comes_true(function() simulating(other$java)))
  tools::pskill(other$java, tools::SIGKILL)
  expect_match(other$r$read_all_output(), "ended during the call, with status -9.*\n6$")
})

test_that("an interrupt stops the work, and keeps its checkpoint", {
  folder <- tempfile()
  dir.create(folder)
  other <- other_r(
    caught(sprintf(endless, sprintf(', out = "%s/run.h5"', folder))),
    JAVA_OPTS = "-Dcointsim.checkpoint.seconds=0.2"
  )
  expect_true(comes_true(function() "run.h5.checkpoint" %in% dir(folder)))
  other$r$interrupt()
  expect_identical(other$r$read_all_output(), "interrupted\n6")
  expect_false(runs(other$java))
  # Only an orderly stop removes the lock file.
  expect_identical(dir(folder, all.files = TRUE, no.. = TRUE), "run.h5.checkpoint")
})

test_that("Java ends with its parent", {
  other <- other_r("quit()")
  expect_true(comes_true(function() !runs(other$java)))
  other <- other_r(sprintf(endless, ""))
  expect_true(comes_true(function() simulating(other$java)))
  other$r$kill()
  expect_true(comes_true(function() !runs(other$java)))
})

test_that("a forked worker has its own Java, and leaves the parent's", {
  pid <- java()
  work <- function(lags) list(test("johansen", walks, lags = lags)$results, java(), gc())
  forked <- parallel::mclapply(1:2, work, mc.cores = 2)
  expect_identical(lapply(forked, `[[`, 1), lapply(lapply(1:2, work), `[[`, 1))
  others <- vapply(forked, `[[`, 0L, 2)
  expect_length(unique(c(pid, others)), 3)
  expect_true(comes_true(function() !runs(others[1]) && !runs(others[2])))
  expect_identical(java(), pid)
})

test_that("forked workers leave no zombies", {
  # The other R must not inherit what loading the package set in this one.
  Sys.unsetenv("PROCESSX_NOTIFY_OLD_SIGCHLD")
  other <- other_r(c(
    "cointsim_stop(); invisible(parallel::mclapply(1:2, sqrt, mc.cores = 2))",
    'invisible(table("kpss"))',
    "pids <- unlist(parallel::mclapply(1:2, function(i) Sys.getpid(), mc.cores = 2))",
    'cat(pids, "\\n"); Sys.sleep(200)'
  ))
  on.exit(other$r$kill())
  workers <- file.path("/proc", scan(text = next_line(other$r), quiet = TRUE))
  expect_length(workers, 2)
  expect_true(comes_true(function() !any(dir.exists(workers))))
})

test_that("a file stops Java where there are no signals", {
  pid <- java()
  file.create(cointsim:::state$child$stop)
  expect_true(comes_true(function() !runs(pid)))
})

test_that("paths follow the working directory, and a start leaves the seed alone", {
  expected <- test("johansen", walks_file)$results
  before <- setwd(dirname(walks_file))
  on.exit(setwd(before))
  seed <- .Random.seed
  expect_identical(test("johansen", basename(walks_file))$results, expected)
  expect_identical(.Random.seed, seed)
})

test_that("a missing Java is explained", {
  before <- Sys.getenv(c("JAVA_HOME", "PATH"))
  on.exit(do.call(Sys.setenv, as.list(before)))
  home <- tempfile()
  cointsim_stop()
  Sys.setenv(JAVA_HOME = "", PATH = home)
  expect_error(java(), "none is on the PATH; install Java 17", class = "cointsim_java_error")
  Sys.setenv(JAVA_HOME = home)
  expect_error(java(), "no bin/java", class = "cointsim_java_error")
  old <- file.path(home, "bin", "java")
  dir.create(dirname(old), recursive = TRUE)
  writeLines(c("#!/bin/sh", "echo UnsupportedClassVersionError >&2", "exit 1"), old)
  Sys.chmod(old, "755")
  expect_error(java(), "UnsupportedClassVersionError.*Java 17", class = "cointsim_java_error")
})
