"""The limits of one toleranced size."""

from mechnorm.calc.formula import formula


@formula("T")
def tolerance_um(upper_um: float, lower_um: float) -> float:
    """Width of the tolerance zone."""
    return upper_um - lower_um


@formula()
def max_mm(size_mm: float, upper_um: float) -> float:
    """Upper limit of size."""
    return size_mm + upper_um / 1000


@formula()
def min_mm(size_mm: float, lower_um: float) -> float:
    """Lower limit of size."""
    return size_mm + lower_um / 1000
