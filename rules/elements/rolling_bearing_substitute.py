"""An offered rolling bearing against the one that was asked for."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import get_args

from mechnorm.calc.bearing.kinds import Closure, has_balls, in_words
from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula
from mechnorm.kb.bearings import catalogue, suffixes
from mechnorm.kb.bearings.catalogue import Match
from mechnorm.kb.bearings.designation import Designation, read_designation
from mechnorm.kb.bearings.numbers import read_number
from mechnorm.kb.store import rows
from mechnorm.kb.tables.bearings import CatalogueBearing
from mechnorm.rules.element import Change, Element, Part, alternatives
from mechnorm.rules.elements._bearing import BEARING
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run

_BOTH = ("original", "substitute")
_PRECISION = ("Normal", "P6X", "P6", "P5", "P4", "P2")
_SERVICE = ("radial_force_n", "axial_force_n", "speed_rpm", "required_life_h", "temperature_c", "shaft_fillet_mm")


class SubstituteInputs(Inputs):
    original: str = field("The bearing that was asked for, with its maker if that is settled", example="6205-2Z")
    substitute: str = field("The bearing that is offered", example="NSK 6205ZZ")
    speed_rpm: float = field("Speed in service", ge=0, example=1500)
    temperature_c: float = field("Temperature in service", ge=-30, le=300)
    shaft_fillet_mm: float = field("Radius at the shaft's shoulder", ge=0)
    radial_force_n: float = field("With a load, the substitute gets the whole check of a rolling bearing", ge=0)
    axial_force_n: float = field("Axial force", ge=0)
    required_life_h: float = field("Life to reach under that load", gt=0)


@dataclass(frozen=True)
class Traits:
    each_size: str
    each_design: str
    each_rib_design: str
    each_bore_shape: str
    each_angle: str
    each_clearance: str
    each_precision: str
    each_ring_features: list[str]
    each_cage_material: str
    each_unread: list[str]
    source: str
    evidence: str


@formula(each=_BOTH, fields=(), origin="table")
def each_found(each: str) -> Match:
    return catalogue.match(read_designation(each))


@formula(each=_BOTH)
def each_is_listed(each_found: Match) -> bool:
    """Whether the catalogue has its number."""
    if each_found.row is None and not each_found.is_in_scope:
        raise Missing(f"a bearing within the catalogue's range, which {each_found.read.name} is not")
    return each_found.row is not None


@formula(each=_BOTH, origin="table")
def each_traits(each_found: Match) -> Traits:
    """From its designation and its catalogue row."""
    read, row = each_found.read, _row(each_found)
    if not each_found.has_its_width:
        raise Missing(f"the maker's width of the sealed {read.name}")
    angle = read.contact_angle_deg or row.contact_angle_deg
    treatment = [f"rings for {read.stabilised_to_c:g} °C"] if read.stabilised_to_c else []
    return Traits(
        each_size=catalogue.size_of(row),
        each_design=in_words(row.bearing_type) + (" with two rows" if row.rows == 2 else ""),
        each_rib_design=read.ribs or "none",
        each_bore_shape=read.bore_form,
        each_angle=f"{angle:g} degrees" if angle and row.bearing_type != "tapered_roller" else "none",
        each_clearance=read.clearance_class or "CN",
        each_precision=read.tolerance_class,
        each_ring_features=[
            *read.ring_features,
            *filter(None, [read.pairing, "stainless" if read.stainless else None]),
        ],
        each_cage_material=read.cage or "standard",
        each_unread=[piece for piece in read.unparsed if piece not in catalogue.letters_of(row)] + treatment,
        source=row.source,
        evidence=row.evidence,
    )


def _row(found: Match, *, rated: bool = False) -> CatalogueBearing:
    if found.row is None or (rated and found.unrated):
        raise Missing(f"the maker's data of {found.read.name}")
    return found.row


@formula(each=_BOTH, origin="table")
def each_rating_n(each_found: Match) -> Cited[float]:
    """Dynamic rating C."""
    row = _row(each_found, rated=True)
    return Cited(catalogue.ratings_n(row)[0], row.source, row.evidence)


@formula(each=_BOTH, origin="table")
def each_static_rating_n(each_found: Match) -> Cited[float]:
    """Static rating C0."""
    row = _row(each_found, rated=True)
    return Cited(catalogue.ratings_n(row)[1], row.source, row.evidence)


@formula(source="ISO 281:2007, 5.3")
def life_ratio(substitute_rating_n: float, original_rating_n: float, substitute_found: Match) -> float:
    """The substitute's life over the original's: the ratio of the ratings to the power 3, for rollers 10/3."""
    exponent = 3 if has_balls(_row(substitute_found).bearing_type) else 10 / 3
    return float((substitute_rating_n / original_rating_n) ** exponent)


@formula()
def life_percent(life_ratio: float) -> float:
    """The same, rounded."""
    return round(100 * life_ratio)


@formula(when=lambda original_design: original_design.startswith("tapered"))
def taper_deviation__tapered(original_found: Match, substitute_found: Match) -> float:
    """By how much the limit e differs, as a share. It stands for the contact angle."""
    one, other = _row(original_found).e, _row(substitute_found).e
    return abs(other / one - 1) if one and other else 1.0


@formula()
def taper_deviation() -> float:
    """Only a tapered bearing has one."""
    return 0.0


@formula(each=_BOTH)
def each_sealing(each_found: Match) -> str:
    """Shields or seals, and on how many sides."""
    closure, sides = _closure(each_found), each_found.read.closed_sides
    return closure.replace("_", " ") + (f" on {('one side', 'both sides')[sides - 1]}" if sides else "")


def _closure(found: Match) -> Closure:
    if found.read.closure is None:
        raise Missing(f"the maker of {found.read.name}, to read its seals")
    return found.read.closure


@formula()
def is_as_tight(original_found: Match, substitute_found: Match) -> bool:
    """Open, shield, non-contact, light contact and contact seal, in rising order, and as many sides."""
    one, other = (get_args(Closure).index(_closure(found)) for found in (original_found, substitute_found))
    return other >= one and substitute_found.read.closed_sides >= original_found.read.closed_sides


@formula()
def is_as_precise(original_precision: str, substitute_precision: str) -> bool:
    """Normal, P6, P5, P4 and P2, in rising order."""
    if not {original_precision, substitute_precision} <= set(_PRECISION):
        return original_precision == substitute_precision
    return _PRECISION.index(substitute_precision) >= _PRECISION.index(original_precision)


@formula()
def lost_features(original_ring_features: list[str], substitute_ring_features: list[str]) -> list[str]:
    """Grooves, snap rings, pairing and stainless rings that the substitute lacks."""
    return [feature for feature in original_ring_features if feature not in substitute_ring_features]


@formula(origin="table", when=lambda substitute_found: not substitute_found.unrated)
def speed_limit_rpm(substitute_found: Match) -> Cited[float]:
    """The substitute's limit for its closure; with grease, where the maker tells grease from oil."""
    row = _row(substitute_found)
    if (limit := catalogue.limiting_speed(row, _closure(substitute_found), "grease")) is None:
        raise Missing(f"the maker's limiting speed of {substitute_found.read.name}")
    return Cited(limit, row.source, row.evidence)


