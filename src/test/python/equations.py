"""The tests of Phillips and Ouliaris (1990), and of Horvath and Watson (1995)."""
import numpy as np

from regression import beside, constant, ols, residuals


def phillips_ouliaris(data, bandwidth):
    """Z_alpha and Z_t of the first series on a constant and the others.

    The divisors are those of Hamilton (1994, section 19.2): the autoregression's rows for the
    autocovariances, and one fewer for the variance in the t ratio.
    """
    gap = residuals(data[:, :1], beside(constant(data), data[:, 1:]))
    (root,), (error,) = ols(gap[1:], gap[:-1])
    shocks = (gap[1:] - root * gap[:-1])[:, 0]
    rows = len(shocks)
    covariances = np.array([shocks[j:] @ shocks[:rows - j] for j in range(bandwidth + 1)]) / rows
    bartlett = 1 - np.arange(1, bandwidth + 1) / (bandwidth + 1)
    one_sided = bartlett @ covariances[1:]
    long_run = covariances[0] + 2 * one_sided
    scale = rows / np.linalg.norm(gap[:-1])
    z = rows * (root - 1) - one_sided * scale**2
    tau = (np.sqrt(covariances[0]) * (root - 1) / error - one_sided * scale) / np.sqrt(long_run)
    return z, tau


def horvath_watson(model, vectors):
    """The Wald statistic of no adjustment to the rows of `vectors`, with Omega divided by T."""
    shocks = residuals(model.r0, model.r1 @ np.transpose(vectors))
    explained = model.r0 - shocks
    omega = shocks.T @ shocks / model.observations
    return np.trace(np.linalg.solve(omega, explained.T @ explained))
