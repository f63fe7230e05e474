"""The simulated processes, and the statistics of each sample."""
import numpy as np

from regression import beside, constant, ols
from vecm import Vecm


def traces(generator, count, observations):
    """Trace statistics of four random walks from zero, with 2 lags and a restricted constant."""
    walks = generator.standard_normal((count, observations + 2, 4)).cumsum(axis=1)
    return Vecm(walks, lags=2, restricted_constant=True).trace()


def last_term(y, *terms):
    """The coefficient and t ratio of the last of the terms, in a regression with a constant."""
    coefficients, errors = ols(y, beside(constant(y), *terms))
    return coefficients[:, -1], coefficients[:, -1] / errors[:, -1]


def two_econometricians(generator, count, observations):
    """Stock and Watson's (1988) tale, as in configs/two-econometricians.toml.

    Consumption and prices are independent random walks, and income is consumption plus noise. One
    extra date supplies the lags, so that every regression has the same observations.
    """
    shocks = generator.standard_normal((count, observations + 1, 3))
    consumption, prices = np.split(shocks[..., :2].cumsum(axis=1), 2, axis=-1)
    income = consumption + shocks[..., 2:]
    level, lagged = consumption[:, 1:], consumption[:, :-1]
    return np.array([
        last_term(level, prices[:, 1:])[1],
        last_term(level, constant(level).cumsum(axis=1))[1],
        last_term(level - lagged, np.diff(income, axis=1))[0],
        last_term(level, income[:, 1:])[0],
        last_term(level - lagged, lagged)[1],
        last_term(level, lagged, income[:, :-1])[1],
    ])
