"""Pressure along a spline whose shaft and hub twist. x runs from the shaft's free end to its loaded end."""

from dataclasses import dataclass
from itertools import pairwise
from math import exp, expm1, pi, sqrt, tanh
from typing import Literal

from mechnorm.calc.errors import InputError, OutOfRange
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, stated
from mechnorm.calc.spline.stiffness import THESIS, contact_elasticity_mm

TorqueEntry = Literal["same_end", "opposite_end", "distributed", "position"]
_TWIST = f"{THESIS}, 4.14 to 4.34"


@dataclass(frozen=True)
class Layout:
    """The shaft has this `share` of the rigidity. The hub's torque acts `at` one place, or evenly if that is None."""

    length: float
    share: float
    at: float | None

    def ratio(self, mu: float, one: float, other: float = 0) -> float:
        """cosh(mu one) cosh(mu other) / sinh(mu L), in a form that cannot overflow."""
        a, b, whole = mu * one, mu * other, mu * self.length
        return exp(a + b - whole) * (1 + exp(-2 * a)) * (1 + exp(-2 * b)) / (-2 * expm1(-2 * whole))

    def factor(self, mu: float, x: float) -> float:
        """Local over mean pressure."""
        share, whole = self.share, mu * self.length
        own = whole * (1 - share) * self.ratio(mu, x)
        if self.at is None:
            return own + share
        return own + whole * share * self.ratio(mu, min(x, self.at), self.length - max(x, self.at))

    def peak(self, mu: float) -> float:
        return max(self.factor(mu, self.length), 0 if self.at is None else self.factor(mu, self.at))


@dataclass(frozen=True)
class Bars(Layout):
    """Shaft and hub as round bars of these rigidities."""

    shaft: float
    hub: float


@formula("D_b", source=f"{THESIS}, annex 10", origin="default")
def hub_outer_diameter_mm(major_diameter_mm: float) -> float:
    """A usual hub, for the load distribution only."""
    return 1.5 * major_diameter_mm


@formula("d_s", origin="default")
def shaft_torsion_diameter_mm(minor_diameter_mm: float) -> float:
    """Of the round shaft that twists as much."""
    return minor_diameter_mm


@formula(when=stated("hub_torque_position_mm"))
def hub_torque_entry() -> TorqueEntry:
    """A position is given."""
    return "position"


@formula("J_1", unit="N·mm²")
def shaft_rigidity(shaft_shear_modulus_mpa: float, shaft_torsion_diameter_mm: float, shaft_bore_mm: float) -> float:
    """Torsional rigidity of the shaft."""
    if shaft_bore_mm >= shaft_torsion_diameter_mm:
        raise OutOfRange("the shaft's bore is not below shaft_torsion_diameter_mm")
    return shaft_shear_modulus_mpa * pi * (shaft_torsion_diameter_mm**4 - shaft_bore_mm**4) / 32


@formula("J_2", unit="N·mm²")
def hub_rigidity(hub_shear_modulus_mpa: float, hub_outer_diameter_mm: float, major_diameter_mm: float) -> float:
    """Torsional rigidity of the hub."""
    return hub_shear_modulus_mpa * pi * (hub_outer_diameter_mm**4 - major_diameter_mm**4) / 32


@formula("λ", source=_TWIST)
def shaft_stiffness_share(shaft_rigidity: float, hub_rigidity: float) -> float:
    """At one half, a torque taken off at the opposite end gives two equal peaks."""
    return shaft_rigidity / (shaft_rigidity + hub_rigidity)


@formula(source=f"{THESIS}, 4.27")
def optimum_hub_diameter_mm(major_diameter_mm: float, shaft_torsion_diameter_mm: float, shaft_bore_mm: float) -> float:
    """The hub of the same material that is as rigid as the shaft."""
    return sqrt(sqrt(major_diameter_mm**4 + shaft_torsion_diameter_mm**4 - shaft_bore_mm**4))


@formula(fields=(), when=lambda hub_torque_entry: hub_torque_entry == "position")
def layout__at(length_mm: float, shaft_stiffness_share: float, hub_torque_position_mm: float) -> Layout:
    return Layout(length_mm, shaft_stiffness_share, min(hub_torque_position_mm, length_mm))


@formula(fields=())
def layout(length_mm: float, shaft_stiffness_share: float, hub_torque_entry: TorqueEntry) -> Layout:
    at = {"same_end": length_mm, "opposite_end": 0.0}.get(hub_torque_entry)
    return Layout(length_mm, shaft_stiffness_share, at)


@formula(fields=())
def bars(layout: Layout, shaft_rigidity: float, hub_rigidity: float) -> Bars:
    return Bars(layout.length, layout.share, layout.at, shaft_rigidity, hub_rigidity)


