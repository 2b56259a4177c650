"""What lubrication and dirt do to the life: clause 9 of ISO 281."""

from math import pow
from typing import Literal

from mechnorm.calc.bearing.kinds import has_balls, is_thrust
from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, given

Cleanliness = Literal[
    "grease_high",
    "grease_normal",
    "grease_typical",
    "grease_severe",
    "grease_very_severe",
    "filtered_13_10",
    "filtered_15_12",
    "filtered_17_14",
    "filtered_19_16",
    "bath_13_10",
    "bath_15_12",
    "bath_17_14",
    "bath_19_16",
    "bath_21_18",
    "laboratory",
    "high",
    "normal",
    "slight_contamination",
    "typical",
    "severe",
    "very_severe",
]

_ISO_281 = "ISO 281:2007"
SLOW_RPM = 10
_THINNEST_FILM, _THICKEST_FILM = 0.1, 4.0
_ANNEX_A = {
    "grease_high": (0.0864, 0.6796),
    "grease_normal": (0.0432, 1.141),
    "grease_typical": (0.0177, 1.887),
    "grease_severe": (0.0115, 2.662),
    "grease_very_severe": (0.00617, 4.06),
    "filtered_13_10": (0.0864, 0.5663),
    "filtered_15_12": (0.0432, 0.9987),
    "filtered_17_14": (0.0288, 1.6329),
    "filtered_19_16": (0.0216, 2.3362),
    "bath_13_10": (0.0864, 0.6796),
    "bath_15_12": (0.0288, 1.141),
    "bath_17_14": (0.0133, 1.67),
    "bath_19_16": (0.00864, 2.5164),
    "bath_21_18": (0.00411, 3.8974),
}
# The lower ends of table 13, below and from a mean diameter of 100 mm.
_GUIDE_VALUES = {
    "laboratory": (1.0, 1.0),
    "high": (0.6, 0.8),
    "normal": (0.5, 0.6),
    "slight_contamination": (0.3, 0.4),
    "typical": (0.1, 0.2),
    "severe": (0.0, 0.0),
    "very_severe": (0.0, 0.0),
}
# From this viscosity ratio on: c, b of balls, b of rollers.
_BRANCHES = ((1.0, 0.071739, 1.9987, 1.2348), (0.4, 0.19087, 1.9987, 1.2348), (0.1, 0.054381, 2.2649, 1.3993))

_FILM = given("viscosity_ratio", "viscosity_mm2_s", "iso_vg", "viscosity_40_mm2_s", "viscosity_100_mm2_s")
_DIRT = given("contamination_factor", "cleanliness")


def contamination(cleanliness: str, kappa: float, mean_diameter_mm: float) -> float:
    if cleanliness in _GUIDE_VALUES:
        return _GUIDE_VALUES[cleanliness][mean_diameter_mm >= 100]
    c1, c2 = _ANNEX_A[cleanliness]
    if cleanliness == "grease_typical" and mean_diameter_mm >= 500:
        c2 = 1.677
    film = min(1, c1 * pow(min(kappa, _THICKEST_FILM), 0.68) * pow(mean_diameter_mm, 0.55))
    return max(0.0, film * (1 - c2 / pow(mean_diameter_mm, 1 / 3)))


def iso_factor(bearing_type: str, kappa: float, stress: float) -> float:
    """`stress` is eC Cu/P; it is held at 5, where the standard's charts end."""
    if kappa < _THINNEST_FILM:
        raise OutOfRange("ISO 281 has no life factor below a viscosity ratio of 0.1")
    kappa, balls = min(kappa, _THICKEST_FILM), has_balls(bearing_type)
    _, c, b_ball, b_roller = next(branch for branch in _BRANCHES if kappa >= branch[0])
    x = min(5, stress) / ((3 if balls else 2.5) if is_thrust(bearing_type) else 1)
    if balls:
        bracket, slope = 1 - pow(max(0, 2.5671 - b_ball / pow(kappa, c)), 0.83) * pow(x, 1 / 3), 9.3
    else:
        bracket, slope = 1 - max(0, 1.5859 - b_roller / pow(kappa, c)) * pow(x, 0.4), 9.185
    return 50.0 if bracket <= 0.1 else min(50.0, 0.1 * pow(bracket, -slope))


@formula("C_u", source=f"{_ISO_281}, B.3.3", evidence="recalled", when=has_balls)
def cu_n__balls(c0_n: float, mean_diameter_mm: float) -> float:
    """Fatigue load limit, where the catalogue has none."""
    return c0_n / 22 * min(1, pow(100 / mean_diameter_mm, 0.5))


@formula("C_u", source=f"{_ISO_281}, B.3.3")
def cu_n(c0_n: float, mean_diameter_mm: float) -> float:
    """Fatigue load limit, where the catalogue has none."""
    return c0_n / 8.2 * min(1, pow(100 / mean_diameter_mm, 0.3))


@formula("C_u/P")
def fatigue_load_ratio(set_size: int, cu_n: float, equivalent_load_n: float) -> float:
    """The set's fatigue load limit over its load."""
    return set_size * cu_n / equivalent_load_n


@formula("ν_1", source=f"{_ISO_281}, equation 28", evidence="two-sources", when=lambda speed_rpm: speed_rpm < 1000)
def reference_viscosity_mm2_s__slow(speed_rpm: float, mean_diameter_mm: float) -> float:
    """The viscosity that just parts the surfaces."""
    if speed_rpm == 0:
        raise OutOfRange("a bearing at rest builds no film")
    return 45000 * pow(speed_rpm, -0.83) * pow(mean_diameter_mm, -0.5)


