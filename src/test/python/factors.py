"""The common factors of Gonzalo and Granger (1995). Equation numbers are theirs."""
import numpy as np

from regression import canonical_vectors, squared_correlations


def weights(model, rank):
    """Theorem 1: the combinations of the changes that the levels predict least.

    Each has unit variance. Its sign is arbitrary, and is chosen to make the first entry positive.
    """
    vectors = canonical_vectors(model.r0, model.r1)[:, rank:]
    return vectors * np.sign(vectors[0])


def span_test(model, rank, span):
    """Theorem 3: the ratio (32) for weights that combine the rows of `span`, and its degrees."""
    count = model.variables - rank
    free = squared_correlations(model.r0, model.r1)[-count:]
    confined = squared_correlations(model.r0 @ np.transpose(span), model.r1)[-count:]
    statistic = model.observations * (np.log1p(-free) - np.log1p(-confined)).sum()
    return statistic, count * (model.variables - len(span))
