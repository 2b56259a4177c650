"""What compression and torsion springs share."""

from typing import Literal

from mechnorm.calc.formula import formula, given

LoadType = Literal["static", "dynamic"]


@formula(origin="default", when=given("operating_frequency_hz"))
def load_type() -> LoadType:
    """A frequency is stated."""
    return "dynamic"


@formula("w")
def spring_index(mean_diameter_mm: float, wire_diameter_mm: float) -> float:
    """Low is hard to coil, high is hard to hold to size."""
    return mean_diameter_mm / wire_diameter_mm


@formula("d_max")
def largest_wire_mm(wire_diameter_mm: float, wire_tolerance_mm: float) -> float:
    """At the top of its tolerance."""
    return wire_diameter_mm + wire_tolerance_mm


@formula("D_e")
def outer_diameter_mm(mean_diameter_mm: float, wire_diameter_mm: float) -> float:
    """Without load."""
    return mean_diameter_mm + wire_diameter_mm


@formula("D_i")
def inner_diameter_mm(mean_diameter_mm: float, wire_diameter_mm: float) -> float:
    """Without load."""
    return mean_diameter_mm - wire_diameter_mm


@formula(when=lambda load_type: load_type == "static")
def fatigue_note() -> str:
    return "A static load is one of up to 10 000 cycles. Fatigue is not checked."
