"""Deflection, slope and twist of a shaft, and what bearings and gears allow of them."""

from dataclasses import dataclass
from itertools import accumulate, pairwise
from math import degrees, pi

from mechnorm.calc.bearing.kinds import BearingType
from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, given
from mechnorm.calc.shaft.beam import ElasticLine, Layout
from mechnorm.calc.shaft.statics import BEARINGS, Fault, Loading, Records

_SHIGLEY = "Shigley, table 7-2"
_STABLE_SHARE = 0.2  # of the buckling load: the thrust then adds at most a quarter to the bending
_SLOPES_RAD = {  # usual, most
    "tapered_roller": (0.0005, 0.0012),
    "cylindrical_roller": (0.0008, 0.0012),
    "deep_groove_ball": (0.001, 0.003),
    "self_aligning_ball": (0.026, 0.052),
    "spherical_roller": (0.026, 0.052),
}


@formula(fields=())
def elastic_line(layout: Layout, loading: Loading, elastic_modulus_mpa: float) -> ElasticLine:
    return ElasticLine(layout, loading.balanced, elastic_modulus_mpa)


@formula("l")
def span_mm(bearing_a_mm: float, bearing_b_mm: float) -> float:
    """Between the bearings."""
    return bearing_b_mm - bearing_a_mm


@formula()
def slenderness(layout: Layout, span_mm: float) -> float:
    """The span in mean diameters."""
    inside = [(min(s.end, layout.b) - max(s.start, layout.a), s.diameter) for s in layout.segments]
    return span_mm**2 / sum(length * diameter for length, diameter in inside if length > 0)


@formula("f_max")
def max_deflection_mm(elastic_line: ElasticLine, length_mm: float, span_deflection_mm: float) -> float:
    """The largest deflection, overhangs included."""
    return max(span_deflection_mm, elastic_line.largest(0, length_mm))


@formula("f")
def span_deflection_mm(elastic_line: ElasticLine, bearing_a_mm: float, bearing_b_mm: float) -> float:
    """The largest deflection between the bearings."""
    return elastic_line.largest(bearing_a_mm, bearing_b_mm)


@formula(each=BEARINGS)
def slope_each_rad(elastic_line: ElasticLine, bearing_each_mm: float) -> float:
    """Of the shaft in the bearing, both planes together."""
    return abs(elastic_line.slope(bearing_each_mm))


@dataclass(frozen=True)
class AtLoads:
    load_deflections_mm: list[float]
    load_slopes_rad: list[float]
    load_deflection_mm: float
    load_slope_rad: float


@formula()
def at_loads(elastic_line: ElasticLine, loading: Loading) -> AtLoads:
    """At each load in turn; a single value is that at the first."""
    deflections = [abs(elastic_line.deflection(load.at)) for load in loading.applied]
    slopes = [abs(elastic_line.slope(load.at)) for load in loading.applied]
    return AtLoads(deflections, slopes, deflections[0], slopes[0])


@dataclass(frozen=True)
class Tilt:
    bearing_slope_rad: float
    usual_slope_rad: float
    allowable_slope_rad: float
    tilted_bearing: str

    @property
    def badness(self) -> tuple[bool, bool, float]:
        share = self.bearing_slope_rad / self.allowable_slope_rad
        return share > 1, self.bearing_slope_rad > self.usual_slope_rad, share


def _tilt(side: str, slope: float, bearing_type: str) -> Tilt:
    return Tilt(slope, *_SLOPES_RAD.get(bearing_type, _SLOPES_RAD["tapered_roller"]), side)


@formula(source=_SHIGLEY, when=(given("bearing_a_type"), given("bearing_b_type")))
def tilt(slope_a_rad: float, slope_b_rad: float, bearing_a_type: BearingType, bearing_b_type: BearingType) -> Tilt:
    """Of the bearing that is worse off."""
    both = _tilt("a", slope_a_rad, bearing_a_type), _tilt("b", slope_b_rad, bearing_b_type)
    return max(both, key=lambda one: one.badness)


