"""A rolling bearing's seats: ISO 492 rings against ISO 286 classes, and the classes that the makers recommend."""

from mechnorm.calc.bearing.kinds import FLAT_THRUST, ONE_WAY, in_words, is_thrust
from mechnorm.calc.errors import InputError, Missing
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given
from mechnorm.calc.wording import listed
from mechnorm.kb import materials
from mechnorm.kb.bearings import standards
from mechnorm.kb.bearings.standards import Seats
from mechnorm.kb.tolerances import classes
from mechnorm.kb.tolerances.classes import Deviations, Zone
from mechnorm.rules.elements._bearing_inputs import InnerRingLoad, RingLoad

_SEATS = ("shaft", "housing")
_LOOSE_LETTERS = ("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h")
SEATED = given("shaft_class", "housing_class", "shaft_interference_um", "housing_interference_um")


@formula(origin="default", when=(given("bore_form"), lambda bore_form: bore_form != "cylindrical"))
def inner_ring_load__tapered_bore() -> InnerRingLoad:
    """A tapered bore sits on a sleeve."""
    return "on_sleeve"


@formula(origin="default")
def inner_ring_load(bearing_type: str) -> InnerRingLoad:
    """A turning shaft under a load of fixed direction."""
    return "axial_only" if bearing_type in FLAT_THRUST else "rotating"


@formula(origin="default", when=(given("bearing_type"), lambda bearing_type: bearing_type in FLAT_THRUST))
def outer_ring_load__thrust() -> RingLoad:
    """Such a bearing takes no radial load."""
    return "axial_only"


@formula(origin="default")
def outer_ring_load() -> RingLoad:
    """A housing at rest under a load of fixed direction."""
    return "stationary"


def _recommended(seat: str, bearing_type: str, ring_load: str, condition: str, load: float, size_mm: float) -> Seats:
    if (found := standards.seats(seat, bearing_type, ring_load, condition, load, size_mm)) is None:
        raise Missing(f"the maker's advice on the {seat} seat of this {in_words(bearing_type)}")
    return found


@formula(fields=())
def shaft_seats(
    bearing_type: str, inner_ring_load: str, shaft_condition: str, p_over_c: float, bore_mm: float
) -> Seats:
    return _recommended("shaft", bearing_type, inner_ring_load, shaft_condition, p_over_c, bore_mm)


@formula(fields=())
def housing_seats(
    bearing_type: str, outer_ring_load: str, housing_condition: str, p_over_c: float, outer_diameter_mm: float
) -> Seats:
    return _recommended("housing", bearing_type, outer_ring_load, housing_condition, p_over_c, outer_diameter_mm)


@formula(each=_SEATS, origin="table")
def each_tolerance(each_seats: Seats) -> Cited[str]:
    """The recommended class for a solid steel shaft and a housing of steel or cast iron."""
    return Cited(each_seats.classes[0], each_seats.source, each_seats.evidence)


def _zone(name: str, written: str, feature: str) -> Zone:
    try:
        zone = classes.read_class(written)
    except InputError as error:
        raise InputError(f"{name}: {error}", name=name, code=error.code) from None
    if zone.feature != feature or zone.guess:
        cause = zone.guess or "A shaft's class has a small letter (k5), a housing's a capital (H7)."
        raise InputError(f"{name}: {written} cannot be used. {cause}", name=name)
    return zone


@formula(fields=())
def shaft_zone(shaft_class: str) -> Zone:
    return _zone("shaft_class", shaft_class, "shaft")


@formula(fields=())
def housing_zone(housing_class: str) -> Zone:
    return _zone("housing_class", housing_class, "hole")


@formula(fields=())
def shaft_deviations(bore_mm: float, shaft_zone: Zone) -> Deviations:
    return classes.deviations(bore_mm, shaft_zone.name)


@formula(fields=())
def housing_deviations(outer_diameter_mm: float, housing_zone: Zone) -> Deviations:
    return classes.deviations(outer_diameter_mm, housing_zone.name)


@formula(each=_SEATS, origin="table")
def each_upper_um(each_deviations: Deviations) -> Cited[float]:
    """ISO 286 limit deviation of the seat."""
    return Cited(each_deviations.upper_um, each_deviations.source, each_deviations.evidence)


@formula(each=_SEATS, origin="table")
def each_lower_um(each_deviations: Deviations) -> Cited[float]:
    """ISO 286 limit deviation of the seat."""
    return Cited(each_deviations.lower_um, each_deviations.source, each_deviations.evidence)


def _ring(bearing_type: str, ring: str, precision_class: str, size_mm: float, instead: str) -> Cited[float]:
    if (row := standards.ring_tolerance(bearing_type, ring, precision_class, size_mm)) is None:
        raise Missing(f"{instead} (the tolerance of this ring is not tabulated)")
    return Cited(row.lower_um, row.source, row.evidence)


@formula(origin="table", when=given("shaft_class"))
def bore_lower_um(
    bearing_type: str, precision_class: str, bore_mm: float, bore_form: str, inner_ring_load: str
) -> Cited[float]:
    """Lower deviation of the bore; the upper one is 0."""
    if bore_form != "cylindrical" or inner_ring_load == "on_sleeve":
        raise Missing("shaft_interference_um (on a taper it is set by the drive-up)")
    return _ring(bearing_type, "bore", precision_class, bore_mm, "shaft_interference_um")


