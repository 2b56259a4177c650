"""What journal and thrust pad bearings share: oil, cooling and lining."""

from collections.abc import Iterator

from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, stated
from mechnorm.calc.lubricant import walther_slope
from mechnorm.calc.plain_bearing import heat
from mechnorm.calc.plain_bearing.heat import AFTER_ISO, Cooling
from mechnorm.kb import plain_bearings
from mechnorm.kb.tables.plain_bearings import PlainBearingMaterial
from mechnorm.rules.element import Change, alternatives
from mechnorm.rules.elements import _lubricant
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run

_GRADES = (22, 32, 46, 68, 100, 150, 220, 320)
_OIL_NAMES = ("iso_vg", "viscosity_40_mm2_s", "viscosity_100_mm2_s")


class Limits(Inputs):
    material: str = field("Lining: a `hydrodynamic` line of the table plain_bearing_materials", default="white_metal")
    pressure_max_mpa: float = field("Replaces the usual limit, which warns", gt=0, le=200)
    pressure_exceptional_max_mpa: float = field("Replaces the limit that fails", gt=0, le=200)
    start_pressure_max_mpa: float = field(
        "For a start without jacking oil", gt=0, le=200, default=2.5, source="from memory", evidence="recalled"
    )
    temperature_max_c: float = field("Replaces the usual limit, which warns", gt=0, lt=200)
    temperature_exceptional_max_c: float = field("Replaces the limit that fails", gt=0, lt=200)


class Heat(_lubricant.OilInputs):
    iso_vg: float = field("ISO viscosity grade of a mineral oil; leave it out to be offered one", gt=0, example=46)
    density_15_kg_m3: float = field("Of the oil at 15 °C", ge=600, le=2000, default=900)
    dynamic_viscosity_pa_s: float = field("In the film, in place of an oil", gt=0, le=5)
    cooling: Cooling = field(
        "`housing` for ring, bath or wick oiling, `oil` for pressure feed, `fixed` for a known film temperature",
        default="housing",
        example="oil",
    )
    film_temperature_c: float = field("If it is known; there is then no heat balance", ge=-30, le=200)
    ambient_temperature_c: float = field("Of the air around the housing", ge=-30, le=150, default=20)
    heat_transfer_w_m2k: float = field("Still air 9 to 16; moving air 7 + 12 √(its speed in m/s)", gt=0, default=15)
    housing_area_m2: float = field("That gives off heat", gt=0, le=500)
    inlet_temperature_c: float = field("Of the oil that cools", ge=-30, le=150, default=40)
    heat_capacity_j_m3k: float = field(
        "Of the oil, by volume", ge=5e5, le=5e6, default=1.8e6, source="Gafitanu 2002, eq. 13.90"
    )


class Load(Inputs):
    force_n: float = field("Steady load", gt=0, example=8000)
    start_force_n: float = field("Load at the start, if it is not the full one", ge=0)
    speed_rpm: float = field("Of the shaft; else shaft + shell - 2 x the speed of the load", gt=0, example=1500)


@formula(fields=("pressure_max_mpa",), origin="table")
def lining(material: str) -> PlainBearingMaterial:
    """The lining's usual limit."""
    return plain_bearings.material(material, "hydrodynamic")


@formula(origin="table", **AFTER_ISO)
def pressure_exceptional_max_mpa(lining: PlainBearingMaterial, pressure_max_mpa: float) -> Cited[float]:
    """The limit that needs the maker's consent."""
    return Cited(max(lining.pressure_exceptional_max_mpa or 0, pressure_max_mpa), lining.source, lining.evidence)


@formula(when=(stated("inlet_temperature_c", "heat_capacity_j_m3k"), lambda cooling: cooling != "oil"))
def oil_cooling_note() -> str:
    return "The oil's inlet temperature and heat capacity count only with `cooling: oil`."


@formula(
    when=(
        stated("ambient_temperature_c", "heat_transfer_w_m2k", "housing_area_m2"),
        lambda cooling: cooling != "housing",
    )
)
def housing_cooling_note() -> str:
    return "The housing and the air around it count only with `cooling: housing`."


def oils(run: Run) -> list[Change]:
    """The usual grades, the nearest to the present one first. A stated film viscosity stays."""
    if run.is_stated("dynamic_viscosity_pa_s"):
        return [{}]
    present = run.maybe("viscosity_40_mm2_s") or 46
    grades = sorted(_GRADES, key=lambda grade: max(grade / present, present / grade))
    return [dict.fromkeys(_OIL_NAMES) | {"iso_vg": grade} for grade in grades]


def coolings(run: Run) -> list[Change]:
    """As it is; then with a pressure feed."""
    is_free = run.need("cooling") == "housing" and not run.is_stated("film_temperature_c")
    return [{}, {"cooling": "oil"}] if is_free else [{}]


@alternatives(
    *("plain_bearing.film_thickness", "plain_bearing.film_safety", "plain_bearing.temperature"),
    *("plain_bearing.eccentricity", "plain_bearing.laminar", "thrust_pad.film_thickness"),
)
def other_oils(run: Run) -> Iterator[Change]:
    for cooling in coolings(run):
        yield from (cooling | oil for oil in oils(run))


@alternatives("plain_bearing.pressure")
def stronger_linings(run: Run) -> Iterator[Change]:
    if not run.is_stated("pressure_max_mpa") and not run.is_stated("pressure_exceptional_max_mpa"):
        yield from ({"material": name} for name in plain_bearings.materials("hydrodynamic"))


FORMULAS = (this_module(), _lubricant, walther_slope, heat)
ONE_OIL = (("iso_vg", "viscosity_40_mm2_s"), ("dynamic_viscosity_pa_s", _OIL_NAMES))
PAGE = """
**The limits follow ISO 7902-3 and DIN 31652 from memory. The texts were not seen, and no conformity is claimed.** Inputs replace
them. Where the oil charge exceeds five minutes of flow, the temperature limits of a pressure feed rise to 110 and 125 °C.

The heat leaves by one path: the housing, or the oil. With the oil, the film is taken at the mean of inlet and outlet, and the
outlet is judged. The viscosity is that of the [lubricant](lubricant.md) at the film's temperature. A bearing that finds no
balance below 200 °C fails.

Valid for a steady load and speed, rigid surfaces, Newtonian oil and laminar flow. The solver's results are stored in a table, which
`python -m mechnorm.calc.plain_bearing.tabulate` generates and which is read within 0.5 %. A solution that does not converge is not used.
"""
