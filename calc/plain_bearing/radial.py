"""The geometry that a bushing and a journal bearing share."""

from mechnorm.calc.formula import formula


@formula("D")
def sliding_diameter_mm(diameter_mm: float) -> float:
    """That of the journal."""
    return diameter_mm


@formula("b")
def width_ratio(width_mm: float, diameter_mm: float) -> float:
    """Width over diameter."""
    return width_mm / diameter_mm


@formula("A_p")
def bearing_area_mm2(width_mm: float, diameter_mm: float) -> float:
    """Projected in the direction of the load."""
    return width_mm * diameter_mm


@formula("A", origin="default", source="Gafitanu 2002, eq. 13.87")
def housing_area_m2(width_mm: float, diameter_mm: float) -> float:
    """The low end of the usual 20 to 30 times the projected area."""
    return 20 * width_mm * diameter_mm / 1e6
