"""A hydrodynamic thrust bearing with plane inclined pads."""

from collections.abc import Iterator
from math import floor, pi, sqrt

from mechnorm.calc.formula import formula
from mechnorm.calc.plain_bearing import pad, sliding
from mechnorm.calc.rounding import round_sizes
from mechnorm.calc.wording import show
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.elements import _film_bearing as shared
from mechnorm.rules.elements._lubricant import THINS_WHEN_WARM
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run

_FILL = 0.8


class Geometry(shared.Load):
    mean_diameter_mm: float = field("Through the middle of the pads", gt=0, example=100)
    pad_count: int = field("Number of pads; leave the pads out to be offered some", ge=1, le=100, example=8)
    pad_length_mm: float = field("Along the motion, without a flat land", gt=0, example=30)
    pad_width_mm: float = field("Radial", gt=0, example=30)
    film_ratio: float = field("Inlet over outlet film, as of tilting pads", ge=1.2, le=10, default=2.2)
    taper_um: float = field("Rise of a fixed pad; it sets the film ratio", gt=0)
    land_area_mm2: float = field("Of the flat lands of all pads together", ge=0, default=0)
    film_limit_um: float = field("Least permitted film", gt=0, default=4, source="Gafitanu 2002, 13.5.3.3")


class PadInputs(shared.Limits, shared.Heat, Geometry):
    pass


@formula()
def label(pad_count: int, pad_length_mm: float, pad_width_mm: float) -> str:
    return f"{pad_count} pads {show(pad_length_mm)} x {show(pad_width_mm)}"


_CURES = ("thrust_pad.film_thickness", "thrust_pad.fill", "plain_bearing.pressure", "plain_bearing.temperature")


@alternatives(*_CURES)
def square_pads(run: Run) -> Iterator[Change]:
    """Square pads that fill 0.8 of the ring, the smallest first: on this mean diameter, then on larger ones."""
    area = run.need("force_n") / run.need("pressure_max_mpa")
    own = run.maybe("mean_diameter_mm")
    least = max(own or 0, sqrt(6 * area) / (_FILL * pi), 20)
    oil = {} if run.maybe("oil") else shared.oils(run)[0]
    for cooling in shared.coolings(run):
        for diameter in [*([own] if own else []), *list(round_sizes(1.05 * least, 2.5 * least))[::2]]:
            for count in (12, 10, 8, 6):
                side = floor((_FILL * pi * diameter - run.need("land_area_mm2") / (diameter / 4)) / count)
                if side > 0 and count * side**2 >= area:
                    pads = {"pad_count": count, "pad_length_mm": side, "pad_width_mm": side}
                    yield {"mean_diameter_mm": diameter} | pads | oil | cooling


@alternatives("thrust_pad.film_thickness")
def best_taper(run: Run) -> Iterator[Change]:
    """That of a film ratio of 2.2, which carries the most."""
    if run.is_stated("taper_um"):
        yield {"taper_um": max(1, round(1.2 * run.changed({"taper_um": None}).need("min_film_um")))}


ELEMENT = Element(
    type="thrust_pad_bearing",
    summary="A hydrodynamic thrust bearing with fixed or tilting pads: film, heat balance, oil flow and loss",
    inputs=PadInputs,
    formulas=[
        *(this_module(), *shared.FORMULAS, pad),
        *(sliding.angular_speed_rad_s, sliding.sliding_speed_m_s, sliding.pressure_mpa),
    ],
    exclusive=[*shared.ONE_OIL, ("film_ratio", "taper_um")],
    refusals=[
        THINS_WHEN_WARM,
        refuse(
            "pad_width_mm",
            lambda pad_width_mm, mean_diameter_mm: pad_width_mm >= mean_diameter_mm,
            "pads {pad_width_mm} wide reach the axis from a mean diameter of {mean_diameter_mm}. Correct one of them.",
        ),
    ],
    alternatives=[shared.other_oils, best_taper, shared.stronger_linings, square_pads],
    method="""
Each pad is a rectangle that moves at the speed of the mean diameter, and all share the load evenly. Its factors come from the Reynolds
equation for the finite width. They meet table 13.13 of Gafitanu 2002 within 3 %; no published example confirms a whole bearing.

A tilting pad takes the film ratio whose `pivot_position` is its pivot's; a centre pivot, which works only through deformation, is not covered.
A fixed pad takes its `taper_um`. Flat lands add friction and are given no load. Only the side flow cools.
"""
    + shared.PAGE
    + """
Table 13.13 prints a load coefficient of 16.22 for B/L = 2 at a film ratio of 1.2, where the equation gives 19.3. Its side flows are up to 8 % low.
""",
)
