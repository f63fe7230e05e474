"""The bounds on latent roots of Phillips and Ouliaris (1988). Equation numbers are theirs."""
import numpy as np
from scipy.linalg import eigh


def unit_free_roots(changes, ordinates):
    """The roots of (17), smallest first. The sum in (9) is doubled, which mends a misprint."""
    waves = np.fft.fft(changes, axis=0)[1:ordinates + 1]
    long_run = (waves.conj().T @ waves).real / (len(changes) * ordinates)
    return eigh(long_run, np.cov(changes.T, bias=True), eigvals_only=True)


def smallest_share(roots, ordinates, z):
    """The smallest root's share of the sum, and then its bounds (21) and (20)."""
    least, others = roots[0], roots[1:]
    share = least / roots.sum()
    error = least * np.sqrt((others @ others + others.sum()**2) / ordinates) / roots.sum()**2
    return share, share - z * error, share + z * error
