"""The terms of a vector error-correction model, and Johansen's analysis of them."""
import numpy as np

from regression import beside, canonical_vectors, constant, residuals, squared_correlations


class Vecm:
    """A model with two or more lags in levels, whose constant is free or lies in the relations.

    `changes`, `lagged_changes` and `levels` are net of a free constant. `r0` and `r1` are the
    changes and the levels net of the lagged changes too.
    """

    def __init__(self, data, lags, restricted_constant=False):
        steps = np.diff(data, axis=-2)
        changes = steps[..., lags - 1:, :]
        lagged = beside(*(steps[..., lags - 1 - i:-i, :] for i in range(1, lags)))
        levels = data[..., lags - 1:-1, :]
        if restricted_constant:
            levels = beside(levels, constant(levels))
        else:
            changes, lagged, levels = (
                block - block.mean(axis=-2, keepdims=True) for block in (changes, lagged, levels))
        self.observations, self.variables = changes.shape[-2:]
        self.changes, self.lagged_changes, self.levels = changes, lagged, levels
        self.r0, self.r1 = residuals(changes, lagged), residuals(levels, lagged)

    def trace(self):
        """The trace statistic of rank 0."""
        return -self.observations * np.log1p(-squared_correlations(self.r0, self.r1)).sum(axis=-1)

    def vectors(self):
        """Johansen's eigenvectors as columns, by falling eigenvalue."""
        return canonical_vectors(self.r1, self.r0)
