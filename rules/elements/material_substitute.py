"""An offered material against the one that was asked for."""

from collections.abc import Iterator
from dataclasses import replace

from mechnorm.calc.errors import Missing
from mechnorm.calc.formula import formula, given
from mechnorm.kb import materials
from mechnorm.kb.materials import Named
from mechnorm.rules.element import Change, Element, alternatives
from mechnorm.rules.elements._material import material_of
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run

_SKIPPED = ("material.size_given", "material.temperature")
_CLEANER_OR_TOUGHER = ("E", "J0", "J2", "K2", "G2", "G3")  # endings of sub-qualities that meet their plain grade


class MaterialSubstituteInputs(Inputs):
    original_material: str = field("The grade that was asked for; `+QT` adds its condition", example="42CrMo4+QT")
    substitute_material: str = field("The grade that is offered", example="1.7225+QT")
    size_mm: float = field("Diameter at heat treatment, or thickness", gt=0, example=60)


@formula()
def is_same(
    original_grade: str, substitute_grade: str, original_table_condition: str, substitute_table_condition: str
) -> bool:
    """The same grade in the same condition."""
    return original_grade == substitute_grade and original_table_condition == substitute_table_condition


@formula()
def keeps_quality(original_named: Named, substitute_named: Named) -> bool:
    """The same sub-quality, or a cleaner or tougher one in place of the plain grade."""
    asked, offered = original_named.quality, substitute_named.quality
    return asked == offered or (asked == original_named.grade.material and offered.endswith(_CLEANER_OR_TOUGHER))


@formula(when=~given("size_mm"))
def is_comparable__without_size(original_band_count: int, substitute_band_count: int) -> bool:
    """Two grades' weakest bands are for different sizes."""
    if max(original_band_count, substitute_band_count) > 1:
        raise Missing("size_mm")
    return True


@formula()
def is_comparable() -> bool:
    """At the stated size."""
    return True


@formula()
def label(original_material: str, substitute_material: str) -> str:
    return f"{substitute_material} for {original_material}"


@alternatives("material.sub.yield", "material.sub.tensile", take=2)
def strong_enough(run: Run) -> Iterator[Change]:
    least = run.need("original_yield_mpa") - 1e-6
    names = materials.stronger(run.need("original_named").grade, run.need("size_mm"), least)
    return ({"substitute_material": name} for name in names)


ELEMENT = Element(
    type="material_substitute",
    summary="An offered material against the one that was asked for, by strength at size",
    inputs=MaterialSubstituteInputs,
    formulas=[this_module()],
    parts=[
        replace(part, skip=part.skip + _SKIPPED)
        for part in (material_of(name, size="size_mm") for name in ("original", "substitute"))
    ],
    alternatives=[strong_enough],
    method="""
The substitute must have at least the original's yield and tensile strength at the part's size, each as in
[material](material.md). Another grade always warns: strength says nothing of toughness, weldability, hardenability or
corrosion, so it needs the designer's consent. So does another sub-quality (S355JR for S355J0, C45 for C45E), unless
it is a cleaner or tougher one in place of the plain grade. Another family (iron for steel, steel for stainless) fails. `mechnorm bom`
runs this for each line with an offered material. The limits are our own practice.
""",
)