@formula(origin="table", when=given("housing_class"))
def outer_diameter_lower_um(bearing_type: str, precision_class: str, outer_diameter_mm: float) -> Cited[float]:
    """Lower deviation of the outside diameter; the upper one is 0."""
    return _ring(bearing_type, "outside", precision_class, outer_diameter_mm, "housing_interference_um")


@formula(each=_SEATS, when=given("each_class"))
def each_is_recommended(each_zone: Zone, each_seats: Seats) -> bool:
    """Whether SKF or the Japanese makers recommend the class for this load case."""
    return each_zone.name in each_seats.classes


@formula(each=_SEATS, when=given("each_class"))
def each_choices(each_seats: Seats) -> str:
    """The recommended classes."""
    return listed(each_seats.classes)


@formula(when=(given("shaft_class"), given("housing_class")))
def seat_advice__both(shaft_choices: str, housing_choices: str) -> str:
    """The recommended classes of the seats that are given."""
    return f"{shaft_choices} for the shaft, {housing_choices} for the housing"


@formula(when=given("shaft_class"))
def seat_advice__shaft(shaft_choices: str) -> str:
    """The recommended classes of the seats that are given."""
    return f"{shaft_choices} for the shaft"


@formula(when=given("housing_class"))
def seat_advice__housing(housing_choices: str) -> str:
    """The recommended classes of the seats that are given."""
    return f"{housing_choices} for the housing"


@formula(when=(given("housing_alpha_per_k"), given("housing_class")))
def housing_has_play__other_material(
    housing_zone: Zone, housing_max_interference_um: float, housing_shift_um: float
) -> bool:
    """By its letter, or because at temperature the housing outgrows even the tightest fit."""
    return housing_zone.letter.lower() in _LOOSE_LETTERS or housing_max_interference_um + housing_shift_um <= 0


@formula(when=(given("housing_alpha_per_k"), given("housing_interference_um")))
def housing_has_play__stated_other_material(housing_interference_um: float, housing_shift_um: float) -> bool:
    """Without interference at temperature a ring is free to turn."""
    return housing_interference_um + housing_shift_um <= 0


@formula(each=_SEATS, when=given("each_class"))
def each_has_play__class(each_zone: Zone) -> bool:
    """The letters a to h and A to H leave a ring free to turn."""
    return each_zone.letter.lower() in _LOOSE_LETTERS


@formula(each=_SEATS, when=given("each_interference_um"))
def each_has_play__stated(each_interference_um: float) -> bool:
    """Without interference a ring is free to turn."""
    return each_interference_um <= 0


@formula(when=given("shaft_class", "shaft_interference_um"))
def inner_ring_creeps__seated(inner_ring_load: str, shaft_has_play: bool) -> bool:
    """A loose ring under a rotating load rolls on its seat and wears it."""
    return inner_ring_load in ("rotating", "indeterminate") and shaft_has_play


@formula(when=given("housing_class", "housing_interference_um"))
def outer_ring_creeps__seated(outer_ring_load: str, housing_has_play: bool) -> bool:
    """A loose ring under a rotating load rolls in its seat and wears it."""
    return outer_ring_load == "rotating" and housing_has_play


@formula(when=given("shaft_class"))
def is_small_on_h(shaft_zone: Zone, bore_mm: float) -> bool:
    """Small bearings are often set on an h shaft, which overlaps their bore's tolerance."""
    return shaft_zone.letter == "h" and bore_mm <= 18


@formula()
def has_own_clearance(bearing_type: str, arrangement: str) -> bool:
    """Thrust bearings and single inclined rows get theirs at assembly."""
    return not is_thrust(bearing_type) and (bearing_type not in ONE_WAY or arrangement == "double_row")


@formula(origin="table", fields=(), when=(SEATED, ~given("initial_clearance_um")))
def clearance_limits(bearing_type: str, bore_form: str, clearance_class: str, bore_mm: float) -> Deviations:
    if (row := standards.clearance(bearing_type, bore_form, clearance_class, bore_mm)) is None:
        raise Missing("initial_clearance_um (it is not tabulated for this bearing)")
    return Deviations(row.max_um, row.min_um, row.source, row.evidence)


@formula(origin="table")
def clearance_min_um(clearance_limits: Deviations) -> Cited[float]:
    """Least radial clearance of the class, before mounting."""
    return Cited(clearance_limits.lower_um, clearance_limits.source, clearance_limits.evidence)


@formula(origin="table")
def clearance_max_um(clearance_limits: Deviations) -> Cited[float]:
    """Greatest radial clearance of the class, before mounting."""
    return Cited(clearance_limits.upper_um, clearance_limits.source, clearance_limits.evidence)


@formula(origin="table", when=given("housing_material"))
def housing_alpha_per_k(housing_material: str) -> Cited[float]:
    """Thermal expansion of the housing."""
    grade = materials.resolve(housing_material).grade
    return Cited(grade.expansion_um_m_k / 1e6, grade.source, grade.physical_evidence)
