"""An oil at its operating temperature."""

from collections.abc import Iterator

from mechnorm.calc.formula import formula, given
from mechnorm.calc.wording import show
from mechnorm.kb.store import rows
from mechnorm.kb.tables.bearings import LubricantGrade
from mechnorm.rules.element import Change, Element, alternatives
from mechnorm.rules.elements._lubricant import OIL_FORMULAS, ONE_VISCOSITY, THINS_WHEN_WARM, OilInputs
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run


class LubricantInputs(OilInputs):
    temperature_c: float = field("Temperature of the oil in service", ge=-30, le=300, example=70)
    required_viscosity_mm2_s: float = field("Least viscosity in service", gt=0, example=15)


@formula(when=given("iso_vg"))
def label(iso_vg: float) -> str:
    return f"ISO VG {show(iso_vg)}"


@alternatives("lubricant.viscosity")
def thinnest_grade(run: Run) -> Iterator[Change]:
    for grade in rows(LubricantGrade):
        yield {"iso_vg": grade.iso_vg, "viscosity_40_mm2_s": None, "viscosity_100_mm2_s": None}


ELEMENT = Element(
    type="lubricant",
    summary="An oil's viscosity at its operating temperature, and the grade for a required one",
    inputs=LubricantInputs,
    formulas=[this_module(), *OIL_FORMULAS],
    exclusive=ONE_VISCOSITY,
    refusals=[THINS_WHEN_WARM],
    alternatives=[thinnest_grade],
    method="""
The viscosity follows the Walther line of ASTM D341 through the values at 40 and 100 °C. It holds above 2 mm²/s and above
the oil's cloud point. Two figures published by SKF confirm it.

A grade alone means a mineral oil with a viscosity index of 95, as in the bearing makers' charts. For a synthetic oil,
and for VG 2 to 5, give the viscosity at 100 °C too. A grade allows 10 % either way; its middle is used.

A check needs `required_viscosity_mm2_s`; `mechnorm calc` gives the viscosity without it. A
[rolling bearing](rolling_bearing.md) takes the same inputs and finds its own requirement.

Table 14.19 of Gafitanu 2002 prints 446 for the middle of VG 46.
""",
)
