"""A splined shaft in its hub."""

from dataclasses import replace

from mechnorm.calc.spline import (
    ansi,
    din5480,
    geometry,
    inspection,
    iso4156,
    pressure,
    section,
    sharing,
    stiffness,
    strength,
    twist,
    widths,
)
from mechnorm.rules.element import Element
from mechnorm.rules.elements import (
    _spline_diameters,
    _spline_distribution,
    _spline_fits,
    _spline_involute,
    _spline_pressure,
    _spline_size,
    _spline_strength,
)
from mechnorm.rules.elements._material import material_of
from mechnorm.rules.elements._spline_inputs import SplineInputs
from mechnorm.rules.elements._spline_page import METHOD
from mechnorm.rules.elements._spline_refusals import REFUSALS
from mechnorm.rules.elements._spline_sizing import ALTERNATIVES

_DISTRIBUTION = [_spline_distribution, stiffness, twist, sharing]

ELEMENT = Element(
    type="spline",
    summary="A straight-sided, involute or triangular spline: flank pressure, fits, inspection sizes, load distribution",
    inputs=SplineInputs,
    # Of two ways that both apply, the one in the earlier module holds.
    formulas=[
        *(_spline_size, _spline_involute, din5480, iso4156, ansi, geometry, pressure, _spline_pressure, _spline_fits),
        *(_spline_diameters, widths, inspection, _spline_strength, strength, section, *_DISTRIBUTION),
    ],
    on_request={"distribution_model": _DISTRIBUTION},
    # A part has a size only where its strength is used, and only then do the material's rules matter.
    parts=[replace(material_of(part), when="known(size_mm)") for part in ("hub", "shaft")],
    exclusive=[["application_factor", ("power_source", "load_type")], ["gaps_um", "pitch_spread_um"]],
    refusals=REFUSALS,
    alternatives=ALTERNATIVES,
    method=METHOD,
)
