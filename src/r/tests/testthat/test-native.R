denmark <- read.csv(system.file("extdata", "denmark.csv", package = "cointsim"))
trace <- function(...) quietly(test("johansen", ...))$results$value[1]

test_that("leftover row numbers are not dates", {
  newest <- denmark[55:1, ]
  rownames(newest) <- NULL
  sorted <- as.matrix(newest[order(newest$date), -1])
  expect_identical(rownames(sorted)[1], "55")
  expect_equal(trace(sorted, lags = 2), 48.8037, tolerance = 1e-6)
  drawn <- c(9, 9, 55:10)
  expect_identical(trace(denmark[drawn, -1]), trace(unname(as.matrix(denmark[-1])[drawn, ])))
  rownames(sorted) <- 2000:1946
  expect_warning(cointsim:::row_labels(sorted), "column named date")
  rownames(sorted) <- 1946:2000
  expect_identical(trace(sorted, start = 1950), trace(denmark[5:55, ]))
})

test_that("start and end select what window does", {
  for (per_year in c(1, 4, 12, 52)) {
    series <- ts(walks[-1], start = 1980, frequency = per_year)
    from <- c(1981, min(per_year, 2))
    to <- c(1980 + 150 %/% per_year, per_year)
    expect_identical(trace(series, start = from, end = to), trace(window(series, from, to)))
  }
  series <- ts(walks[-1], start = 1980, frequency = 4)
  days <- seq(as.Date("1980-01-01"), by = "quarter", length.out = 200)
  expected <- trace(walks[6:200, ])
  expect_identical(trace(series, start = 1981.25), expected)
  expect_identical(trace(walks, start = c(1981, 2)), expected)
  expect_identical(trace(transform(walks, date = days), start = c(1981, 2)), expected)
  expect_refusal(trace(series, start = c(1981, 5)), "no year and period")
  hours <- transform(walks, date = as.POSIXct("2020-01-01", tz = "Europe/Rome") + 3600 * 0:199)
  expect_identical(
    trace(hours, start = "2020-01-01 10:00", end = as.Date("2020-01-03")), trace(walks[11:72, ])
  )
  expect_refusal(trace(stats::setNames(walks[-1], 0:2), columns = 1:2), "give the names")
})

test_that("the data may come first", {
  expected <- test("johansen", walks)$results
  expect_identical(test(walks, "johansen")$results, expected)
  expect_identical(test(walks_file, "johansen")$results, expected)
  expect_identical(coef(quietly(fit(walks_file, "ols"))), coef(quietly(fit("ols", walks))))
  expect_refusal(test(walks, "adff"), "did you mean 'adf'")
})

test_that("only a call that names a test is cointsim's", {
  word <- "a"
  expect_identical(table(word), base::table(word))
  expect_identical(table(NA_character_, useNA = "ifany"), base::table(NA_character_, useNA = "i"))
  expect_identical(table("adf", "kpss"), base::table("adf", "kpss"))
  expect_identical(merge(walks_file, walks_file), base::merge(walks_file, walks_file))
  expect_identical(table("kpss"), cointsim_table("kpss"))
  expect_refusal(cointsim_table("kpsss"), "did you mean")
  skip_if_not_installed("zoo")
  a <- zoo::zoo(1:3)
  expect_identical(merge(a, b = a, log(a)), base::merge(a, b = a, log(a)))
})

