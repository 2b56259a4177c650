"""What a bushing and a thrust washer share: motion, material and heat."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from mechnorm.calc.errors import Missing, Unknown
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.plain_bearing import boundary, sliding
from mechnorm.kb import plain_bearings
from mechnorm.kb.tables.plain_bearings import PlainBearingMaterial
from mechnorm.rules.element import Alternatives, Change, alternatives
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run

_LIMITS = ("pressure_max_mpa", "speed_max_m_s", "pv_max_mpa_m_s", "temperature_min_c", "temperature_max_c")
CURES = ("bushing.pressure", "bushing.speed", "bushing.pv", "bushing.temperature")


class BoundaryInputs(Inputs):
    force_n: float = field("The largest load", gt=0, example=2000)
    speed_rpm: float = field("Of a steady rotation; 0 at rest", ge=0, example=30)
    swing_angle_deg: float = field("Of an oscillation, from end to end", gt=0)
    cycles_per_min: float = field("Of an oscillation, there and back", gt=0, unit="1/min")
    material: str = field("A `boundary` line of the table plain_bearing_materials", example="ptfe_composite")
    pressure_max_mpa: float = field("The maker's limit in motion", gt=0, le=2000)
    pressure_static_max_mpa: float = field("The maker's limit at rest", gt=0, le=2000)
    speed_max_m_s: float = field("The maker's limit of the sliding speed", gt=0, le=200)
    pv_max_mpa_m_s: float = field("The maker's limit of pressure times speed", gt=0, le=500)
    temperature_min_c: float = field("The maker's lowest temperature", gt=-273.15)
    temperature_max_c: float = field("The maker's highest temperature", gt=-273.15, le=1500)
    temperature_c: float = field("Measured at the bearing; replaces the estimate", gt=-273.15, le=1500)
    friction_coefficient: float = field(
        "Greased metal 0.05 to 0.15, PTFE 0.03 to 0.2, dry polymer 0.2 to 0.4",
        gt=0,
        le=1,
        default=0.1,
        source="guide value, from memory",
        evidence="recalled",
    )
    heat_transfer_w_m2k: float = field(
        "10 for a light housing, 25 for a massive or blown one", gt=0, default=16, source="Gafitanu 2002, table 13.9"
    )
    housing_area_m2: float = field("That gives off heat", gt=0, le=100)
    ambient_temperature_c: float = field("Of the air around the housing", gt=-273.15, le=1500, default=20)


@formula(fields=_LIMITS, origin="table", when=given("material"))
def material_row(material: str) -> PlainBearingMaterial:
    """The material's limit."""
    return plain_bearings.material(material, "boundary")


@formula(
    origin="table",
    when=(given("material"), ~stated("pressure_max_mpa"), lambda material_row: material_row.pressure_static_max_mpa),
)
def pressure_static_max_mpa(material_row: PlainBearingMaterial) -> Cited[float]:
    """The material's limit at rest. An own limit in motion holds at rest too."""
    if material_row.pressure_static_max_mpa is None:
        raise Missing("pressure_static_max_mpa")
    return Cited(material_row.pressure_static_max_mpa, material_row.source, material_row.evidence)


def advice(run: Run) -> str:
    for name in ("allowable_pv_mpa_m_s", "allowable_pressure_mpa", "speed_max_m_s", "pv_mpa_m_s"):
        run.need(name)  # silent while an input is missing
    return "No size or material passes in boundary friction. Try a bearing with an oil film, or a rolling bearing."


@alternatives(*CURES, take=2)
def other_materials(run: Run) -> Iterator[Change]:
    """Those with the highest pv first. A maker's limits belong to that maker's material."""
    if not any(map(run.is_stated, (*_LIMITS, "pressure_static_max_mpa"))):
        for row in sorted(plain_bearings.materials("boundary").values(), key=lambda row: -(row.pv_max_mpa_m_s or 0)):
            yield {"material": row.material}


def with_materials(sizes: Alternatives) -> Alternatives:
    """Where neither is chosen: a material, with the first size for it."""

    @alternatives(*CURES, take=2)
    def materials_and_sizes(run: Run) -> Iterator[Change]:
        if not run.is_stated("material") and run.maybe("bearing_area_mm2") is None:
            for material in other_materials.candidates(run):
                with suppress(Unknown):
                    yield from (material | size for size in islice(sizes.candidates(run.changed(material)), 1))

    return materials_and_sizes


FORMULAS = (this_module(), sliding, boundary)
ONE_MOTION = ("speed_rpm", ("swing_angle_deg", "cycles_per_min"))
PAGE = """
The limits on pressure, speed and their product must hold together (Gafitanu 2002, eq. 13.1 to 13.8). They are guide values
from Shigley and Schaeffler for dry, greased or oil-filled bearings; a maker's own replace them. Wear life is not calculated.

The temperature is a rough estimate that ignores the shaft, so it only warns. A measured `temperature_c` can fail.
"""
