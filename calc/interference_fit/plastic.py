"""A hub of ideally plastic material that yields from its bore out to the diameter zeta * D."""

from dataclasses import dataclass
from math import e, isclose, log, sqrt

from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.formula import formula
from mechnorm.calc.interference_fit import DIN, ENDS, PARTS, is_plastic
from mechnorm.calc.interference_fit.interference import PRESSURE_ALONE
from mechnorm.calc.roots import root
from mechnorm.calc.wording import show

LARGEST_PLASTIC_AREA = 0.3


@dataclass(frozen=True)
class PlasticHub:
    """Pressure and effective interference, each from the other."""

    yield_mpa: float
    q: float
    first_yield_um: float
    collapse_mpa: float

    def pressure_at(self, zeta: float) -> float:
        return self.yield_mpa / sqrt(3) * (1 + 2 * log(zeta) - (self.q * zeta) ** 2)

    def pressure_mpa(self, interference_um: float) -> float:
        share = interference_um / self.first_yield_um
        if share <= 1:
            return max(0.0, share * self.pressure_at(1))
        return min(self.collapse_mpa, self.pressure_at(min(sqrt(share), 1 / self.q)))

    def zeta(self, pressure_mpa: float) -> float:
        if pressure_mpa > self.collapse_mpa * (1 + 1e-12):
            raise OutOfRange(f"the hub collapses at {show(self.collapse_mpa)} MPa, before {show(pressure_mpa)} MPa")
        wanted = min(max(pressure_mpa, self.pressure_at(1)), self.pressure_at(1 / self.q))
        return root(lambda zeta: self.pressure_at(zeta) - wanted, 1, 1 / self.q)

    def interference_um(self, pressure_mpa: float) -> float:
        if pressure_mpa <= self.pressure_at(1):
            return self.first_yield_um * pressure_mpa / self.pressure_at(1)
        return self.first_yield_um * self.zeta(pressure_mpa) ** 2


@formula()
def is_one_elastic_material(
    hub_elastic_modulus_mpa: float, shaft_elastic_modulus_mpa: float, hub_poisson: float, shaft_poisson: float
) -> bool:
    """Whether both parts have the same modulus and Poisson ratio, within 1 %."""
    same_modulus = isclose(hub_elastic_modulus_mpa, shaft_elastic_modulus_mpa, rel_tol=0.01)
    return same_modulus and isclose(hub_poisson, shaft_poisson, rel_tol=0.01)


@formula("p_PA", source=f"{DIN}, eq. 27 and 28", when=is_plastic)
def hub_plastic_pressure_mpa(hub_yield_mpa: float, q_hub: float) -> float:
    """The pressure at which the hub collapses."""
    return 2 * hub_yield_mpa / sqrt(3) if q_hub < 1 / e else -2 * hub_yield_mpa * log(q_hub) / sqrt(3)


@formula("p_PI", source=f"{DIN}, eq. 30", when=is_plastic)
def shaft_plastic_pressure_mpa(shaft_yield_mpa: float) -> float:
    """The pressure at which the whole shaft yields."""
    return 2 * shaft_yield_mpa / sqrt(3)


@formula("xi_el", source=f"{DIN}, eq. 26 to 43", when=is_plastic)
def xi_elastic(hub_yield_mpa: float, hub_elastic_modulus_mpa: float) -> float:
    """Relative interference at first yield."""
    return 2 * hub_yield_mpa / (sqrt(3) * hub_elastic_modulus_mpa)


@formula(fields=(), when=is_plastic)
def plastic_hub(
    is_one_elastic_material: bool,
    q_shaft: float,
    hub_yield_mpa: float,
    q_hub: float,
    xi_elastic: float,
    joint_diameter_mm: float,
    hub_plastic_pressure_mpa: float,
) -> PlasticHub:
    if q_shaft > 0 or not is_one_elastic_material:
        raise OutOfRange("the elastic-plastic method holds only for a solid shaft with the hub's elastic constants")
    return PlasticHub(hub_yield_mpa, q_hub, 1000 * xi_elastic * joint_diameter_mm, hub_plastic_pressure_mpa)


@formula("U_w", each=ENDS, source=f"{DIN}, eq. 32 and 34", when=(*PRESSURE_ALONE, is_plastic))
def effective_interference_each_um__plastic(plastic_hub: PlasticHub, pressure_mpa: float) -> float:
    """The one that makes the prescribed pressure."""
    return plastic_hub.interference_um(pressure_mpa)


@formula("p", each=("min", "mean", "max"), source=f"{DIN}, eq. 42 and 43", when=is_plastic)
def pressure_each_mpa__plastic(plastic_hub: PlasticHub, effective_interference_each_um: float) -> float:
    """Joint pressure of a partly yielded hub; that of collapse at most."""
    return plastic_hub.pressure_mpa(effective_interference_each_um)


@formula("zeta", source=f"{DIN}, eq. 42", when=is_plastic)
def zeta(
    effective_interference_max_um: float, thermal_loss_um: float, xi_elastic: float, joint_diameter_mm: float
) -> float:
    """The diameter to which the hub yields, over the joint's, at the largest interference."""
    return sqrt(
        max(1, (effective_interference_max_um - min(0, thermal_loss_um)) / (1000 * xi_elastic * joint_diameter_mm))
    )


@formula(when=is_plastic)
def hub_has_yielded__plastic(zeta: float) -> bool:
    """The elastic stresses are not reported for a hub that has."""
    return zeta > 1


@formula()
def hub_has_yielded() -> bool:
    """An elastic design is computed as elastic, and fails if it is not."""
    return False


@formula("q_PA/q_A", source=f"{DIN}, eq. 35")
def plastic_area_ratio(zeta: float, q_hub: float) -> float:
    """The share of the hub's cross-section that has yielded."""
    return (zeta**2 - 1) * q_hub**2 / (1 - q_hub**2)


@formula(source=f"{DIN}, eq. 32")
def zeta_required(plastic_hub: PlasticHub, pressure_required_mpa: float) -> float:
    """How far the hub must yield to give the required pressure; 1 if it need not."""
    return plastic_hub.zeta(pressure_required_mpa)


@formula("p_zul", each=PARTS, source=f"{DIN}, eq. 37 to 41", when=is_plastic)
def each_pressure_allowed_mpa__plastic(each_plastic_pressure_mpa: float, each_safety_required: float) -> float:
    """The pressure of collapse, over the required safety."""
    return each_plastic_pressure_mpa / each_safety_required


@formula(source=f"{DIN}, eq. 37 to 41")
def zeta_allowed(plastic_hub: PlasticHub, hub_pressure_allowed_mpa: float, shaft_pressure_allowed_mpa: float) -> float:
    """How far the hub yields at the lower of the two allowed pressures."""
    allowed_mpa = min(hub_pressure_allowed_mpa, shaft_pressure_allowed_mpa)
    if allowed_mpa <= plastic_hub.pressure_at(1):
        raise Missing("an allowed pressure above first yield")
    return plastic_hub.zeta(allowed_mpa)


@formula("S", each=PARTS, source=f"{DIN}, eq. 27 to 30", when=is_plastic)
def each_safety__plastic(each_plastic_pressure_mpa: float, peak_pressure_mpa: float) -> float:
    """Against collapse."""
    if peak_pressure_mpa == 0:
        raise Missing("an interference that makes pressure")
    return each_plastic_pressure_mpa / peak_pressure_mpa


@formula(when=lambda hub_has_yielded: hub_has_yielded)
def hub_equivalent_stress_mpa__yielded(hub_yield_mpa: float) -> float:
    """The bore is at yield."""
    return hub_yield_mpa
