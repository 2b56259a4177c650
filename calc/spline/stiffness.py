"""How far a pair of teeth yields. An elasticity e, in mm, gives the deflection e p / E under the pressure p."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from math import asin, cos, pi, sin, sqrt, tan

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.spline import is_involute, is_serration, is_straight

THESIS = "Margineanu 2003"
_INTERVALS = 200


@dataclass(frozen=True)
class StraightTeeth:
    teeth: int
    minor: float
    major: float
    width: float
    chamfer: float
    poisson: float

    def angle(self, diameter: float) -> float:
        """At which the flank crosses this diameter."""
        return asin(self.width / diameter)

    def level(self, diameter: float) -> float:
        """Of that point, along the shaft's tooth."""
        return diameter / 2 * cos(self.angle(diameter))

    @property
    def mean(self) -> float:
        return (self.minor + self.major) / 2

    @property
    def shear_factor(self) -> float:
        return 2.4 * (1 + self.poisson)


def _integral(function: Callable[[float], float], start: float, end: float) -> float:
    """By Simpson's rule."""
    step = (end - start) / _INTERVALS
    inner = sum((4 if i % 2 else 2) * function(start + i * step) for i in range(1, _INTERVALS))
    return step / 3 * (function(start) + inner + function(end))


@formula(fields=(), when=is_straight)
def straight_teeth(
    teeth: int, minor_diameter_mm: float, major_diameter_mm: float, width_mm: float, chamfer_mm: float, poisson: float
) -> StraightTeeth:
    if width_mm >= minor_diameter_mm * sin(pi / teeth):
        raise OutOfRange("the teeth leave no gaps between them")
    return StraightTeeth(teeth, minor_diameter_mm, major_diameter_mm, width_mm, chamfer_mm, poisson)


@formula("h", source=f"{THESIS}, annex 8", when=(is_straight, ~stated("bearing_height_mm")))
def loaded_height_mm__straight(straight_teeth: StraightTeeth) -> float:
    """Between the chamfers, along the flank. It is a little more than the radial bearing height."""
    t = straight_teeth
    return t.level(t.major) - t.level(t.minor) - 2 * t.chamfer


@formula("h")
def loaded_height_mm(bearing_height_mm: float) -> float:
    """Height over which the pressure acts."""
    return bearing_height_mm


@formula("r", origin="default", when=is_straight)
def root_radius_mm(chamfer_mm: float) -> float:
    """As large as the mating chamfer."""
    return chamfer_mm


@formula("r_d", source=f"{THESIS}, annex 8", when=(is_straight, lambda has_relief: has_relief))
def shaft_fillet_mm__relief(minor_diameter_mm: float, relief_diameter_mm: float, width_mm: float) -> float:
    """Radius of the grinding relief."""
    return (minor_diameter_mm**2 - relief_diameter_mm**2) / (4 * (relief_diameter_mm - width_mm))


@formula("r_d", when=is_straight)
def shaft_fillet_mm(root_radius_mm: float) -> float:
    """Radius at the foot of the shaft's tooth."""
    return root_radius_mm


@dataclass(frozen=True)
class ShaftTooth:
    shaft_bending_elasticity_mm: float
    shaft_shear_elasticity_mm: float


@lru_cache(maxsize=256)
def _shaft_tooth(t: StraightTeeth, fillet: float) -> ShaftTooth:
    foot, middle, slope = t.level(t.minor), t.level(t.mean), t.angle(t.mean)
    low, high = foot + t.chamfer, t.level(t.major) - t.chamfer

    def thickness(y: float) -> float:
        return t.width if y >= foot else t.width + 2 * fillet - 2 * sqrt(fillet**2 - (foot - y) ** 2)

    def force(y: float) -> float:
        return high - max(y, low)

    def bending(y: float) -> float:
        moment = force(y) * ((high + max(y, low)) / 2 - y)
        return 12 * moment * ((middle - y) * cos(slope) + t.width / 2 * sin(slope)) / thickness(y) ** 3

    shear = _integral(lambda y: force(y) * cos(slope) / thickness(y), foot - fillet / 2, middle)
    return ShaftTooth(_integral(bending, foot - fillet / 2, middle), t.shear_factor * shear)


@formula(source=f"{THESIS}, 5.13 to 5.33")
def shaft_tooth(straight_teeth: StraightTeeth, shaft_fillet_mm: float) -> ShaftTooth:
    """The shaft's tooth as a cantilever under an even pressure."""
    return _shaft_tooth(straight_teeth, shaft_fillet_mm)


@formula("e_1")
def shaft_elasticity_mm(shaft_bending_elasticity_mm: float, shaft_shear_elasticity_mm: float) -> float:
    """Of the shaft's tooth."""
    return shaft_bending_elasticity_mm + shaft_shear_elasticity_mm


@lru_cache(maxsize=256)
def _hub_tooth(t: StraightTeeth, radius: float) -> float:
    half = pi / t.teeth
    slope = half - t.angle(t.mean)
    low = t.minor / 2 * cos(half - t.angle(t.minor)) + t.chamfer * cos(half)
    high = t.major / 2 * cos(half - t.angle(t.major)) - t.chamfer * cos(half)
    middle = t.mean / 2 * cos(slope)

    def thickness(v: float) -> float:
        return 2 * v * tan(half) - t.width / cos(half)

    def loaded(v: float) -> float:
        return min(v, high) - low

    def bending(v: float) -> float:
        u = loaded(v)
        moment = u * (v - low - u / 2 - thickness(low + u / 2) * tan(half) / 2)
        lever = (v - middle) * cos(slope) - thickness(middle) * sin(slope) / 2
        return 12 * moment * lever / thickness(v) ** 3 + u * tan(half) * sin(slope) / thickness(v)

    shear = _integral(lambda v: loaded(v) * cos(slope) / thickness(v), middle, high)
    return _integral(bending, middle, high + radius * (0.5 - sin(half))) + t.shear_factor * shear


