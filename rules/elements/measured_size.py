"""A reading against its limits."""

from mechnorm.calc.tolerance import measurement
from mechnorm.calc.tolerance.measurement import DecisionRule
from mechnorm.rules.element import Element, Part, refuse
from mechnorm.rules.elements._material import constants_of, expansion, temperature
from mechnorm.rules.elements._tolerance import TOLERANCED_SIZE, SizeInputs
from mechnorm.rules.inputs import field


class MeasuredSizeInputs(SizeInputs):
    min_mm: float = field("Lower limit, in place of a class", ge=0, precise=True)
    max_mm: float = field("Upper limit, in place of a class", gt=0, precise=True)
    measured_mm: float = field("The reading", gt=0, example=50.012, precise=True)
    expanded_uncertainty_um: float = field("U of the measurement", ge=0, default=0, example=2)
    coverage_factor: float = field("k, with which U was stated", ge=1, le=6, default=2)
    decision_rule: DecisionRule = field("How the uncertainty enters the decision", default="iso14253_2017")
    part_temperature_c: float = temperature("Temperature of the part when it was measured")
    gauge_temperature_c: float = temperature("Temperature of the gauge or scale")
    part_material: str = field("Grade of the part, for its expansion")
    gauge_material: str = field("Grade of the gauge, for its expansion")
    part_alpha_per_k: float = expansion("Thermal expansion of the part; steel if not given", default=11.5e-6)
    gauge_alpha_per_k: float = expansion("Thermal expansion of the gauge; steel if not given", default=11.5e-6)


ELEMENT = Element(
    type="measured_size",
    summary="A reading against its limits, with temperature correction and ISO 14253-1 guard bands",
    inputs=MeasuredSizeInputs,
    formulas=[measurement],
    parts=[
        Part(
            TOLERANCED_SIZE,
            skip=("tolerance.tabulated",),
            when="given(tolerance_class)",
            quiet=True,
            wanted=("min_mm", "max_mm"),
        ),
        constants_of("part"),
        constants_of("gauge"),
    ],
    exclusive=[[("designation", "tolerance_class"), ("min_mm", "max_mm")]],
    refusals=[
        refuse("min_mm", lambda min_mm, max_mm: min_mm >= max_mm, "min_mm is {min_mm}, not below max_mm. Swap them.")
    ],
    method="""
The reading is first corrected to 20 °C (ISO 1). A part and a gauge of one material at one temperature need no
correction; forgetting the gauge's temperature is the usual mistake, so the report shows it when it is assumed.

| `decision_rule` | Conforming | Nonconforming |
|---|---|---|
| `simple`, or no uncertainty | Inside the limits; a reading on a limit is inside | Outside them |
| `iso14253_2013` (from memory) | At least U inside | More than U outside |
| `iso14253_2017` | Inside with a probability of 95 % | At least 1.645 u outside |

Anything else is `undecided`: the maker cannot prove the part good, nor the buyer bad. That warns inside the limits and
fails outside. If the tolerance is under 3.92 u (2 U by the older rule), no reading can prove conformity, and there are
no acceptance limits.
""",
)
