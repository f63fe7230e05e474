"""Seeded replications, and summaries of them as pairs of a value and its standard error."""
import numpy as np

BATCH = 1000


def replicate(draw, replications, seed):
    """Joins the batches of `draw(generator, count)`, whose last axis counts the replications."""
    generator = np.random.Generator(np.random.PCG64(seed))
    counts = (min(BATCH, replications - done) for done in range(0, replications, BATCH))
    return np.concatenate([draw(generator, count) for count in counts], axis=-1)


def mean(values):
    return values.mean(), values.std(ddof=1) / np.sqrt(len(values))


def quantile(values, probability):
    """The error is a quarter of the distribution-free interval of two binomial deviations."""
    reach = 2 * np.sqrt(probability * (1 - probability) / len(values))
    low, value, high = np.quantile(values, [probability - reach, probability, probability + reach])
    return value, (high - low) / 4
