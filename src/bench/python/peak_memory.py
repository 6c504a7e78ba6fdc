"""Runs a command, and writes its peak resident memory in bytes to a file: peak_memory.py FILE COMMAND...

It is a process of its own because Linux starts a child's peak at its parent's, and the benchmarks hold large arrays.
"""
import resource
import subprocess
import sys
from pathlib import Path

if __name__ == "__main__":
    status = subprocess.run(sys.argv[2:], check=False).returncode
    unit = 1 if sys.platform == "darwin" else 1024
    Path(sys.argv[1]).write_text(str(unit * resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss))
    sys.exit(status)
