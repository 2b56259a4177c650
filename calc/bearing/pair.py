"""Two opposed single-row bearings, adjusted to zero clearance. A is the one that takes the external axial force."""

from collections.abc import Callable
from dataclasses import dataclass
from math import pow

from mechnorm.calc.bearing.factors import Line
from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given

SIDES = ("a", "b")
_MAKERS = "NTN Ball and roller bearings, table 4.7; Koyo BS004, table 5-9"
_PEAKS = given("a_static_radial_force_n", "b_static_radial_force_n", "static_axial_force_n")


@dataclass(frozen=True)
class Curve:
    """The axial factor of one bearing as a function of its axial force."""

    y_at: Callable[[float], float]


@dataclass(frozen=True)
class Settled:
    a_settled_y: float
    b_settled_y: float


@formula(origin="default", when=given("a_radial_force_n", "b_radial_force_n"))
def axial_force_n() -> float:
    """None, where only radial forces are given."""
    return 0.0


@formula(origin="default")
def static_axial_force_n(load_factor: float, axial_force_n: float) -> float:
    """The highest external axial force that ever occurs."""
    return load_factor * axial_force_n


@formula(source=_MAKERS, when=lambda a_y_moves, b_y_moves: a_y_moves or b_y_moves)
def settled(
    a_curve: Curve,
    b_curve: Curve,
    a_radial_force_n: float,
    b_radial_force_n: float,
    axial_force_n: float,
    induced_factor: float,
) -> Settled:
    """At a small contact angle Y depends on the axial force, and that on Y: iterated from 1.2."""
    y_a = y_b = 1.2
    for _ in range(100):
        on_a = max(induced_factor * a_radial_force_n / y_a, induced_factor * b_radial_force_n / y_b + axial_force_n)
        before, (y_a, y_b) = (y_a, y_b), (a_curve.y_at(on_a), b_curve.y_at(on_a - axial_force_n))
        if abs(y_a - before[0]) + abs(y_b - before[1]) < 1e-10:
            return Settled(y_a, y_b)
    raise OutOfRange("the axial forces of the pair do not settle")


@formula("S", source=_MAKERS, each=SIDES, when=lambda each_y_moves: each_y_moves)
def each_induced_force_n(induced_factor: float, each_radial_force_n: float, each_settled_y: float) -> float:
    """The axial force that the radial load makes in an inclined row."""
    return induced_factor * each_radial_force_n / each_settled_y


@formula("F_aA", source=_MAKERS, evidence="two-sources")
def a_axial_force_n(a_induced_force_n: float, b_induced_force_n: float, axial_force_n: float) -> float:
    """Its own induced force, or the other's and the external one."""
    return max(a_induced_force_n, b_induced_force_n + axial_force_n)


@formula("F_aB", source=_MAKERS, evidence="two-sources")
def b_axial_force_n(a_axial_force_n: float, axial_force_n: float) -> float:
    """What keeps the shaft in balance."""
    return a_axial_force_n - axial_force_n


@formula(source=_MAKERS, each=SIDES)
def each_is_above_e(
    each_line: Line, each_radial_force_n: float, each_y_above_e: float, each_axial_force_n: float
) -> bool:
    """The branch that gives the higher load; a test against a rounded e would make the load jump."""
    return each_line.x2 * each_radial_force_n + each_y_above_e * each_axial_force_n > each_radial_force_n


@formula(each=SIDES, when=_PEAKS)
def each_peak_induced_force_n(induced_factor: float, each_static_radial_force_n: float, each_y_above_e: float) -> float:
    """The induced force at the highest radial force."""
    return induced_factor * each_static_radial_force_n / each_y_above_e


@formula(when=_PEAKS)
def a_static_axial_force_n(
    a_peak_induced_force_n: float, b_peak_induced_force_n: float, static_axial_force_n: float
) -> float:
    """With all the highest forces at once."""
    return max(a_peak_induced_force_n, b_peak_induced_force_n + static_axial_force_n)


@formula(when=_PEAKS)
def b_static_axial_force_n(
    a_peak_induced_force_n: float, b_peak_induced_force_n: float, load_factor: float, axial_force_n: float
) -> float:
    """The external force relieves B, so only its operating value is counted on."""
    return max(a_peak_induced_force_n - load_factor * axial_force_n, b_peak_induced_force_n)


@formula(when=(given("a_radial_force_n"), given("b_radial_force_n")))
def b_only_guides(axial_force_n: float, a_static_radial_force_n: float, b_static_radial_force_n: float) -> bool:
    """Under a purely axial load A carries all, and B has no life to judge."""
    return axial_force_n > 0 and a_static_radial_force_n == b_static_radial_force_n == 0


@formula("w", source="NTN Ball and roller bearings, 3.3")
def weibull_slope(a_life_exponent: float, b_life_exponent: float) -> float:
    """Scatter of the lives: 9/8 for rollers, 10/9 for balls and for one of each."""
    return 9 / 8 if min(a_life_exponent, b_life_exponent) > 3 else 10 / 9


@formula(source="NTN Ball and roller bearings, 3.3")
def system_life_h(a_l10_h: float, b_l10_h: float, weibull_slope: float) -> float:
    """Hours that 90 % of such pairs reach with both bearings whole."""
    return pow(pow(a_l10_h, -weibull_slope) + pow(b_l10_h, -weibull_slope), -1 / weibull_slope)
