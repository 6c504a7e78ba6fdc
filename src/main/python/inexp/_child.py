"""The solver's process, and the frames that go to it and come from it."""

import contextlib
import io
import json
import os
import shutil
import signal
import struct
import subprocess
import sys
import tempfile
import weakref
from collections.abc import Iterator
from typing import IO, Any

from inexp._result import SolveError

PROBLEM, CALL, ANSWER, FAULT, RESULT = b"PCAFR"

_GREETING = b"inexp pipe 1\n"
_HEADER = struct.Struct("<ii")
_SECONDS_TO_STORE = 30
_SHOWN_BYTES = 2000

_open_pipes: weakref.WeakSet[IO[bytes]] = weakref.WeakSet()


def _close_pipes() -> None:
    for pipe in _open_pipes:
        pipe.close()


if sys.platform != "win32":
    # Else a pool's worker would hold the pipes open, and the solver would not see that we have left.
    os.register_at_fork(after_in_child=_close_pipes)


class Child:
    """A running `inexp pipe`."""

    def __init__(self, process: subprocess.Popen[bytes], errors: IO[bytes]) -> None:
        assert process.stdin is not None and isinstance(process.stdout, io.FileIO)
        self._process = process
        self._errors = errors
        self._input = process.stdin
        self._output = io.BufferedReader(process.stdout, 1 << 16)
        self._greeted = False
        _open_pipes.update((process.stdin, process.stdout))

    def await_greeting(self) -> None:
        line = self._output.readline(_SHOWN_BYTES)
        if not line:
            raise self._loss()
        if line != _GREETING:
            raise SolveError(f"The launcher began with {line!r} in place of {_GREETING!r}. Use the launcher and the "
                             "Python package of one release, and no Java option that writes to standard output.")
        self._greeted = True

    def send(self, kind: int, body: bytes) -> None:
        rest = memoryview(_HEADER.pack(len(body), kind) + body)
        # A solver that has ended, as at its time limit, may still have left a result to be received.
        with contextlib.suppress(OSError):
            while rest:
                rest = rest[self._input.write(rest):]

    def receive(self) -> tuple[int, bytearray]:
        length, kind = _HEADER.unpack(self._read(_HEADER.size))
        if kind not in (CALL, RESULT):
            raise SolveError("Something wrote among the solver's messages. Is it an option in INEXP_JAVA_OPTS?")
        return kind, self._read(length)

    def _read(self, length: int) -> bytearray:
        data = bytearray(length)
        if self._output.readinto(data) < length:
            raise self._loss()
        return data

    def _loss(self) -> SolveError:
        self.close()
        self._errors.seek(max(0, self._errors.seek(0, os.SEEK_END) - _SHOWN_BYTES))
        said = self._errors.read().decode(errors="replace").strip()
        return SolveError(f"The solver ended with status {self._process.returncode} and no result."
                          + (f" It said:\n{said}" if said else ""))

    def cancel(self) -> dict[str, Any] | None:
        """Ends the run, and returns its result if there is one."""
        if not self._greeted or self._output.closed:
            return None
        self._input.close()
        # The interrupt may have torn a frame. But the result comes last, and its header has the last zero byte.
        text = self._output.read().rpartition(b"\0")[2]
        with contextlib.suppress(ValueError):
            return json.loads(text) if text.startswith(b'{"') else None
        return None

    def close(self) -> None:
        """Hangs up, which ends the solver once it has stored its run. One that has not begun is stopped."""
        try:
            self._input.close()
            self._output.close()
            if not self._ends_within(_SECONDS_TO_STORE if self._greeted else 1):
                self._stop(gently=True)
                self._ends_within(2)
        finally:
            if self._process.poll() is None:
                self._stop(gently=False)
                self._process.wait()

    def _ends_within(self, seconds: float) -> bool:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(seconds)
        return self._process.returncode is not None

    def _stop(self, gently: bool) -> None:
        if sys.platform == "win32":
            self._process.kill()
        else:
            # The whole group, since the launcher may be in the middle of a build.
            os.killpg(self._process.pid, signal.SIGTERM if gently else signal.SIGKILL)


@contextlib.contextmanager
def started(arguments: list[str]) -> Iterator[Child]:
    """Starts the solver apart from the terminal, so that Ctrl+C reaches this process alone."""
    with tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(
            [_launcher(), "pipe", *arguments], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=errors, bufsize=0,
            start_new_session=True, creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0))
        child = Child(process, errors)
        try:
            yield child
        finally:
            child.close()


def _launcher() -> str:
    named = os.environ.get("INEXP")
    found = shutil.which(named or "inexp")
    if found is None:
        fault = f"INEXP is {named}, which is no program." if named else "There is no inexp on the PATH."
        raise SolveError(f"{fault} Set INEXP to the file inexp, or inexp.cmd, in the folder of InexP Workbench.")
    return found
