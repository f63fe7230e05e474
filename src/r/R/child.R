# The Java process that runs `cointsim batch`. docs/reference/batch.md has its protocol.

state <- new.env(parent = emptyenv())

# A long run that is told to stop first saves its checkpoint.
milliseconds_to_stop <- 20000

java_program <- function() {
  home <- Sys.getenv("JAVA_HOME")
  name <- if (.Platform$OS.type == "windows") "java.exe" else "java"
  java <- if (nzchar(home)) file.path(home, "bin", name) else unname(Sys.which(name))
  if (!file.exists(java)) {
    fail_java(
      "cointsim needs Java, but ",
      if (nzchar(home)) paste0("JAVA_HOME is ", home, ", which has no bin/java"),
      if (!nzchar(home)) "none is on the PATH"
    )
  }
  java
}

java_arguments <- function() {
  folder <- system.file("java", package = "cointsim", mustWork = TRUE)
  c(
    paste0("@", file.path(folder, "jvm.options")),
    strsplit(trimws(Sys.getenv("JAVA_OPTS")), "\\s+")[[1]],
    "-jar", file.path(folder, "cointsim.jar")
  )
}

# In the C locale, Java can open only paths in ASCII.
java_environment <- function() {
  locales <- c(Sys.getenv(c("LC_ALL", "LC_CTYPE", "LANG")), "C")
  if (Sys.info()[["sysname"]] == "Linux" && locales[nzchar(locales)][1] %in% c("C", "POSIX")) {
    variables <- Sys.getenv()
    variables[["LC_ALL"]] <- "C.UTF-8"
    unclass(variables)
  }
}

# What a running Java cannot be told has changed.
surroundings <- function() {
  c(getwd(), Sys.getenv(c("JAVA_HOME", "JAVA_OPTS", "COINTSIM_CACHE")))
}

start_child <- function() {
  java <- java_program()
  child <- new.env(parent = emptyenv())
  child$owner <- Sys.getpid()
  child$surroundings <- surroundings()
  child$log <- tempfile("cointsim-")
  child$stop <- paste0(child$log, ".stop")
  child$requests <- 0
  # processx draws random numbers, and the user's stream must not notice.
  seed <- get0(".Random.seed", globalenv(), inherits = FALSE)
  on.exit(restore_seed(seed))
  # processx must not kill it when it is collected, which may happen in a forked R.
  child$process <- tryCatch(
    processx::process$new(
      java,
      c(java_arguments(), "batch", "--parent", child$owner, "--stop-file", child$stop),
      stdin = "|", stdout = "|", stderr = child$log, env = java_environment(),
      cleanup = FALSE, windows_hide_window = TRUE
    ),
    error = function(failure) fail_java("cannot run ", java, ": ", conditionMessage(failure))
  )
  child
}

restore_seed <- function(seed) {
  if (!is.null(seed)) {
    assign(".Random.seed", seed, globalenv()) # nolint: object_name_linter.
  } else if (exists(".Random.seed", globalenv(), inherits = FALSE)) {
    rm(".Random.seed", envir = globalenv())
  }
}

# This R's process, if it has one. One that came through a fork stays the parent's.
own_child <- function() {
  if (identical(state$child$owner, Sys.getpid())) state$child
}

end_process <- function(process, stop_file) {
  on.exit(process$kill())
  if (process$is_alive()) {
    # Windows has no SIGTERM.
    if (.Platform$OS.type == "unix") process$signal(15) else file.create(stop_file)
    process$wait(milliseconds_to_stop)
  }
}

cointsim_stop <- function() {
  child <- own_child()
  if (!is.null(child)) {
    state$child <- NULL
    end_process(child$process, child$stop)
    unlink(c(child$log, child$stop))
  }
  invisible()
}

# processx reads this as it loads. Without it, the workers of parallel are never reaped.
.onLoad <- function(libname, pkgname) { # nolint: object_name_linter.
  if (is.na(Sys.getenv("PROCESSX_NOTIFY_OLD_SIGCHLD", NA))) {
    Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
  }
}

