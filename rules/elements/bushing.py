"""A radial plain bearing in boundary or mixed friction."""

from collections.abc import Iterator
from math import pi, sqrt

from mechnorm.calc.formula import formula
from mechnorm.calc.plain_bearing import radial
from mechnorm.calc.plain_bearing.boundary import least_area_mm2
from mechnorm.calc.plain_bearing.sliding import BOOK
from mechnorm.calc.rounding import round_sizes
from mechnorm.calc.wording import show
from mechnorm.rules.element import Change, Element, alternatives
from mechnorm.rules.elements import _boundary_bearing as shared
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run


class Size(Inputs):
    diameter_mm: float = field("Of the journal", gt=0, example=30)
    width_mm: float = field("Bearing width; leave it out to be offered one", gt=0, example=30)


class BushingInputs(shared.BoundaryInputs, Size):
    pass


@formula()
def label(diameter_mm: float, width_mm: float) -> str:
    return f"Ø{show(diameter_mm)} x {show(width_mm)}"


@formula()
def limit_factor() -> float:
    """The material's limits are those of a bushing."""
    return 1.0


@formula("σ_b", source=BOOK)
def bending_stress_mpa(force_n: float, width_mm: float, diameter_mm: float) -> float:
    """At the root of the journal, if it is overhung."""
    return 16 * force_n * width_mm / (pi * diameter_mm**3)


@alternatives(*shared.CURES, "bushing.width_ratio", otherwise=shared.advice)
def sizes(run: Run) -> Iterator[Change]:
    """The narrowest bushing on this journal, then on larger ones."""
    force, turning = run.need("force_n"), run.need("angular_speed_rad_s")
    pressure, pv = run.need("allowable_pressure_mpa"), run.need("allowable_pv_mpa_m_s")
    own = run.maybe("diameter_mm")
    least = max(own or 0, sqrt(force / (1.2 * pressure)), force * turning / (2400 * pv), 3)
    for diameter in [*([own] if own else []), *round_sizes(least, 2 * least)]:
        width = least_area_mm2(force, turning * diameter / 2000, pressure, pv) / diameter
        for size in round_sizes(max(width, (0.3 if diameter == own else 0.8) * diameter), 1.2 * diameter):
            yield {"diameter_mm": diameter, "width_mm": size}


ELEMENT = Element(
    type="bushing",
    summary="A dry, greased or sintered bushing: pressure, speed, pv and temperature, and a size or material that passes",
    inputs=BushingInputs,
    formulas=[this_module(), *shared.FORMULAS, radial],
    exclusive=[shared.ONE_MOTION],
    alternatives=[sizes, shared.other_materials, shared.with_materials(sizes)],
    method=shared.PAGE
    + """
One load rating published by Schaeffler confirms the pressure; no published example confirms the rest. The journal's own strength
is not judged, in a suggestion either: `bending_stress_mpa` is that of an overhung journal, and governs above a width of 1.2 diameters.

A steel journal in an **oil-fed** bearing has at least a partial film and stands far more. Give these guide values (table 13.4,
restored from a damaged text) as own limits only for such a bearing, or check it as a [journal bearing](journal_bearing.md).

| Machine; bronze or white metal unless named | p, MPa | pv, MPa·m/s |
|---|---|---|
| Presses, rolling mills | 5 to 25 | 40 to 200 |
| Gas turbines | 8 to 20 | 80 to 100 |
| Piston engines | 5.5 to 13 | 25 to 35 |
| Pumps, compressors (cast iron) | 3 to 4.5 (0.3 to 0.4) | 2.5 to 3.5 |
| Rail vehicles, bronze (plastics) | 3.5 to 4 (2 to 2.5) | 3.5 to 7 |
| Machine tools, metals (plastics) | 0.2 to 0.8 (0.5 to 1.5) | 1.5 to 30 |
| Gear units | 1 to 4 | 4 to 8 |
| Fans, drilling machines | 0.3 to 2 | 1.2 to 7 |

The book's wear law (eq. 13.176, table 13.15) has a wrong unit that cannot be recovered, and is left out.
""",
)
