"""Three published designs, simulated from their structural equations with nothing of cointsim's.

    python3 src/test/python/designs.py CONFIG_NAME RESULTS.csv

compares each row of `cointsim study configs/CONFIG_NAME.toml --format csv` with NumPy's own, and
fails if one is more than four standard errors away.
"""

import csv
import functools
import sys

import numpy as np

REPLICATIONS = 20_000
LEVEL = 0.05
generator = np.random.default_rng(1)


def normals(rows):
    return generator.standard_normal((REPLICATIONS, rows))


def autoregression(root, shocks):
    series = shocks.copy()
    for t in range(1, series.shape[1]):
        series[:, t] += root * series[:, t - 1]
    return series


def dot(a, b):
    return (a * b).sum(axis=-1, keepdims=True)


def residuals(targets, terms):
    """What is left of each target after some regressors, by Gram-Schmidt."""
    columns = list(terms) + list(targets)
    for _ in terms:
        first, *columns = columns
        columns = [each - dot(each, first) / dot(first, first) * first for each in columns]
    return columns


def last_term(y, x, *others):
    """The coefficient and the t ratio of x."""
    y, x = residuals([y, x], others)
    slope = dot(x, y) / dot(x, x)
    variance = dot(y - slope * x, y - slope * x) / (y.shape[1] - 1 - len(others))
    return slope[:, 0], (slope / np.sqrt(variance / dot(x, x)))[:, 0]


def powers(rows, count):
    return [np.arange(1.0, rows + 1) ** power for power in range(count)]


def dickey_fuller(y, terms):
    return last_term(np.diff(y), y[:, :-1], *powers(y.shape[1] - 1, terms))[1]


@functools.cache
def local_power(size, case, c):
    y = autoregression(1 - c / size, normals(size + 1))
    terms = np.array(powers(size + 1, {"const": 1, "trend": 2}[case]))
    root = 1 - {"const": 7, "trend": 13.5}[case] / (size + 1)

    def quasi(series):
        return np.hstack([series[:, :1], series[:, 1:] - root * series[:, :-1]])

    detrended = y - quasi(y) @ np.linalg.pinv(quasi(terms)) @ terms
    return {"adf": dickey_fuller(y, len(terms)), "df-gls": dickey_fuller(detrended, 0)}


@functools.cache
def common_factor(size, q, b, a=0.5):
    steps = q / (1 - a) * normals(size + 1)
    z = steps.cumsum(axis=1)
    gap = autoregression(1 + b, (a - 1) * steps + normals(size + 1))
    y = z + gap
    return {
        "adf": dickey_fuller(gap, 1),
        "engle-granger": dickey_fuller(residuals([y], [np.ones(size + 1), z])[0], 0),
        "ardl-bounds": last_term(np.diff(y), y[:, :-1], np.ones(size), z[:, :-1], np.diff(z))[1],
    }


@functools.cache
def estimators(a1, sigma, theta, rho=0.8, size=100):
    """The error of each estimate. Each procedure sees T rows and those that its lags take."""
    e = normals(size + 5)
    w = (sigma * (theta * e + np.sqrt(1 - theta**2) * normals(size + 5))).cumsum(axis=1)
    z = autoregression(rho, e)
    y = (w + z) / (1 + a1)
    x = y - z
    one = np.ones(size)
    leads_and_lags = [np.diff(x)[:, k:k + size] for k in range(5)]
    both = [y[:, : size + 1], x[:, : size + 1]]
    r0 = np.stack(residuals([np.diff(each) for each in both], [one]), axis=1)
    r1 = np.stack(residuals([each[:, :-1] for each in both], [one]), axis=1)
    s00, s01, s11 = (p @ q.swapaxes(1, 2) for p, q in [(r0, r0), (r0, r1), (r1, r1)])
    roots, vectors = np.linalg.eig(
        np.linalg.solve(s11, s01.swapaxes(1, 2) @ np.linalg.solve(s00, s01))
    )
    beta = vectors[np.arange(REPLICATIONS), :, roots.argmax(axis=1)]
    return {
        "ols": (last_term(y[:, :size], x[:, :size], one)[0], 1),
        "dols": (last_term(y[:, 3:-2], x[:, 3:-2], one, *leads_and_lags)[0], 1),
        "vecm": (beta[:, 1] / beta[:, 0], -1),
    }


def expected(config, row):
    """NumPy's value of a row, or None for a rate that rests on a table."""
    name, measure = row["procedure"], row["measure"]
    if config == "cointegrating-vector-estimators":
        values, truth = estimators(*(float(row[key]) for key in ("a1", "sigma", "theta")))[name]
        return (
            np.median(values) - truth
            if measure == "median_bias"
            else np.quantile(values, float(row["level"]))
        )
    if measure != "size_adjusted_power":
        return None
    size = int(row["sample_size"])
    if config == "local-power":
        null, other = (local_power(size, row["terms"], c) for c in (0, float(row["c"])))
    else:
        null, other = (common_factor(size, float(row["q"]), b) for b in (0, -0.05))
    return np.mean(other[name] < np.quantile(null[name], LEVEL))


def main(config, results):
    gaps = []
    with open(results, newline="") as file:
        for row in csv.DictReader(file):
            value = expected(config, row)
            if value is not None:
                # A rate of 0 or 1 has no standard error of its own.
                error = float(row["se"]) or 1 / REPLICATIONS
                both = error * np.sqrt(1 + int(row["replications"]) / REPLICATIONS)
                gaps.append((float(row["value"]) - value) / both)
    largest = np.abs(gaps).max()
    print(
        f"{len(gaps)} results; in standard errors, the root mean square gap is "
        f"{np.sqrt(np.mean(np.square(gaps))):.2f} and the largest {largest:.2f}"
    )
    return int(largest > 4)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
