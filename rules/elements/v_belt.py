"""A drive with classical or narrow V-belts."""

from dataclasses import dataclass
from typing import Literal

from mechnorm.calc.belt import flat, v
from mechnorm.calc.belt.common import actual_centre_distance_mm__of_belt
from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.wording import listed, show
from mechnorm.kb import belts
from mechnorm.kb.tables.belts import VBeltSection
from mechnorm.rules.element import Element, refuse
from mechnorm.rules.elements._belt import BELT, PAGE, BeltInputs
from mechnorm.rules.elements._drive import ONE_LOAD
from mechnorm.rules.elements._v_belt_sizing import ALTERNATIVES, ISO_LEAST_MM
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import field

RatingSet = Literal["standard", "premium"]

_FROM_THE_ROW = (
    *("datum_width_mm", "min_datum_diameter_mm", "mass_kg_per_m", "max_speed_m_s", "max_flex_frequency_hz"),
    *("groove_above_datum_mm", "groove_pitch_mm", "groove_edge_mm"),
)
_NARROW_GROOVES = {"Z": (80, 34), "A": (118, 34), "B": (190, 34), "C": (315, 34), "D": (475, 36), "E": (600, 36)}


class VBeltInputs(BeltInputs):
    designation: str = field("Section and length at once: `SPA 1250`, `A42`, `13x1067`")
    section: str = field("Z, A, B, C, D, E, SPZ, SPA, SPB or SPC", fixed_by="designation", example="SPZ")
    belt_length_mm: float = field("Datum length", gt=0, fixed_by="designation", example=1250)
    belt_count: int = field("Belts side by side; leave it out to be told", ge=1, le=50, example=2)
    driver_diameter_mm: float = field("Datum diameter of the driving pulley", gt=0, example=125)
    driven_diameter_mm: float = field("Datum diameter of the driven pulley", gt=0, example=250)
    slip: float = field("The share of the speed that is lost", ge=0, le=0.03, default=0.01)
    rating_set: RatingSet = field("`premium`, for A to D, only if the maker confirms it", default="standard")
    set_factor: float = field(
        "For unmatched belts: 0.95 for two or three, 0.9 up to six, then 0.85", ge=0.5, le=1, default=1
    )
    catalogue_power_kw: float = field("The maker's rating of one belt, with its supplement for the ratio", gt=0)
    catalogue_length_factor: float = field("The maker's factor for this length", ge=0.5, le=1.5, default=1)
    mass_kg_per_m: float = field("Of one belt; else that of the section", gt=0, le=5)
    min_datum_diameter_mm: float = field("The maker's smallest pulley; else that of the section", gt=0)


@dataclass(frozen=True)
class Callout:
    section: str
    belt_length_mm: float


@formula(origin="given", when=given("designation"))
def callout(designation: str) -> Callout:
    """Read from the designation."""
    read = belts.v_belt(designation)
    return Callout(read.section, read.datum_length_mm)


@formula(origin="table", when=given("section"), fields=_FROM_THE_ROW)
def section_row(section: str) -> VBeltSection:
    """Of the section."""
    return belts.section(section)


@formula(origin="table", when=given("section"))
def section_name(section_row: VBeltSection) -> str:
    """As the standard writes it."""
    return section_row.section


@formula()
def label(
    belt_count: int,
    section_name: str,
    belt_length_mm: float,
    driver_diameter_mm: float,
    driven_diameter_mm: float,
    actual_centre_distance_mm: float,
) -> str:
    pulleys = f"pulleys {show(driver_diameter_mm)}/{show(driven_diameter_mm)} mm"
    return f"{belt_count} x {section_name} {belt_length_mm:.0f}, {pulleys}, centres {actual_centre_distance_mm:.0f} mm"


@dataclass(frozen=True)
class Rating:
    c1: float
    c2: float
    c3: float
    c4: float
    reference_length_mm: float
    source: str
    evidence: str


@formula(origin="table", when=(given("section"), ~given("catalogue_power_kw")))
def rating(section_name: str, rating_set: RatingSet) -> Rating:
    """Constant of the rating, for kN, mm and m/s."""
    row = belts.rating(section_name, rating_set)
    constants = row.c1_kn, row.c2_kn_mm, row.c3_kn_s2_per_m2, row.c4_kn
    return Rating(*constants, row.reference_length_mm, row.source, row.evidence)


@formula(when=given("catalogue_power_kw"))
def is_rated__by_maker() -> bool:
    """The maker's rating is for this speed."""
    return True


@formula()
def is_rated(section_row: VBeltSection, belt_speed_m_s: float) -> bool:
    """Whether the section's rating reaches this speed."""
    if belt_speed_m_s > section_row.max_speed_m_s:
        limit = show(section_row.max_speed_m_s, "m/s")
        raise OutOfRange(f"the belt's speed is beyond the rating of {section_row.section}, which ends at {limit}")
    return True


@formula(when=stated("belt_count"))
def is_counted__stated() -> bool:
    """The design says how many belts it has."""
    return True