@formula("ν_1", source=f"{_ISO_281}, equation 29", evidence="two-sources")
def reference_viscosity_mm2_s(speed_rpm: float, mean_diameter_mm: float) -> float:
    """The viscosity that just parts the surfaces."""
    return 4500 * pow(speed_rpm, -0.5) * pow(mean_diameter_mm, -0.5)


@formula("κ", source=f"{_ISO_281}, 9.3.3.3")
def viscosity_ratio(viscosity_mm2_s: float, reference_viscosity_mm2_s: float) -> float:
    """Aim at 1 to 4; more brings nothing."""
    return viscosity_mm2_s / reference_viscosity_mm2_s


@formula(
    "e_C", source=f"{_ISO_281}, table 13", when=(given("cleanliness"), lambda cleanliness: cleanliness in _GUIDE_VALUES)
)
def contamination_factor__guide(cleanliness: str, mean_diameter_mm: float) -> float:
    """The lower end of the guide values."""
    return contamination(cleanliness, 1, mean_diameter_mm)


@formula("e_C", source=f"{_ISO_281}, annex A", evidence="two-sources", when=given("cleanliness"))
def contamination_factor(cleanliness: str, viscosity_ratio: float, mean_diameter_mm: float) -> float:
    """1 is clean. A thick film and a large bearing suffer less from the same dirt."""
    return contamination(cleanliness, viscosity_ratio, mean_diameter_mm)


@formula("e_C,1", source=f"{_ISO_281}, annex A", when=given("cleanliness"))
def full_film_contamination_factor__cleanliness(cleanliness: str, mean_diameter_mm: float) -> float:
    """The contamination factor at a viscosity ratio of 1."""
    return contamination(cleanliness, 1, mean_diameter_mm)


@formula("e_C,1")
def full_film_contamination_factor(contamination_factor: float) -> float:
    """A stated contamination factor holds at any viscosity ratio."""
    return contamination_factor


@formula(
    "a_ISO",
    source=f"{_ISO_281}, 9.3.3.3.4",
    when=(
        lambda ep_additives: ep_additives,
        lambda viscosity_ratio, contamination_factor: viscosity_ratio < 1 and contamination_factor >= 0.2,
    ),
)
def a_iso__additives(
    bearing_type: str,
    viscosity_ratio: float,
    contamination_factor: float,
    full_film_contamination_factor: float,
    fatigue_load_ratio: float,
) -> float:
    """Proven additives count as a viscosity ratio of 1, up to a factor of 3."""
    plain = iso_factor(bearing_type, viscosity_ratio, contamination_factor * fatigue_load_ratio)
    return max(plain, min(3, iso_factor(bearing_type, 1, full_film_contamination_factor * fatigue_load_ratio)))


@formula("a_ISO", source=f"{_ISO_281}, equations 31 to 42", evidence="two-sources")
def a_iso(bearing_type: str, viscosity_ratio: float, contamination_factor: float, fatigue_load_ratio: float) -> float:
    """Life factor for lubrication, contamination and the fatigue limit: 0.1 to 50."""
    stress = contamination_factor * fatigue_load_ratio
    return iso_factor(bearing_type, viscosity_ratio, stress)


@formula("L_nm", source=f"{_ISO_281}, 9.1")
def lnm_mrev(a1: float, a_iso: float, l10_mrev: float) -> float:
    """Modified rating life."""
    return a1 * a_iso * l10_mrev


@formula("L_nmh", source=f"{_ISO_281}, 9.1")
def lnm_h(a1: float, a_iso: float, l10_h: float) -> float:
    """Modified rating life."""
    return a1 * a_iso * l10_h


def _is_slow(speed_rpm: float) -> bool:
    return speed_rpm < SLOW_RPM


@formula(when=(given("a_iso"), _is_slow))
def life_factor__stated_and_slow(a_iso: float) -> float:
    """Below 10 rpm no factor lengthens the basic life."""
    return min(1.0, a_iso)


@formula(when=given("a_iso"))
def life_factor__stated(a_iso: float) -> float:
    """The factor with which the life is judged."""
    return a_iso


@formula(when=(~_FILM, ~_DIRT))
def life_factor__basic() -> float:
    """With neither viscosity nor cleanliness given, the basic life is judged."""
    return 1.0


@formula(when=_is_slow)
def life_factor__slow() -> float:
    """Below 10 rpm the basic life is judged."""
    return 1.0


@formula(source=OWN_PRACTICE, when=(_FILM, lambda viscosity_ratio: viscosity_ratio < _THINNEST_FILM))
def life_factor__no_film() -> float:
    """Below the standard's range: the value that a_ISO reaches at its end."""
    return 0.1


@formula(source=OWN_PRACTICE, when=~_DIRT)
def life_factor__film_only(
    bearing_type: str, viscosity_ratio: float, fatigue_load_ratio: float, ep_additives: bool
) -> float:
    """Thin oil counts even with no cleanliness given: a_ISO for eC = 0.5, but at most 1."""
    kappa = max(viscosity_ratio, 1) if ep_additives else viscosity_ratio
    return min(1.0, iso_factor(bearing_type, kappa, 0.5 * fatigue_load_ratio))


@formula(source=OWN_PRACTICE, when=~_FILM)
def life_factor__dirt_only(
    bearing_type: str, full_film_contamination_factor: float, fatigue_load_ratio: float
) -> float:
    """Dirt counts even with no viscosity given: a_ISO for a viscosity ratio of 1, but at most 1."""
    stress = full_film_contamination_factor * fatigue_load_ratio
    return min(1.0, iso_factor(bearing_type, 1, stress))


@formula()
def life_factor(a_iso: float) -> float:
    """The factor with which the life is judged."""
    return a_iso


@formula("L")
def judged_life_h(a1: float, life_factor: float, l10_h: float) -> float:
    """The life that the rules judge."""
    return a1 * life_factor * l10_h
