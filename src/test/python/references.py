"""Prints the expected values of the Java tests that cite NumPy, each after its test's class.

They are computed from the papers' formulas with NumPy and SciPy, and never by cointsim.
"""
import argparse
from functools import partial
from itertools import islice

import numpy as np
from scipy import stats

import cycles
import equations
import experiments
import factors
import generators
import monte_carlo
import root_bounds
import samples
from vecm import Vecm

# The limit's 5% point for four trends and a restricted constant: MacKinnon, Haug and Michelis.
ASYMPTOTIC_TRACE = 54.079
COMMANDS = "CommonFeaturesCommandsTest"


def show(test, label, *values, form=".12g"):
    print(f"{test}: {label} = " + ", ".join(format(value, form) for value in values))


def show_simulated(test, label, estimate):
    value, error = estimate
    print(f"{test}: {label} = {value:.5f} (se {error:.5f})")


def streams():
    stream = partial(generators.stream, seed=1, block=3, cell=2)
    show("BlockTest", "first words", *islice(stream(), 3), form="#018x")
    pair = generators.normal_pair(generators.xoshiro(stream()))
    show("NormalsTest", "first pair", *pair, form=".17g")


def common_factors():
    test, model = "CommonFactorsTest", Vecm(samples.us_macro(), lags=2)
    weights = factors.weights(model, rank=2)[:, 0]
    show(test, "canonical weights at rank 2", *weights)
    show(COMMANDS, "weights at rank 2", *weights / weights[0])
    show(test, "lr_weights, df at rank 2", *factors.span_test(model, 2, [[1, 0, 0]]))
    statistic, degrees = factors.span_test(model, 1, [[1, 0, 0], [0, 0, 1]])
    show(f"{test}, {COMMANDS}", "lr_weights, df, p at rank 1",
         statistic, degrees, stats.chi2.sf(statistic, degrees))
    show(COMMANDS, "trace of rank 0", model.trace())


def common_cycles():
    model = Vecm(samples.us_macro(), lags=3)
    for count in (1, 2):
        show(f"CommonCyclesTest, {COMMANDS}", f"lr, df at s = {count}",
             *cycles.rank_test(model, count))
        betas = {"two-stage": model.vectors()[:, 0], "maximum": cycles.maximum(model, count)}
        for name, beta in betas.items():
            show(f"CommonCyclesTest, {COMMANDS}" if count == 2 else "CommonCyclesTest",
                 f"log_det_omega at s = {count}, {name}", cycles.log_det_omega(model, beta, count))


def local_maxima():
    test, model = "LocalMaximaTest", Vecm(samples.two_maxima(), lags=3, restricted_constant=True)
    best, nearest = cycles.maximum(model, 2), cycles.climb(model, 0, 2)
    high, low = (cycles.log_likelihood(model, beta, 2) for beta in (best, nearest))
    show(test, "beta at the higher maximum", *best, form=".6f")
    show(test, "log-likelihood at the higher maximum", high)
    show(test, "its lead over the maximum nearest Johansen's beta", high - low, form=".6f")


def equation_tests():
    test = "EquationTestTest"
    show(test, "Phillips-Ouliaris z, tau", *equations.phillips_ouliaris(samples.ppp(), 12))
    model = Vecm(samples.us_macro(), lags=2)
    show(test, "Horvath-Watson wald", equations.horvath_watson(model, [[1, 0, -1], [0, 1, -1]]))


def latent_roots():
    test, changes = "RootBoundsTestTest", np.diff(samples.us_macro(), axis=0)
    ordinates = int(len(changes) ** 0.6)
    roots = root_bounds.unit_free_roots(changes, ordinates)
    show(test, "observations, ordinates", len(changes), ordinates)
    show(test, "unit-free roots", *roots)
    show(test, "ratio, lower, upper",
         *root_bounds.smallest_share(roots, ordinates, stats.norm.ppf(0.95)))


def four_walks(replications):
    for size in (50, 100):
        traces = monte_carlo.replicate(
            partial(experiments.traces, observations=size), replications, seed=size)
        show_simulated("JohansenFiniteTest", f"5% point of the trace at T = {size}",
                       monte_carlo.quantile(traces, 0.95))
        show_simulated("StudyCommandTest", f"size of the asymptotic 5% test at T = {size}",
                       monte_carlo.mean(traces > ASYMPTOTIC_TRACE))


def tale(replications):
    size = 150
    prices, trend, short_run, long_run, dickey_fuller, lagged_income = monte_carlo.replicate(
        partial(experiments.two_econometricians, observations=size), replications, seed=1)

    def rejections(ratios, degrees):
        return monte_carlo.mean(np.abs(ratios) > stats.t.ppf(0.975, degrees))

    for label, estimate in {
        "rejection rate of t[P = 0]": rejections(prices, size - 2),
        "rejection rate of t[trend = 0]": rejections(trend, size - 2),
        "mean of d(Y)": monte_carlo.mean(short_run),
        "median of Y": monte_carlo.quantile(long_run, 0.5),
        "5% point of t[C(-1) = 0]": monte_carlo.quantile(dickey_fuller, 0.05),
        "rejection rate of t[Y(-1) = 0]": rejections(lagged_income, size - 3),
    }.items():
        show_simulated("EquationCommandsTest", label, estimate)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--replications", type=int, default=10_000, metavar="N",
        help="samples in each simulation (default %(default)s); errors fall as its square root")
    replications = parser.parse_args().replications
    if replications < 100:
        parser.error("--replications must be at least 100, to give a 5% point a standard error")
    streams()
    common_factors()
    common_cycles()
    local_maxima()
    equation_tests()
    latent_roots()
    four_walks(replications)
    tale(replications)


if __name__ == "__main__":
    main()