@formula()
def is_counted() -> bool:
    """A count that was worked out cannot be checked against itself."""
    raise Missing("belt_count")


@formula(origin="table", when=lambda section_name: section_name in ISO_LEAST_MM)
def iso_min_diameter_mm(section_name: str) -> Cited[float]:
    """The smallest pulley of ISO 4183, where that is larger than the table's."""
    return Cited(ISO_LEAST_MM[section_name], "ISO 4183, from memory", "recalled")


@formula("α", source="ISO 4183, from memory", evidence="recalled", each=("driver", "driven"))
def each_groove_angle_deg(section_name: str, each_diameter_mm: float) -> float:
    """Narrower on a small pulley, where the belt bulges."""
    largest, angle = _NARROW_GROOVES[section_name[-1]]
    return float(angle if each_diameter_mm <= largest else 38)


@formula(origin="table")
def is_standard_length(section_name: str, belt_length_mm: float) -> Cited[bool]:
    """Whether the section is listed in this length, to half a millimetre."""
    lengths = belts.lengths(section_name)
    row = lengths[belts.neighbours(belt_length_mm, lengths)[0]]
    return Cited(abs(row.datum_length_mm - belt_length_mm) <= 0.5, row.source, row.evidence)


@formula(when=lambda is_standard_length: not is_standard_length)
def length_advice(section_name: str, belt_length_mm: float, small_diameter_mm: float, large_diameter_mm: float) -> str:
    """The nearest standard lengths, and the centre distances that they give."""

    def described(length: float) -> str:
        try:
            centres = actual_centre_distance_mm__of_belt(length, small_diameter_mm, large_diameter_mm)
        except OutOfRange:
            return f"{section_name} {show(length)} (too short)"
        return f"{section_name} {show(length)} (centres {centres:.0f} mm)"

    near = belts.neighbours(belt_length_mm, belts.lengths(section_name))
    if len(near) == 1:
        end = "longest" if near[0] < belt_length_mm else "shortest"
        return f"No standard length reaches this centre distance. The {end} is {described(near[0])}."
    return f"{belt_length_mm:.0f} mm is not a standard length. Nearest: {listed(map(described, near))}."


@formula(source="GOST 20889-88, 2.2")
def has_standard_pulleys(small_diameter_mm: float, large_diameter_mm: float) -> bool:
    """Whether both diameters are listed."""
    return {round(small_diameter_mm, 6), round(large_diameter_mm, 6)} <= set(belts.diameters())


@formula(when=lambda has_standard_pulleys: not has_standard_pulleys)
def pulley_advice(small_diameter_mm: float, large_diameter_mm: float) -> str:
    """The nearest standard diameters."""
    sizes = belts.diameters()
    return " ".join(
        f"{show(size, 'mm')} is not a standard diameter. Nearest: {listed(map(show, belts.neighbours(size, sizes)))}."
        for size in dict.fromkeys((small_diameter_mm, large_diameter_mm))
        if round(size, 6) not in sizes
    )


ELEMENT = Element(
    type="v_belt",
    summary="A V-belt drive: standard length, centre distance, rated power, number of belts, tension and shaft load",
    inputs=VBeltInputs,
    formulas=[this_module(), *BELT, v, flat.shock_sensitivity],
    exclusive=[("catalogue_power_kw", "rating_set")],
    refusals=[
        ONE_LOAD,
        refuse(
            "catalogue_length_factor",
            (stated("catalogue_length_factor"), ~stated("catalogue_power_kw")),
            "catalogue_length_factor belongs to a maker's rating. Give catalogue_power_kw too, or leave it out.",
        ),
    ],
    alternatives=ALTERNATIVES,
    method=PAGE
    + """
**The rating belongs to the maker, not to the section.** It has the form of ISO 5292. The `standard` set of A to E is a fit to the tables of GOST 1284.3-96 for belts of
classes III and IV; plainer belts can be a third weaker. The book's constants for A to D lie 12 to 79 % higher, and are kept as `premium`. SPA meets 60 values of
Optibelt's SK table within 1.6 %; SPZ, SPB and SPC rest on the book alone. The belts of a set are taken as matched. For cogged, inch, banded and ribbed belts,
leave the section out and give `catalogue_power_kw` and `mass_kg_per_m`. Idlers are not covered.

Three drives are offered: the present pulleys with enough belts of a standard length, the drive with the narrowest pulleys, and that with the smallest pulleys for at most four belts.
Makers stock many more lengths than the standards list, so another length only warns.

**Confirmed by** table values of Optibelt and GOST 1284.3-96 that were not used in the fit, and a published design to GB/T 13575 (count, tension and shaft load).

**Errors in the book.** Eq. 17.50 has 2v² for (2v)², and eq. 17.49 divides by 1000 where it must multiply. The exponent of eq. 17.51 has the wrong sign: as printed, a larger second
pulley would lower the rating. Table 17.13 prints c3 of SPA ten times too small, as Optibelt's table and the belt's mass both show, and a flex limit of 6 for 60 Hz.
""",
)