@formula("p_m", source=f"{THESIS}, 4.1")
def mean_pressure_mpa(mean_tooth_force_n: float, loaded_height_mm: float, length_mm: float) -> float:
    """Over all teeth and the whole length. The model replaces the load share factor."""
    return mean_tooth_force_n / (loaded_height_mm * length_mm)


@formula("c_T", source=_TWIST)
def coupling_stiffness_n(
    carrying_teeth: int,
    pair_modulus_mpa: float,
    loaded_height_mm: float,
    total_elasticity_mm: float,
    mean_diameter_mm: float,
) -> float:
    """Torque per length and per angle between shaft and hub."""
    return carrying_teeth * pair_modulus_mpa * loaded_height_mm / total_elasticity_mm * mean_diameter_mm**2 / 4


@formula(source=OWN_PRACTICE, when=~stated("total_elasticity_mm"))
def reference_pressure_mpa(
    bars: Bars,
    mean_pressure_mpa: float,
    tooth_elasticity_mm: float,
    approach_factor: float,
    pair_modulus_mpa: float,
    carrying_teeth: int,
    loaded_height_mm: float,
    mean_diameter_mm: float,
) -> float:
    """The peak from twist, found again and again until the contact is made linear at that same peak."""
    pressure = 6 * mean_pressure_mpa
    for _ in range(100):
        elasticity = tooth_elasticity_mm + contact_elasticity_mm(approach_factor, pair_modulus_mpa, pressure)
        coupling = coupling_stiffness_n(
            carrying_teeth, pair_modulus_mpa, loaded_height_mm, elasticity, mean_diameter_mm
        )
        before, pressure = pressure, bars.peak(mu_per_mm(coupling, bars.shaft, bars.hub)) * mean_pressure_mpa
        if abs(pressure - before) < 1e-6 * pressure:
            return pressure
    raise OutOfRange("the reference pressure does not settle: give reference_pressure_mpa")


@formula("μ", source=_TWIST)
def mu_per_mm(coupling_stiffness_n: float, shaft_rigidity: float, hub_rigidity: float) -> float:
    """How fast the pressure dies away from a loaded end."""
    return sqrt(coupling_stiffness_n * (1 / shaft_rigidity + 1 / hub_rigidity))


@formula("k(0)", source=_TWIST)
def free_end_factor(layout: Layout, mu_per_mm: float) -> float:
    """Local over mean pressure at the shaft's free end."""
    return layout.factor(mu_per_mm, 0)


@formula("k(L)", source=_TWIST)
def loaded_end_factor(layout: Layout, mu_per_mm: float) -> float:
    """Local over mean pressure where the shaft carries the full torque."""
    return layout.factor(mu_per_mm, layout.length)


@formula("k_d", source=_TWIST)
def torsion_factor(layout: Layout, mu_per_mm: float) -> float:
    """Greatest over mean pressure from twist: at the loaded end, or where the hub's torque is applied."""
    return layout.peak(mu_per_mm)


@formula(each=("free", "loaded"))
def each_end_pressure_mpa(each_end_factor: float, mean_pressure_mpa: float) -> float:
    """From twist alone."""
    return each_end_factor * mean_pressure_mpa


@formula()
def torsion_peak_pressure_mpa(torsion_factor: float, mean_pressure_mpa: float) -> float:
    """From twist alone."""
    return torsion_factor * mean_pressure_mpa


@formula(source=f"{THESIS}, 4.44 to 4.53, corrected")
def lead_factor(
    coupling_stiffness_n: float,
    lead_error_um: float,
    mean_diameter_mm: float,
    design_torque_nm: float,
    mu_per_mm: float,
) -> float:
    """Scale of the pressure that the lead error moves from one end to the other."""
    return 2e-6 * coupling_stiffness_n * lead_error_um / (mean_diameter_mm * design_torque_nm * mu_per_mm)


@formula("k_e", source=f"{THESIS}, 4.44 to 4.53, corrected")
def lead_term(lead_factor: float, mu_per_mm: float, length_mm: float) -> float:
    """What the lead error adds at one end, which is taken to be the worse one."""
    return abs(lead_factor) * tanh(mu_per_mm * length_mm / 2)


@formula(source=f"{THESIS}, 7.20")
def segment_factors(gauges: list[dict[str, float]], length_mm: float) -> list[float]:
    """Measured local over mean pressure between neighbouring gauges."""
    points = [(gauge["position_mm"], gauge["hub_torque_nm"]) for gauge in gauges if len(gauge) == 2]
    if len(points) < max(len(gauges), 2) or any(a[0] >= b[0] for a, b in pairwise(points)) or not points[-1][1]:
        message = "gauges: give at least two, in rising order, each with its position and torque; the last is not 0."
        raise InputError(message, name="gauges")
    return [length_mm * (m2 - m1) / ((x2 - x1) * points[-1][1]) for (x1, m1), (x2, m2) in pairwise(points)]
