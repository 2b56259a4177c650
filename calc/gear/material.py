"""What the flanks and roots of cylindrical and bevel gears may bear, by their group of material (ISO 6336-2 and -3)."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf, log, pi, pow, sqrt

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given
from mechnorm.calc.gear import GEARS, NITRIDED, SOFT_IRONS, SURFACE_HARDENED, Group, clamp
from mechnorm.calc.interpolation import held

FLANK, ROOT = "ISO 6336-2", "ISO 6336-3"
Curve = Sequence[tuple[float, float]]  # cycles and life factor, from the static point to the reference point
_SLIP_LAYER_MM = {
    "St": ((300, 0.0833), (400, 0.0445)),
    "V": ((500, 0.0281), (600, 0.0194), (800, 0.0064), (1000, 0.0014)),
}


def _is_ductile(material_group_each: str) -> bool:
    return material_group_each not in (*SURFACE_HARDENED, *SOFT_IRONS)


@formula("σ_Hlim", each=GEARS, when=given("material_each", "sigma_hlim_each_mpa"))
def sigma_href_each_mpa__known(sigma_hlim_each_mpa: float) -> float:
    """The contact limit that sets running-in and the film factors."""
    return sigma_hlim_each_mpa


@formula("σ_Hlim", each=GEARS)
def sigma_href_each_mpa() -> float:
    """Without a material the factors are those of case-hardened steel. No strength follows from this."""
    return 1500.0


@dataclass(frozen=True)
class RunningIn:
    """For each gear, the share of a deviation that wears off and the most that does, in µm."""

    profile: tuple[tuple[float, float], ...]
    helix: tuple[tuple[float, float], ...]

    def of_profile(self, deviation_um: float) -> float:
        return sum(min(share * deviation_um, most) for share, most in self.profile) / 2

    def of_helix(self, deviation_um: float) -> float:
        return sum(min(share * deviation_um, most) for share, most in self.helix) / 2


@formula(fields=(), source="ISO 6336-1")
def running_in(
    material_group1: Group, material_group2: Group, sigma_href1_mpa: float, sigma_href2_mpa: float, velocity_m_s: float
) -> RunningIn:
    band = (velocity_m_s > 5) + (velocity_m_s > 10)
    profile, helix = [], []
    for group, limit in ((material_group1, sigma_href1_mpa), (material_group2, sigma_href2_mpa)):
        if group in SURFACE_HARDENED:
            profile.append((0.075, 3.0))
            helix.append((0.15, 6.0))
        elif group in SOFT_IRONS:
            profile.append((0.275, (inf, 22, 11)[band]))
            helix.append((0.55, (inf, 45, 22)[band]))
        else:
            profile.append((min(1, 160 / limit), (inf, 12800, 6400)[band] / limit))
            helix.append((min(1, 320 / limit), (inf, 25600, 12800)[band] / limit))
    return RunningIn(tuple(profile), tuple(helix))


@formula("Z_E", source=FLANK, unit="√MPa")
def z_e(elastic_modulus1_mpa: float, elastic_modulus2_mpa: float, poisson1: float, poisson2: float) -> float:
    """Elasticity factor."""
    return sqrt(1 / (pi * ((1 - poisson1**2) / elastic_modulus1_mpa + (1 - poisson2**2) / elastic_modulus2_mpa)))


@formula("C_ZL", source=FLANK)
def c_zl(sigma_href1_mpa: float, sigma_href2_mpa: float) -> float:
    """How little the softer flank depends on the oil film."""
    return 0.83 + 0.08 * (min(max(min(sigma_href1_mpa, sigma_href2_mpa), 850), 1200) - 850) / 350


@formula("Z_L", source=FLANK)
def z_l(c_zl: float, viscosity_40_mm2_s: float) -> float:
    """Lubricant factor."""
    return c_zl + 4 * (1 - c_zl) / (1.2 + 134 / viscosity_40_mm2_s) ** 2


@formula("Z_v", source=FLANK)
def z_v(c_zl: float, velocity_m_s: float) -> float:
    """Velocity factor."""
    return c_zl + 0.02 + 2 * (0.98 - c_zl) / sqrt(0.8 + 32 / velocity_m_s)


@formula("Z_R", source=FLANK)
def z_r(
    rz_flank1_um: float, rz_flank2_um: float, rho_rel_mm: float, sigma_href1_mpa: float, sigma_href2_mpa: float
) -> float:
    """Roughness factor."""
    return pow(
        6 / (rz_flank1_um + rz_flank2_um) * pow(rho_rel_mm / 10, 1 / 3),
        0.32 - 0.0002 * min(max(min(sigma_href1_mpa, sigma_href2_mpa), 850), 1200),
    )


def _runs_against_hard(material_group_each: str, material_group_mate: str) -> bool:
    return material_group_each in ("St", "V") and material_group_mate in SURFACE_HARDENED


@formula("Z_W", source=FLANK, each=GEARS, when=(given("hardness_each_hb"), _runs_against_hard))
def z_w_each__against_hard(
    hardness_each_hb: float,
    rz_flank_each_um: float,
    rz_flank_mate_um: float,
    rho_rel_mm: float,
    viscosity_40_mm2_s: float,
    velocity_m_s: float,
) -> float:
    """A smooth, hard mate work-hardens a soft flank."""
    film = pow(10 / rho_rel_mm * 1500 / (viscosity_40_mm2_s * velocity_m_s), 0.33)
    roughness = clamp(rz_flank_mate_um * pow(rz_flank_mate_um / rz_flank_each_um, 0.66) * film, 3, 16)
    return max(1.0, (1.2 - (clamp(hardness_each_hb, 130, 470) - 130) / 1700) * pow(3 / roughness, 0.15))


@formula(
    "Z_W,2",
    source=FLANK,
    when=(
        given("hardness1_hb"),
        given("hardness2_hb"),
        lambda material_group1, material_group2: material_group1 == material_group2 == "V",
    ),
)
def z_w2__through_hardened(hardness1_hb: float, hardness2_hb: float, u: float) -> float:
    """A harder pinion work-hardens the wheel."""
    ratio = hardness1_hb / hardness2_hb
    return 1 + (0 if ratio < 1.2 else 0.00898 * ratio - 0.00829 if ratio <= 1.7 else 0.00698) * (min(abs(u), 20) - 1)


@formula("Z_W", source=FLANK, each=GEARS)
def z_w_each() -> float:
    """No work hardening is counted."""
    return 1.0


def flank_curve(group: str, limited_pitting: bool = False) -> Curve:
    if group in (*SOFT_IRONS, *NITRIDED):
        return (1e5, 1.1 if group == "NV_nitrocar" else 1.3), (2e6, 1)
    return ((6e5, 1.6), (1e7, 1.3), (1e9, 1)) if limited_pitting else ((1e5, 1.6), (5e7, 1))


def root_curve(group: str) -> Curve:
    if group in (*SOFT_IRONS, *NITRIDED):
        return (1e3, 1.1 if group == "NV_nitrocar" else 1.6), (3e6, 1)
    return (1e3 if group in SURFACE_HARDENED else 1e4, 2.5), (3e6, 1)


def _life_factor(curve: Curve, end: float, cycles: float) -> float:
    return pow(2, held(log(cycles), [(log(n), log(factor, 2)) for n, factor in (*curve, (1e10, end))]))


def _fatigue_share(curve: Curve, cycles: float) -> float:
    return clamp(log(cycles / curve[0][0]) / log(curve[-1][0] / curve[0][0]), 0.0, 1.0)


@formula("Z_NT", source=FLANK, each=GEARS)
def z_nt_each(material_group_each: Group, limited_pitting: bool, life_factor_end: float, cycles_each: float) -> float:
    """Life factor for contact, from the material's curve."""
    return _life_factor(flank_curve(material_group_each, limited_pitting), life_factor_end, cycles_each)


