"""Least squares and canonical correlations.

The last two axes of an array are dates and variables. Any axes before them count samples, so a
simulation fits a whole batch in one call.
"""
import numpy as np


def transposed(a):
    return np.swapaxes(a, -1, -2)


def beside(*blocks):
    return np.concatenate(blocks, axis=-1)


def constant(like):
    """A column of ones with the samples and dates of another array."""
    return np.ones_like(like[..., :1])


def residuals(y, x):
    """What is left of each column of y after its projection on x."""
    basis = np.linalg.qr(x)[0]
    return y - basis @ (transposed(basis) @ y)


def ols(y, x):
    """The coefficients of one column y on x, and their textbook standard errors."""
    rows, columns = x.shape[-2:]
    factor = np.linalg.qr(beside(x, y), mode="r")
    inverse = np.linalg.inv(factor[..., :-1, :-1])
    coefficients = (inverse @ factor[..., :-1, -1:])[..., 0]
    deviation = np.abs(factor[..., -1, -1:]) / np.sqrt(rows - columns)
    return coefficients, deviation * np.linalg.norm(inverse, axis=-1)


def squared_correlations(y, x):
    """The squared canonical correlations of y and x, largest first. Neither is centred."""
    cosines = transposed(np.linalg.qr(y)[0]) @ np.linalg.qr(x)[0]
    return np.linalg.svd(cosines, compute_uv=False) ** 2


def canonical_vectors(y, x):
    """The combinations of one sample's y that have unit mean square, the most like x first."""
    basis, factor = np.linalg.qr(y)
    rotation = np.linalg.svd(basis.T @ np.linalg.qr(x)[0])[0]
    return np.sqrt(len(y)) * np.linalg.solve(factor, rotation)
