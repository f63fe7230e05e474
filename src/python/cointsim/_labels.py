"""A frame's own labels: in the options that name its rows and columns, and on what comes back."""
from __future__ import annotations

import datetime
import numbers
import re
from typing import Any, Container, Iterable, Mapping

import numpy as np
import pandas as pd

from . import _data
from ._errors import InputError, warn

_OF_COLUMNS = (
    "columns", "dummies", "weakly_exogenous", "causing", "caused", "date_column", "long"
)
_TIMES = (datetime.date, np.datetime64, pd.Period)


def resolved(options: Mapping[str, Any], table: _data.Table) -> dict[str, Any]:
    """Some options, with each row and column that they name as the request spells it."""
    given = {key: value for key, value in options.items() if value is not None}
    if given.get("transpose"):
        return given
    # With `long`, the other options name the series of the widened table.
    for key in given.keys() & (("long", "date_column") if "long" in given else _OF_COLUMNS):
        given[key] = _columns(key, given[key], table.frame.columns)
    if "long" in given and table.frame.index.nlevels > 1:
        keys = given["long"].split(",") if isinstance(given["long"], str) else given["long"]
        rest = [name for name in table.labels if name not in keys]
        table.dates = rest[0] if len(rest) == 1 else None
    if table.dates is not None:
        given.setdefault("date_column", table.dates)
    if given.keys() & {"start", "end", "breaks"}:
        name = _timeline(table, given.get("date_column"))
        if name is not None:
            _locate(given, pd.Index(table.columns[name]), table.cells[name])
        elif table.indexed and table.frame.index.nlevels == 1 and len(table.labels) == 0:
            _count(given, table)
    return given


def _columns(key: str, value: Any, labels: pd.Index) -> Any:
    """A number is a label if the frame has it, and a position only if no label could be one."""
    items: list[Any] | None
    if isinstance(value, str):
        items = value.split(",") if re.fullmatch(r"\d+(,\d+)*", value) else None
    elif isinstance(value, (set, frozenset, Mapping)) or not isinstance(value, Iterable):
        items = [value] if isinstance(value, numbers.Integral) else None
    else:
        items = [value] if isinstance(value, tuple) and value in set(labels) else list(value)
    if items is None:
        return value
    names = [_data.name_of(label) for label in labels]
    doubtful = any(re.fullmatch(r"\d+", name) and int(name) <= len(names) for name in names)
    chosen = []
    for item in items:
        name = _data.name_of(item)
        if isinstance(item, bool) or (name not in names and not re.fullmatch(r"\d+", name)):
            chosen.append(item)
        elif name in names and (not doubtful or isinstance(item, str) or item in set(labels)):
            chosen.append(name)
        elif doubtful and names[int(name) - 1:int(name)] != [name]:
            raise InputError(
                f"`{key}` has {name}, which could be taken for a label or for a position, since "
                f"the columns are labelled by numbers; give their labels: {list(labels)[:20]}"
            )
        else:
            chosen.append(names[int(name) - 1] if 1 <= int(name) <= len(names) else item)
    return chosen


def _timeline(table: _data.Table, chosen: Any) -> str | None:
    """The column that orders the rows, if pandas can search it."""
    def searchable(name: str) -> bool:
        kind = pd.api.types.infer_dtype(table.columns[name])
        numbered = name == table.dates and kind in ("integer", "floating")
        return numbered or kind in ("datetime64", "datetime", "date", "period")

    wanted = chosen if isinstance(chosen, list) else [chosen]
    found = [name for name in table.columns if chosen is None or name in wanted]
    found = list(filter(searchable, found))
    return found[0] if len(found) == 1 else None


def _locate(options: dict[str, Any], index: pd.Index, cells: list[Any]) -> None:
    """Replaces each bound by the label of the row at which `.loc` would stop."""
    if index.inferred_type in ("date", "datetime"):
        try:
            index = pd.DatetimeIndex(index)
        except (TypeError, ValueError):
            return
    rows = np.flatnonzero(~index.isna() & ~index.duplicated())
    rows = rows[index[rows].argsort()]
    ordered = index if len(rows) == len(index) and index.is_monotonic_increasing else index[rows]

    def label(key: str, bound: Any) -> Any:
        last = key == "end"
        try:
            point = _point(bound, ordered, last)
            inside = rows[ordered.slice_indexer(*((None, point) if last else (point, None)))]
        except (KeyError, TypeError, ValueError) as failure:
            if isinstance(bound, _TIMES) and ordered.inferred_type not in ("integer", "floating"):
                raise InputError(f"`{key}` is {bound}, unlike the dates: {failure}") from None
            # Java reads more spellings, such as 1974:1.
            return bound
        if len(inside) == 0:
            raise InputError(
                f"`{key}` is {bound}, but the data run from {ordered[0]} to {ordered[-1]}"
            )
        return cells[inside[-1 if last else 0]]

    for key in options.keys() & {"start", "end"}:
        options[key] = label(key, options[key])
    breaks = options.get("breaks", [])
    if isinstance(breaks, str) or not isinstance(breaks, Iterable):
        breaks = breaks.split(",") if isinstance(breaks, str) else [breaks]
    zoned = getattr(index, "tz", None) is not None
    if any(zoned or isinstance(each, _TIMES) for each in breaks):
        options["breaks"] = [label("breaks", each) for each in breaks]