@formula("Y_NT", source=ROOT, each=GEARS)
def y_nt_each(material_group_each: Group, life_factor_end: float, cycles_each: float) -> float:
    """Life factor for the root, from the material's curve."""
    return _life_factor(root_curve(material_group_each), life_factor_end, cycles_each)


@formula("g", each=GEARS, when=given("z_nt_each"))
def flank_fatigue_share_each__stated() -> float:
    """With an own life factor the film factors count in full."""
    return 1.0


@formula("g", source=FLANK, each=GEARS)
def flank_fatigue_share_each(material_group_each: Group, limited_pitting: bool, cycles_each: float) -> float:
    """How far the film factors count: not at the static point, in full from the reference point."""
    return _fatigue_share(flank_curve(material_group_each, limited_pitting), cycles_each)


@formula("g", each=GEARS, when=given("y_nt_each"))
def root_fatigue_share_each__stated() -> float:
    """With an own life factor notch, surface and size count in full."""
    return 1.0


@formula("g", source=ROOT, each=GEARS)
def root_fatigue_share_each(material_group_each: Group, cycles_each: float) -> float:
    """How far notch, surface and size count: not at the static point, in full from the reference point."""
    return _fatigue_share(root_curve(material_group_each), cycles_each)


@formula("R_e", source=ROOT, each=GEARS, origin="default", when=_is_ductile)
def yield_each_mpa(material_group_each: Group) -> float:
    """The lowest in the table of slip layers."""
    return 300.0 if material_group_each == "St" else 500.0


