"""The use and the cost of a blank's material."""

from mechnorm.calc.workshop import blank
from mechnorm.rules.element import Element, refuse
from mechnorm.rules.inputs import Inputs, field


class BlankInputs(Inputs):
    blank_mass_kg: float = field("Before machining", gt=0, example=3.055)
    part_mass_kg: float = field("After machining", gt=0, example=2.227)
    price_per_kg: float = field("Of the blank, in any currency", ge=0, unit="", example=4.64)
    scrap_price_per_kg: float = field("Of the chips, in that currency", ge=0, unit="", example=0.7)
    required_utilisation_percent: float = field("The least share that stays in the part", ge=0, le=100, example=60)


ELEMENT = Element(
    type="blank_material",
    summary="The share of a blank that becomes the part, and the cost of its material",
    inputs=BlankInputs,
    formulas=[blank],
    refusals=[
        refuse(
            "part_mass_kg",
            lambda part_mass_kg, blank_mass_kg: part_mass_kg > blank_mass_kg,
            "a part of {part_mass_kg} cannot be cut from a blank of {blank_mass_kg}. Swap them.",
        )
    ],
    method="""
From the eighth of the Petrosani papers, whose example confirms it. No norm limits the share, so a check needs
`required_utilisation_percent`; `mechnorm calc` gives the figures without it.
""",
)
