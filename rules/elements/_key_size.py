"""A key's dimensions and keyway fits, from its designation or its shaft."""

from dataclasses import dataclass
from math import isclose
from typing import cast

from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.evidence import Cited, weakest
from mechnorm.calc.formula import formula, given
from mechnorm.calc.key import FitType, Method
from mechnorm.calc.key.pressure import LONGEST_BEARING
from mechnorm.calc.wording import listed, show
from mechnorm.kb import keys
from mechnorm.kb.keys import KeyDesignation, KeyType, Section
from mechnorm.kb.tables.keys import ParallelKey
from mechnorm.kb.tolerances import classes

_KEYWAYS = {"tight": ("P9", "P9"), "normal": ("N9", "JS9"), "sliding": ("H9", "D10")}


def is_woodruff(key_type: KeyType) -> bool:
    return key_type == "woodruff"


@formula(origin="given", when=given("designation"))
def callout(designation: str) -> KeyDesignation:
    """Read from the designation."""
    return keys.read_designation(designation)


@formula(fields=())
def shaft_section(shaft_diameter_mm: float, key_type: KeyType) -> Section:
    if section := keys.section_for(shaft_diameter_mm, key_type):
        return section
    first, *_, last = keys.sections(key_type)
    raise OutOfRange(
        f"our {keys.STANDARDS[key_type]} keys are for shafts of {show(first.over_mm)} to {show(last.up_to_mm)} mm"
    )


@formula("b", origin="table")
def width_mm(shaft_section: Section) -> Cited[float]:
    """Of the standard key for the shaft."""
    row = shaft_section.row
    return Cited(row.width_mm, row.source, weakest([row.evidence, getattr(row, "shaft_range_evidence", None)]))


@formula("h", origin="table")
def height_mm(shaft_section: Section) -> Cited[float]:
    """Of the standard key for the shaft."""
    return Cited(shaft_section.height_mm, shaft_section.row.source, width_mm(shaft_section).evidence)


@formula()
def is_standard_section(width_mm: float, height_mm: float, key_type: KeyType) -> bool:
    """Whether the standard has this section for any shaft."""
    return keys.section_of(width_mm, height_mm, key_type) is not None


@formula(fields=(), when=lambda is_standard_section: is_standard_section)
def section__own(width_mm: float, height_mm: float, key_type: KeyType) -> Section:
    return cast(Section, keys.section_of(width_mm, height_mm, key_type))


@formula(fields=())
def section(shaft_section: Section) -> Section:
    return shaft_section


@formula()
def suits_shaft(width_mm: float, height_mm: float, shaft_diameter_mm: float, key_type: KeyType) -> bool:
    """Whether this is the standard section for the shaft."""
    own = keys.section_of(width_mm, height_mm, key_type)
    return own is not None and own == keys.section_for(shaft_diameter_mm, key_type)


@formula(when=lambda is_standard_section: not is_standard_section)
def size_advice__unlisted(width_mm: float, height_mm: float, key_type: KeyType) -> str:
    """The nearest standard sections."""
    nearest = listed(keys.nearest_sections(width_mm, height_mm, key_type))
    return f"{show(width_mm)}x{show(height_mm)} is not a standard section. Nearest: {nearest}."


@formula(when=lambda suits_shaft: not suits_shaft)
def size_advice(section: Section) -> str:
    """The shafts that the section is for."""
    return f"{section} is for shafts over {show(section.over_mm)} up to {show(section.up_to_mm)} mm."


def _depth(section: Section, height_mm: float, name: str, evidence: str) -> Cited[float]:
    if not isclose(section.height_mm, height_mm):
        raise Missing(f"{name} (the table has none for this section)")
    return Cited(getattr(section, name), section.row.source, evidence)


@formula("t_1", origin="table")
def shaft_depth_mm(section: Section, height_mm: float) -> Cited[float]:
    """Of the shaft's keyway; series A for a Woodruff key."""
    return _depth(section, height_mm, "shaft_depth_mm", section.row.evidence)


@formula("t_2", origin="table")
def hub_depth_mm(section: Section, height_mm: float) -> Cited[float]:
    """Of the hub's keyway, with clearance over the key."""
    return _depth(section, height_mm, "hub_depth_mm", section.row.hub_depth_evidence)


@dataclass(frozen=True)
class Details:
    depth_tolerance_mm: float
    length_min_mm: float
    length_max_mm: float
    chamfer_min_mm: float
    chamfer_max_mm: float
    keyway_radius_min_mm: float
    keyway_radius_max_mm: float
    source: str
    evidence: str


@formula(origin="table", when=lambda key_type: not is_woodruff(key_type))
def details(section: Section) -> Details:
    """From the standard's row for a parallel key."""
    row = cast(ParallelKey, section.row)
    lengths, chamfers = (row.length_min_mm, row.length_max_mm), (row.chamfer_min_mm, row.chamfer_max_mm)
    radii = row.keyway_radius_min_mm, row.keyway_radius_max_mm
    return Details(row.depth_tolerance_mm, *lengths, *chamfers, *radii, row.source, row.detail_evidence)


@formula("l", origin="table", when=is_woodruff)
def length_mm(section: Section, is_standard_section: bool) -> Cited[float]:
    """The chord of a Woodruff key."""
    if not is_standard_section:
        raise Missing("length_mm (the table has none for this section)")
    return Cited(section.lengths_mm[0], section.row.source, section.row.evidence)


@formula(when=is_woodruff)
def end_length_mm() -> float:
    """The whole chord of a Woodruff key bears."""
    return 0.0


@formula(when=lambda is_standard_section: is_standard_section)
def standard_lengths_mm(section: Section) -> list[float]:
    """Those in which the section is made."""
    return list(section.lengths_mm)


@formula()
def is_standard_length(length_mm: float, standard_lengths_mm: list[float]) -> bool:
    """Whether the section is made in this length."""
    return round(length_mm, 6) in standard_lengths_mm


@formula()
def suggested_length_mm(
    required_length_mm: float,
    standard_lengths_mm: list[float],
    crushing_length_mm: float,
    shaft_diameter_mm: float,
    method: Method,
) -> float:
    """The shortest standard length that carries the nominal torque."""
    longer = [length for length in standard_lengths_mm if length >= required_length_mm - 1e-9]
    if not longer or (method == "din6892_c" and crushing_length_mm > LONGEST_BEARING * shaft_diameter_mm + 1e-9):
        raise Missing("two keys, stronger parts or a larger shaft (no length is enough)")
    return longer[0]


@dataclass(frozen=True)
class Classes:
    key_class: str
    shaft_keyway_class: str
    hub_keyway_class: str


@formula(origin="table", source="DIN 6885-1, from memory", evidence="recalled")
def width_classes(fit_type: FitType) -> Classes:
    """ISO 286 class of the width."""
    return Classes("h9", *_KEYWAYS[fit_type])


@dataclass(frozen=True)
class WidthLimits:
    each_upper_um: float
    each_lower_um: float
    source: str
    evidence: str


@formula(each=("key", "shaft_keyway", "hub_keyway"), origin="table")
def each_limits(width_mm: float, each_class: str) -> WidthLimits:
    """Limit deviation of the width."""
    if (found := classes.in_step(classes.step_of(width_mm), each_class)) is None:
        raise Missing(f"a width for which ISO 286 has {each_class}")
    return WidthLimits(found.upper_um, found.lower_um, found.source, found.evidence)