@formula("ρ'", source=ROOT, each=GEARS, when=_is_ductile)
def slip_layer_each_mm__ductile(material_group_each: Group, yield_each_mpa: float) -> float:
    """Thickness of the slip layer, by the yield strength."""
    return held(yield_each_mpa, _SLIP_LAYER_MM["St" if material_group_each == "St" else "V"])


@formula("ρ'", source=ROOT, each=GEARS)
def slip_layer_each_mm(material_group_each: Group) -> float:
    """Thickness of the slip layer."""
    return 0.31 if material_group_each in SOFT_IRONS else 0.1005 if material_group_each in NITRIDED else 0.003


@formula("Y_δrelT", source=ROOT, each=GEARS)
def y_delta_each(slip_layer_each_mm: float, q_s_each: float) -> float:
    """Notch sensitivity against that of the test gear."""
    return (1 + sqrt(0.2 * slip_layer_each_mm * (1 + 2 * q_s_each))) / (1 + sqrt(1.2 * slip_layer_each_mm))


@formula("Y_δrelT,stat", source=ROOT, each=GEARS, when=_is_ductile)
def y_delta_static_each__ductile(material_group_each: Group, y_s_each: float, yield_each_mpa: float) -> Cited[float]:
    """The same under a static load."""
    if material_group_each == "GTS":
        return Cited(0.07 * y_s_each + 0.86, ROOT, "recalled")
    factor, reference_mpa = (0.93, 200) if material_group_each == "St" else (0.82, 300)
    support = factor * pow(reference_mpa / yield_each_mpa, 0.25)
    return Cited((1 + support * (y_s_each - 1)) / (1 + support), ROOT, "one-source")


@formula("Y_δrelT,stat", source=ROOT, each=GEARS)
def y_delta_static_each(material_group_each: Group, y_s_each: float) -> float:
    """The same under a static load."""
    if material_group_each in SOFT_IRONS:
        return 1.0
    return 0.2 * y_s_each + 0.6 if material_group_each in NITRIDED else 0.44 * y_s_each + 0.12


@formula("Y_RrelT", source=ROOT, each=GEARS)
def y_r_each(material_group_each: Group, rz_root_each_um: float) -> float:
    """Surface factor of the root."""
    if rz_root_each_um > 40:
        raise OutOfRange("the surface factor holds for a root of Rz 40 µm at most")
    if material_group_each in (*SOFT_IRONS, *NITRIDED):
        return 1.025 if rz_root_each_um < 1 else 4.299 - 3.259 * pow(rz_root_each_um + 1, 0.005)
    if material_group_each == "St":
        return 1.07 if rz_root_each_um < 1 else 5.306 - 4.203 * pow(rz_root_each_um + 1, 0.01)
    return 1.12 if rz_root_each_um < 1 else 1.674 - 0.529 * pow(rz_root_each_um + 1, 0.1)


@formula("Y_X", source=ROOT, each=GEARS)
def y_x_each(material_group_each: Group, module_mm: float) -> float:
    """Size factor of the root."""
    if material_group_each in SURFACE_HARDENED:
        return clamp(1.05 - 0.01 * module_mm, 0.8, 1.0)
    if material_group_each in SOFT_IRONS:
        return clamp(1.075 - 0.015 * module_mm, 0.7, 1.0)
    return clamp(1.03 - 0.006 * module_mm, 0.85, 1.0)


@formula("σ_FG", source=ROOT, each=GEARS)
def sigma_fg_each_mpa(
    sigma_flim_each_mpa: float,
    y_nt_each: float,
    y_m_each: float,
    y_delta_each: float,
    y_r_each: float,
    y_x_each: float,
    y_delta_static_each: float,
    root_fatigue_share_each: float,
) -> float:
    """Limit of the root stress at this life."""
    return (
        2
        * sigma_flim_each_mpa
        * y_nt_each
        * y_m_each
        * pow(y_delta_each * y_r_each * y_x_each, root_fatigue_share_each)
        * pow(y_delta_static_each, 1 - root_fatigue_share_each)
    )


@formula("S_F", source=ROOT, each=GEARS)
def s_f_each(sigma_fg_each_mpa: float, sigma_f_each_mpa: float) -> float:
    """Safety against tooth breakage."""
    return sigma_fg_each_mpa / sigma_f_each_mpa