.onUnload <- function(libpath) cointsim_stop() # nolint: object_name_linter.

# How a process ended, with the last that it said.
ending <- function(child) {
  child$process$wait(milliseconds_to_stop)
  words <- trimws(paste(utils::tail(readLines(child$log, warn = FALSE), 20), collapse = "\n"))
  paste0(
    "with status ", child$process$get_exit_status(), if (nzchar(words)) paste0(" (", words, ")")
  )
}

# The answer to a request's members, which are JSON, from a process that is started if need be.
ask <- function(members, quiet) {
  child <- own_child()
  if (!is.null(child) && identical(child$surroundings, surroundings())) {
    answer <- exchange(child, members, quiet)
    if (is.list(answer)) {
      return(answer)
    }
  }
  cointsim_stop()
  state$child <- start_child()
  answer <- exchange(state$child, members, quiet)
  if (!is.list(answer)) {
    fail_java("Java ended as it started, ", answer)
  }
  answer
}

# One more part of an earlier result, or NULL if the process no longer has it.
recall <- function(id, part) {
  child <- own_child()
  if (!is.null(child) && startsWith(id, basename(child$log))) {
    answer <- exchange(child, c(recall = json_texts(id), parts = json_texts(part)), TRUE)
    if (is.list(answer)) answer[[part]]
  }
}

# Gives the answer, or how the process ended if that was before it began the request.
exchange <- function(child, members, quiet) {
  answer <- NULL
  # After an interrupt the work must stop, and its answer must not be taken for the next.
  on.exit(if (is.null(answer)) cointsim_stop())
  child$requests <- child$requests + 1
  # Ids are unique across processes, since a result may be saved and read in another.
  id <- json_texts(sprintf("%s-%.0f", basename(child$log), child$requests))
  line <- json_object(c(id = id, dialect = '"r"', progress = "true", members))
  started <- FALSE
  sent <- send(child$process, c(charToRaw(line), charToRaw("\n")))
  while (sent && length(lines <- receive(child$process)) > 0) {
    for (line in lines) {
      told <- read_line(line, quiet)
      started <- started || isTRUE(told$started)
      answer <- if (is.null(told$status)) answer else told
    }
    if (!is.null(answer)) {
      return(answer)
    }
  }
  if (started) {
    fail("Java ended during the call, ", ending(child), "; the next call starts it again")
  }
  ending(child)
}

# Some of the options in JAVA_OPTS make Java print lines of its own.
read_line <- function(line, quiet) {
  told <- if (startsWith(line, '{"id":')) jsonlite::parse_json(line) else list(progress = line)
  if (!is.null(told$progress) && !quiet) {
    message("cointsim: ", told$progress)
  }
  told
}

# Writes some bytes, a pipeful at a time. Gives FALSE if the process has ended.
send <- function(process, bytes) {
  done <- 0
  while (done < length(bytes)) {
    piece <- bytes[(done + 1):min(length(bytes), done + 65536)]
    left <- tryCatch(process$write_input(piece), error = function(failure) NULL)
    if (is.null(left)) {
      return(FALSE)
    }
    if (length(left) > 0) {
      Sys.sleep(0.001)
    }
    done <- done + length(piece) - length(left)
  }
  TRUE
}

# Waits for one whole line or more. Gives none if the process has ended.
receive <- function(process) {
  pieces <- list()
  repeat {
    process$poll_io(200)
    piece <- tryCatch(process$read_output(), error = function(failure) NULL)
    if (is.null(piece) || (!nzchar(piece) && !process$is_incomplete_output())) {
      return(character())
    }
    pieces[[length(pieces) + 1]] <- piece
    if (endsWith(piece, "\n")) {
      return(strsplit(paste(pieces, collapse = ""), "\n", fixed = TRUE)[[1]])
    }
  }
}
