"""The notch factors of DIN 743-2."""

from dataclasses import dataclass
from math import exp, log10, sqrt
from typing import Literal

from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.material import SizeGroup
from mechnorm.calc.shaft.statics import Fault

Notch = Literal[
    "none",
    "shoulder",
    "groove",
    "cross_hole",
    "keyway",
    "press_fit",
    "spline_straight",
    "spline_involute",
    "serration",
    "v_notch",
    "ring_groove",
]
LOADS = ("axial", "bending", "torsion")
SPLINES = ("spline_straight", "spline_involute", "serration")
GROOVES = ("groove", "v_notch", "ring_groove")
PART_2 = "DIN 743-2"

_TEST_DIAMETERS_MM = {"keyway": 40, "press_fit": 40, "v_notch": 15, "ring_groove": 30} | dict.fromkeys(SPLINES, 29)
_SHAPES = {  # A, B, C and z, for each of the loads
    "shoulder": ((0.62, 3.5, 0, 1), (0.62, 5.8, 0.2, 3), (3.4, 19, 1, 2)),
    "groove": ((0.22, 1.37, 0, 1), (0.2, 2.75, 0, 1), (0.7, 10.3, 0, 1)),
}


def is_rounded(notch: Notch) -> bool:
    return notch in _SHAPES


def is_hole(notch: Notch) -> bool:
    return notch == "cross_hole"


def is_measured(notch: Notch) -> bool:
    return notch in _TEST_DIAMETERS_MM


def is_joint(notch: Notch) -> bool:
    return notch in ("keyway", "press_fit", *SPLINES)


def has_depth(notch: Notch) -> bool:
    return notch in ("shoulder", *GROOVES)


def is_case_hardened_spline(notch: Notch, hard_surface: bool, steel_group: SizeGroup) -> bool:
    return notch in SPLINES and hard_surface and steel_group.startswith("case_hardening")


def size_effect(strength: float, diameter_mm: float) -> float:
    """The form that K2 and K3 share. DIN 743-2 holds it constant below 7.5 mm and above 150 mm."""
    return 1 - 0.2 * strength * log10(min(max(diameter_mm, 7.5), 150) / 7.5) / log10(20)


@formula(origin="default", when=given("radius_mm", "groove_width_mm"))
def notch() -> Notch:
    """A radius or a width belongs to a notch."""
    raise Missing("notch")


@formula("t", when=has_depth)
def notch_depth_mm(outer_diameter_mm: float, diameter_mm: float, geometry_fault: Fault) -> float:
    """Height of the shoulder, or depth of the groove."""
    geometry_fault.refuse()
    return (outer_diameter_mm - diameter_mm) / 2


@dataclass(frozen=True)
class Concentrations:
    concentration_axial: float
    concentration_bending: float
    concentration_torsion: float


@formula(source=PART_2, when=is_rounded)
def concentrations(notch: Notch, radius_mm: float, notch_depth_mm: float, diameter_mm: float) -> Concentrations:
    """α = 1 + 1 / √(A r/t + 2 B r/d (1 + 2 r/d)² + C (r/t)^z d/D)."""
    r_t, r_d, d_d = (
        radius_mm / notch_depth_mm,
        radius_mm / diameter_mm,
        diameter_mm / (diameter_mm + 2 * notch_depth_mm),
    )
    return Concentrations(
        *(1 + 1 / sqrt(a * r_t + 2 * b * r_d * (1 + 2 * r_d) ** 2 + c * r_t**z * d_d) for a, b, c, z in _SHAPES[notch])
    )


@formula(source=PART_2, when=is_hole)
def concentrations__hole(radius_mm: float, diameter_mm: float, bore_mm: float) -> Concentrations:
    """α of a cross hole, on the net section."""
    refuse_hollow(bore_mm)
    u = 2 * radius_mm / diameter_mm
    return Concentrations(3 - u, 3 + 1.4 * u - 2.8 * sqrt(u), 2.023 - 1.125 * sqrt(u))


def refuse_hollow(bore_mm: float) -> None:
    if bore_mm:
        raise OutOfRange("DIN 743-2 covers a cross hole in a solid shaft only")


@dataclass(frozen=True)
class Gradients:
    gradient_axial_per_mm: float
    gradient_bending_per_mm: float
    gradient_torsion_per_mm: float


@formula(source=PART_2, when=is_rounded)
def gradients(notch: Notch, radius_mm: float, notch_depth_mm: float, diameter_mm: float) -> Gradients:
    """Relative stress gradient at the root of the notch."""
    is_shallow = diameter_mm / (diameter_mm + 2 * notch_depth_mm) > 0.67
    f = 1 / (4 * sqrt(notch_depth_mm / radius_mm) + 2) if is_shallow else 0
    steep = (2.3 if notch == "shoulder" else 2) / radius_mm
    return Gradients(steep * (1 + f), steep * (1 + f), steep / 2)


@formula(source=PART_2, when=is_hole)
def gradients__hole(radius_mm: float, diameter_mm: float) -> Gradients:
    """Relative stress gradient at the edge of the hole."""
    return Gradients(2.3 / radius_mm, 2.3 / radius_mm + 2 / diameter_mm, 1.15 / radius_mm + 2 / diameter_mm)


