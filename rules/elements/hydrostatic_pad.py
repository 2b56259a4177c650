"""A circular hydrostatic pad."""

from collections.abc import Iterator
from math import sqrt

from mechnorm.calc.plain_bearing import hydrostatic, sliding
from mechnorm.calc.rounding import round_sizes, rounded_down, rounded_up
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run

_PUMP_MPA = 5


class HydrostaticInputs(Inputs):
    force_n: float = field("Axial load", gt=0, example=50000)
    outer_diameter_mm: float = field("Of the land; leave both diameters out to be offered some", gt=0, example=150)
    recess_diameter_mm: float = field("Half the outer diameter takes the least power", gt=0, example=75)
    film_um: float = field("Over the land; 20 to 40 is usual", gt=0, example=40)
    dynamic_viscosity_pa_s: float = field("Of the oil in the film", gt=0, le=5, example=0.03)
    speed_rpm: float = field("Of the runner", ge=0, default=0, example=300)
    supply_pressure_mpa: float = field("Before a restrictor; leave it out for a constant-flow pump", gt=0, example=12)
    capillary_diameter_mm: float = field("Bore of the restrictor", gt=0)
    capillary_length_mm: float = field("Of the restrictor; leave it out to get the one for this film", gt=0)
    heat_capacity_j_m3k: float = field("Of the oil, by volume", ge=5e5, le=5e6, default=1.8e6)


@alternatives("hydrostatic.supply_pressure")
def higher_supply(run: Run) -> Iterator[Change]:
    """Twice the recess pressure, and enough to lift the load."""
    if run.is_stated("supply_pressure_mpa"):
        yield {
            "supply_pressure_mpa": rounded_up(max(2 * run.need("recess_pressure_mpa"), run.need("lift_pressure_mpa")))
        }


@alternatives("hydrostatic.film_thickness", "hydrostatic.temperature_rise")
def thicker_films(run: Run) -> Iterator[Change]:
    for film in round_sizes(max(20, run.maybe("film_um") or 30), 100):
        change: Change = {"film_um": film}
        if run.is_stated("capillary_length_mm"):
            change["capillary_length_mm"] = rounded_down(run.changed(change).need("required_capillary_length_mm"))
        yield change


@alternatives("hydrostatic.film_thickness", "hydrostatic.supply_pressure")
def larger_pads(run: Run) -> Iterator[Change]:
    """With a recess of half the diameter, at half the supply pressure; no smaller than for the least power."""
    film = {"film_um": max(20, run.maybe("film_um") or 30)}
    least = sqrt(16 / 3 * run.need("force_n") / (run.maybe("supply_pressure_mpa") or 2 * _PUMP_MPA))
    least = max(least, run.changed(film).maybe("optimum_outer_diameter_mm") or 0)
    for outer in round_sizes(least, 1.5 * least):
        yield film | {"outer_diameter_mm": outer, "recess_diameter_mm": outer / 2}


ELEMENT = Element(
    type="hydrostatic_pad",
    summary="A circular hydrostatic thrust pad: pressures, flow, power and stiffness",
    inputs=HydrostaticInputs,
    formulas=[sliding.angular_speed_rad_s, hydrostatic],
    refusals=[
        refuse(
            "recess_diameter_mm",
            lambda recess_diameter_mm, outer_diameter_mm: recess_diameter_mm >= outer_diameter_mm,
            "a recess of {recess_diameter_mm} leaves no land inside {outer_diameter_mm}. Correct one of them.",
        )
    ],
    alternatives=[higher_supply, thicker_films, larger_pads],
    method="""
Laminar radial flow between rigid, parallel faces, at one viscosity (Gafitanu 2002, eq. 13.131 to 13.163). The book's own optimum confirms
the recess pressure and the power. Several recesses on one pump need a restrictor each. Hydrostatic journal bearings are not covered.

With a capillary's bore and length, the film that it really holds is judged too. The warning at a rise of 30 K is our own practice: beyond
it, one viscosity no longer describes the film.

The book's eq. 13.137 has 4 for 8, and gives twice the true load. Eq. 13.138 has 3 for 6 in its second form. Eq. 13.144 and 13.146 have 8π for π/32.
Eq. 13.155 lacks the logarithm, and the exponent of the optimum diameter is 1/4, not 4.
""",
)
