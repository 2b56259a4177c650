"""How much of a blank becomes the part."""

from mechnorm.calc.formula import formula

_PAPER = "Petrosani papers, no. 8"


@formula(source=_PAPER)
def utilisation_percent(part_mass_kg: float, blank_mass_kg: float) -> float:
    """The share of the blank that stays in the part."""
    return 100 * part_mass_kg / blank_mass_kg


@formula(source=_PAPER)
def material_cost(blank_mass_kg: float, part_mass_kg: float, price_per_kg: float, scrap_price_per_kg: float) -> float:
    """Of the blank, less what the chips fetch; in the currency of the prices."""
    return blank_mass_kg * price_per_kg - (blank_mass_kg - part_mass_kg) * scrap_price_per_kg
