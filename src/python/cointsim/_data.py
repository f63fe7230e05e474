"""The data that users hold, as the columns of a request."""
from __future__ import annotations

import os
import re
from typing import Any, Mapping

import numpy as np
import pandas as pd

from . import _values
from ._errors import InputError, warn

_FORMS = "give a data frame, a series, an array with a row for each observation, or a path"
_PERIOD = re.compile(r"(1[6-9]|2[01])\d\d([1-4]|0[1-9]|1[0-2])?")
_DAY = re.compile(r"(1[6-9]|2[01])\d\d(0[1-9]|1[0-2])[0-3]\d")


def paths(data: Any) -> list[str] | None:
    """The files that some data name, if they are a path or a list of paths."""
    items = data if isinstance(data, (list, tuple)) and data else [data]
    if all(isinstance(item, (str, os.PathLike)) for item in items):
        return [_values.expanded(os.fsdecode(item)) for item in items]
    return None


class Table:
    """Some data as named columns, among which is any index that labels the rows.

    Attributes:
        indexed: whether the index is the caller's own.
        labels: the columns that were levels of the index.
        dates: the name of the one that is known to date the rows.
        cells: the values of each column, as a request has them.
    """

    def __init__(self, data: Any, options: Mapping[str, Any]) -> None:
        self.frame = frame = _frame(data)
        parts = data.values() if isinstance(data, Mapping) else data
        self.indexed = isinstance(data, (pd.DataFrame, pd.Series)) or (
            isinstance(data, (Mapping, list, tuple))
            and any(isinstance(part, pd.Series) for part in parts)
        )
        own: dict[str, Any] = {}
        for label, column in frame.items():
            if (name := name_of(label)) in own:
                raise InputError(
                    f"data has two columns named '{name}'; rename one, or leave it out"
                )
            own[name] = column
        self.labels = _labels(frame.index, list(own), "date" in str(options.get("long")))
        # Several levels come first, as in the frame's CSV, where their place helps to read them.
        first = bool(options.get("transpose")) or frame.index.nlevels > 1
        self.columns = {**self.labels, **own} if first else {**own, **self.labels}
        ordered = [name for name, level in self.labels.items() if not _holds_text(level)]
        longest = sorted(self.labels, key=lambda name: int(self.labels[name].nunique()))[-1:]
        known = ordered and ordered == longest and not options.get("transpose")
        self.dates = ordered[0] if known else None
        self.cells = {name: _cells(column, name) for name, column in self.columns.items()}


def _frame(data: Any) -> pd.DataFrame:
    if isinstance(data, pd.DataFrame):
        return data
    if isinstance(data, pd.Series):
        data = [data]
    try:
        if isinstance(data, (list, tuple)) and data and all(isinstance(s, pd.Series) for s in data):
            keys = [f"column{i + 1}" if s.name is None else s.name for i, s in enumerate(data)]
            return pd.concat(data, axis=1, keys=[name_of(key) for key in keys], sort=len(data) > 1)
        if hasattr(data, "to_pandas"):
            return _frame(data.to_pandas())
        if isinstance(data, Mapping) or getattr(getattr(data, "dtype", None), "names", None):
            return pd.DataFrame(data)
        array = data if isinstance(data, np.ndarray) else np.array(data, dtype=object)
        if array.ndim in (1, 2):
            # pandas reads the mask of a masked array as missing values.
            frame = pd.DataFrame(array)
            return frame.rename(columns=lambda number: f"column{number + 1}")
    except (TypeError, ValueError) as failure:
        raise InputError(f"the data do not make a table ({failure}); {_FORMS}") from failure
    kind = f"an array of {array.ndim} dimensions" if array.ndim else f"a {type(data).__name__}"
    raise InputError(f"the data are {kind}; {_FORMS}")


def name_of(label: Any) -> str:
    """What a request calls a column."""
    parts = label if isinstance(label, tuple) else (label,)
    return " ".join(filter(None, map(str, parts)))


def _labels(index: pd.Index, taken: list[str], as_dates: bool) -> dict[str, pd.Index]:
    """The levels of an index, but for those that only number the rows or that a column repeats.

    One level without a name is `date`. Several are named as by `reset_index`, unless `as_dates`.
    """
    labels: dict[str, pd.Index] = {}
    for level in range(index.nlevels):
        values = index.get_level_values(level)
        if values.name is not None:
            name = name_of(values.name)
        elif (
            pd.api.types.is_integer_dtype(values.dtype)
            and not _spells_days(values)
            and (index.nlevels == 1 or values.is_unique)
        ):
            _warn_of_dates(values)
            continue
        else:
            name = "date" if index.nlevels == 1 or (as_dates and not any(index.names)) else ""
            name = name or f"level_{level}"
            while name in labels or name in map(str.lower, taken):
                name += "_index"
        if name not in taken:
            labels[name] = values
    return labels


def _spells_days(numbers: pd.Index) -> bool:
    """Whether whole numbers are days, such as 19740131. Row numbers are seldom so large."""
    return len(numbers) > 0 and all(_DAY.fullmatch(str(number)) for number in numbers)


def _warn_of_dates(numbers: pd.Index) -> None:
    """Warns of row numbers that may be periods, if the rows would then be out of order or apart."""
    if (
        all(_PERIOD.fullmatch(str(number)) for number in numbers)
        and (np.diff(numbers.to_numpy()) != 1).any()
    ):
        warn([
            "the index has no name, so it is not read and the rows are taken as they stand; if it"
            " holds dates, name it, as with `rename_axis('date')`, so that their order and their"
            " gaps are checked"
        ])


def _holds_text(index: pd.Index) -> bool:
    return index.inferred_type in ("string", "categorical")


def _cells(column: pd.Series | pd.Index, name: str) -> list[Any]:
    kind = column.dtype
    if isinstance(kind, np.dtype) and kind.kind in "fiub" and kind.itemsize <= 8:
        cells: list[Any] = column.to_numpy().tolist()
        return cells
    if pd.api.types.is_datetime64_any_dtype(kind):
        return _values.dates(pd.DatetimeIndex(column))
    if isinstance(kind, pd.PeriodDtype):
        return _values.dates(pd.PeriodIndex(column))
    place = f"data, column '{name}'"
    return [_values.scalar(cell, place) for cell in column.astype(object)]
