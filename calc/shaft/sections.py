"""Takes the size and the loads of a section from the shaft, and finds a place that lacks a section."""

from dataclasses import dataclass
from itertools import combinations
from math import sqrt

from mechnorm.calc.errors import InputError, Missing
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, given
from mechnorm.calc.pin import LoadType
from mechnorm.calc.shaft.beam import NEAR_MM, Layout
from mechnorm.calc.shaft.notch import GROOVES, SPLINES, Notch
from mechnorm.calc.shaft.statics import Fault, Loading, Records, complete, nominal_stress, off_the_shaft
from mechnorm.calc.wording import show

_PLACED, _LISTED = given("position_mm"), given("sections")
_SWING = {"steady": 0.0, "pulsating": 0.5, "reversing": 1.0}  # the amplitude's share of the load
_STEP_FACTOR = 2.0  # stands for the notch factor of a step that has no section
_HARMLESS = 0.2  # of the tensile strength: a plain shaft endures about 1.5 times as much
_SAME_PLACE_MM = 1.0


@dataclass(frozen=True)
class Place:
    thin_diameter_mm: float
    thick_diameter_mm: float
    segment_bore_mm: float


@formula(when=_PLACED)
def place(layout: Layout, position_mm: float) -> Place:
    """Of the segment at the section, or of the two that meet there."""
    around = layout.around(position_mm)
    Fault("" if around else "off the shaft").refuse()
    diameters = [segment.diameter for segment in around]
    return Place(min(diameters), max(diameters), max(segment.bore for segment in around))


@formula("d", when=_PLACED)
def diameter_mm(thin_diameter_mm: float) -> float:
    """The shaft's."""
    return thin_diameter_mm


@formula("D", when=(_PLACED, lambda notch: notch in ("shoulder", *GROOVES)))
def outer_diameter_mm(thick_diameter_mm: float) -> float:
    """The shaft's."""
    return thick_diameter_mm


@formula("d_i", when=_PLACED)
def bore_mm(segment_bore_mm: float) -> float:
    """The shaft's."""
    return segment_bore_mm


@formula("d_eff", origin="default", when=given("segments"))
def effective_diameter_mm(layout: Layout) -> float:
    """The shaft is heat-treated at its largest diameter."""
    return max(segment.diameter for segment in layout.segments)


@dataclass(frozen=True)
class Carried:
    local_moment_nm: float
    local_torque_nm: float
    local_axial_force_n: float


@formula(when=_PLACED)
def carried(loading: Loading, position_mm: float, torque_fault: Fault) -> Carried:
    """In the section, from the beam. Where it jumps, the larger side."""
    torque_fault.refuse()
    left, right = loading.cuts(position_mm)
    axial = max(left.axial, right.axial, key=lambda force: (abs(force), force))
    return Carried(max(left.moment, right.moment) / 1000, max(left.torque, right.torque) / 1000, axial)


@dataclass(frozen=True)
class Cycle:
    axial_mean_n: float
    axial_amplitude_n: float
    axial_max_n: float
    bending_mean_nm: float
    bending_amplitude_nm: float
    bending_max_nm: float
    torque_mean_nm: float
    torque_amplitude_nm: float
    torque_max_nm: float


@formula(when=_PLACED)
def cycle(
    local_moment_nm: float,
    local_torque_nm: float,
    local_axial_force_n: float,
    load_type: LoadType,
    rotating: bool,
    application_factor: float,
    peak_load_factor: float,
) -> Cycle:
    """The beam's load times the application factor, split by the load type. Rotation reverses the bending."""

    def split(load: float, swing: float) -> tuple[float, float, float]:
        working = application_factor * load
        return (1 - swing) * working, swing * abs(working), max(peak_load_factor, application_factor) * abs(load)

    swing = _SWING[load_type]
    bending = split(local_moment_nm, 1 if rotating else swing)
    return Cycle(*split(local_axial_force_n, swing), *bending, *split(local_torque_nm, swing))


@formula(fields=(), when=_LISTED)
def placing_fault(sections: Records, length_mm: float, layout: Layout) -> Fault:
    for number, record in enumerate(complete("sections", sections, "position_mm", "notch"), 1):
        if record["notch"] in (*GROOVES, *SPLINES) and "diameter_mm" not in record:
            message = f"sections: item {number} has no diameter_mm. Add that at the root of the {record['notch']}."
            raise InputError(message, name="sections")
        sizes = [segment.diameter for segment in layout.around(record["position_mm"])]
        if sizes and record.get("diameter_mm", 0) > min(sizes) + NEAR_MM:
            return Fault(f"Section {number} is thicker than the shaft's {show(min(sizes))} mm at that place.")
        is_even = len(set(sizes)) == 1 and not {"diameter_mm", "outer_diameter_mm"} & set(record)
        if record["notch"] == "shoulder" and is_even:
            return Fault(
                f"Section {number} is a shoulder, but the shaft has no step at {show(record['position_mm'])} mm."
            )
    return Fault(off_the_shaft("sections", sections, length_mm))