test_that("a regression has the methods of lm", {
  ours <- quietly(fit("ols", denmark, dependent = "d(LRM)", regressors = c("LRY(-1)", "IBO")))
  theirs <- lm(diff(LRM) ~ LRY[-55] + IBO[-1], denmark)
  for (method in c(coef, vcov, residuals, fitted, predict, nobs, AIC, BIC, confint.default)) {
    expect_equal(unname(method(ours)), unname(method(theirs)))
  }
  expect_named(coef(ours), c("const", "LRY(-1)", "IBO"))
  expect_named(residuals(ours), denmark$date[-1])
  expect_equal(unname(coef(summary(ours))), unname(coef(summary(theirs))[, 1:2]))
  expect_output(print(summary(ours)), "Durbin-Watson")
  relation <- quietly(test("engle-granger", denmark))
  expect_equal(unname(fitted(relation)), unname(fitted(lm(LRM ~ ., denmark[-1]))))
  for (method in c("ols", "ecm", "dols", "dgls", "fmols")) {
    line <- quietly(fit("long-run", denmark, method = method))
    expect_equal(unname(fitted(line)), drop(cbind(1, as.matrix(denmark[3:5])) %*% coef(line)))
  }
  expect_length(residuals(quietly(fit("ardl", denmark, lags = 3))), 52)
  expect_refusal(predict(ours, newdata = denmark), "only `n.ahead`")
  expect_refusal(residuals(test("johansen", walks)), "has no residuals")
})

test_that("a VECM has them too", {
  model <- quietly(fit("vecm", denmark, rank = 4, lags = 2, log = TRUE))
  levels <- embed(log(as.matrix(denmark[-1])), 3)
  var <- lm(levels[, 1:4] ~ levels[, 5:12])
  expect_equal(unname(fitted(model)), unname(fitted(var)))
  expect_identical(dimnames(residuals(model)), list(denmark$date[-(1:2)], names(denmark)[-1]))
  expect_identical(attr(logLik(model), "df"), length(coef(var)) + 10)
  expect_equal(unname(coef(model, "gamma")), model$estimates$gamma)
  expect_identical(rownames(coef(model)), names(denmark)[-1])
  ahead <- predict(model, n.ahead = 2)$pred
  expect_equal(unname(ahead["1987Q4", ]), drop(c(1, levels[53, 1:8]) %*% coef(var)))
  expect_refusal(vcov(model), "errors = TRUE")
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  plot(model)
  expect_gt(graphics::par("usr")[2], 53)
  plot(quietly(test("johansen", denmark)))
  expect_equal(graphics::par("usr")[2], 48.8, tolerance = 0.05)
})

test_that("a result does not take its residuals from a file that has changed", {
  file <- tempfile(fileext = ".csv")
  write.csv(denmark, file, row.names = FALSE)
  model <- quietly(fit("ols", file))
  write.csv(denmark[-1, ], file, row.names = FALSE)
  expect_refusal(residuals(model), "has changed")
})

test_that("many samples are those of a study", {
  config <- list(dgp = list(kind = "random-walk", variables = 2, sample_size = 30))
  samples <- generate(config, samples = 1500, seed = 3)
  expect_identical(dim(samples), c(1500L, 30L, 2L))
  expect_equal(samples[1400, , ], as.matrix(generate(config, replication = 1400, seed = 3)))
  expect_refusal(generate(config, samples = 0), "give from 1")
})

test_that("advice is R, and the package has its notices", {
  data <- denmark
  first <- quietly(analyse(data, columns = c("IBO", "IDE"), replications = 99))
  expect_match(first$text, first$commands[1], fixed = TRUE)
  expect_identical(quietly(eval(str2lang(first$commands[2])))$columns, c("IBO", "IDE"))
  expect_refusal(test("johansen", data, ecdet = "const"), 'that is `case = "rconst"`')
  expect_true(nzchar(system.file("NOTICE.md", package = "cointsim")))
})

test_that("a list is sent as a definition", {
  definition <- list(series = "y", statistics = list(z = list(value = "T"), a = list(value = "1")))
  sent <- list()
  real <- cointsim:::ask
  on.exit(utils::assignInNamespace("ask", real, "cointsim"))
  utils::assignInNamespace("ask", function(members, quiet) {
    sent[[length(sent) + 1]] <<- members
    list(status = 0)
  }, "cointsim")
  test(definition, walks)
  test(walks, definition)
  simulate(definition)
  table(definition)
  pvalue(definition, -2)
  expect_identical(
    vapply(sent, `[[`, "", "definition"),
    rep('{"series":"y","statistics":{"z":{"value":"T"},"a":{"value":"1"}}}', 5)
  )
  expect_identical(sent[[5]][["arguments"]], "[-2]")
})
