# Prints, as CSV, what scripts/cointsim_tables.R says of urca's statistics and of some other values.
# Usage: Rscript run_reader.R PROJECT_FOLDER DENSE.csv USUAL.csv
paths <- commandArgs(trailingOnly = TRUE)
source(file.path(paths[1], "scripts/cointsim_tables.R"))
data <- read.csv(file.path(paths[1], "examples/denmark.csv"), row.names = "date")
dense <- read.csv(paths[2])
usual <- read.csv(paths[3])

tests <- NULL
for (type in c("trace", "eigen")) {
  for (ecdet in c("none", "const", "trend")) {
    tests <- rbind(tests, cointsim_for_urca(urca::ca.jo(data, type, ecdet, K = 2), dense))
  }
  result <- urca::ca.jo(data, type, "none", K = 2)
  last <- cointsim_for_urca(result, dense, drift = TRUE)
  tests <- rbind(tests, last)
}
null <- cointsim_distribution(dense, "const", "maxeig", 1)
for (value in c(1e-30, 4, 1e4)) {
  row <- last[last$trends == 1, ]
  row[c("rank", "value", "p_value", "bound")] <- c(list(NA, value), cointsim_p_value(null, value))
  tests <- rbind(tests, row)
}
write.csv(cbind(tests, exogenous = 0), stdout(), row.names = FALSE, quote = FALSE, na = "")

fails <- function(call) inherits(try(call, silent = TRUE), "try-error")
sparse <- cointsim_distribution(usual, "const", "maxeig", 1)
rough <- cointsim_for_urca(result, usual, drift = TRUE)
stopifnot(
  abs(cointsim_p_value(null, cointsim_critical_value(null, 0.0333))$p_value - 0.0333) < 2e-5,
  identical(rough$cv5, last$cv5),
  is.na(rough$p_value),
  fails(cointsim_p_value(sparse, 3)),
  fails(cointsim_critical_value(sparse, 0.03)),
  fails(cointsim_critical_value(null, 5)),
  fails(cointsim_distribution(dense, "const", "trace", 99))
)
