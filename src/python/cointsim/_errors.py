"""What the package raises, and how it warns."""
from __future__ import annotations

import inspect
import re
import warnings
from typing import Any, Iterable

# Python forgets what it has shown whenever the filters are touched, as pandas often does.
_shown: set[tuple[Any, ...]] = set()


class CointsimError(Exception):
    """A command failed."""


class InputError(CointsimError, ValueError):
    """The data or the options are bad. The message names the cause and the remedy."""


class JavaError(CointsimError):
    """Java is missing, too old, or unable to start."""


class CointsimWarning(UserWarning):
    """Something that the user should know about the data, the method or the result."""


def warn(notices: Iterable[str]) -> None:
    """Raises each notice as a warning about the line that called the package.

    One line gives a warning once, whatever the numbers in it, unless a filter asks for more.
    """
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    place = (frame.f_code.co_filename, frame.f_code, frame.f_lineno) if frame else ()
    module = frame.f_globals.get("__name__", "") if frame else ""
    keys = {notice: (*place, re.sub(r"\b\d[\dQ.,:-]*\b", "", notice)) for notice in notices}
    for notice in [each for each in keys if keys[each] not in _shown or _forced(each, module)]:
        warnings.warn(notice, CointsimWarning, stacklevel=level)
        if not _forced(notice, module):
            _shown.add(keys[notice])


def _forced(notice: str, module: str) -> bool:
    """Whether the user's filters show, raise or ignore a warning every time."""
    for action, message, category, modules, _ in warnings.filters:
        if (
            issubclass(CointsimWarning, category)
            and (message is None or re.match(message, notice))
            and (modules is None or re.match(modules, module))
        ):
            return action in ("always", "all", "error", "ignore")
    return False