@formula("n", each=LOADS, source=PART_2, when=lambda hard_surface: hard_surface)
def support_factor_each__hard(gradient_each_per_mm: float) -> float:
    """In a hard layer."""
    return 1 + sqrt(gradient_each_per_mm) * float(10**-0.7)


@formula("n", each=LOADS, source=PART_2)
def support_factor_each(gradient_each_per_mm: float, yield_mpa: float) -> float:
    """How far the material evens out a steep stress peak."""
    return 1 + sqrt(gradient_each_per_mm) * float(10 ** -(0.33 + yield_mpa / 712))


@dataclass(frozen=True)
class Measured:
    test_notch_factor_axial: float
    test_notch_factor_bending: float
    test_notch_factor_torsion: float


@formula(source=PART_2, when=lambda notch: notch == "keyway")
def measured__keyway(tensile_mpa: float, keys: int) -> Measured:
    """β of the test shaft: 3 (Rm / 1000)^0.38 in bending, 0.56 of that + 0.1 in torsion; times 1.15 for two keys."""
    bending, pair = 3 * (tensile_mpa / 1000) ** 0.38, 1.15 if keys == 2 else 1
    return Measured(pair * bending, pair * bending, pair * (0.56 * bending + 0.1))


@formula(source=PART_2, when=lambda notch: notch == "press_fit")
def measured__press_fit(tensile_mpa: float) -> Measured:
    """β of the test shaft: 2.7 (Rm / 1000)^0.43 in bending, 0.65 of that in torsion."""
    bending = 2.7 * (tensile_mpa / 1000) ** 0.43
    return Measured(bending, bending, 0.65 * bending)


@formula(
    source=PART_2, when=(lambda notch: notch in SPLINES, lambda hard_surface: hard_surface, is_case_hardened_spline)
)
def measured__case_hardened() -> Measured:
    """A case-hardened spline counts as unnotched."""
    return Measured(1.0, 1.0, 1.0)


@formula(source=PART_2, when=lambda notch: notch in SPLINES)
def measured__spline(notch: Notch, tensile_mpa: float) -> Measured:
    """β of the test shaft, without the hub: by shares of exp(4.2e-7 Rm²) - 1."""
    rise = exp(4.2e-7 * tensile_mpa**2) - 1
    bending, torsion = {"spline_straight": (0.45, 1), "serration": (0.65, 1), "spline_involute": (0.49, 0.75)}[notch]
    return Measured(1 + bending * rise, 1 + bending * rise, 1 + torsion * rise)


@formula(source=PART_2, when=lambda notch: notch == "v_notch")
def measured__v_notch(tensile_mpa: float) -> Measured:
    """β of the test shaft, linear in the tensile strength."""
    bending = 0.0923 * tensile_mpa / 100 + 0.985
    return Measured(0.109 * tensile_mpa / 100 + 1.074, bending, 0.8 * bending)


@formula(source=PART_2, when=lambda notch: notch == "ring_groove")
def measured__ring_groove(
    notch_depth_mm: float, radius_mm: float, groove_width_mm: float, yield_mpa: float
) -> Measured:
    """β of the test shaft, by the depth over the radius that the steel's structure makes effective."""
    rho, aspect = 10 ** -(0.514 + 0.00152 * yield_mpa), groove_width_mm / notch_depth_mm
    narrow = 1.08 * aspect**-0.2 if aspect < 1.4 else 1
    normal, shear = sqrt(notch_depth_mm / (radius_mm + 2.9 * rho)), sqrt(notch_depth_mm / (radius_mm + rho))
    return Measured(
        min(narrow * 0.9 * (1.27 + 1.17 * normal), 4.0),
        min(narrow * 0.9 * (1.14 + 1.08 * normal), 4.0),
        min(narrow * (1.48 + 0.45 * shear), 2.5),
    )


@formula("beta", each=LOADS, when=lambda notch: notch == "none")
def notch_factor_each__none() -> float:
    """A plain shaft."""
    return 1.0


@formula("beta", each=LOADS, source=PART_2, when=is_measured)
def notch_factor_each__measured(test_notch_factor_each: float, notch: Notch, diameter_mm: float) -> float:
    """That of the test shaft, carried over to this diameter by K3."""
    strength = log10(test_notch_factor_each)
    return (
        test_notch_factor_each * size_effect(strength, _TEST_DIAMETERS_MM[notch]) / size_effect(strength, diameter_mm)
    )


@formula("beta", each=LOADS, source=PART_2)
def notch_factor_each(concentration_each: float, support_factor_each: float) -> float:
    """From the stress concentration."""
    return max(concentration_each / support_factor_each, 1.0)


@formula(each=LOADS, when=lambda notch: is_rounded(notch) or is_hole(notch))
def stress_raiser_each__computed(concentration_each: float) -> float:
    """The peak stress over the nominal one."""
    return concentration_each


@formula(each=LOADS)
def stress_raiser_each(notch_factor_each: float) -> float:
    """The notch factor stands in for the stress concentration."""
    return notch_factor_each
