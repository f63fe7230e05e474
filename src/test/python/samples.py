"""The repository's data files, as arrays with a row for each date."""
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[3]


def read(path):
    """The series of a CSV file that has a header and a first column of dates."""
    return np.genfromtxt(ROOT / path, delimiter=",", skip_header=1)[:, 1:]


def us_macro():
    """Consumption, investment and GDP."""
    return read("examples/us-macro.csv")


def ppp():
    """US prices, the exchange rate and Italian prices."""
    return read("examples/ppp.csv")


def two_maxima():
    """Two price indices and an interest rate."""
    return read("src/test/resources/cases/two-maxima.csv")
