"""Each way to state a problem, on problems whose optimum follows from a line of mathematics."""

import re
import subprocess
import sys

import numpy as np
import pytest
from pytest import approx

import inexp

TARGET = np.array([1.0, -2, 3])


def distance(x):
    return np.abs(x - TARGET).sum()


def slope(x):
    return np.sign(x - TARGET)


def unit(i, n):
    return np.eye(n)[i]


def assert_proven(result, optimum, sign=1):
    assert result.status == "optimal"
    assert result.objective == approx(optimum, rel=2e-6, abs=2e-9)
    assert sign * result.bound <= sign * optimum + 1e-12


def test_an_lo_oracle_gives_a_stored_proof_and_print_does_no_harm(command, capsys):
    calls = []

    def largest(x):
        print("at", x)
        calls.append(x)
        return x.max()

    def subgradient(x):
        top = x.argmax()
        x[:] = np.nan
        return unit(top, 4)

    result = inexp.minimize(largest, subgradient, dimension=4, linear_oracle=lambda c: unit(c.argmin(), 4),
                            labels=list("abcé"), name="<b>mine</b> é", description="Shares", solution=[0.25] * 4,
                            optimum=0.25, start=None, max_iterations=np.int64(500))
    assert_proven(result, 0.25)
    assert result.x == approx([0.25] * 4, abs=1e-6)
    assert result.labels == list("abcé")
    assert capsys.readouterr().out.count("at [") == len(calls)
    [stored] = command("runs")
    assert (stored["run"], stored["problem"], stored["objective"]) == (result.run, "<b>mine</b> é", result.objective)


def test_a_concave_function_is_maximised_over_a_set_of_the_catalogue():
    result = inexp.maximize(lambda x: min(x[0], 2 * x[1]), lambda x: [1, 0] if x[0] < 2 * x[1] else [0, 2],
                            dimension=2, set={"type": "ball", "p": 1, "radius": 3}, save=False)
    assert_proven(result, 2, sign=-1)
    assert result.run is None


def test_a_set_may_hold_arrays_and_infinities():
    result = inexp.minimize(distance, slope, set={"type": "box", "lower": np.zeros(3), "upper": [np.inf, 5, 2]})
    assert_proven(result, 3)
    assert sorted(result.binding) == ["lower bound of x2", "upper bound of x3"]


def test_a_start_outside_a_projected_set_is_moved_in_and_nothing_is_called_for_pictures():
    points = []

    def objective(x):
        points.append(x)
        return np.linalg.norm(x - [3, 4])

    result = inexp.minimize(objective, lambda x: (x - [3, 4]) / np.linalg.norm(x - [3, 4]), start=[9, 0],
                            project=lambda v: v / max(1, np.linalg.norm(v)), contains=lambda x: x @ x <= 1 + 1e-12)
    assert_proven(result, 4)
    assert np.linalg.norm(points, axis=1).max() <= 1 + 1e-12
    assert len(points) <= result.objective_calls


def test_an_lo_oracles_error_is_taken_off_the_bound():
    result = inexp.minimize(lambda x: x[0] + 2 * x[1], lambda x: [1, 2], dimension=2, max_iterations=20,
                            linear_oracle=lambda c: {"point": unit(c.argmin(), 2), "error": 0.1 * np.abs(c).max()})
    assert result.status != "optimal"
    assert result.bound <= 1 - 0.2 + 1e-12


def test_smooth_constraints_make_the_set():
    ball = {"value": lambda x: x @ x - 10, "gradient": lambda x: 2 * x}
    result = inexp.minimize(lambda x: x[:2].max(), lambda x: unit(x[:2].argmax(), 3),
                            constraints={"inequalities": [ball], "Aeq": np.array([[0, 0, 1]]), "beq": [2]})
    assert_proven(result, -np.sqrt(3))


def test_a_nonsmooth_side_constraint_has_its_price():
    balance = {"name": "balance", "value": lambda x: abs(x[0] - 0.3) - 0.1,
               "subgradient": lambda x: [np.sign(x[0] - 0.3), 0, 0]}
    result = inexp.minimize(lambda x: x @ [1, 2, 4], lambda x: [1, 2, 4], dimension=3,
                            linear_oracle=lambda c: unit(c.argmin(), 3), constraints={"inequalities": [balance]})
    assert_proven(result, 1.6)
    assert result.multipliers["balance"] == approx(-1)


