"""A program written against the released Python package. It prints what it relies on.

Each line is a name, a bar and a value. Without an argument it prints them; given the file that
scripts/pin-release kept of a release, it checks that every line of that file still holds.
"""
import inspect
import math
import sys
import warnings

import numpy as np
import pandas as pd

import cointsim

WALKS = {"kind": "random-walk", "variables": 2, "sample_size": 30}


def facts(name, value):
    """A value's type, and its parts by their places."""
    if isinstance(value, (pd.DataFrame, pd.Series, dict, np.ndarray, list)):
        yield f"{name} type", type(value).__name__
    if isinstance(value, pd.DataFrame):
        for place, column in enumerate(value):
            yield f"{name} column {place}", column
            yield f"{name}.{column}", value[column].tolist()[0]
    elif isinstance(value, dict):
        for key, part in value.items():
            yield from facts(f"{name}.{key}", part)
    elif isinstance(value, np.ndarray):
        yield f"{name} shape", value.shape
        yield f"{name} first", value.flat[0] if value.size else None
    elif not isinstance(value, list):
        yield name, value


def program():
    for name in [*cointsim.__all__, "help"]:
        member = getattr(cointsim, name)
        if inspect.isfunction(member):
            for place, each in enumerate(inspect.signature(member).parameters.values()):
                if each.kind == each.POSITIONAL_OR_KEYWORD:
                    yield f"{name} argument {place}", each.name
        yield name, "class" if inspect.isclass(member) else "function"
    frame = pd.read_csv("examples/denmark.csv", index_col="date")
    rank = cointsim.test("johansen", frame, case="rconst", lags=2)
    vecm = cointsim.fit("vecm", frame, rank=1, residuals=True)
    calls = {
        "test": rank.results,
        "observations": rank.observations,
        "json": rank.json["observations"],
        "text": isinstance(rank.text, str) and rank.html.startswith("<!"),
        "notices": rank.notices,
        "series": cointsim.test("adf", frame["IBO"], diff_lags=1, start="1976Q1").results,
        "array": cointsim.test("engle-granger", frame.to_numpy(), lags=2).results,
        "estimates": vecm.estimates,
        "residuals": vecm.residuals,
        "analyse": cointsim.analyse(frame[["IBO", "IDE"]], replications=99).seed,
        "table": cointsim.table("johansen", case="const", trends=range(1, 3)),
        "pvalue": cointsim.pvalue("adf", [-3.2, -1.5], statistic="tau", case="const"),
        "simulate": cointsim.simulate("adf", case="const", replications=2000).results,
        "generate": cointsim.generate({"dgp": WALKS}),
        "study": cointsim.study(
            {"replications": 100, "dgp": WALKS, "test": [{"name": "engle-granger", "lags": 1}]}
        ).results,
        "run": cointsim.run("table", "kpss").results,
    }
    for name, value in calls.items():
        yield from facts(name, value)


def same(old, new):
    try:
        return old == new or math.isclose(float(old), float(new), rel_tol=1e-9, abs_tol=1e-9)
    except (TypeError, ValueError):
        return False


def main():
    warnings.simplefilter("ignore", cointsim.CointsimWarning)
    now = {name: str(value) for name, value in program()}
    if len(sys.argv) == 1:
        print("\n".join(f"{name} | {value}" for name, value in now.items()))
    for path in sys.argv[1:]:
        with open(path, encoding="utf-8") as file:
            pinned = dict(line.rstrip("\n").split(" | ") for line in file)
        lost = [f"{name} was {old}, is {now.get(name)}"
                for name, old in pinned.items() if not same(old, now.get(name))]
        if lost or not pinned:
            sys.exit("\n".join([f"{path} no longer holds", *lost]))


if __name__ == "__main__":
    main()
