"""A splined shaft in its hub."""

from mechnorm.calc.formula import stated
from mechnorm.calc.spline import geometry, pressure
from mechnorm.calc.wording import listed
from mechnorm.rules.element import Element, Refusal, refuse
from mechnorm.rules.elements import _spline_fits, _spline_pressure, _spline_size
from mechnorm.rules.elements._material import constants_of
from mechnorm.rules.elements._spline_inputs import SplineInputs
from mechnorm.rules.elements._spline_page import METHOD
from mechnorm.rules.elements._spline_sizing import ALTERNATIVES


def _only_for(profiles: tuple[str, ...], *names: str) -> list[Refusal]:
    cause = f"is for the {listed(profiles)} profile, and this one is {{profile}}. Leave it out, or correct the profile."
    return [refuse(name, (stated(name), lambda profile: profile not in profiles), f"{name} {cause}") for name in names]


_REFUSALS = [
    *_only_for(("straight",), "width_mm", "chamfer_mm", "series", "fit_type"),
    *_only_for(("involute", "serration"), "nominal_diameter_mm"),
    *_only_for(("involute",), "module_mm"),
    *_only_for(("serration",), "serration_class"),
    refuse(
        "major_diameter_mm",
        lambda major_diameter_mm, minor_diameter_mm: not 0 < minor_diameter_mm < major_diameter_mm,
        "the minor diameter, {minor_diameter_mm}, must lie between 0 and the major diameter, {major_diameter_mm}. "
        "Check the size.",
    ),
    refuse(
        "chamfer_mm",
        lambda bearing_height_mm, major_diameter_mm, minor_diameter_mm: (
            bearing_height_mm < 1e-9 and major_diameter_mm > minor_diameter_mm
        ),
        "chamfers of {chamfer_mm} leave no bearing height. Check the chamfer and the diameters.",
    ),
    refuse(
        "shaft_bore_mm",
        lambda shaft_bore_mm, shaft_root_diameter_mm: shaft_bore_mm >= shaft_root_diameter_mm > 0,
        "a bore of {shaft_bore_mm} leaves no wall under the root diameter, {shaft_root_diameter_mm}. Make it smaller.",
    ),
    refuse(
        "centring",
        lambda family, centring: family in ("serration", "iso4156") and centring != "flank",
        "this spline is centred on its flanks only, not on the {centring} diameter. Leave centring out.",
    ),
    refuse(
        "fit_type",
        (stated("fit_type"), lambda has_written_fits: has_written_fits),
        "the designation has its own tolerance classes. Leave fit_type out.",
    ),
]

ELEMENT = Element(
    type="spline",
    summary="A straight-sided, involute or triangular spline: flank pressure, shaft, fits and size",
    inputs=SplineInputs,
    formulas=[_spline_size, geometry, pressure, _spline_pressure, _spline_fits],
    parts=[constants_of("hub"), constants_of("shaft")],
    refusals=_REFUSALS,
    alternatives=ALTERNATIVES,
    method=METHOD,
)
