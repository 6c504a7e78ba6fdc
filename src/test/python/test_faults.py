"""Bad input and faulty functions."""

import os
import traceback

import numpy as np
import pytest

import inexp
from inexp import _answers
from inexp._functions import wrap


def norm(x):
    return np.abs(x).sum()


def test_an_exception_comes_back_as_itself_and_the_stored_run_says_where(command):
    fault = BrokenPipeError("no licence")

    def subgradient(x):
        raise fault

    with pytest.raises(BrokenPipeError) as caught:
        inexp.minimize(norm, subgradient, start=[1, 2, 3])
    assert caught.value is fault
    assert traceback.extract_tb(fault.__traceback__)[-1].name == "subgradient"
    [stored] = command("runs")
    line = subgradient.__code__.co_firstlineno + 1
    assert stored["status"] == "failed"
    assert stored["message"] == f"test_faults.py, line {line}: subgradient raised BrokenPipeError: no licence"


@pytest.mark.parametrize(("keywords", "message"), [
    ({"tolerance": 1}, "There is no keyword 'tolerance'"),
    ({"linearOracle": norm}, "Did you mean linear_oracle"),
    ({"sense": "max"}, "Call minimize or maximize"),
    ({"project": [1, 2]}, "project is of type list; it must be a function"),
    ({"subgradient": None}, "Give both objective and subgradient"),
    ({"terms": [{"objective": norm}]}, r"terms\[0\] has no subgradient"),
    ({"terms": [(norm, norm)]}, r"terms\[0\] is of type tuple; it must be a dict"),
    ({"constraints": [{"value": norm}]}, "constraints is of type list; it must be a dict"),
    ({"constraints": {"uper": 1}}, "constraints has no key 'uper'. Did you mean upper"),
    ({"constraints": {"inequalities": [{"value": norm}]}}, r"constraints.inequalities\[0\] has no gradient"),
    ({"set": {"type": "box", "lower": np.array([0, np.nan])}}, r"set.lower\[1\] is NaN"),
    ({"start": np.array([1j, 0])}, r"start\[0\] is of type complex"),
])
def test_a_wrong_keyword_is_refused_before_anything_starts(keywords, message, monkeypatch):
    monkeypatch.setenv("INEXP", "nowhere")
    with pytest.raises((TypeError, ValueError), match=message):
        inexp.minimize(**{"objective": norm, "subgradient": np.sign, **keywords})


@pytest.mark.parametrize(("role", "answer", "message"), [
    ("objective", None, "returned None; it must be a number. Is a return missing"),
    ("objective", "1.5", "returned '1.5'; it must be a number"),
    ("objective", np.ones(2), r"shape \(2,\); it must be a number"),
    ("objective", {"value": 1, "gap": 0.1}, r"it must have \['value', 'error'\]"),
    ("subgradient", [1, 2, 3], r"shape \(3,\); it must be an array of shape \(2,\)"),
    ("subgradient", np.ones((2, 2)), r"it must be an array of shape \(2,\)"),
    ("subgradient", np.array([1j, 0]), "it must be an array of real numbers"),
    ("subgradient", {"vector": [1, 2], "eps": 0.1}, r"may have \['epsilon', 'primal'\]"),
    ("subgradient", {"indices": [0], "values": [1, 2]}, "1 indices but 2 values"),
    ("subgradient", {"indices": [True, False], "values": [1, 2]}, "a mask as its indices"),
    ("linear_oracle", {"point": [1, 0]}, r"it must have \['point', 'error'\]"),
    ("contains", 1, "it must be True or False"),
])
def test_an_answer_of_the_wrong_form_names_its_function(role, answer, message):
    with pytest.raises(TypeError, match=f"mine .*{message}"):
        wrap(lambda x: answer, role, "mine").answer(np.zeros(2), 0)


def test_a_cut_without_epsilon_counts_for_all_that_was_allowed():
    numbers = np.concatenate(_answers.cuts([[1, 2], {"vector": [3, 4], "epsilon": 0, "primal": [[7], [8]]}], 2, 0.5))
    assert numbers.tolist() == [2, 0.5, -1, 0, 1, 2, 0, -1, 2, 3, 4, 7, 8]


@pytest.mark.parametrize(("keywords", "message"), [
    ({"tol": -1}, "tol"),
    ({"objective": lambda x: np.nan}, r"objective returned NaN at \[1, 2\]"),
    ({"subgradient": lambda x: -np.sign(x)}, "subgradient"),
])
def test_what_the_solver_refuses_is_a_solve_error(keywords, message):
    with pytest.raises(inexp.SolveError, match=message):
        inexp.minimize(**{"objective": norm, "subgradient": np.sign, "start": [1, 2], **keywords}, save=False)


@pytest.mark.parametrize(("script", "message"), [
    (None, "which is no program. Set INEXP"),
    ("echo 'Java was not found.' >&2; exit 2", "(?s)status 2 and no result.*Java was not found"),
    ("echo 'inexp pipe 2'; sleep 600", "of one release"),
])
@pytest.mark.skipif(os.name != "posix", reason="needs a shell")
def test_a_launcher_that_does_not_serve_is_explained(script, message, tmp_path, monkeypatch):
    launcher = tmp_path / "inexp"
    if script:
        launcher.write_text(f"#!/bin/sh\n{script}\n")
        launcher.chmod(0o755)
    monkeypatch.setenv("INEXP", str(launcher))
    with pytest.raises(inexp.SolveError, match=message):
        inexp.minimize(norm, np.sign, dimension=2)