@formula()
def has_own_ratings(original_found: Match, substitute_found: Match) -> bool:
    """Whether each maker that is named has its own row in the catalogue."""
    return not (original_found.is_borrowed or substitute_found.is_borrowed)


@formula()
def label(original: str, substitute: str) -> str:
    return f"{substitute} for {original}"


@alternatives(take=2)
def same_size_and_type(run: Run) -> Iterator[Change]:
    """Each maker's row with the original's features, the highest rating first."""
    found: Match = run.need("original_found")
    wanted = _row(found)
    alike = [
        r
        for r in rows(CatalogueBearing)
        if (r.bearing_type, catalogue.size_of(r)) == (wanted.bearing_type, catalogue.size_of(wanted))
    ]
    suffix, design = found.read.suffix, catalogue.letters_of(wanted)
    for row in sorted(alike, key=lambda row: -row.c_kn):
        if row.maker != found.read.maker:
            yield {"substitute": " ".join([catalogue.full_name(row), *_codes_of(found.read, row)])}
        elif row == wanted and suffix.startswith(design):
            yield {"substitute": f"{row.maker} {found.read.name}"}
        else:
            yield {"substitute": f"{catalogue.full_name(row)} {suffix.removeprefix(design).lstrip('-')}".strip()}


def _codes_of(read: Designation, row: CatalogueBearing) -> list[str]:
    """In the spelling of the row's maker. Its own letters stand for the internal design, and for what else they name."""
    number = read_number(read.basic_designation)
    own = suffixes.split(catalogue.letters_of(row), row.maker, number)
    settled = {suffixes.UNPARSED, "internal_design", "contact_angle", "taper_angle"}
    settled |= {code.category for code in own} - {"ring"}
    return [
        suffixes.spelt_by(row.maker, code)
        for code in suffixes.split(read.suffix, read.maker, number)
        if code.category not in settled and all(code.feature != each.feature for each in own)
    ]


ELEMENT = Element(
    type="rolling_bearing_substitute",
    summary="An offered rolling bearing against the one that was asked for",
    inputs=SubstituteInputs,
    formulas=[this_module()],
    parts=[
        Part(
            BEARING,
            "offer",
            names={"designation": "substitute", **{name: name for name in _SERVICE}},
            skip=("rolling_bearing.designation_known", "rolling_bearing.rating_source", "rolling_bearing.fillet"),
            when="stated(radial_force_n, axial_force_n, required_life_h)",
            quiet=True,
        )
    ],
    alternatives=[same_size_and_type],
    method="""
A failure means that the two are not interchangeable; a warning, that they are on conditions. `mechnorm bom` runs this
for each line with an `offered` bearing. The limits marked as practice are our own choice, not a standard's.

A lower rating warns, and fails below half the life or half the static rating. With a load, the substitute's own life and
static safety decide instead. Without a maker, a bearing has the lowest ratings in the catalogue: those of one size differ
widely (30205 has 38.1 kN at SKF and 32.0 kN at NSK, a factor of 1.8 in life).

Never mix the rings of separable bearings between makers, or between E and other designs.
""",
)
