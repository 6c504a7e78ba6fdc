"""Turns the keywords into the problem that the solver reads, with a number in place of each function."""

import difflib
import math
import os
import sys
from collections.abc import Collection, Iterable, Mapping
from typing import Any

import numpy as np

from inexp._functions import ROLES, Function, wrap
from inexp._keywords import Constraints, Inequality, ProblemKeywords, SolverKeywords, Term


class Description:
    """A problem as JSON values, and the functions that its numbers stand for."""

    def __init__(self, sense: str, keywords: Mapping[str, Any]) -> None:
        self.functions: list[Function] = []
        given = {key: value for key, value in keywords.items() if value is not None}
        if "terms" not in given and not {"objective", "subgradient"} <= given.keys():
            raise TypeError("Give both objective and subgradient, or else terms.")
        options = {_camel_case(key): _plain(given[key], key) for key in SolverKeywords.__annotations__ if key in given}
        self.fields: dict[str, Any] = {"sense": sense, "file": _program(), "solver": options}
        for key in ("objective", "subgradient", *ProblemKeywords.__annotations__):
            if key in given:
                self.fields[_camel_case(key)] = self._part(key, given[key], key)

    def _part(self, key: str, value: Any, name: str) -> Any:
        if key in ROLES:
            self.functions.append(wrap(value, key, name))
            return len(self.functions) - 1
        if key == "constraints":
            return self._record(value, Constraints, name)
        if key in ("terms", "inequalities"):
            if isinstance(value, Mapping) or not isinstance(value, Iterable):
                raise TypeError(f"{name} is of type {type(value).__name__}; it must be a list.")
            kind = Term if key == "terms" else Inequality
            return [self._record(entry, kind, f"{name}[{i}]") for i, entry in enumerate(value)]
        return _plain(value, name)

    def _record(self, record: object, kind: Any, name: str) -> dict[str, Any]:
        """Reads a dict, or an object that has its keys as attributes."""
        keys = kind.__annotations__
        parts = record if isinstance(record, Mapping) else {key: getattr(record, key, None) for key in keys}
        refuse_unknown(parts, keys, f"{name} has no key")
        given = {key: value for key, value in parts.items() if value is not None}
        if not given and not isinstance(record, Mapping):
            raise TypeError(f"{name} is of type {type(record).__name__}; it must be a dict with keys of {list(keys)}.")
        if missing := sorted(kind.__required_keys__ - given.keys()):
            raise TypeError(f"{name} has no {missing[0]}. Add that function.")
        if kind is Inequality and not given.keys() & {"gradient", "subgradient"}:
            raise TypeError(f"{name} has no gradient. Add that function, or subgradient if it is not smooth.")
        return {key: self._part(key, value, f"{name}.{key}") for key, value in given.items()}


def refuse_unknown(given: Iterable[str], known: Collection[str], complaint: str) -> None:
    """A name that goes unnoticed would have us solve another problem than the user's."""
    for key in given:
        if key not in known:
            near = difflib.get_close_matches(str(key), known, n=1)
            advice = f"Did you mean {near[0]}?" if near else f"It takes {', '.join(known)}."
            raise TypeError(f"{complaint} {key!r}. {advice}")


def _plain(value: Any, name: str) -> Any:
    """Returns data as JSON values."""
    if isinstance(value, float) and math.isnan(value):
        raise ValueError(f"{name} is NaN. Put a number in its place.")
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return {key: _plain(item, f"{name}.{key}") for key, item in value.items()}
    if hasattr(value, "__array__"):
        array = np.asarray(value)
        sound = array.dtype.kind in "biuf" and not np.isnan(array).any()
        return array.astype(np.float64).tolist() if sound and array.ndim > 0 else _plain(array.tolist(), name)
    if isinstance(value, Iterable) and not isinstance(value, set | frozenset) and not hasattr(value, "toarray"):
        return [_plain(item, f"{name}[{i}]") for i, item in enumerate(value)]
    raise TypeError(f"{name} is of type {type(value).__name__}; it must be a number, a text, a list or a dense array.")


def _camel_case(key: str) -> str:
    first, *others = key.split("_")
    return first + "".join(word.capitalize() for word in others)


def _program() -> str:
    return getattr(sys.modules.get("__main__"), "__file__", None) or "Python"