@formula(source=_SHIGLEY, when=given("bearing_a_type"))
def tilt__a(slope_a_rad: float, bearing_a_type: BearingType) -> Tilt:
    """Of bearing a, the only one with a type."""
    return _tilt("a", slope_a_rad, bearing_a_type)


@formula(source=_SHIGLEY, when=given("bearing_b_type"))
def tilt__b(slope_b_rad: float, bearing_b_type: BearingType) -> Tilt:
    """Of bearing b, the only one with a type."""
    return _tilt("b", slope_b_rad, bearing_b_type)


def has_gears(loads: Records) -> bool:
    return any(record.get("module_mm") for record in loads)


def has_uncrowned_gears(loads: Records) -> bool:
    return any(record.get("module_mm") and not record.get("crowned") for record in loads)


@formula(when=has_uncrowned_gears)
def gear_slope_rad(loads: Records, load_slopes_rad: list[float]) -> float:
    """The largest at an uncrowned gear."""
    return max(slope for load, slope in zip(loads, load_slopes_rad, strict=True) if has_uncrowned_gears([load]))


@dataclass(frozen=True)
class Mesh:
    gear_deflection_mm: float
    allowable_gear_deflection_mm: float


@formula(source=_SHIGLEY, when=has_gears)
def mesh(loads: Records, load_deflections_mm: list[float]) -> Mesh:
    """At the gear that uses most of its limit."""
    meshes = [
        Mesh(deflection, 0.25 if module >= 2.5 else 0.13 if module >= 1.3 else 0.08)
        for load, deflection in zip(loads, load_deflections_mm, strict=True)
        if (module := load.get("module_mm"))
    ]
    return max(meshes, key=lambda one: one.gear_deflection_mm / one.allowable_gear_deflection_mm)


@dataclass(frozen=True)
class Twist:
    twist_rad: float
    twist_deg: float
    twist_deg_per_m: float


@formula()
def twist(layout: Layout, loading: Loading, elastic_modulus_mpa: float, torque_fault: Fault) -> Twist:
    """The sum of T l / (G Ip) with G = E / 2.6, between the two places that differ most."""
    torque_fault.refuse()
    driving = [load for load in loading.applied if load.torque]
    places = [load.at for load in driving]
    if len(set(places)) < 2:
        raise Missing("a torque_nm in the loads")
    turns = []
    for start, end in pairwise(x for x in layout.nodes(places) if min(places) <= x <= max(places)):
        stiffness = elastic_modulus_mpa / 2.6 * 2 * layout.around((start + end) / 2)[0].inertia
        turns.append(sum(load.torque for load in driving if load.at <= start) * (end - start) / stiffness)
    angles = [0.0, *accumulate(turns)]
    angle = max(angles) - min(angles)
    return Twist(angle, degrees(angle), 1000 * degrees(angle) / (max(places) - min(places)))


@formula()
def compression_n(loading: Loading) -> float:
    """The largest compressive force in the shaft."""
    return max(0.0, *(-side.axial for load in loading.balanced for side in loading.cuts(load.at)))


@formula("F_E", source=OWN_PRACTICE, when=lambda compression_n: compression_n > 0)
def least_buckling_load_n(layout: Layout, elastic_modulus_mpa: float, length_mm: float, span_mm: float) -> float:
    """Euler's load of the thinnest segment over the span and twice the overhangs: a lower bound."""
    inertia = min(segment.inertia for segment in layout.segments)
    return pi**2 * elastic_modulus_mpa * inertia / (2 * length_mm - span_mm) ** 2


@formula(source=OWN_PRACTICE)
def is_stable(
    least_buckling_load_n: float, compression_n: float, application_factor: float, peak_load_factor: float
) -> bool:
    """Whether the peak thrust is so far from buckling that the beam and DIN 743 hold."""
    if compression_n * max(application_factor, peak_load_factor) > _STABLE_SHARE * least_buckling_load_n:
        raise OutOfRange("so slender a shaft may buckle under its thrust, which needs a calculation of its own")
    return True


@formula(when=lambda slenderness: slenderness < 10)
def shear_note(span_deflection_mm: float) -> str:
    return "The span is under 10 diameters. Shear and the bearings, which are left out, add to the deflection."
