"""Cointegration and unit-root tests, with simulated critical values.

Each of cointsim's commands is a function, and each of its options a keyword argument::

    result = cointsim.test("johansen", frame, case="rconst", diff_lags=1)
    print(result)       # as the command line prints it
    result.results      # its rows, as a data frame

``cointsim.help("test", "johansen")`` lists a command's options.
"""
from importlib.metadata import version

from ._child import stop
from ._commands import (
    analyse, example, fit, generate, merge, pvalue, run, simulate, study, table, test
)
from ._commands import help as help  # noqa: F401 - left out of __all__, to spare the built-in
from ._errors import CointsimError, CointsimWarning, InputError, JavaError
from ._result import Result

__version__ = version("cointsim")
__all__ = [
    "CointsimError",
    "CointsimWarning",
    "InputError",
    "JavaError",
    "Result",
    "analyse",
    "example",
    "fit",
    "generate",
    "merge",
    "pvalue",
    "run",
    "simulate",
    "stop",
    "study",
    "table",
    "test",
]
