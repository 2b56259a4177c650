"""Python calls against the open peers. Every call has an input that no earlier one had."""

import random
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import mechnorm
from benchmarks.measure import Row, best

_chance = random.Random(1)
_ROUNDS = 7


def _per_call(count: int, draw: Callable[[], Any], *works: Callable[[Any], object]) -> list[float]:
    batches = [[draw() for _ in range(count)] for _ in range(_ROUNDS)]

    def over_batches(work: Callable[[Any], object]) -> Callable[[], object]:
        remaining = iter(batches)
        return lambda: all(work(each) is not None for each in next(remaining))

    return [total / count for total in best(*map(over_batches, works), rounds=_ROUNDS)]


def limits(_folder: Path) -> Iterator[Row]:
    from isofits import isotol

    def draw() -> tuple[str, float, str]:
        name = _chance.choice(["H6", "H7", "H8", "K7", "N7", "P7", "f7", "g6", "h6", "k6", "m6", "p6"])
        return "hole" if name.isupper() else "shaft", _chance.uniform(3.1, 400), name

    ours, theirs = _per_call(
        20_000, draw, lambda a: mechnorm.limits(a[1], a[2]), lambda a: isotol(a[0], a[1], a[2], "both")
    )
    yield Row("`mechnorm.limits`", ours, "`isofits.isotol`", theirs, 0.5)


def fit(_folder: Path) -> Iterator[Row]:
    import pressfit

    def draw() -> str:
        hole, letter, grade = map(_chance.choice, ("678", "fghkmnpsu", "67"))
        return f"{_chance.uniform(3, 500):.4f} H{hole}/{letter}{grade}"

    ours, theirs = _per_call(20_000, draw, mechnorm.fit, pressfit.fit)
    yield Row("`mechnorm.fit`", ours, "`pressfit.fit`", theirs, 1)


def gear_rating(_folder: Path) -> Iterator[Row]:
    from gearbox.standards.iso import Bending, Pitting
    from gearbox.transmition.gears import Gear, Lubricant, Material, Tool, Transmition

    def draw() -> tuple[int, int, float, float]:
        return _chance.randint(19, 30), _chance.randint(60, 100), _chance.uniform(30, 50), _chance.uniform(10, 30)

    def by_us(pair: tuple[int, int, float, float]) -> object:
        z1, z2, width, power = pair
        found = mechnorm.calculate("gear_cylindrical", **_GEARS, z1=z1, z2=z2, face_width_mm=width, power_kw=power)
        return [found[name] for name in _SAFETIES]

    def by_them(pair: tuple[int, int, float, float]) -> object:
        z1, z2, width, power = pair
        tool, steel = Tool(1, 1.25, 0.38, 0, 0, 0, 10), Material(1500, 460, 286.7, "NV(nitrocar)")
        shared = {"beta": 16, "b": width, "bs": width, "m": 2.5, "rz": 3.67, "schema": 3, "l": 60, "s": 15}
        gears = [Gear(tool, steel, z, shaft_diameter=35, **shared) for z in (z1, z2)]
        drive = Transmition(Lubricant(160), 1450, 1450 * z1 / z2, 2, power, 10_000, gears, 1.3, 1, 1)
        return Pitting(drive).calculate(), Bending(drive).calculate

    ours, theirs = _per_call(200, draw, by_us, by_them)
    yield Row("ISO 6336 rating by `mechnorm.calculate`", ours, "`python-gearbox`", theirs, 1)


_GEARS = {"module_mm": 2.5, "helix_angle_deg": 16, "speed_rpm": 1450, "material": "16MnCr5"}
_SAFETIES = ("s_h1", "s_h2", "s_f1", "s_f2")