@formula(when=_PLACED)
def notched_stress_mpa(
    notch_factor_bending: float,
    notch_factor_torsion: float,
    axial_max_mpa: float,
    bending_max_mpa: float,
    torsion_max_mpa: float,
) -> float:
    """Von Mises with the notch factors, to compare places."""
    normal = notch_factor_bending * (axial_max_mpa + bending_max_mpa)
    return sqrt(normal**2 + 3 * (notch_factor_torsion * torsion_max_mpa) ** 2)


@dataclass(frozen=True)
class Stresses:
    """For each place: the nominal stress, the position, and whether it is the thin side of a step."""

    places: list[tuple[float, float, bool]]


@formula(fields=())
def stresses(layout: Layout, loading: Loading, torque_fault: Fault) -> Stresses:
    torque_fault.refuse()
    places = []
    for x in layout.nodes(load.at for load in loading.applied):
        around = layout.around(x)
        for segment, cut in zip((around[0], around[-1]), loading.cuts(x), strict=True):
            stress = nominal_stress(cut.moment, cut.torque, cut.axial, segment.diameter, segment.bore)
            places.append((stress, x, any(other.diameter > segment.diameter for other in around)))
    return Stresses(places)


@dataclass(frozen=True)
class LargestStress:
    max_stress_mpa: float
    max_stress_position_mm: float


@formula()
def largest_stress(stresses: Stresses) -> LargestStress:
    """Of the largest nominal stress along the shaft, von Mises and without notches."""
    return LargestStress(*max(stresses.places)[:2])


@formula(source=OWN_PRACTICE, when=_LISTED)
def is_covered(
    stresses: Stresses,
    section_position_mm: list[float],
    section_notched_stress_mpa: list[float],
    section_tensile_mpa: list[float],
    application_factor: float,
    peak_load_factor: float,
) -> bool:
    """Whether no place without a section is worse off than those with one."""
    peak = max(application_factor, peak_load_factor)
    harmless = _HARMLESS * min(section_tensile_mpa) / max(application_factor, peak / 2)
    others = [
        (stress * (_STEP_FACTOR if is_step else 1), x)
        for stress, x, is_step in stresses.places
        if all(abs(x - at) > _SAME_PLACE_MM for at in section_position_mm)
    ]
    stress, x = max(others, default=(0, 0))
    if stress > max(harmless, 1.001 * max(section_notched_stress_mpa) / peak):
        raise Missing(f"a section at {show(x)} mm, which is stressed more than those listed")
    return True


@formula()
def is_covered__unlisted(max_stress_position_mm: float) -> bool:
    """Strength is checked at sections only."""
    raise Missing(f"sections, for the strength (the stress is highest at {show(max_stress_position_mm)} mm)")


@formula(when=_LISTED)
def double_notches_mm(layout: Layout, section_position_mm: list[float], section_notch: list[Notch]) -> list[float]:
    """Where two notches meet, or a step is checked as something milder."""
    placed = list(zip(section_position_mm, section_notch, strict=True))
    found = {x for (x, one), (y, other) in combinations(placed, 2) if abs(x - y) <= _SAME_PLACE_MM and one != other}
    steps = [x for x, notch in placed if notch in ("none", "keyway", "cross_hole", *SPLINES)]
    return sorted(found | {x for x in steps if len({segment.diameter for segment in layout.around(x)}) > 1})


@formula(when=_LISTED)
def has_double_notch(double_notches_mm: list[float]) -> bool:
    """Whether there is such a place."""
    return bool(double_notches_mm)


@formula("S_F", when=_LISTED)
def static_safety(section_static_safety: list[float]) -> float:
    """Of the weakest section."""
    return min(section_static_safety)


@formula(when=_LISTED)
def fatigue_share(section_fatigue_share: list[float]) -> float:
    """Of the weakest section."""
    return max(section_fatigue_share)


@formula(when=_LISTED)
def weakest_section_mm(section_position_mm: list[float], section_fatigue_safety: list[float]) -> float:
    """Where the fatigue safety is least."""
    return min(zip(section_fatigue_safety, section_position_mm, strict=True))[1]


@formula(when=_LISTED)
def max_section_moment_nm(section_local_moment_nm: list[float]) -> float:
    """The largest bending moment in a section."""
    return max(section_local_moment_nm)


@formula(when=(_LISTED, lambda torque_nm: torque_nm == 0))
def axle_note() -> str:
    return "No load has a torque_nm, so the shaft is checked as an axle, without torsion."
