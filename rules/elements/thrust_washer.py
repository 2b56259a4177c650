"""An axial plain bearing in boundary or mixed friction."""

from collections.abc import Iterator
from math import pi

from mechnorm.calc.formula import formula
from mechnorm.calc.plain_bearing.boundary import least_area_mm2
from mechnorm.calc.plain_bearing.sliding import BOOK
from mechnorm.calc.rounding import round_sizes
from mechnorm.calc.wording import show
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.elements import _boundary_bearing as shared
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run


class Size(Inputs):
    outer_diameter_mm: float = field("Of the sliding face; leave it out to be offered one", gt=0, example=60)
    inner_diameter_mm: float = field("Of the sliding face; 0.6 to 0.8 of the outer is usual", ge=0, example=40)
    area_factor: float = field("Share of the face that bears: 0.8 to 0.9 with oil grooves", gt=0, le=1, default=1)


class WasherInputs(shared.BoundaryInputs, Size):
    pass


@formula()
def label(outer_diameter_mm: float, inner_diameter_mm: float) -> str:
    return f"Ø{show(inner_diameter_mm)} x Ø{show(outer_diameter_mm)}"


@formula(source=BOOK)
def limit_factor() -> float:
    """A washer stands 10 to 30 % less pressure and pv than a bushing."""
    return 0.8


@formula("D_m")
def sliding_diameter_mm(outer_diameter_mm: float, inner_diameter_mm: float) -> float:
    """The mean diameter."""
    return (outer_diameter_mm + inner_diameter_mm) / 2


@formula("A_p")
def bearing_area_mm2(outer_diameter_mm: float, inner_diameter_mm: float, area_factor: float) -> float:
    """Of the face, without its grooves."""
    return area_factor * pi * (outer_diameter_mm**2 - inner_diameter_mm**2) / 4


@formula("A", origin="default", source="Gafitanu 2002, eq. 13.124")
def housing_area_m2(outer_diameter_mm: float, inner_diameter_mm: float) -> float:
    """The low end of the usual 14 to 20 times the ring's area."""
    return 14 * pi * (outer_diameter_mm**2 - inner_diameter_mm**2) / 4e6


@alternatives(*shared.CURES, otherwise=shared.advice)
def sizes(run: Run) -> Iterator[Change]:
    """The smallest washer on this bore, of up to twice its diameter; without a bore, one of usual proportions."""
    limits, bore = (
        (run.need("allowable_pressure_mpa"), run.need("allowable_pv_mpa_m_s")),
        run.maybe("inner_diameter_mm"),
    )
    for outer in round_sizes(1.25 * bore, 2 * bore) if bore else round_sizes(10, 1000):
        inner = round(0.6 * outer) if bore is None else bore
        speed = run.need("angular_speed_rad_s") * sliding_diameter_mm(outer, inner) / 2000
        if bearing_area_mm2(outer, inner, run.need("area_factor")) >= least_area_mm2(
            run.need("force_n"), speed, *limits
        ):
            yield {"outer_diameter_mm": outer, "inner_diameter_mm": inner}


ELEMENT = Element(
    type="thrust_washer",
    summary="A flat thrust washer without a full film: pressure, speed, pv and temperature",
    inputs=WasherInputs,
    formulas=[this_module(), *shared.FORMULAS],
    exclusive=[shared.ONE_MOTION],
    refusals=[
        refuse(
            "inner_diameter_mm",
            lambda outer_diameter_mm, inner_diameter_mm: inner_diameter_mm >= outer_diameter_mm,
            "the inner diameter of {inner_diameter_mm} leaves no face inside {outer_diameter_mm}. Correct one of them.",
        )
    ],
    alternatives=[sizes, shared.other_materials, shared.with_materials(sizes)],
    method=shared.PAGE
    + """
A washer gets 0.8 of the limits on pressure and pv, own limits included. Speed and friction are those of the mean diameter.
No published example confirms this type.
""",
)
