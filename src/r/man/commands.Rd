\name{cointsim}
\alias{cointsim}
\alias{cointsim-package}
\alias{test}
\alias{fit}
\alias{analyse}
\alias{study}
\alias{generate}
\alias{pvalue}
\alias{table}
\alias{merge}
\alias{simulate}
\alias{cointsim_table}
\alias{cointsim_merge}
\alias{cointsim_simulate}
\title{The Commands of cointsim}
\description{
\code{test} tests data for unit roots or cointegration, \code{fit} estimates a model, and \code{analyse} takes a
first look. \code{table} and \code{pvalue} look up critical values and p-values, and \code{simulate} makes new
tables. \code{study} runs a Monte Carlo study, \code{generate} draws one of its data sets, and \code{merge} joins
the shards of a long run.
}
\usage{
test(name, data, ...)
fit(name, data, ...)
analyse(data, ...)
table(...)
pvalue(name, values, ...)
simulate(...)
study(config, ...)
generate(config, ..., samples = NULL)
merge(...)
cointsim_table(name = NULL, ...)
cointsim_simulate(config, ...)
cointsim_merge(shards, ...)
}
\arguments{
\item{name}{A test or a model, such as \code{"johansen"} or \code{"vecm"}. \code{cointsim_help("test")} lists the tests.
A test may also be the path of its definition, or a list with the keys of that file. The data may come first, as from a pipe.}
\item{data}{A data frame, a \code{ts}, \code{zoo} or \code{xts} series, a matrix with a row for each observation,
a numeric vector, or the paths of data files.}
\item{values}{Values of a statistic.}
\item{config}{The path of a TOML file, or a list with its keys.}
\item{samples}{How many of a study's replications to draw, as an array indexed by sample, row and series.}
\item{shards}{The paths of the shards of a run.}
\item{...}{The command's options, with underscores for hyphens, as in \code{diff_lags = 2}; and \code{html} and
\code{quiet}, as for \code{\link{cointsim_run}}. Before those, \code{table} takes the name of a test,
\code{simulate} a name or a config, and \code{merge} a vector of paths.}
}
\details{
\code{cointsim_help("test", "johansen")} prints the options of one test. A list of values is a vector, a switch
is \code{TRUE} or \code{FALSE}, and several vectors are a list of them or a matrix that is not square.

\code{table}, \code{merge} and \code{simulate} mask functions of base R, and pass on the calls that are meant for
those. A call is cointsim's if its only unnamed argument is a test for \code{table}, or some strings for
\code{merge}, or if its first is a single string or a plain list for \code{simulate}. The same three with the prefix
\code{cointsim_} mask nothing.

Bad input signals an error of class \code{cointsim_input_error}, and a missing Java one of class
\code{cointsim_java_error}. Every error also has the class \code{cointsim_error}. Notices about the data and the
method are warnings of class \code{cointsim_warning}.
}
\value{
\code{table}, \code{pvalue} and \code{generate} return a data frame. The others return a list of class
\code{cointsim_result}, which prints as the command line does, and which a notebook shows as a report. It holds
\item{results}{The rows of the command's CSV, as a data frame.}
\item{text}{What the command line prints.}
\item{notices}{What the user should know about the data and the method.}
and each member of the command's JSON, such as \code{estimates} or \code{observations}. It has
\link[=coef.cointsim_result]{the usual methods of a model}.
}
\examples{
if (nzchar(Sys.which("java"))) {
  prices <- log(EuStockMarkets[1:200, ])
  result <- test("johansen", prices, case = "rconst", lags = 2)
  print(result)
  print(table("johansen", case = "const", trends = 1:3))
  cointsim_stop()
}
}
