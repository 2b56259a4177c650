"""The strength of a section and its safeties, to DIN 743."""

from math import hypot, log10, sqrt
from typing import Literal

from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, given
from mechnorm.calc.material import SizeGroup, size_factor
from mechnorm.calc.shaft.notch import LOADS, PART_2, has_depth, is_joint, size_effect
from mechnorm.calc.shaft.stress import PART_1

LoadCase = Literal[1, 2]

_NORMAL = ("axial", "bending")
_SPENT_MPA = 1e-12  # stands for an amplitude limit of zero in a quotient


def _is_hard(hard_surface: bool) -> bool:
    return hard_surface


@formula("K_1B", source=PART_2)
def size_factor_tensile(steel_group: SizeGroup, effective_diameter_mm: float) -> float:
    """How the tensile strength falls with the size at heat treatment."""
    return size_factor(steel_group, "tensile", effective_diameter_mm)


@formula("K_1S", source=PART_2)
def size_factor_yield(steel_group: SizeGroup, effective_diameter_mm: float) -> float:
    """How the yield strength falls with the size at heat treatment."""
    return size_factor(steel_group, "yield", effective_diameter_mm)


@formula(each=("tensile", "yield"), source=PART_2)
def each_mpa(size_factor_each: float, ref_each_mpa: float) -> float:
    """Strength at the part's size."""
    return size_factor_each * ref_each_mpa


@formula("K_2,axial", source=PART_2)
def geometric_size_factor_axial() -> float:
    """An even stress has no size effect."""
    return 1.0


@formula("K_2", each=("bending", "torsion"), source=PART_2)
def geometric_size_factor_each(diameter_mm: float) -> float:
    """1 - 0.2 lg(d / 7.5) / lg 20, between 7.5 and 150 mm."""
    return size_effect(1, diameter_mm)


def _is_rough_tested(notch: str) -> bool:
    return notch in ("v_notch", "ring_groove")


@formula("K_F", each=LOADS, source=PART_2, when=is_joint)
def roughness_factor_each__joint() -> float:
    """The measured notch factor includes the surface."""
    return 1.0


@formula("K_F", each=_NORMAL, source=PART_2, when=_is_rough_tested)
def roughness_factor_each__tested(rz_um: float, tensile_mpa: float) -> float:
    """Against the test shaft's Rz of 20 µm."""
    factor = roughness_factor_each(rz_um, tensile_mpa)
    return factor / roughness_factor_each(20, tensile_mpa)


@formula("K_F", each=_NORMAL, source=PART_2)
def roughness_factor_each(rz_um: float, tensile_mpa: float) -> float:
    """Against a polished surface."""
    return 1 - 0.22 * log10(max(rz_um, 1)) * (log10(tensile_mpa / 20) - 1)


@formula("K_F,torsion", source=PART_2, when=_is_rough_tested)
def roughness_factor_torsion__tested(rz_um: float, tensile_mpa: float) -> float:
    """Against the test shaft's Rz of 20 µm."""
    factor = roughness_factor_torsion(roughness_factor_each(rz_um, tensile_mpa))
    return factor / roughness_factor_torsion(roughness_factor_each(20, tensile_mpa))


@formula("K_F,torsion", source=PART_2)
def roughness_factor_torsion(roughness_factor_bending: float) -> float:
    """Against a polished surface."""
    return 0.575 * roughness_factor_bending + 0.425


@formula("K", each=LOADS, source=PART_1)
def total_factor_each(
    notch_factor_each: float, geometric_size_factor_each: float, roughness_factor_each: float, surface_factor: float
) -> float:
    """Notch, size and surface together."""
    return (notch_factor_each / geometric_size_factor_each + 1 / roughness_factor_each - 1) / surface_factor


@formula("sigma_zdWK", source=PART_1)
def fatigue_limit_axial_mpa(tensile_mpa: float, total_factor_axial: float) -> float:
    """Of the part, fully reversed."""
    return 0.4 * tensile_mpa / total_factor_axial


