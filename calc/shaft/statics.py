"""The layout of a shaft, its reactions, and the loads in its cross-sections."""

from dataclasses import dataclass
from math import fsum, hypot, pi, sqrt
from typing import Any, Literal

from mechnorm.calc.errors import InputError, OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.shaft.beam import NEAR_MM, Cut, Layout, Load, Segment, cut
from mechnorm.calc.wording import listed, show

Records = list[dict[str, Any]]
Side = Literal["a", "b"]

BEARINGS = ("a", "b")
_MOST_RECORDS = 200
_TORQUE_ROUNDING = 0.01


def complete(name: str, records: Records, *needed: str) -> Records:
    """The records of a list input, if each has the needed fields."""
    if len(records) > _MOST_RECORDS:
        raise InputError(f"{name} has more than {_MOST_RECORDS} items. Join some of them.", name=name)
    for number, record in enumerate(records, 1):
        if missing := [field for field in needed if field not in record]:
            raise InputError(f"{name}: item {number} has no {listed(missing)}. Add it.", name=name)
    return records


@formula("L")
def length_mm(segments: Records) -> float:
    """Of all segments."""
    return fsum(record["length_mm"] for record in complete("segments", segments, "length_mm", "diameter_mm"))


@formula(origin="default")
def bearing_b_mm(length_mm: float) -> float:
    """At the right end."""
    return length_mm


def off_the_shaft(name: str, records: Records, length_mm: float) -> str:
    for number, record in enumerate(complete(name, records, "position_mm"), 1):
        if record["position_mm"] > length_mm + NEAR_MM:
            return f"Item {number} of {name} lies beyond the shaft's end at {show(length_mm)} mm."
    return ""


@dataclass(frozen=True)
class Fault:
    """What makes a geometry impossible, in a sentence; empty if nothing does."""

    text: str = ""

    def refuse(self) -> None:
        if self.text:
            raise OutOfRange("the geometry is impossible")


@formula(fields=())
def layout_fault(segments: Records, length_mm: float, bearing_a_mm: float, bearing_b_mm: float) -> Fault:
    if not bearing_a_mm + NEAR_MM < bearing_b_mm <= length_mm + NEAR_MM:
        return Fault(f"Bearing a must lie left of bearing b, and both within the shaft's {show(length_mm)} mm.")
    hollow = [n for n, record in enumerate(segments, 1) if record.get("bore_mm", 0) >= record["diameter_mm"]]
    return Fault(f"The bore of segment {hollow[0]} is not smaller than its diameter." if hollow else "")


@formula(fields=(), when=given("loads"))
def load_fault(loads: Records, length_mm: float) -> Fault:
    return Fault(off_the_shaft("loads", loads, length_mm))


@formula(fields=(), when=given("loads"))
def torque_fault(loads: Records) -> Fault:
    torques = [record.get("torque_nm", 0) for record in loads]
    if abs(fsum(torques)) <= _TORQUE_ROUNDING * max(map(abs, torques)):
        return Fault()
    return Fault(f"The torques sum to {show(fsum(torques), 'N·m')}, not 0. What enters must leave, with a minus sign.")


@formula(fields=(), when=given("masses"))
def mass_fault(masses: Records, length_mm: float) -> Fault:
    return Fault(off_the_shaft("masses", complete("masses", masses, "position_mm", "mass_kg"), length_mm))


@formula(fields=(), each=("load_fault", "torque_fault", "mass_fault"))
def each__without_records() -> Fault:
    return Fault()


@formula(fields=())
def layout(segments: Records, bearing_a_mm: float, bearing_b_mm: float, layout_fault: Fault) -> Layout:
    layout_fault.refuse()
    built: list[Segment] = []
    for record in segments:
        start, diameter, bore = built[-1].end if built else 0.0, record["diameter_mm"], record.get("bore_mm", 0.0)
        inertia = record.get("inertia_mm4", pi * (diameter**4 - bore**4) / 64)
        built.append(Segment(start, start + record["length_mm"], diameter, bore, inertia))
    return Layout(built, bearing_a_mm, bearing_b_mm)