def _point(bound: Any, index: pd.Index, last: bool) -> Any:
    """A bound in a form that every version of pandas can search an index for."""
    dated = isinstance(index, (pd.DatetimeIndex, pd.PeriodIndex))
    if not dated:
        if not isinstance(bound, (numbers.Real, str)) or not re.fullmatch(r"-?[\d.]+", str(bound)):
            raise TypeError("the index holds numbers")
        if len(str(index[0])) > 4 and re.fullmatch(r"\d{4}", str(bound)):
            raise TypeError("this may be a year among numbers such as 19740131 or 1974.25")
        return float(bound)
    if isinstance(bound, pd.Period):
        bound = bound.end_time.floor("us") if last else bound.start_time
    if not isinstance(bound, _TIMES):
        if re.fullmatch(r"\d{4}[:.]\d+|\d{1,3}", str(bound)):
            raise ValueError("pandas would misread it")
        return str(bound)
    time = pd.Timestamp(bound)
    if isinstance(index, pd.PeriodIndex):
        return time.tz_localize(None).to_period(index.freq)
    if time.tz is None:
        return time.tz_localize(index.tz, ambiguous=not last, nonexistent="shift_forward")
    if index.tz is None:
        raise TypeError("they have no time zone; leave its zone out")
    return time


def _count(options: dict[str, Any], table: _data.Table) -> None:
    """Numbers count the rows from 1 where nothing dates them, though the index has numbers too."""
    index = table.frame.index
    if any(name.lower() in ("date", "year", "obs") for name in table.columns):
        return
    for key in options.keys() & {"start", "end"}:
        bound = options[key]
        if isinstance(bound, numbers.Integral) and index.is_unique and bound in index:
            row = index.get_loc(bound) + 1
            if not 1 <= int(bound) <= len(index):
                options[key] = row
            elif row != bound:
                warn([
                    f"`{key}={bound}` counts the rows from 1, since the index has no name; for the"
                    " row with that label, name the index, as with `rename_axis('t')`"
                ])


def index_for(
    dates: list[str], table: _data.Table, options: Mapping[str, Any], series: Container[str]
) -> pd.Index:
    """The caller's labels of the rows that Java calls by some dates."""
    frame, chosen = table.frame, options.get("date_column")
    chosen = chosen[0] if isinstance(chosen, list) else chosen
    others = [name for name in table.cells if name not in series]
    if options.get("transpose"):
        places = _places(dates, map(_data.name_of, frame.columns))
        return pd.Index(dates) if places is None else frame.columns[places]
    if "long" in options:
        for name in sorted(others, key=lambda name: name != chosen):
            if (places := _places(dates, table.cells[name])) is not None:
                return pd.Index(table.columns[name])[places]
    elif chosen is None or str(chosen).lower() != "none":
        # A date may be spread over several columns, such as a year and a quarter.
        parts = [
            name for part in ("year|date", "quarter|qtr|month", "day", "time")
            for name in others if re.fullmatch(part, name, re.IGNORECASE)
        ]
        for names in [[name] for name in sorted(others, key=lambda n: n != chosen)] + [parts]:
            texts = (" ".join(map(_text, row)) for row in zip(*(table.cells[n] for n in names)))
            if (places := _places(dates, texts)) is not None:
                return frame.index[places]
    if "long" not in options and (places := _places(dates, range(1, len(frame) + 1))) is not None:
        return frame.index[places]
    warn(["the rows that come back could not be matched to the data's, so their dates index them"])
    return pd.Index(dates)


def _places(dates: list[str], labels: Iterable[Any]) -> list[int] | None:
    """Where each date is among some labels: as it stands, or else by the numbers in it."""
    texts = list(map(_text, labels))
    for key in (_text, _numbers):
        known = {key(text): place for place, text in enumerate(texts)}
        places = [known.get(key(date), -1) for date in dates]
        if -1 not in places and len(set(places)) == len(places):
            return places
    return None


def _text(cell: Any) -> str:
    whole = isinstance(cell, float) and cell.is_integer()
    return str(int(cell) if whole else cell).strip()


def _numbers(text: str) -> Any:
    return tuple(map(int, re.findall(r"\d+", re.sub(r"\.0+$", "", text)))) or text
