"""Turns what a user's function returned into the numbers of an answer. The solver checks their values.

A complaint is worded to follow the function's name.
"""

import numbers
import reprlib
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from inexp._keywords import Vector

_DENSE = -1
_NO_ENTRIES = np.empty(0)


class WrongAnswer(Exception):
    """An answer has the wrong type or shape."""


def estimate(answer: object, _dimension: int, _tolerance: float) -> list[ArrayLike]:
    if not isinstance(answer, Mapping):
        return [(_number(answer), 0.0)]
    _require_keys(answer, ("value", "error"))
    return [(_number(answer["value"], " as its value"), _number(answer["error"], " as its error"))]


def cuts(answer: object, dimension: int, epsilon: float) -> list[ArrayLike]:
    several = isinstance(answer, list | tuple) and (not answer or isinstance(answer[0], Mapping | list | tuple)
                                                    or np.ndim(answer[0]) > 0)
    each: Any = answer if several else [answer]
    return [(len(each),), *(part for cut in each for part in _cut(cut, dimension, epsilon))]


def vertex(answer: object, dimension: int, _unused: float) -> list[ArrayLike]:
    if not isinstance(answer, Mapping):
        return [(0.0,), _point(answer, dimension)]
    _require_keys(answer, ("point", "error"))
    return [(_number(answer["error"], " as its error"),), _point(answer["point"], dimension, " as its point")]


def number(answer: object, _dimension: int, _unused: float) -> list[ArrayLike]:
    return [(_number(answer),)]


def vector(answer: object, dimension: int, _unused: float) -> list[ArrayLike]:
    return [_point(answer, dimension)]


def truth(answer: object, _dimension: int, _unused: float) -> list[ArrayLike]:
    if not isinstance(answer, bool | np.bool_):
        raise _wrong(answer, "", "True or False")
    return [(float(answer),)]


def _cut(answer: object, dimension: int, epsilon: float) -> list[ArrayLike]:
    slope, primal = answer, _NO_ENTRIES
    if isinstance(answer, Mapping) and ("vector" in answer or "indices" not in answer):
        _require_keys(answer, ("vector",), ("epsilon", "primal"))
        slope = answer["vector"]
        if answer.get("epsilon") is not None:
            epsilon = _number(answer["epsilon"], " as its epsilon")
        if answer.get("primal") is not None:
            primal = _array(answer["primal"], " as its primal").ravel()
    if not isinstance(slope, Mapping):
        return [(epsilon, _DENSE, primal.size), _point(slope, dimension), primal]
    _require_keys(slope, ("indices", "values"))
    indices, values = _vector(slope["indices"], " as its indices"), _vector(slope["values"], " as its values")
    if indices.dtype == np.bool_:
        raise WrongAnswer("returned a mask as its indices; numpy.flatnonzero gives the indices of a mask.")
    if indices.size != values.size:
        raise WrongAnswer(f"returned {indices.size} indices but {values.size} values; each index needs one value.")
    return [(epsilon, indices.size, primal.size), indices, values, primal]


def _require_keys(answer: Mapping[Any, Any], required: Collection[str], optional: Collection[str] = ()) -> None:
    """A misspelt error or epsilon must not pass for 0, since the proof rests on them."""
    if not set(required) <= answer.keys() <= {*required, *optional}:
        allowed = f", and may have {list(optional)}" if optional else ""
        raise WrongAnswer(f"returned a dict with the keys {list(answer)}; it must have {list(required)}{allowed}.")


def _number(answer: object, role: str = "") -> float:
    if isinstance(answer, float) or (isinstance(answer, numbers.Real) and not isinstance(answer, bool)):
        return float(answer)
    array = _array(answer, role, "a number")
    if array.ndim > 0 or array.dtype == np.bool_:
        raise _wrong(answer, role, "a number")
    return float(array)


def _point(answer: object, dimension: int, role: str = "") -> Vector:
    array = _array(answer, role)
    if array.shape != (dimension,):
        raise _wrong(array, role, f"an array of shape ({dimension},)")
    return array


def _vector(answer: object, role: str) -> Vector:
    array = _array(answer, role)
    if array.ndim != 1:
        raise _wrong(answer, role, "an array with one axis")
    return array


def _array(answer: object, role: str, wanted: str = "an array of real numbers") -> Vector:
    try:
        array = np.asarray(answer)
    except ValueError:
        raise _wrong(answer, role, wanted) from None
    if array.dtype.kind not in "biuf":
        raise _wrong(answer, role, wanted)
    return array


def _wrong(answer: object, role: str, wanted: str) -> WrongAnswer:
    shown = (f"an array of {answer.dtype} with shape {answer.shape}" if isinstance(answer, np.ndarray)
             else reprlib.repr(answer))
    hint = " Is a return missing?" if answer is None and not role else ""
    return WrongAnswer(f"returned {shown}{role}; it must be {wanted}.{hint}")
