"""A disc, multi-disc or cone clutch, or a torque limiter that slips."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil, floor, pi, radians, sin
from typing import Literal

from mechnorm.calc.coupling import book
from mechnorm.calc.coupling import friction as mechanics
from mechnorm.calc.coupling.friction import PressureModel, Use, is_cone
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.rounding import rounded_up
from mechnorm.kb.couplings import friction_pair
from mechnorm.kb.shafts import preferred
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.elements._coupling import AS_A_COUPLING, CouplingInputs, friction, size, smaller, stress
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run

Lubrication = Literal["dry", "oil"]
_BEST_RATIO = 0.577  # of the diameters: a disc of a given size carries most there


class ClutchInputs(CouplingInputs):
    outer_diameter_mm: float = size("Of the faces; leave both diameters out to be offered discs", 160)
    inner_diameter_mm: float = size("Of the faces", 95)
    friction_faces: int = field("Pairs of faces that rub: two for each disc", ge=1)
    cone_half_angle_deg: float = field("Between the face and the axis; 90 is flat", ge=8, le=90, default=90)
    axial_force_n: float = size("That presses the faces together; leave it out to be offered one", 2800)
    model: PressureModel = field("`uniform_wear` has run in, `uniform_pressure` is new", default="uniform_wear")
    use: Use = field("A `torque_limiter` stays engaged, and slips in an overload", default="clutch")
    lubrication: Lubrication = field("Of the faces", default="dry")
    pair: str = field("A row of `mechnorm table clutch_friction_pairs`", example="woven_lining_steel")
    friction: float = friction("The least; else the pair's")
    friction_max: float = field("The highest, for a torque limiter; else the pair's", gt=0, le=1)
    allowable_pressure_mpa: float = stress("Else the pair's")
    max_continuous_temperature_c: float = size("Else the pair's")
    protected_torque_nm: float = size("The most that the drive behind it may see")
    load_inertia_kgm2: float = size("Referred to the clutch; asks for slip time and friction work")
    load_torque_nm: float = field("While it engages; else the nominal torque", ge=0, default=0, warns=True)
    heated_mass_kg: float = size("That takes up the heat of one engagement")
    specific_heat_j_kgk: float = size("Of that mass", default=460)
    temperature_c: float = field("Before it engages", gt=-273.15, default=20)


@dataclass(frozen=True)
class Faces:
    friction: float
    friction_max: float
    pressure_low_mpa: float
    allowable_pressure_mpa: float
    max_continuous_temperature_c: float | None
    lining_note: str | None
    source: str
    evidence: str


@formula(origin="table", when=given("pair"))
def faces(pair: str, use: Use, lubrication: Lubrication) -> Faces:
    """Of the friction pair."""
    row = friction_pair(pair, use, lubrication)
    values = row.friction_min, row.friction_max, row.pressure_low_mpa, row.pressure_high_mpa
    return Faces(
        *values, row.max_continuous_temperature_c, row.note and f"{row.pair}: {row.note}.", row.source, row.evidence
    )


@formula(source=book("table 15.5"))
def most_faces(lubrication: Lubrication) -> int:
    """With more, the splines' friction takes too much of the force."""
    return 6 if lubrication == "dry" else 16


@formula(when=(stated("friction"), given("pair"), lambda friction, friction_max: friction > friction_max))
def friction_note() -> str:
    return "The stated friction is above the pair's whole range. Have the maker confirm it."


def _needed_torque(run: Run) -> float:
    """A clutch that starts under load needs a reserve to speed it up."""
    reserve = 1.1 * run.need("load_torque_nm") if run.need("use") == "clutch" else 0
    return float(max(run.need("holding_safety") * run.need("design_torque_nm"), reserve))


def _with_force(run: Run, change: Change) -> Iterator[Change]:
    least = 1000 * _needed_torque(run) / run.changed(change).need("torque_arm_mm")
    return (change | {"axial_force_n": force} for force in (rounded_up(least), ceil(least)))


_CURES = ("clutch.torque", "clutch.pressure", "clutch.engages", "safety_coupling.protects")


@alternatives(*_CURES)
def force_and_faces(run: Run) -> Iterator[Change]:
    """The force that is needed; then more faces, before a larger diameter."""
    yield from _with_force(run, {})
    if not is_cone(run.need("cone_half_angle_deg")):
        for count in range(run.need("friction_faces") // 2 * 2 + 2, run.need("most_faces") + 1, 2):
            yield from _with_force(run, {"friction_faces": count})


@alternatives(*_CURES)
def larger_faces(run: Run) -> Iterator[Change]:
    """Sized for the pair's lower pressure. A cone's face is a fifth of its mean diameter wide."""
    slant = sin(radians(angle := run.need("cone_half_angle_deg")))
    ratio = (1 - 0.2 * slant) / (1 + 0.2 * slant) if is_cone(angle) else _BEST_RATIO
    pressure = run.stated.get("allowable_pressure_mpa") or run.need("pressure_low_mpa")
    grip = pi * run.need("friction") * run.need("friction_faces") * pressure * ratio * (1 - ratio**2)
    least = max((8000 * _needed_torque(run) * slant / grip) ** (1 / 3), run.stated.get("outer_diameter_mm", 0))
    least = max(least, 1.2 * run.stated.get("shaft_diameter_mm", 0) / ratio)  # with room for a hub
    for outer in preferred("R'40", least, 1.3 * least):
        yield from _with_force(run, {"outer_diameter_mm": outer, "inner_diameter_mm": floor(ratio * outer)})


ELEMENT = Element(
    type="friction_clutch",
    summary="A disc or cone clutch, or a slipping torque limiter: torque, pressure, slip time and heat",
    inputs=ClutchInputs,
    formulas=[this_module(), mechanics],
    parts=[AS_A_COUPLING],
    refusals=[
        smaller("shaft_diameter_mm", "outer_diameter_mm"),
        smaller("inner_diameter_mm", "outer_diameter_mm"),
        refuse(
            "friction",
            (stated("friction_max"), lambda friction, friction_max: friction > friction_max),
            "the least friction, {friction}, exceeds the highest, {friction_max}. Correct one of them.",
        ),
    ],
    alternatives=[force_and_faces, larger_faces],
    method="""
The faces must carry the design torque of a [coupling](coupling.md) with the least friction of their pair. A torque limiter must
hold 1.15 times that, and slip below `protected_torque_nm` with the highest friction. Without `axial_force_n` the force is worked out
from the torque, and the torque is then not checked. The table's pressure is a range: above its low end the report warns.

An engagement is against the nominal torque unless you state `load_torque_nm`, with the driver's speed held. The temperature is that
after one engagement without cooling: frequent engagements need the maker's heat balance. Above the pair's limit for continuous
running the report warns. **More than 100 K above it, it fails: that limit is our own practice**, not the book's.

The table's ranges were rebuilt from damaged print, and its linings are of asbestos: ask the maker for today's values. Two misprints
of Gafitanu 2002 are corrected: table 15.8 has a stray inner diameter in the torque under even pressure, against eq. 15.90, and
table 15.5 squares the mean diameter in the number of faces, where the units ask for its cube.

**Confirmed by** examples 22-1 and 22-7 of Jindal, for a disc and a cone. No published example confirms the torque limiter.
""",
)
