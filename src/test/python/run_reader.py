"""Prints, as CSV, what scripts/cointsim_tables.py says of statsmodels' statistics and of some other cells.

Usage: run_reader.py PROJECT_FOLDER
"""
import sys

import numpy as np
import pandas as pd
from numpy.testing import assert_raises
from statsmodels.tsa.vector_ar.vecm import coint_johansen

sys.dont_write_bytecode = True
sys.path.insert(0, sys.argv[1] + "/scripts")
from cointsim_tables import Distribution, for_statsmodels

data = pd.read_csv(sys.argv[1] + "/examples/denmark.csv", index_col="date")
tests = [
    for_statsmodels(coint_johansen(data, order, 1), order, 1, drift).assign(exogenous=0)
    for order, drift in [(-1, True), (0, True), (0, False), (1, True)]
]
for trends, exogenous, values in [(1, 0, [1e-30, 0.3, 4, 1e4]), (3, 2, [20, 60]), (20, 0, [700, 800])]:
    null = Distribution("none", "trace", trends, exogenous)
    critical = {f"cv{percent}": null.critical_value(percent / 100) for percent in (10, 5, 1)}
    for value in values:
        p_value, bound = null.p_value(value)
        cell = dict(case="none", statistic="trace", trends=trends, exogenous=exogenous)
        tests.append(pd.DataFrame([dict(cell, value=value, p_value=p_value, bound=bound, **critical)]))
    assert abs(null.p_value(null.critical_value(0.0333))[0] - 0.0333) < 2e-5
pd.concat(tests).to_csv(sys.stdout, index=False)

assert_raises(LookupError, Distribution, "none", "trace", 101)
assert_raises(ValueError, null.critical_value, 5)
assert_raises(ValueError, null.p_value, np.nan)
assert_raises(ValueError, for_statsmodels, coint_johansen(data, 0, 0), 0, 0)

# det_order=1 is no regression of cointsim's, so its case is checked by the size of the test on drifting walks.
random = np.random.default_rng(1)
results = [coint_johansen((0.5 + random.standard_normal((500, 2))).cumsum(axis=0), 1, 1) for _ in range(2000)]
ours = np.mean([result.lr1[0] for result in results] > for_statsmodels(results[0], 1, 1).cv5.to_numpy()[0])
theirs = np.mean([result.lr1[0] > result.cvt[0, 1] for result in results])
print(f"det_order=1 rejects {ours} with our 5% value and {theirs} with its own", file=sys.stderr)
assert abs(ours - 0.05) < 3.5 * np.sqrt(0.05 * 0.95 / len(results)) < theirs - 0.05
