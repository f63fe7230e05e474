"""A function for each command. They know no test and no option, which all belong to the jar."""
from __future__ import annotations

import os
import pathlib
import tempfile
from typing import Any, Callable, Iterable, Mapping, Union, overload

import numpy as np
import numpy.typing as npt
import pandas as pd

from . import _child, _data, _errors, _java, _labels, _shipped, _values
from ._errors import CointsimError, InputError, JavaError
from ._result import Result

Path = Union[str, "os.PathLike[str]"]
Config = Union[Path, Mapping[str, Any]]
# A test's name, the path of its definition, or a dict with the keys of that file.
Test = Config

_BAD_INPUT = 2


def test(name: Test, data: Any, **options: Any) -> Result:
    """Tests some data, as in ``test("johansen", frame, case="rconst", lags=2)``.

    The data are a data frame, a series, an array with a row for each observation, or a path.
    ``help("test")`` lists the tests, and ``help("test", name)`` the options of one.
    """
    return run("test", name, data=_required(data), **options)


# pytest would otherwise collect it from any module that imports it.
setattr(test, "__test__", False)


def fit(name: str, data: Any, **options: Any) -> Result:
    """Estimates a model, as in ``fit("vecm", frame, rank=1)``. The data are as for `test`.

    ``help("fit")`` lists the models, and ``help("fit", name)`` the options of one.
    """
    return run("fit", name, data=_required(data), **options)


def analyse(data: Any, **options: Any) -> Result:
    """Takes a first look at some data: their unit roots, lags and cointegrating rank."""
    return run("analyse", data=_required(data), **options)


def simulate(test_or_config: Config, **options: Any) -> Result:
    """Simulates critical values, as in ``simulate("johansen", trends=range(1, 4))``."""
    if _is_definition(test_or_config):
        return run("simulate", test_or_config, **options)
    return _configured("simulate", test_or_config, options, run)


def study(config: Config, **options: Any) -> Result:
    """Runs a Monte Carlo study, from the path of a TOML file or from a dict with its keys."""
    return _configured("study", config, options, run)


@overload
def generate(config: Config, *, samples: None = None, **options: Any) -> pd.DataFrame: ...


@overload
def generate(config: Config, *, samples: int, **options: Any) -> npt.NDArray[np.float64]: ...


def generate(config: Config, *, samples: int | None = None, **options: Any) -> Any:
    """Draws one data set from the process of a study's config, as a data frame.

    With `samples`, draws that many of the study's replications, as an array [sample, row, series].
    """
    if samples is None:
        return _configured("generate", config, options, _rows).results
    options.update(samples=samples, parts=[])
    if options.get("out") is not None:
        _configured("generate", config, options, _rows)
        options.pop("format", None)
    with tempfile.TemporaryDirectory() as folder:
        file = os.path.join(folder, "samples.npy")
        _require_no_format("generate", {**options, "out": None})
        _configured("generate", config, {**options, "out": file}, _rows)
        return np.load(file)


def merge(shards: Path | Iterable[Path], *more: Path, **options: Any) -> Result:
    """Joins the shards of a simulation or a study into the whole run's result."""
    return run("merge", *_listed(shards, "`shards`"), *more, **options)


def table(name: Test | None = None, **options: Any) -> pd.DataFrame:
    """Critical values, as in ``table("johansen", case="const", trends=range(1, 6))``.

    Shipped tables need no Java. The name may be left out if ``from_`` is a file of one test.
    """
    try:
        return _look_up("table", name, [], options, lambda given: _shipped.table(name, given))
    except JavaError as failure:
        try:
            return _shipped.table(name, _values.options({**options, "quiet": None}), partial=True)
        except _shipped.NotShipped:
            raise failure from None


def pvalue(name: Test | None, values: Any, *more: float, **options: Any) -> pd.DataFrame:
    """P-values, as in ``pvalue("adf", [-3.2, -1.5], statistic="tau", case="const")``.

    There is a row for each value. Shipped tables need no Java.
    """
    numbers = _listed(values, "`values`") + _listed(more, "`values`")
    if None in numbers:
        raise InputError("a value of the statistic is missing; leave it out")
    return _look_up(
        "pvalue", name, numbers, options, lambda given: _shipped.pvalue(name, numbers, given)
    )


def example(name: str) -> pathlib.Path:
    """The path of a data file that the manual uses, such as ``example("denmark")``."""
    files = {file.stem: file for file in sorted(_java.BUNDLE.glob("*.csv"))}
    if name.removesuffix(".csv") not in files:
        raise InputError(f"there is no example '{name}'; choose from: {', '.join(files)}")
    return files[name.removesuffix(".csv")]


