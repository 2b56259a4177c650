"""The nominal stresses in a section of a shaft."""

from math import copysign, pi, sqrt

from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.shaft.notch import has_depth, is_hole, refuse_hollow
from mechnorm.calc.shaft.statics import Fault

PART_1 = "DIN 743-1"
_MEANS = ("axial_mean_n", "bending_mean_nm", "torque_mean_nm")
_AMPLITUDES = ("axial_amplitude_n", "bending_amplitude_nm", "torque_amplitude_nm")
_LEVELS = ("mean", "amplitude", "max")


@formula(
    each=(*_MEANS, *_AMPLITUDES),
    origin="default",
    when=stated(*_MEANS, *_AMPLITUDES, "axial_max_n", "bending_max_nm", "torque_max_nm"),
)
def each__unstated() -> float:
    """Only other loads are stated."""
    return 0.0


@formula(origin="default")
def axial_max_n(axial_mean_n: float, axial_amplitude_n: float) -> float:
    """No peak above the cycle."""
    return abs(axial_mean_n) + abs(axial_amplitude_n)


@formula(each=("bending", "torque"), origin="default")
def each_max_nm(each_mean_nm: float, each_amplitude_nm: float) -> float:
    """No peak above the cycle."""
    return abs(each_mean_nm) + abs(each_amplitude_nm)


@formula(fields=(), when=is_hole)
def geometry_fault__hole(diameter_mm: float, bore_mm: float, radius_mm: float) -> Fault:
    if radius_mm > diameter_mm / 4:
        return Fault("The cross hole takes more than half the diameter. radius_mm is the hole's radius.")
    return geometry_fault(diameter_mm, bore_mm)


@formula(fields=(), when=has_depth)
def geometry_fault__step(diameter_mm: float, bore_mm: float, outer_diameter_mm: float) -> Fault:
    if outer_diameter_mm <= diameter_mm:
        return Fault("outer_diameter_mm must be larger than diameter_mm.")
    return geometry_fault(diameter_mm, bore_mm)


@formula(fields=(), when=given("outer_diameter_mm"))
def geometry_fault__stated_step(diameter_mm: float, bore_mm: float, outer_diameter_mm: float) -> Fault:
    if outer_diameter_mm < diameter_mm:
        return Fault("outer_diameter_mm must not be smaller than diameter_mm.")
    return geometry_fault(diameter_mm, bore_mm)


@formula(fields=())
def geometry_fault(diameter_mm: float, bore_mm: float) -> Fault:
    return Fault("" if bore_mm < diameter_mm else "The bore must be smaller than diameter_mm.")


@formula("A", source=PART_1, when=is_hole)
def area_mm2__hole(diameter_mm: float, radius_mm: float, bore_mm: float, geometry_fault: Fault) -> float:
    """Less the hole."""
    geometry_fault.refuse()
    refuse_hollow(bore_mm)
    return pi * diameter_mm**2 / 4 - 2 * radius_mm * diameter_mm


@formula("A")
def area_mm2(diameter_mm: float, bore_mm: float, geometry_fault: Fault) -> float:
    """Of the section."""
    geometry_fault.refuse()
    return pi * (diameter_mm**2 - bore_mm**2) / 4


@formula("W_b", source=PART_1, when=is_hole)
def bending_modulus_mm3__hole(diameter_mm: float, radius_mm: float, bore_mm: float, geometry_fault: Fault) -> float:
    """Less the hole."""
    geometry_fault.refuse()
    refuse_hollow(bore_mm)
    return pi * diameter_mm**3 / 32 - radius_mm * diameter_mm**2 / 3


@formula("W_b")
def bending_modulus_mm3(diameter_mm: float, bore_mm: float, geometry_fault: Fault) -> float:
    """Section modulus in bending."""
    geometry_fault.refuse()
    return pi * (diameter_mm**4 - bore_mm**4) / (32 * diameter_mm)


@formula("W_t", source=PART_1, when=is_hole)
def torsion_modulus_mm3__hole(bending_modulus_mm3: float, diameter_mm: float) -> float:
    """The hole takes as much from it as in bending."""
    return bending_modulus_mm3 + pi * diameter_mm**3 / 32


@formula("W_t")
def torsion_modulus_mm3(bending_modulus_mm3: float) -> float:
    """Section modulus in torsion."""
    return 2 * bending_modulus_mm3


@formula("sigma_zd,mean")
def axial_mean_mpa(axial_mean_n: float, area_mm2: float) -> float:
    """Nominal stress; tension is positive."""
    return axial_mean_n / area_mm2


@formula("sigma_zd", each=("amplitude", "max"))
def axial_each_mpa(axial_each_n: float, area_mm2: float) -> float:
    """Nominal stress."""
    return abs(axial_each_n) / area_mm2


@formula("sigma_b", each=_LEVELS)
def bending_each_mpa(bending_each_nm: float, bending_modulus_mm3: float) -> float:
    """Nominal stress."""
    return 1000 * abs(bending_each_nm) / bending_modulus_mm3


@formula("tau_t", each=_LEVELS)
def torsion_each_mpa(torque_each_nm: float, torsion_modulus_mm3: float) -> float:
    """Nominal stress."""
    return 1000 * abs(torque_each_nm) / torsion_modulus_mm3


@formula("sigma_mv", source=PART_1)
def equivalent_mean_mpa(axial_mean_mpa: float, bending_mean_mpa: float, torsion_mean_mpa: float) -> float:
    """Von Mises of the mean stresses, negative where compression prevails."""
    normal = axial_mean_mpa + bending_mean_mpa
    square = normal * abs(normal) + 3 * torsion_mean_mpa**2
    return copysign(sqrt(abs(square)), square)


@formula()
def has_amplitude(axial_amplitude_n: float, bending_amplitude_nm: float, torque_amplitude_nm: float) -> bool:
    """Without one there is no fatigue."""
    return any((axial_amplitude_n, bending_amplitude_nm, torque_amplitude_nm))
