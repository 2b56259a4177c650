"""Prints each figure as a ratio to a peer or a baseline from the same run: `python -m benchmarks [NAME]...`."""

import os
import platform
import sys
import tempfile
from pathlib import Path

from benchmarks import calls, processes, service

ALL = [calls.limits, calls.fit, calls.gear_rating, processes.start, processes.tables, processes.designs, service.load]

with tempfile.TemporaryDirectory() as folder:
    os.environ["MECHNORM_DATABASE_URL"] = f"sqlite:///{folder}/mechnorm.db"
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Ours | Against | Theirs | Ratio | Target |\n|---|---|---|---|---|---|")
    for benchmark in ALL:
        if benchmark.__name__ in sys.argv[1:] or not sys.argv[1:]:
            for row in benchmark(Path(folder)):
                print(row, flush=True)