def help(command: str | None = None, name: str | None = None) -> None:
    """Prints the commands, or the options of one. There, ``--diff-lags`` is ``diff_lags``."""
    print(run("help", *filter(None, (command, name))))


def run(
    command: str,
    *arguments: Any,
    data: Any = None,
    config: Mapping[str, Any] | None = None,
    html: bool = False,
    quiet: bool = False,
    **options: Any,
) -> Result:
    """Runs any command. The other functions call this, and also take `html` and `quiet`.

    Args:
        command: such as ``"table"``.
        arguments: the words after the command that are not options. The first may be a dict that
            defines a test.
        data: the data of `test`, `fit` or `analyse`.
        config: a config, in place of its file.
        html: whether to draw the report's page at once, rather than when it is first wanted.
        quiet: whether to keep the progress of a simulation from standard error.
        options: the command's options, with underscores for hyphens.

    Raises:
        InputError: if the data or the options are bad.
        JavaError: if Java cannot be started.
        CointsimError: on any other failure.
    """
    files = [] if data is None else _data.paths(data)
    table = _data.Table(data, options) if files is None else None
    if table is not None:
        options = _labels.resolved(options, table)
    request = _request(command, [*arguments, *(files or [])], config, options)
    request["parts"] = ["rows", "json", "text"] + ["html"] * bool(html)
    if table is not None:
        request["data"] = table.cells
    answer = _answer(request, quiet)
    indexes = {}
    if table is not None and table.indexed:
        roles = ("columns", "dummies", "weakly_exogenous")
        series = {name for role in roles for name in answer["json"].get(role, [])}
        for key, columns in answer.get("files", {}).items():
            indexes[key] = _labels.index_for(columns["date"], table, request["options"], series)
    return Result(answer, indexes)


def _request(
    command: str, arguments: Iterable[Any], config: Any, options: Mapping[str, Any]
) -> _child.Json:
    words = list(arguments)
    request = {"command": command, "config": _values.plain(config, "`config`")}
    if words and isinstance(words[0], Mapping):
        request["definition"] = _values.plain(words.pop(0), "the definition")
    words = [_values.scalar(word, f"an argument of `{command}`") for word in words]
    return {
        **request,
        "arguments": list(map(_values.expanded, words)),
        "options": _values.options(options),
    }


def _is_definition(value: Any) -> bool:
    """The config of a table may list `statistics` too."""
    return (
        isinstance(value, Mapping)
        and "series" in value
        and isinstance(value.get("statistics"), Mapping)
    )


def _answer(request: _child.Json, quiet: bool) -> _child.Json:
    answer = _child.ask(request, quiet)
    if answer["status"] != 0:
        # The notices often explain the error, and as warnings they might be hidden or raised.
        message = "\nNote: ".join([answer["error"], *answer["notices"]])
        raise (InputError if answer["status"] == _BAD_INPUT else CointsimError)(message)
    _errors.warn(answer["notices"])
    return answer


def _rows(
    command: str,
    *arguments: Any,
    config: Any = None,
    quiet: bool = False,
    parts: Iterable[str] = ("rows",),
    **options: Any,
) -> Result:
    """Runs a command of which at most the rows are wanted."""
    _require_no_format(command, options)
    request = _request(command, arguments, config, options)
    return Result(_answer({**request, "parts": list(parts)}, quiet))


def _require_no_format(command: str, options: Mapping[str, Any]) -> None:
    for key in ("format", "title", "html"):
        if options.get(key) is not None and options.get("out") is None:
            raise InputError(
                f"`{command}` returns a data frame, which has no `{key}`; "
                f'use `run("{command}", ...)` for a result with a text and a page'
            )


def _configured(
    command: str, config: Config, options: dict[str, Any], runner: Callable[..., Result]
) -> Result:
    if isinstance(config, Mapping):
        return runner(command, config=config, **options)
    return runner(command, config, **options)


def _look_up(
    command: str,
    name: Test | None,
    values: list[Any],
    options: dict[str, Any],
    shipped: Callable[[dict[str, Any]], pd.DataFrame],
) -> pd.DataFrame:
    try:
        return shipped(_values.options({**options, "quiet": None}))
    except _shipped.NotShipped as failure:
        reason = str(failure)
    try:
        return _rows(command, *([] if name is None else [name]), *values, **options).results
    except JavaError as failure:
        raise JavaError(
            f"the shipped tables cannot answer this: {reason}. For anything else, {failure}"
        ) from None


def _listed(value: Any, place: str) -> list[Any]:
    items = _values.plain(value, place)
    return items if isinstance(items, list) else [items]


def _required(data: Any) -> Any:
    if data is None:
        raise InputError("the data are None; give a data frame, an array or a path")
    return data
