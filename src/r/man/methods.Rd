\name{coef.cointsim_result}
\alias{coef.cointsim_result}
\alias{vcov.cointsim_result}
\alias{nobs.cointsim_result}
\alias{logLik.cointsim_result}
\alias{residuals.cointsim_result}
\alias{fitted.cointsim_result}
\alias{predict.cointsim_result}
\alias{summary.cointsim_result}
\alias{plot.cointsim_result}
\title{The Methods of a Result}
\description{
These give the parts of a result as R's own models do. A method that does not apply signals an error of class
\code{cointsim_input_error}.
}
\usage{
\method{coef}{cointsim_result}(object, name = NULL, errors = FALSE, ...)
\method{vcov}{cointsim_result}(object, ...)
\method{nobs}{cointsim_result}(object, ...)
\method{logLik}{cointsim_result}(object, ...)
\method{residuals}{cointsim_result}(object, ...)
\method{fitted}{cointsim_result}(object, ...)
\method{predict}{cointsim_result}(object, n.ahead = NULL, ...)
\method{summary}{cointsim_result}(object, ...)
\method{plot}{cointsim_result}(x, ...)
}
\arguments{
\item{object, x}{The result of a \link[=cointsim]{command}.}
\item{name}{One of the result's \code{estimates}, such as \code{"alpha"}. The default is the first.}
\item{errors}{Whether to give the standard errors instead.}
\item{n.ahead}{The steps that a VECM forecasts. The default is the fit's \code{forecast}, or else 1.}
\item{...}{For \code{plot}, graphical parameters.}
}
\details{
A result keeps its data and options. \code{residuals}, \code{fitted}, \code{predict} and \code{plot} make its call
again for what it lacks.
}
\value{
\code{coef} gives a named vector, or an array with the names of the series. \code{vcov} gives the covariance matrix
of a single equation's coefficients. \code{residuals} and \code{fitted} give a vector named by the dates, or for a
VECM a matrix, whose fitted values are levels. For a long-run relation the residuals are the spread.
\code{predict} gives a VECM's forecasts \code{pred} and their standard errors \code{se}, or else the fitted values.
}
\examples{
if (nzchar(Sys.which("java"))) {
  model <- fit("vecm", log(EuStockMarkets[1:200, ]), rank = 1)
  print(coef(model, "alpha"))
  print(predict(model, n.ahead = 2))
  cointsim_stop()
}
}
