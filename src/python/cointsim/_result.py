"""A command's result, as data frames, text and a page."""
from __future__ import annotations

import html
from functools import cached_property
from typing import Any, Mapping, Sequence

import numpy as np
import pandas as pd

from . import _child
from ._errors import CointsimError, InputError

# The frame keeps the page's styles from the notebook's, and grows to the page's height.
_FRAME = (
    '<iframe title="cointsim report" sandbox="allow-same-origin" srcdoc="{}"'
    ' style="width:100%;height:40rem;border:0"'
    " onload=\"this.style.height=this.contentDocument.documentElement.scrollHeight+20+'px'\">"
    "</iframe>"
)


class _Text(str):
    """A text that a prompt shows as it prints."""

    def __repr__(self) -> str:
        return self.rstrip("\n")


class Result:
    """What a command found. It prints as the command line does, and a notebook shows its report.

    Each key of :attr:`json` is also an attribute, such as ``estimates`` or ``observations``, with
    matrices as arrays and lists of rows as data frames. So are ``residuals`` and ``components``,
    if the call asked for them with ``True``; they have the index of the data.

    Attributes:
        text: what the command line prints.
        json: the object of ``--format json``.
        notices: what the user should know about the data and the method.
        statistic: the value of one test's leading statistic, which is the first row's.
        pvalue: its p-value.
        critical_values: its critical values, under the keys ``"1%"``, ``"5%"`` and ``"10%"``.
    """

    statistic: float
    pvalue: float
    critical_values: dict[str, float]

    def __init__(self, answer: _child.Json, indexes: Mapping[str, pd.Index] | None = None) -> None:
        self._answer = answer
        self.text: str = answer.get("text", "")
        self.json: dict[str, Any] = answer.get("json", {})
        self.notices: list[str] = answer["notices"]
        for key, index in (indexes or {}).items():
            rows = self.__dict__[key] = frame(answer["files"][key])
            # pandas cannot merge or sort by a name that both a column and the index have.
            names = [None if name in rows else name for name in index.names]
            rows.index = index.set_names(names)

    @cached_property
    def results(self) -> pd.DataFrame:
        """The rows of ``--format csv``."""
        return frame(self._answer.get("rows", {}))

    @property
    def html(self) -> str:
        """The page of ``--report``."""
        page = self._page()
        if page is None:
            raise CointsimError(
                "this result has no page, or Java no longer holds it; call again with `html=True`"
            )
        return page

    def summary(self) -> str:
        """The report, as text."""
        return _Text(self.text)

    def labelled(self, name: str, errors: bool = False) -> pd.DataFrame | pd.Series:
        """One of a model's `estimates`, or its standard errors, labelled with the series' names.

        Coefficients are a series, and a matrix is a data frame. Matrices for several lags or steps
        lie one beneath another, under a first level ``lag``.
        """
        rows = self.results
        held = set(rows["parameter"]) if "parameter" in rows else set()
        known = [key for key in self.json.get("estimates", {}) if key in held]
        if name not in known:
            remedy = f"choose from: {', '.join(known)}" if known else "only `fit` gives estimates"
            raise InputError(f"this result has no labelled '{name}'; {remedy}")
        rows = rows[rows["parameter"] == name]
        keys = ["row"] if rows["lag"].isna().all() else ["lag", "row"]
        rows = rows.astype({key: int for key in keys[:-1]}).set_index(keys)
        table = pd.DataFrame({
            column: part["se" if errors else "value"]
            for column, part in rows.groupby("column", sort=False)
        }).reindex(rows.index.unique()).rename_axis([*keys[:-1], None])
        return table["estimate"].rename(name) if list(table) == ["estimate"] else table

    def __getattr__(self, name: str) -> Any:
        # While it is being unpickled, a result has no attributes at all.
        if not name.startswith("_"):
            files = self._answer.get("files", {})
            if name in files or name in self.json:
                value = frame(files[name]) if name in files else _native(self.json[name])
                return self.__dict__.setdefault(name, value)
            if name in (leading := self._leading()):
                return leading[name]
            if name in ("statistic", "pvalue", "critical_values"):
                raise AttributeError(f"only the result of one test has '{name}'; see `results`")
            raise AttributeError(f"this result has no '{name}'; it has {', '.join(self._names())}")
        raise AttributeError(name)

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *self._names()})

    def __repr__(self) -> str:
        return self.text.rstrip("\n")

    def _repr_html_(self) -> str | None:
        page = self._page()
        if page is None:
            return None
        # Without a base, the page's links to its own parts would load the notebook in the frame.
        return _FRAME.format(
            html.escape(page.replace("<head>", '<head><base href="about:srcdoc">', 1))
        )

    def _names(self) -> list[str]:
        names = ["results", "text", *self._answer.get("files", {}), *self.json, *self._leading()]
        return list(dict.fromkeys(names))

    def _leading(self) -> dict[str, Any]:
        """The first row, unless other rows hold the same test of other series."""
        rows = self._answer.get("rows", {})
        if not rows.get("cv5"):
            return {}
        # A hypothesis that is a number, such as a rank, is one step of a single test.
        steps = [None if isinstance(each, str) else each for each in rows["hypothesis"]]
        tests = list(zip(rows["statistic"], steps))
        if tests.count(tests[0]) > 1:
            return {}
        first = self.results.iloc[0]
        return {
            "statistic": float(first["value"]),
            "pvalue": float(first["p_value"]),
            "critical_values": {f"{size}%": float(first[f"cv{size}"]) for size in (1, 5, 10)},
        }

    def _page(self) -> str | None:
        if self._answer.get("html") is None:
            self._answer["html"] = _child.recall(self._answer["id"], "html")
        page: str | None = self._answer["html"]
        return page


def frame(columns: Mapping[str, Sequence[Any]]) -> pd.DataFrame:
    """Columns with None for an empty field, as pandas would read them from CSV."""
    return pd.DataFrame(
        {
            name: [np.nan if cell is None else cell for cell in cells]
            for name, cells in columns.items()
        }
    )


def _native(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _native(member) for key, member in value.items()}
    if not isinstance(value, list) or not value:
        return value
    if all(_is_row(item) and item.keys() == value[0].keys() for item in value):
        return frame({key: [row[key] for row in value] for key in value[0]})
    if all(item is None or isinstance(item, (int, float)) for item in value):
        return np.array(value, dtype=float)
    items = [_native(item) for item in value]
    if all(isinstance(item, np.ndarray) and item.shape == items[0].shape for item in items):
        return np.array(items)
    return items


def _is_row(item: Any) -> bool:
    return isinstance(item, dict) and not any(isinstance(v, (dict, list)) for v in item.values())