@formula("sigma_bWK", source=PART_1)
def fatigue_limit_bending_mpa(tensile_mpa: float, total_factor_bending: float) -> float:
    """Of the part, fully reversed."""
    return 0.5 * tensile_mpa / total_factor_bending


@formula("tau_tWK", source=PART_1)
def fatigue_limit_torsion_mpa(tensile_mpa: float, total_factor_torsion: float) -> float:
    """Of the part, fully reversed."""
    return 0.3 * tensile_mpa / total_factor_torsion


@formula("gamma_F", each=_NORMAL, source=PART_1, when=(has_depth, lambda hard_surface: not hard_surface))
def yield_gain_each__notched(stress_raiser_each: float) -> float:
    """A notch that runs round the shaft hinders yielding."""
    raiser = stress_raiser_each
    return 1.0 if raiser < 1.5 else 1.05 if raiser < 2 else 1.1 if raiser < 3 else 1.15


@formula("gamma_F", each=_NORMAL, source=PART_1)
def yield_gain_each() -> float:
    """Nothing hinders yielding."""
    return 1.0


@formula("sigma_zdFK", source=PART_1)
def yield_limit_axial_mpa(yield_gain_axial: float, yield_mpa: float) -> float:
    """Of the part."""
    return yield_gain_axial * yield_mpa


@formula("sigma_bFK", source=PART_1)
def yield_limit_bending_mpa(hard_surface: bool, bore_mm: float, yield_gain_bending: float, yield_mpa: float) -> float:
    """Of the part, with the support of its core."""
    return (1 if hard_surface else 1.1 if bore_mm > 0 else 1.2) * yield_gain_bending * yield_mpa


@formula("tau_tFK", source=PART_1)
def yield_limit_torsion_mpa(hard_surface: bool, bore_mm: float, yield_mpa: float) -> float:
    """Of the part, with the support of its core."""
    return (1 if hard_surface or bore_mm > 0 else 1.2) * yield_mpa / sqrt(3)


@formula(each=LOADS)
def yield_share_each(each_max_mpa: float, yield_limit_each_mpa: float) -> float:
    """Of the yield limit, at the peak load."""
    return each_max_mpa / yield_limit_each_mpa


@formula("S_F", source=PART_1)
def static_safety(yield_share_axial: float, yield_share_bending: float, yield_share_torsion: float) -> float:
    """Against yielding at the peak load."""
    if not yield_share_axial + yield_share_bending + yield_share_torsion:
        raise Missing("a load on the section")
    return 1 / hypot(yield_share_axial + yield_share_bending, yield_share_torsion)


@formula("S_G", source=PART_1, when=_is_hard)
def crack_safety(
    layer_tensile_mpa: float,
    stress_raiser_axial: float,
    axial_max_mpa: float,
    stress_raiser_bending: float,
    bending_max_mpa: float,
    stress_raiser_torsion: float,
    torsion_max_mpa: float,
) -> float:
    """Against a crack in the hard layer: its strength over the largest principal stress in the notch."""
    normal = stress_raiser_axial * axial_max_mpa + stress_raiser_bending * bending_max_mpa
    return 2 * layer_tensile_mpa / (normal + hypot(normal, 2 * stress_raiser_torsion * torsion_max_mpa))


@formula("psi", each=LOADS, source=PART_1)
def mean_sensitivity_each(fatigue_limit_each_mpa: float, tensile_mpa: float) -> float:
    """How much amplitude a mean stress costs."""
    return fatigue_limit_each_mpa / (2 * tensile_mpa - fatigue_limit_each_mpa)


@formula("tau_mv", source=PART_1)
def equivalent_mean_torsion_mpa(equivalent_mean_mpa: float) -> float:
    """Compression earns torsion no credit."""
    return max(equivalent_mean_mpa, 0) / sqrt(3)


