"""A one-piece sleeve over two shaft ends."""

from collections.abc import Iterator

from mechnorm.calc.coupling import KHURMI
from mechnorm.calc.coupling.rigid import sleeve_shear_mpa
from mechnorm.calc.formula import formula
from mechnorm.kb.shafts import preferred
from mechnorm.rules.element import Change, Element, alternatives
from mechnorm.rules.elements._coupling import AS_A_COUPLING, RigidInputs, size, smaller, stress
from mechnorm.rules.run import Run


class SleeveInputs(RigidInputs):
    outer_diameter_mm: float = size("Of the sleeve; leave it out to be offered one", 55)
    length_mm: float = size("Of the sleeve; usually 2 to 4 shaft diameters", 90)
    allowable_shear_mpa: float = stress("15 for cast iron, about 40 for plain steel", 15, KHURMI)


@formula(when=lambda length_mm, shaft_diameter_mm: length_mm < 2 * shaft_diameter_mm)
def length_note() -> str:
    return "The sleeve is shorter than two shaft diameters, which leaves little length for its keys."


@alternatives("coupling.body_shear")
def thicker_sleeve(run: Run) -> Iterator[Change]:
    shaft = run.need("shaft_diameter_mm")
    least = max(1.4 * shaft, run.stated.get("outer_diameter_mm", 0))
    return ({"outer_diameter_mm": outer} for outer in preferred("R'40", least, max(least, 3 * shaft)))


ELEMENT = Element(
    type="sleeve_coupling",
    summary="A rigid sleeve over two shaft ends: torsion of the sleeve",
    inputs=SleeveInputs,
    formulas=[sleeve_shear_mpa, length_note],
    parts=[AS_A_COUPLING],
    refusals=[smaller("shaft_diameter_mm", "outer_diameter_mm")],
    alternatives=[thicker_sleeve],
    method="""
The sleeve is a tube in torsion under the design torque of a [coupling](coupling.md). It is usually 1.4 (steel) to 1.8 (cast iron)
shaft diameters thick. Its [keys](key.md) or [pins](pin.md) are weaker than the tube as a rule: check them at `design_torque_nm`.

**Confirmed by** example 13.4 of Khurmi and Gupta.
""",
)
