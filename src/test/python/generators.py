"""The random streams: Philox seeds xoshiro256++, and Box and Muller's transform makes normals."""
from itertools import islice

import numpy as np

MASK = 2**64 - 1


def rotated(word, bits):
    return (word << bits | word >> 64 - bits) & MASK


def xoshiro(seeds):
    """Yields the words of Blackman and Vigna's xoshiro256++, from the next four of `seeds`."""
    a, b, c, d = (int(word) for word in islice(seeds, 4))
    while True:
        yield (rotated((a + d) & MASK, 23) + a) & MASK
        a, b, c, d = a ^ b ^ d, a ^ b ^ c, a ^ c ^ (b << 17 & MASK), rotated(b ^ d, 45)


def stream(seed, block, cell):
    """The words of one cell in one block of replications."""
    return xoshiro(np.random.Philox(key=[seed, cell], counter=[0, 0, block, 0]).random_raw(4))


def normal_pair(words):
    """Two standard normals, from the top 52 bits of the next two words."""
    u, v = ((word >> 12) / 2**52 for word in islice(words, 2))
    angle = np.pi * (2 * v - 1)
    return np.sqrt(-2 * np.log(1 - u)) * np.array([np.cos(angle), np.sin(angle)])
