"""An Oldham coupling."""

from typing import Literal

from mechnorm.calc.coupling import book
from mechnorm.calc.formula import formula

Slider = Literal["steel", "cast_iron", "bronze", "laminate"]


@formula(origin="default", source=book("eq. 15.12"))
def allowable_pressure_mpa(slider: Slider) -> float:
    """The safe end of the range for the slider."""
    return 15.0 if slider == "steel" else 7.5


@formula(origin="default", source=book("section 15.4"))
def max_radial_offset_mm(outer_diameter_mm: float) -> float:
    """What the type usually takes."""
    return 0.04 * outer_diameter_mm


@formula()
def engaged_width_mm(outer_diameter_mm: float, inner_diameter_mm: float, radial_offset_mm: float) -> float:
    """Of both ends of a tongue together, at the largest offset."""
    return outer_diameter_mm - inner_diameter_mm - 2 * radial_offset_mm


@formula("p", source=book("eq. 15.12 and 15.13"))
def pressure_mpa(
    design_torque_nm: float,
    engagement_height_mm: float,
    outer_diameter_mm: float,
    inner_diameter_mm: float,
    radial_offset_mm: float,
    engaged_width_mm: float,
) -> float:
    """The peak of a triangular pressure, at the rim."""
    return (
        12000
        * design_torque_nm
        / (engagement_height_mm * (2 * outer_diameter_mm + inner_diameter_mm - radial_offset_mm) * engaged_width_mm)
    )
