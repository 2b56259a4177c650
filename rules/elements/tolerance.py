"""One toleranced size, with the search from deviations to a class."""

from collections.abc import Iterator
from dataclasses import replace

from mechnorm.calc.figure import Figure
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.tolerance.zones import draw_zones
from mechnorm.calc.wording import show
from mechnorm.kb.tolerances import classes, search
from mechnorm.kb.tolerances.classes import Feature
from mechnorm.rules.element import Change, alternatives
from mechnorm.rules.elements._tolerance import TOLERANCED_SIZE, SizeInputs
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run


class ToleranceInputs(SizeInputs):
    upper_um: float = field("Upper deviation, in place of a class")
    lower_um: float = field("Lower deviation, in place of a class")
    feature: Feature = field("Narrows the search for the class of given deviations")


_SEARCHED = stated("upper_um"), lambda size_mm: size_mm <= 3150


@formula(source="ISO 286-1:2010", when=(*_SEARCHED, given("feature")))
def matching_classes__of_feature(size_mm: float, upper_um: float, lower_um: float, feature: Feature) -> list[str]:
    """The classes with these deviations."""
    return search.matching_classes(size_mm, upper_um, lower_um, feature)


@formula(source="ISO 286-1:2010", when=_SEARCHED)
def matching_classes(size_mm: float, upper_um: float, lower_um: float) -> list[str]:
    """The classes with these deviations, holes first."""
    return search.matching_classes(size_mm, upper_um, lower_um)


@formula(when=(lambda matching_classes: not matching_classes, given("feature")))
def nearest_note__of_feature(size_mm: float, upper_um: float, lower_um: float, feature: Feature) -> str:
    return search.no_class_has(size_mm, upper_um, lower_um, feature)


@formula(when=lambda matching_classes: not matching_classes)
def nearest_note(size_mm: float, upper_um: float, lower_um: float) -> str:
    return search.no_class_has(size_mm, upper_um, lower_um, None)


@formula()
def zone_figure(lower_um: float, upper_um: float) -> Figure:
    return draw_zones("Tolerance zone", {"zone": (lower_um, upper_um)})


@alternatives("tolerance.spelling", "tolerance.stated_limits", "tolerance.tabulated", "tolerance.positive_size")
def nearest_printed_class(run: Run) -> Iterator[Change]:
    """Nearest to the deviations that are written beside the class, if any are."""
    size, step = run.need("size_mm"), classes.step_of(run.need("size_mm"))
    prefix = "stated_" if run.is_given("stated_upper_um") else ""
    upper, lower = run.need(f"{prefix}upper_um"), run.need(f"{prefix}lower_um")
    printed = [name for name in classes.tabulated(step) if classes.read_class(name).feature == run.need("zone").feature]
    zones = {name: classes.deviations(size, name) for name in printed}
    for name in sorted(zones, key=lambda n: abs(zones[n].upper_um - upper) + abs(zones[n].lower_um - lower)):
        if run.is_stated("designation"):
            yield {"designation": f"{show(size)} {name}", "tolerance_class": None}
        else:
            yield {"tolerance_class": name}


ELEMENT = replace(
    TOLERANCED_SIZE,
    inputs=ToleranceInputs,
    formulas=[*TOLERANCED_SIZE.formulas, this_module()],
    alternatives=[nearest_printed_class],
    method="""
Limits follow ISO 286-1:2010 with its corrigendum of 2013: 28 letters, grades IT01 to IT18, sizes up to 3150 mm. The
nominal size picks the row (30 belongs to 18-30, 30.001 to 30-50). Values are read from the tables, never computed from
the formulas behind them, which miss by up to 13 %. Where the standard has no value, the class is an input error that
says where it does exist.

| Case | What holds |
|---|---|
| Up to 1 mm | No a, b, A, B; no IT14 to IT18; no N above IT8 |
| K to ZC, over 3 up to 500 mm | Delta is added up to IT8 (K, M, N) or IT7 (P to ZC). Grades finer than IT3 are refused: the standard lists no delta for them |
| M6, over 250 up to 315 mm | The upper deviation is -9 µm, where the rule would give -11 |
| K above IT8 | Only up to 3 mm |
| j, J | j5 to j7 and J6 to J8 up to 500 mm; j8 up to 3 mm. J9 and coarser are read as JS, with a warning |
| cd, ef, fg | Up to 50 mm |
| t, v, y | Only over 24, 14 and 18 mm |
| Over 500 mm | Only d, e, f, g, h, js, k, m, n, p, r, s, t, u and their holes |
| js, JS | Exactly half the tolerance, unless `js_rounding` is set |

A designation may have a diameter mark (`Ø`, `⌀`, `%%c`, `D`), a count (`4x Ø50`), a decimal comma, Cyrillic look-alike
letters, the envelope sign, and deviations in mm (`50 H7 (+0.025/0)`), which are compared with the class.

Some printed tables differ from ours, and are wrong: ef over 18 up to 30 mm is -28 µm (-25 before the corrigendum), and
the 1988 edition of ISO 286-2 misprints A13 at 315-355, E8 at 80-120, R10 at 18-30 and f9 at 250-315 mm.
""",
)
