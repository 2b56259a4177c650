"""What follows from a service factor, for couplings, belts and chains."""

from mechnorm.calc.formula import formula


@formula("P_d")
def design_power_kw(service_factor: float, power_kw: float) -> float:
    """The power that the drive is rated for."""
    return service_factor * power_kw
