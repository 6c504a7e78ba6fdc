import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[3]
os.environ.setdefault("INEXP", str(ROOT / "inexp"))


@pytest.fixture(autouse=True)
def workspace(tmp_path, monkeypatch):
    monkeypatch.setenv("INEXP_WORKSPACE", str(tmp_path / "workspace"))


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def command():
    """Runs a command of the launcher, and returns its JSON."""

    def run(*words):
        return json.loads(subprocess.run([os.environ["INEXP"], *words, "--json"], capture_output=True, check=False).stdout)

    return run