@formula("e_2", source=f"{THESIS}, 5.13 to 5.33")
def hub_elasticity_mm(straight_teeth: StraightTeeth, root_radius_mm: float) -> float:
    """The hub's tooth as a tapered cantilever under an even pressure."""
    return _hub_tooth(straight_teeth, root_radius_mm)


@formula("e_def", when=is_straight)
def tooth_elasticity_mm__straight(shaft_elasticity_mm: float, hub_elasticity_mm: float) -> float:
    """Of a pair of teeth."""
    return shaft_elasticity_mm + hub_elasticity_mm


@formula("e_def", source=OWN_PRACTICE, when=is_involute)
def tooth_elasticity_mm__involute(module_mm: float, pressure_angle_deg: float) -> float:
    """Rough: scaled from the one size that the thesis computes."""
    if pressure_angle_deg != 30:
        raise OutOfRange("the elasticity of involute teeth is known for 30° only: give tooth_elasticity_mm")
    return 1.2 * module_mm


@formula("e_def", source=OWN_PRACTICE, when=is_serration)
def tooth_elasticity_mm__serration(bearing_height_mm: float) -> float:
    """Rough: scaled from the one size that the thesis computes."""
    return 2.3 * bearing_height_mm


@formula(source=f"{THESIS}, 5.35", when=is_straight)
def shear_estimate_mm(poisson: float, bearing_height_mm: float, width_mm: float) -> float:
    """A check of plausibility: the pair's elasticity is about twice this."""
    return 0.75 * 2.4 * (1 + poisson) * bearing_height_mm**2 / width_mm


_TWO_MATERIALS = (given("hub_material", "shaft_material"), ~stated("elastic_modulus_mpa"))


@formula(each=("shaft", "hub"), when=(given("each_material"), ~stated("elastic_modulus_mpa")))
def each_modulus_mpa__named(each_elastic_modulus_mpa: float) -> float:
    """Elastic modulus of this part."""
    return each_elastic_modulus_mpa


@formula(each=("shaft", "hub"))
def each_modulus_mpa(elastic_modulus_mpa: float) -> float:
    """Elastic modulus of this part."""
    return elastic_modulus_mpa


@formula("G", each=("shaft", "hub"), when=(given("each_material"), ~stated("poisson")))
def each_shear_modulus_mpa__named(each_modulus_mpa: float, each_poisson: float) -> float:
    """Of this part."""
    return each_modulus_mpa / (2 * (1 + each_poisson))


@formula("G", each=("shaft", "hub"))
def each_shear_modulus_mpa(each_modulus_mpa: float, poisson: float) -> float:
    """Of this part."""
    return each_modulus_mpa / (2 * (1 + poisson))


@formula("E", when=(*_TWO_MATERIALS, is_straight))
def pair_modulus_mpa__straight(
    shaft_elasticity_mm: float, hub_elasticity_mm: float, shaft_modulus_mpa: float, hub_modulus_mpa: float
) -> float:
    """The one modulus under which the pair yields as much."""
    return (shaft_elasticity_mm + hub_elasticity_mm) / (
        shaft_elasticity_mm / shaft_modulus_mpa + hub_elasticity_mm / hub_modulus_mpa
    )


@formula("E", when=_TWO_MATERIALS)
def pair_modulus_mpa__alike(shaft_modulus_mpa: float, hub_modulus_mpa: float) -> float:
    """The same, for two teeth of one shape."""
    return 2 / (1 / shaft_modulus_mpa + 1 / hub_modulus_mpa)


@formula("E")
def pair_modulus_mpa(elastic_modulus_mpa: float) -> float:
    """Elastic modulus of the pair."""
    return elastic_modulus_mpa


@formula(source=f"{THESIS}, 4.36")
def approach_factor(roughness_ra_um: float, hardness_mpa: float) -> float:
    """Rough flanks approach each other by this many mm, times the cube root of the pressure in MPa."""
    if 0 < roughness_ra_um <= 0.16:
        raise OutOfRange("the contact law holds above Ra 0.16 µm: give roughness_ra_um as 0 for smoother flanks")
    return float(3.4e-3 * roughness_ra_um / hardness_mpa ** (1 / 3))


@formula("e_c", when=(~stated("total_elasticity_mm"), lambda roughness_ra_um: roughness_ra_um == 0))
def contact_elasticity_mm__smooth() -> float:
    """Smooth flanks do not yield, whatever the load."""
    return 0.0


@formula("e_c", source=f"{THESIS}, 4.36 to 4.41", when=~stated("total_elasticity_mm"))
def contact_elasticity_mm(approach_factor: float, pair_modulus_mpa: float, reference_pressure_mpa: float) -> float:
    """Of the rough contact, made linear at two thirds of the reference pressure."""
    return float(approach_factor * pair_modulus_mpa / (2 / 3 * reference_pressure_mpa) ** (2 / 3))


@formula("e")
def total_elasticity_mm(tooth_elasticity_mm: float, contact_elasticity_mm: float) -> float:
    """Of the teeth and their contact."""
    return tooth_elasticity_mm + contact_elasticity_mm


@formula("c_F", source=f"{THESIS}, annex 5")
def tooth_stiffness_n_per_mm(
    pair_modulus_mpa: float, length_mm: float, loaded_height_mm: float, total_elasticity_mm: float
) -> float:
    """Of one pair over the full length."""
    return pair_modulus_mpa * length_mm * loaded_height_mm / total_elasticity_mm