def test_terms_are_summed_and_a_bound_default_is_no_second_argument():
    terms = [{"objective": lambda x, i=i: abs(x[i] - TARGET[i]),
              "subgradient": lambda x, i=i: {"indices": [i], "values": [np.sign(x[i] - TARGET[i])]}} for i in range(3)]
    assert_proven(inexp.minimize(terms=iter(terms), dimension=3, constraints={"lower": 0, "upper": 2}), 3)


def test_a_list_of_cuts_may_hold_every_piece():
    pieces = np.array([[1.0, 0], [0, 1], [-1, -1]])

    def cuts(x):
        values = pieces @ x
        return [inexp.Cut(vector=piece, epsilon=values.max() - value) for piece, value in zip(pieces, values)]

    assert_proven(inexp.minimize(lambda x: (pieces @ x).max() + 1, cuts, start=[0.9, -0.3]), 1)


def test_the_papers_method_gets_its_options_and_passes_epsilon(command):
    asked = []

    def subgradient(x, *, epsilon=None):
        asked.append(epsilon)
        return slope(x)

    result = inexp.minimize(distance, subgradient, dimension=3, set={"type": "simplex"}, step="exogenous", mu=0.1,
                            lambda_=0.01, abs_tol=0, max_iterations=5)
    assert result.plan[0]["phase"] == "subgradient"
    assert max(asked) > 0
    assert command("runs")[0]["options"]["lambda"] == "0.01"


def test_every_solver_option_is_a_keyword(command):
    flags = re.findall(r"--([\w-]+)=(?:NUMBER|WORD)", command("solve", "--help")["help"])
    keywords = {key.strip("_").replace("_", "-") for key in inexp._keywords.SolverKeywords.__annotations__}
    assert keywords | {"optimum"} == set(flags)


def test_a_run_is_not_repeated_without_its_program_but_its_point_serves(command):
    first = inexp.minimize(distance, slope, start=[50, 60, 70], max_iterations=2)
    assert first.status == "iteration-limit"
    for option in ("--again", "--from"):
        assert "from_run=1" in command("solve", option, "1")["message"]
    points = []
    # Another function: the first one's cuts would put the bound above this optimum.
    second = inexp.minimize(lambda x: points.append(x) or distance(x) - 100, slope, dimension=3, from_run=first.run)
    assert_proven(second, -100)
    assert points[0].tolist() == first.x.tolist()
    with pytest.raises(inexp.SolveError, match="There is no run 7"):
        inexp.minimize(distance, slope, dimension=3, from_run=7)


def test_a_run_that_cannot_be_stored_warns_and_keeps_its_result(tmp_path, caplog):
    (tmp_path / "file").touch()
    result = inexp.minimize(distance, slope, dimension=3, workspace=tmp_path / "file" / "below")
    assert_proven(result, 0)
    assert result.run is None
    assert str(tmp_path / "file") in caplog.text


def test_a_rough_value_keeps_the_bound_true():
    told = []

    def rough(x, tolerance):
        told.append(tolerance)
        error = min(tolerance, 0.5)
        return {"value": distance(x) + 10 - error, "error": error}

    assert_proven(inexp.minimize(rough, slope, start=[50, 60, 70]), 10)
    assert max(told) > 0


def test_an_error_that_stays_is_never_called_optimal():
    result = inexp.minimize(lambda x: {"value": distance(x), "error": 0.5}, slope, dimension=3, max_iterations=50)
    assert result.status != "optimal"
    assert result.gap >= 0.5


def test_the_sample_finds_the_bound_and_the_plan(root):
    output = subprocess.run([sys.executable, root / "src/main/python/examples/facility_location.py"],
                            capture_output=True, text=True, check=True).stdout
    # HiGHS gives the linear relaxation's value and solution.
    assert float(re.search(r"optimal: no plan costs less than (\S+)", output)[1]) == approx(120, rel=2e-6)
    shares = [float(each) for each in re.search(r"open: \[(.*)]", output)[1].split()]
    assert shares == approx([0.5, 0, 0, 0.5, 1, 0.5], abs=1e-3)
    assert output.endswith("costs 125\n")
