"""A rolling bearing under a duty cycle."""

from mechnorm.calc.bearing import spectrum
from mechnorm.calc.formula import stated
from mechnorm.rules.element import Element, Part, refuse
from mechnorm.rules.elements._bearing import BEARING
from mechnorm.rules.elements._bearing_inputs import RIVALS, BearingInputs, inputs_like
from mechnorm.rules.elements._bearing_selection import ALTERNATIVES, rule_ids
from mechnorm.rules.inputs import Inputs, field

_VARYING = ("radial_force_n", "axial_force_n", "speed_rpm", "load_factor", "temperature_c", "a_iso")
_IN_EVERY_STEP = rule_ids(
    *("life_validity", "load_direction", "axial_capacity", "axial_ratio", "thrust_radial_ratio", "counter_guidance"),
    *("minimum_load", "grease_speed", "viscosity_ratio", "contamination", "relubrication", "operating_clearance"),
)
_WANTED = (
    *("catalogue_row", "c_n", "c0_n", "set_c_n", "load_ratio", "lnm_h", "lnm_mrev", "judged_life_h", "required_c_n"),
    *("distance_million_km", "static_safety", "speed_utilisation", "speed_factor_mm_min", "relubrication_interval_h"),
    *("shaft_tolerance", "housing_tolerance", "required_interference_um", "operating_clearance_um"),
    *("operating_clearance_range_um", "grease_quantity_g"),
)


class Share(Inputs):
    time_fraction: float = field("Its share of the time; the shares are scaled to a sum of 1", ge=0)


Step = inputs_like("Step", Share, BearingInputs, {name: name for name in _VARYING}, default=None)


class Cycle(Inputs):
    steps: list[Step] = field(  # type: ignore[valid-type]
        "The duty cycle. What a step leaves out is taken from the element",
        columns={name: name for name in ("time_fraction", *_VARYING)},
        example=[
            {"time_fraction": 0.2, "radial_force_n": 4000, "speed_rpm": 800},
            {"time_fraction": 0.8, "radial_force_n": 2000, "speed_rpm": 1500},
        ],
    )
    time_fraction: float = field("A step's share of the time", ge=0, calculator_only=True)


_Common = inputs_like("Common", BearingInputs, BearingInputs, {name: name for name in _VARYING}, example=None)


class SpectrumInputs(Cycle, _Common):  # type: ignore[valid-type,misc]
    pass


ELEMENT = Element(
    type="rolling_bearing_spectrum",
    summary="A rolling bearing under a duty cycle: steps of load, speed and temperature",
    inputs=SpectrumInputs,
    formulas=[spectrum],
    parts=[Part(BEARING, quiet=True, wanted=_WANTED, per_record=_IN_EVERY_STEP)],
    lists={"steps": "step_"},
    exclusive=RIVALS,
    refusals=[
        refuse(
            "steps",
            (stated("steps"), lambda step_time_fraction: not any(step_time_fraction)),
            "every time_fraction is 0. Give each step its share of the time.",
        )
    ],
    alternatives=ALTERNATIVES,
    method="""
Each step is a [rolling bearing](rolling_bearing.md) of its own, with its own equivalent load, life and life factor, and
uses up its share of the life. The life factor is never taken at the mean load. Steps at rest or without load add time
but no damage. Worked examples of SKF and Shigley confirm the mean load and the life.

Life is judged for the whole cycle; static safety and the seats for the heaviest step; speed for the fastest and
temperature for the hottest. The other limits on load, lubrication and clearance must hold in every step, and the report
names the worst. In your own rules `speed_rpm` and `temperature_c` are the highest, `viscosity_ratio` the lowest, and
`equivalent_load_n` the mean.

A load that changes steadily can be entered as one step (NTN, 4.25 to 4.27), with its peak as the static force:

| Course | Enter |
|---|---|
| Rises linearly | (least + 2 × greatest) / 3 |
| Sinusoid from 0 to the peak and back | 0.68 × peak, which is exact for balls; NTN rounds it to 0.65 |
| Half sine wave | 0.75 × peak |
""",
)
