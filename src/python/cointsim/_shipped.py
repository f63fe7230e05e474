"""Looks up the tables inside the jar, without Java.

The jar itself wrote ``tables.json`` when the package was built. That file says which cells each
test has and at which bytes of the HDF5 files they lie, so nothing here names a test. A question
that it does not settle raises :class:`NotShipped`, and goes to Java, which simulates it or
explains its fault.
"""
from __future__ import annotations

import itertools
import json
import math
import re
import struct
import zipfile
from functools import lru_cache
from typing import Any, Iterator, Mapping, NamedTuple

import pandas as pd

from . import _errors, _java, _result
from ._distribution import Distribution

_COUNTS = {"trends": 1, "exogenous": 0}
_LARGEST_COUNT = 1000


class NotShipped(Exception):
    """The shipped tables do not answer a question. The message says why."""


class _Cell(NamedTuple):
    first_columns: dict[str, Any]
    last_columns: dict[str, Any]
    distribution: Distribution

    def row(self, **middle: Any) -> dict[str, Any]:
        replications = self.distribution.replications
        return {**self.first_columns, **middle, "replications": replications, **self.last_columns}


def table(name: Any, options: dict[str, Any], partial: bool = False) -> pd.DataFrame:
    """The rows of the command `table`. A partial one may lack some of the default sizes."""
    rest = dict(options)
    given = _items(rest.pop("levels", [0.1, 0.05, 0.01]))
    cells, notices = _select(name, rest, single=False, partial=partial)
    roughest = min((cell.distribution for cell in cells), key=lambda each: each.replications)
    if given == ["all"]:
        levels = list(roughest.probabilities)
    else:
        levels = list(dict.fromkeys(map(_number, given)))
    if not all(map(roughest.supports, levels)):
        raise NotShipped(
            f"their levels run from {roughest.probabilities[0]} to {roughest.probabilities[-1]}"
        )
    rows = []
    for cell, level in itertools.product(cells, levels):
        value, error = cell.distribution.critical_value(level)
        rows.append(cell.row(level=level, value=value, se=error))
    return _frame(rows, notices)


def pvalue(name: Any, values: list[Any], options: dict[str, Any]) -> pd.DataFrame:
    """The rows of the command `pvalue`."""
    cells, notices = _select(name, options, single=True)
    if len(cells) > 1 or not values:
        raise NotShipped("a p-value needs one distribution, and one value or more")
    rows = []
    for value in map(_number, values):
        p, error, bound = cells[0].distribution.p_value(value)
        rows.append(cells[0].row(value=value, p_value=p, se=error, bound=bound))
        if bound:
            spelled = repr(value).removesuffix(".0")
            notices.append(f"{spelled} lies beyond the table, so its p-value is a bound")
    return _frame(rows, notices)


def _frame(rows: list[dict[str, Any]], notices: list[str]) -> pd.DataFrame:
    _errors.warn(dict.fromkeys(notices))
    return _result.frame({name: [row[name] for row in rows] for name in rows[0]})


def _select(
    name: Any, options: dict[str, Any], single: bool, partial: bool = False
) -> tuple[list[_Cell], list[str]]:
    """The cells that some options ask for, in the command line's order, and notices of gaps."""
    if isinstance(name, Mapping):
        raise NotShipped("a test that a dict defines must be simulated")
    name = _known("test", _fold(name), {test: test for test in _index()})
    test = _index()[name]
    rest = dict(options)
    cases = _names(rest, "case", test["case_names"], single)
    statistics = _names(rest, "statistic", {each: each for each in test["tails"]}, single)
    partial = partial and not rest.keys() & set(test["dimensions"][0]["options"])
    sizes = [_sizes(rest, dimension, single) for dimension in test["dimensions"]]
    for column in _COUNTS.keys() & rest.keys() - {d["column"] for d in test["dimensions"]}:
        # A test that has no use for a column accepts the value that its rows have there.
        if set(_items(rest[column])) == {str(_COUNTS[column])}:
            del rest[column]
    if rest:
        raise NotShipped(f"they do not depend on `{next(iter(rest))}`")
    cells, notices, lacking = [], [], []
    for case, *panel, size, statistic in itertools.product(
        cases or test["cases"], *sizes[1:], sizes[0], statistics or test["usual"]
    ):
        values = [size, *panel]
        place = test["cells"].get(";".join([case, statistic, *values]))
        if isinstance(place, list):
            cells.append(_cell(name, case, statistic, values, place))
        elif place:
            notices.append(f"{place}; those cells are left out")
        elif place == "" and not cases:
            lacking.append(case)
        elif partial:
            key = test["dimensions"][0]["options"][0]
            notices.append(f"{key} {size} is not shipped and needs Java; those cells are left out")
        else:
            asked = [f"{d['options'][0]} {v}" for d, v in _present(test, values)]
            raise NotShipped(f"they lack {name} {statistic}, case {case}, {', '.join(asked)}")
    if not cells:
        raise NotShipped(notices[0].split(";")[0] if notices else "no case has those cells")
    if lacking:
        notices.insert(
            0,
            f"no table with exogenous variables exists for {' or '.join(dict.fromkeys(lacking))},"
            " so those cells are left out",
        )
    return cells, notices


