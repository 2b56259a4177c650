"""What flat, V and synchronous belts share."""

from collections.abc import Iterator

from mechnorm.calc.belt import common
from mechnorm.kb import belts
from mechnorm.rules.element import Change
from mechnorm.rules.elements._open_drive import OPEN_DRIVE, RATIO_TOLERANCE, OpenDriveInputs, aimed_ratio
from mechnorm.rules.graph import Formulas
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run

BELT: list[Formulas] = [*OPEN_DRIVE, common]
LAYOUT = tuple(f"belt.{rule}" for rule in ("pulleys_clear", "centre_distance", "wrap_angle", "flex_frequency"))
PULLEYS = ("driver_diameter_mm", "driven_diameter_mm")

PAGE = """
An open drive with two pulleys on parallel shafts, after chapter 17 of Gafitanu. If both a length and a centre distance are given, the length holds, and
`actual_centre_distance_mm` is what it gives. Give only the power, the speed and `wanted_ratio` to be offered whole drives. Other elements can take
`driven_speed_rpm`, `driven_torque_nm` (nominal, without losses) and `shaft_load_n`. A flat or V-belt above 60 m/s is incomplete until its speed limit is known.

The service factor follows from `driver_class`, `load_class` and `hours_per_day`. Makers' tables run about 0.1 higher at the severe end.

| Class | `driver_class` | `load_class` |
|---|---|---|
| 0 | Motor that starts below 1.5 times its rated torque; DC motor; turbine; engine of 8 or more cylinders | Office equipment; lightly loaded conveyors |
| 1 | Motor that starts at 1.5 to 2.5 times; engine of 4 to 6 cylinders | Small pumps and fans; woodworking machines |
| 2 | Motor that starts above 2.5 times; engine of fewer than 4 cylinders; hydraulic motor | Machine tools without shock; large fans, pumps and compressors; textile machines |
| 3 | | Piston pumps and compressors; heavy-starting blowers; calenders; extruders |
| 4 | | Crushers; rolling mills; very heavy starts |
"""


class BeltInputs(OpenDriveInputs):
    driver_class: int = field("How hard the driver starts: 0 soft, 1 normal, 2 hard", ge=0, le=2, example=1)
    load_class: int = field("Shocks of the driven machine: 0 none, to 4 for a crusher", ge=0, le=4, example=1)
    hours_per_day: float = field("Running time", gt=0, le=24, default=8)
    service_factor: float = field("Own factor, in place of that of the classes", ge=1, le=2.4, default=1, warns=True)
    centre_distance_mm: float = field("Between the shafts; beside a length it is only a wish", gt=0)
    belt_length_mm: float = field("Datum or pitch length", gt=0)
    temperature_c: float = field("Of the surroundings", ge=-273, le=500)
    max_speed_m_s: float = field("The maker's limit for the belt", gt=0, le=200)
    max_flex_frequency_hz: float = field("The maker's limit for the belt", gt=0, le=1000)


def standard_pulleys(run: Run, least_mm: float) -> Iterator[tuple[float, float]]:
    """Driver and driven for the ratio, by rising size; the small one is a preferred size. One stated alone is kept."""
    step = aimed_ratio(run) * (1 - run.need("slip"))
    driver, driven = map(run.maybe, PULLEYS)

    def listed(size: float) -> float:
        return belts.neighbours(size, belts.diameters())[0]

    if bool(driver) != bool(driven):
        pairs = [(driver or listed(driven / step), driven or listed(driver * step))]
    else:
        smalls = belts.diameters(preferred=True)
        pairs = [(d, listed(d * step)) if step >= 1 else (listed(d / step), d) for d in smalls]
    yield from (p for p in pairs if min(p) >= least_mm and abs(p[1] / p[0] / step - 1) <= RATIO_TOLERANCE)


def with_pulleys(pair: tuple[float, float]) -> Change:
    return dict(zip(PULLEYS, pair, strict=True))
