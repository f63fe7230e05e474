"""The common cycles of Warne (2008), with one relation. Equation numbers are his.

The maximum comes from a search without derivatives, which shares no step with the switching and
Newton-Raphson estimators that it checks.
"""
import numpy as np
from scipy.optimize import minimize

from regression import squared_correlations


def eigenvalues(model, beta):
    """Those of the reduced-rank regression of the changes on their lags and the relation."""
    regressors = np.column_stack([model.lagged_changes, model.levels @ beta])
    return squared_correlations(model.changes, regressors)


def log_det_omega(model, beta, cycles):
    """The least log determinant of the shocks' covariance that this beta allows."""
    total = np.linalg.slogdet(model.changes.T @ model.changes / model.observations)[1]
    return total + np.log1p(-eigenvalues(model, beta)[:cycles]).sum()


def log_likelihood(model, beta, cycles):
    fixed = model.variables * (1 + np.log(2 * np.pi))
    return -model.observations / 2 * (fixed + log_det_omega(model, beta, cycles))


def rank_test(model, cycles):
    """The ratio (26) against full rank, at Johansen's beta, and its degrees of freedom."""
    rest = eigenvalues(model, model.vectors()[:, 0])[cycles:]
    regressors = model.lagged_changes.shape[1] + 1
    return -model.observations * np.log1p(-rest).sum(), len(rest) * (regressors - cycles)


def climb(model, start, cycles):
    """The beta, with a first entry of 1, that Nelder and Mead's search finds from an eigenvector.

    `start` counts Johansen's eigenvectors from 0. The search moves over their combinations, and a
    penalty holds its length at 1: with a fixed entry instead, it can run off to infinity.
    """
    vectors = model.vectors()
    result = minimize(
        lambda mix: log_det_omega(model, vectors @ mix, cycles) + (mix @ mix - 1)**2,
        np.eye(len(vectors))[start], method="Nelder-Mead",
        options=dict(xatol=1e-8, fatol=1e-12, maxiter=5000))
    if not result.success:
        raise RuntimeError(f"the search from eigenvector {start} failed: {result.message}")
    beta = vectors @ result.x
    return beta / beta[0]


def maximum(model, cycles):
    """The best of the searches from each eigenvector."""
    return min((climb(model, start, cycles) for start in range(model.variables)),
               key=lambda beta: log_det_omega(model, beta, cycles))
