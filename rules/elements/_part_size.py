"""A part's material at a size that the element can work out, and that the user may replace."""

from mechnorm.calc.formula import formula, given
from mechnorm.rules.element import Part
from mechnorm.rules.elements._material import material_of


@formula(each=("hub", "shaft"), origin="given", when=given("each_material"))
def each_ruling_size_mm(each_size_mm: float) -> float:
    """The size for which the strength is read."""
    return each_size_mm


def sized_material_of(part: str) -> Part:
    """For `hub` or `shaft`. The element lists `each_ruling_size_mm`, and gives `<part>_size_mm` a default."""
    return material_of(part, size=f"{part}_ruling_size_mm")


def is_cast(family: str) -> bool:
    return "cast" in family
