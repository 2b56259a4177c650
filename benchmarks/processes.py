"""Whole commands, each in a process of its own."""

import csv
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import mechnorm
from benchmarks.measure import Row, best

MECHNORM = [sys.executable, "-m", "mechnorm"]
_NUMBERS = ("length_mm", "torque_nm", "radial_force_n", "speed_rpm", "required_life_h")


def _run(*command: object, status: int = 0, **environment: str) -> float:
    """The peak memory of its largest process, in MB."""
    quiet = subprocess.DEVNULL
    process = subprocess.Popen([*map(str, command)], env=os.environ | environment, stdout=quiet, stderr=quiet)
    _, code, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(code)
    assert process.returncode == status, command
    return usage.ru_maxrss / 1024


def start(folder: Path) -> Iterator[Row]:
    def first() -> None:
        _run(*MECHNORM, "fit", "50 H7/s6", MECHNORM_DATABASE_URL=f"sqlite:///{tempfile.mkdtemp(dir=folder)}/new.db")

    later = partial(_run, *MECHNORM, "fit", "50 H7/s6")
    ours, imports, cold = best(later, partial(_run, sys.executable, "-c", "import sqlmodel, click"), first)
    yield Row('`mechnorm fit "50 H7/s6"`', ours, "importing sqlmodel and click", imports, 1.5)
    yield Row("The same on an empty data folder", cold, "the same afterwards", ours, 5)


def _elements(count: int, failing: float = 0) -> Iterator[dict[str, object]]:
    chance = random.Random(1)
    for number in range(count):
        load = chance.uniform(1, 2) * (8 if chance.random() < failing else 1)
        if number % 2:
            size, length = chance.choice(["8x32x38", "8x36x42", "8x42x48", "8x46x54"]), round(chance.uniform(40, 55), 1)
            yield {"type": "spline", "designation": size, "length_mm": length, "torque_nm": round(200 * load, 1)}
        else:
            name, speed = chance.choice(["6206", "6207", "6208", "6306", "6307", "6308"]), chance.randint(500, 1500)
            bearing = {"radial_force_n": round(900 * load), "speed_rpm": speed, "required_life_h": 5000}
            yield {"type": "rolling_bearing", "designation": name, **bearing}


def _table(path: Path, count: int, failing: float = 0) -> Path:
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, ["type", "designation", *_NUMBERS])
        writer.writeheader()
        writer.writerows(_elements(count, failing))
    return path


def tables(folder: Path) -> Iterator[Row]:
    short, long, mixed = (_table(folder / f"{n}-{f}.csv", n, f) for n, f in ((5000, 0), (50_000, 0), (50_000, 0.1)))
    peaks: list[float] = []

    def check(path: Path) -> None:
        peaks.append(_run(*MECHNORM, "check", path, "--output", folder / "report.csv", status=int(path is mixed)))

    def read() -> None:
        with long.open(newline="") as file:
            for row in csv.DictReader(file):
                [float(row[name]) for name in _NUMBERS if row[name]]

    few, many, baseline = best(partial(check, short), partial(check, long), read, rounds=2)
    yield Row("50 000 passing rows to a CSV report", many, "`csv.DictReader` and `float`", baseline, 100)
    yield Row("Its largest process", max(peaks), "the limit", 300, 1, "MB")
    yield Row("50 000 rows", many, "5000 rows", few, 11)
    yield Row("50 000 rows, one in ten overloaded", *best(partial(check, mixed), rounds=1), "all passing", many, 3)


def designs(_folder: Path) -> Iterator[Row]:
    small, large = ({"elements": list(_elements(count))} for count in (500, 5000))
    few, many = best(partial(mechnorm.check, small), partial(mechnorm.check, large), rounds=3)
    yield Row("A design of 5000 elements", many, "500 elements", few, 11)