def _endured(case: int, amplitude: float, mean: float, reversed_limit: float, psi: float, yield_limit: float) -> float:
    """Where the overload's path first meets the fatigue line or a yield line of the Haigh diagram."""
    if case == 1:
        return max(min(reversed_limit - psi * mean, yield_limit - abs(mean)), 0.0)
    if not amplitude:
        raise Missing("an amplitude of this load")
    return amplitude / max((amplitude + psi * mean) / reversed_limit, (amplitude + abs(mean)) / yield_limit)


@formula(each=_NORMAL, source=PART_1)
def endurance_each_mpa(
    load_case: LoadCase,
    each_amplitude_mpa: float,
    equivalent_mean_mpa: float,
    fatigue_limit_each_mpa: float,
    mean_sensitivity_each: float,
    yield_limit_each_mpa: float,
) -> float:
    """The amplitude that is endured without end, where the overload meets the fatigue line or the yield line."""
    limits = fatigue_limit_each_mpa, mean_sensitivity_each, yield_limit_each_mpa
    return _endured(load_case, each_amplitude_mpa, equivalent_mean_mpa, *limits)


@formula(source=PART_1)
def endurance_torsion_mpa(
    load_case: LoadCase,
    torsion_amplitude_mpa: float,
    equivalent_mean_torsion_mpa: float,
    fatigue_limit_torsion_mpa: float,
    mean_sensitivity_torsion: float,
    yield_limit_torsion_mpa: float,
) -> float:
    """The amplitude that is endured without end, where the overload meets the fatigue line or the yield line."""
    limits = fatigue_limit_torsion_mpa, mean_sensitivity_torsion, yield_limit_torsion_mpa
    return _endured(load_case, torsion_amplitude_mpa, equivalent_mean_torsion_mpa, *limits)


@formula(each=_NORMAL, source="DIN 743-4", when=given("cycles"))
def life_factor_each(cycles: float) -> float:
    """The gain of a finite life, from 1000 to a million cycles."""
    return float((1e6 / min(max(cycles, 1e3), 1e6)) ** (1 / 5))


@formula(source="DIN 743-4", when=given("cycles"))
def life_factor_torsion(cycles: float) -> float:
    """The gain of a finite life, from 1000 to a million cycles."""
    return float((1e6 / min(max(cycles, 1e3), 1e6)) ** (1 / 8))


@formula("ADK", each=LOADS, source=OWN_PRACTICE, when=given("cycles"))
def amplitude_limit_each_mpa__finite(
    endurance_each_mpa: float, life_factor_each: float, yield_limit_each_mpa: float
) -> float:
    """For a finite life, but never above the yield limit."""
    return min(endurance_each_mpa * life_factor_each, yield_limit_each_mpa)


@formula("ADK", each=LOADS, source=PART_1)
def amplitude_limit_each_mpa(endurance_each_mpa: float) -> float:
    """For unlimited life."""
    return endurance_each_mpa


@formula(each=LOADS, when=lambda each_amplitude_mpa: each_amplitude_mpa == 0)
def fatigue_share_each__steady() -> float:
    """This load has no amplitude."""
    return 0.0


@formula(each=LOADS)
def fatigue_share_each(each_amplitude_mpa: float, amplitude_limit_each_mpa: float) -> float:
    """Of the amplitude limit."""
    return each_amplitude_mpa / max(amplitude_limit_each_mpa, _SPENT_MPA)


@formula(source=PART_1)
def fatigue_share(fatigue_share_axial: float, fatigue_share_bending: float, fatigue_share_torsion: float) -> float:
    """Of all loads together."""
    return hypot(fatigue_share_axial + fatigue_share_bending, fatigue_share_torsion)


@formula("S_D", source=PART_1)
def fatigue_safety(fatigue_share: float) -> float:
    """Against fatigue fracture; 0 if the mean stress leaves no amplitude."""
    if not fatigue_share:
        raise Missing("a load with an amplitude")
    return 1 / fatigue_share if fatigue_share < 1e6 else 0.0