def _cell(name: str, case: str, statistic: str, values: list[str], place: list[int]) -> _Cell:
    test = _index()[name]
    first = dict(test=name, case=case, **_COUNTS, sample_size=None, lags=None, statistic=statistic)
    last = {}
    for dimension, value in _present(test, values):
        if dimension["column"] in _COUNTS:
            first[dimension["column"]] = int(value)
        else:
            last[dimension["column"]] = float(value) if re.fullmatch(r"\d+\.\d+", value) else value
    upper = test["tails"][statistic] == "UPPER"
    file, row, replications = place
    return _Cell(first, last, _distribution(test["files"][file], row, replications, upper))


def _present(test: dict[str, Any], values: list[str]) -> Iterator[tuple[dict[str, Any], str]]:
    return ((d, value) for d, value in zip(test["dimensions"], values) if value != d["absent"])


def _names(options: dict[str, Any], key: str, known: dict[str, str], single: bool) -> list[str]:
    """Takes out an option that lists names. The list is empty if the usual ones are meant."""
    if single and key not in options and len(set(known.values())) > 1:
        raise NotShipped(f"a p-value needs `{key}`")
    items = _items(options.pop(key, "all"))
    names = [] if items == ["all"] else [_known(key, item, known) for item in items]
    return list(dict.fromkeys(names))


def _sizes(options: dict[str, Any], dimension: dict[str, Any], single: bool) -> list[str]:
    """Takes out the option that lists a dimension's values."""
    key = next((each for each in dimension["options"] if each in options), None)
    if key is None:
        if single and len(dimension["usual"]) > 1:
            raise NotShipped(f"a p-value needs `{dimension['options'][0]}`")
        return list(dimension["usual"])
    items = _items(options.pop(key))
    if dimension["column"] not in _COUNTS:
        known = {value: value for value in dimension["values"]}
        return list(dict.fromkeys(_known(key, item, known) for item in items))
    counts: set[int] = set()
    for item in items:
        ends = re.fullmatch(r"(\d+)(?: *\.\. *(\d+))?", item)
        if not ends or not int(ends[1]) <= int(ends[2] or ends[1]) <= _LARGEST_COUNT:
            raise NotShipped(f"they have no `{key}` of {item}")
        counts.update(range(int(ends[1]), int(ends[2] or ends[1]) + 1))
    return [str(count) for count in sorted(counts)]


def _known(kind: str, item: str, known: dict[str, str]) -> str:
    for name, meant in known.items():
        if _fold(name) == item:
            return meant
    raise NotShipped(f"they have no {kind} '{item}', but only {', '.join(known) or 'the default'}")


def _items(value: Any) -> list[str]:
    items = value if isinstance(value, list) else [value]
    if not items:
        raise NotShipped("a list is empty")
    return [part.strip() for item in items for part in _fold(item).split(",")]


def _fold(value: Any) -> str:
    """A value as text. Names match in any letter case, and with hyphens or underscores."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value).strip().lower().replace("_", "-")


def _number(value: Any) -> float:
    try:
        if not isinstance(value, bool) and math.isfinite(float(value)):
            return float(value)
    except (TypeError, ValueError):
        pass
    raise NotShipped(f"{value} is not a finite number")


@lru_cache(maxsize=None)
def _index() -> dict[str, Any]:
    tests: dict[str, Any] = json.loads((_java.BUNDLE / "tables.json").read_bytes())["tests"]
    return tests


def _distribution(file: dict[str, Any], row: int, replications: int, upper: bool) -> Distribution:
    content = _entry(file["entry"])
    doubles = struct.Struct(f"<{file['width']}d")
    return Distribution(
        doubles.unpack_from(content, file["probabilities"]),
        doubles.unpack_from(content, file["quantiles"] + row * doubles.size),
        doubles.unpack_from(content, file["se"] + row * doubles.size),
        replications,
        upper,
    )


@lru_cache(maxsize=None)
def _entry(name: str) -> bytes:
    with zipfile.ZipFile(_java.JAR) as jar:
        return jar.read(name)