@dataclass(frozen=True)
class Loading:
    """`balanced` has the reactions too."""

    applied: list[Load]
    balanced: list[Load]

    def cuts(self, x: float) -> tuple[Cut, Cut]:
        return cut(self.balanced, x, -1), cut(self.balanced, x, 1)


@formula(fields=())
def loading(layout: Layout, loads: Records, locating_bearing: Side, load_fault: Fault) -> Loading:
    load_fault.refuse()
    applied = []
    for record in loads:
        axial = record.get("force_x_n", 0.0)
        force = complex(record.get("force_y_n", 0), record.get("force_z_n", 0))
        offset = complex(record.get("offset_y_mm", 0), record.get("offset_z_mm", 0))
        applied.append(Load(record["position_mm"], force, axial, axial * offset, 1000 * record.get("torque_nm", 0.0)))
    return Loading(applied, layout.balanced(applied, locating_bearing))


@dataclass(frozen=True)
class Reactions:
    reaction_a_y_n: float
    reaction_a_z_n: float
    reaction_b_y_n: float
    reaction_b_z_n: float
    axial_reaction_n: float


@formula()
def reactions(layout: Layout, loading: Loading) -> Reactions:
    """Force of the bearing on the shaft, from the balance of forces and moments."""
    at_a, at_b = layout.reactions(loading.applied)
    return Reactions(at_a.real, at_a.imag, at_b.real, at_b.imag, -fsum(load.axial for load in loading.applied))


@formula("F_r", each=BEARINGS)
def reaction_each_n(reaction_each_y_n: float, reaction_each_z_n: float) -> float:
    """The radial load of the bearing."""
    return hypot(reaction_each_y_n, reaction_each_z_n)


@formula("F_a,a")
def axial_reaction_a_n(axial_reaction_n: float, locating_bearing: Side) -> float:
    """The axial load of bearing a."""
    return abs(axial_reaction_n) if locating_bearing == "a" else 0.0


@formula("F_a,b")
def axial_reaction_b_n(axial_reaction_n: float, axial_reaction_a_n: float) -> float:
    """The axial load of bearing b."""
    return abs(axial_reaction_n) - axial_reaction_a_n


@dataclass(frozen=True)
class LargestMoment:
    max_moment_nm: float
    max_moment_position_mm: float


@formula()
def largest_moment(loading: Loading) -> LargestMoment:
    """Of the largest bending moment, both planes together."""
    moment, at = max((side.moment, load.at) for load in loading.balanced for side in loading.cuts(load.at))
    return LargestMoment(moment / 1000, at)


@formula("T")
def torque_nm(loading: Loading, torque_fault: Fault) -> float:
    """The largest torque in the shaft."""
    torque_fault.refuse()
    return max(side.torque for load in loading.applied for side in loading.cuts(load.at)) / 1000


def nominal_stress(moment: float, torque: float, axial: float, diameter: float, bore: float) -> float:
    """Von Mises, without a notch."""
    modulus, area = pi * (diameter**4 - bore**4) / (32 * diameter), pi * (diameter**2 - bore**2) / 4
    return sqrt((moment / modulus + abs(axial) / area) ** 2 + 3 * (torque / (2 * modulus)) ** 2)


_GUIDE = "DIN 748-1, guide torques"


@formula(source=_GUIDE, when=lambda torque_nm: torque_nm > 0)
def first_diameter_mm(torque_nm: float) -> float:
    """A first size from the torque, with bending of unknown size."""
    return float((torque_nm / 2.746e-4) ** (1 / 3.5))


@formula(source=_GUIDE, when=lambda torque_nm: torque_nm > 0)
def first_diameter_known_bending_mm(torque_nm: float) -> float:
    """A first size from the torque, where the bending is known and will be checked."""
    return float((torque_nm / 5.884e-4) ** (1 / 3.5))


@formula(source=_GUIDE, evidence="recalled", when=lambda torque_nm: torque_nm > 0)
def first_diameter_pure_torque_mm(torque_nm: float) -> float:
    """A first size from the torque, without bending."""
    return float((torque_nm / 7.70e-3) ** (1 / 3))
