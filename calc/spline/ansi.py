"""Diameters of ANSI B92.1 splines, in millimetres."""

from dataclasses import dataclass
from math import pi

from mechnorm.calc.formula import formula
from mechnorm.calc.spline import Centring, Root, is_ansi

ANSI = "ANSI B92.1-1996"
MM_PER_IN = 25.4
CLASS_FACTORS = {4: 0.71, 5: 1.0, 6: 1.4, 7: 2.0}


@dataclass(frozen=True)
class Proportions:
    """Each diameter is (teeth + its number) modules; the thickness is (π/2 + its number) modules."""

    hub_root: float
    minor: float
    shaft_root: float
    thickness: float
    pitches: tuple[float, float]


def proportions(pitch: float, angle_deg: float, root: str | None, centring: str | None) -> Proportions:
    if angle_deg == 45:
        return Proportions(1.4, -0.6, -1, 0.2, (10, 128))
    if angle_deg == 37.5:
        return Proportions(1.6, -0.8, -1.3, 0.1, (2.5, 48))
    if root == "fillet":
        return Proportions(1.8, -1, -1.8 if pitch <= 12 else -2, 0, (2.5, 48))
    return Proportions(1, -1, -1.35, 0, (3, 16)) if centring == "major" else Proportions(1.35, -1, -1.35, 0, (2.5, 32))


@dataclass(frozen=True)
class Sizes:
    major_diameter_mm: float
    minor_diameter_mm: float
    shaft_root_diameter_mm: float
    hub_root_diameter_mm: float
    tooth_thickness_mm: float


@formula("m", when=is_ansi)
def module_mm(diametral_pitch_per_in: float) -> float:
    """Pitch diameter per tooth."""
    return 25.4 / diametral_pitch_per_in


@formula(source=ANSI, when=is_ansi)
def ansi_sizes(
    teeth: int, diametral_pitch_per_in: float, pressure_angle_deg: float, root: Root, centring: Centring
) -> Sizes:
    """From the standard's proportions for this angle, root and fit."""
    of, module = (
        proportions(diametral_pitch_per_in, pressure_angle_deg, root, centring),
        module_mm(diametral_pitch_per_in),
    )
    major, minor, shaft_root, hub_root = (module * (teeth + c) for c in (1, of.minor, of.shaft_root, of.hub_root))
    return Sizes(major, minor, shaft_root, hub_root, module * (pi / 2 + of.thickness))


@formula("c_F", source=ANSI, when=is_ansi)
def form_clearance_mm__ansi(pitch_diameter_mm: float) -> float:
    """A thousandth of the pitch diameter, within 0.002 to 0.010 in."""
    return min(max(0.001 * pitch_diameter_mm, 0.0508), 0.254)


@formula(source=ANSI, when=(is_ansi, lambda centring: centring == "major"))
def hub_form_diameter_mm__major_fit(module_mm: float, teeth: int, form_clearance_mm: float) -> float:
    """The shaft's tips are chamfered, so the hub's involute may end lower."""
    return module_mm * (teeth + 0.8) - 0.1016 + 2 * form_clearance_mm


@formula(source=ANSI, when=is_ansi)
def hub_form_diameter_mm__ansi(module_mm: float, teeth: int, form_clearance_mm: float) -> float:
    """The hub's involute must reach up to it."""
    return module_mm * (teeth + 1) + 2 * form_clearance_mm


@formula(source=ANSI, when=is_ansi)
def shaft_form_diameter_mm__ansi(minor_diameter_mm: float, form_clearance_mm: float) -> float:
    """The shaft's involute must reach down to it."""
    return minor_diameter_mm - 2 * form_clearance_mm


@formula(origin="default", when=is_ansi)
def tolerance_class() -> int:
    """The standard's basic class."""
    return 5
