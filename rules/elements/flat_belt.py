"""A drive with a flat belt."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from math import inf
from typing import Literal

from mechnorm.calc.belt import flat
from mechnorm.calc.formula import formula, given
from mechnorm.calc.open_drive import book
from mechnorm.calc.rounding import rounded_up
from mechnorm.calc.wording import show
from mechnorm.rules.element import Change, Element, alternatives
from mechnorm.rules.elements._belt import BELT, LAYOUT, PAGE, BeltInputs, standard_pulleys, with_pulleys
from mechnorm.rules.elements._drive import ONE_LOAD
from mechnorm.rules.elements._open_drive import ask_for_ratio, clear_centres, without
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run

Material = Literal["leather", "rubberised_fabric", "composite"]

_GUIDE = book("table 17.2, badly damaged")
_WIDTHS_MM = (10, 12.5, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000)
_THICKNESSES_MM = (3, 4, 5, 6, 8)
_LEAST_DIAMETER_RATIOS = {"leather": 20, "rubberised_fabric": 30}


class FlatInputs(BeltInputs):
    driver_diameter_mm: float = field("Of the driving pulley", gt=0, example=200)
    driven_diameter_mm: float = field("Of the driven pulley", gt=0, example=400)
    centre_distance_mm: float = field("Between the shafts; beside a length it is only a wish", gt=0, example=1200)
    width_mm: float = field("Of the belt; leave it out to be told", gt=0, example=63)
    thickness_mm: float = field("Of the belt", gt=0, le=30, example=4)
    material: Material = field("Gives cautious guide values; the maker's are better", example="rubberised_fabric")
    allowable_tension_n_per_mm: float = field("The maker's, of the tight span, for this pulley and speed", gt=0)
    allowable_stress_mpa: float = field("In the tight span, bending included", gt=0, le=500)
    bending_modulus_mpa: float = field("Of the belt; it goes with the allowable stress", gt=0, le=10000)
    density_kg_m3: float = field("Of the belt", ge=500, le=3000, default=1200)
    friction: float = field("Between belt and pulley", gt=0, le=1, default=0.5)
    slip: float = field("The share of the speed that is lost; 0.02 for plastics", ge=0, le=0.03, default=0.01)
    min_diameter_mm: float = field("The maker's smallest pulley", gt=0)


@dataclass(frozen=True)
class Guide:
    allowable_stress_mpa: float | None
    bending_modulus_mpa: float | None
    density_kg_m3: float
    friction: float | None
    slip: float
    max_flex_frequency_hz: float
    max_speed_m_s: float


_GUIDES = {
    "leather": Guide(4.4, 70.0, 900.0, None, 0.015, 25.0, 40.0),
    "rubberised_fabric": Guide(3.3, 50.0, 1400.0, 0.5, 0.01, 10.0, 20.0),
    "composite": Guide(None, None, 1400.0, 0.75, 0.02, 100.0, 60.0),
}


@formula(origin="table", source=_GUIDE, when=given("material"))
def guide(material: Material) -> Guide:
    """Guide value for the material; of a range, the cautious end."""
    return _GUIDES[material]


@formula("μ", source=_GUIDE, when=(given("material"), lambda material: material == "leather"))
def friction(belt_speed_m_s: float) -> float:
    """Leather grips better at speed."""
    return 0.3 + belt_speed_m_s / 100


@formula(source=_GUIDE, when=(given("material"), lambda material: material in _LEAST_DIAMETER_RATIOS))
def min_diameter_mm(material: Material, thickness_mm: float) -> float:
    """20 thicknesses for leather, 30 for rubberised fabric."""
    return _LEAST_DIAMETER_RATIOS[material] * thickness_mm


@formula()
def label(width_mm: float, driver_diameter_mm: float, driven_diameter_mm: float, belt_length_mm: float) -> str:
    pulleys = f"pulleys {show(driver_diameter_mm)}/{show(driven_diameter_mm)} mm"
    return f"{show(width_mm)} mm wide, {belt_length_mm:.0f} mm long, {pulleys}"


def _with_width(run: Run, change: Change, least_mm: float = 0) -> Iterator[Change]:
    """The next width of the R10 series, if there is one."""
    needed = run.changed(change).maybe("required_width_mm") or inf
    yield from islice((change | {"width_mm": max(w, least_mm)} for w in _WIDTHS_MM if w >= needed), 1)


def _roomy_centres(trial: Run) -> float:
    """For a wrap of 150 degrees, and a belt long enough for its flex limit."""
    small, large = trial.need("small_diameter_mm"), trial.need("large_diameter_mm")
    shortest = 2000 * trial.need("belt_speed_m_s") / (trial.maybe("max_flex_frequency_hz") or inf)
    return rounded_up(max(small + large, 1.94 * (large - small), (shortest - 1.57 * (small + large)) / 2))


@alternatives(*LAYOUT, "belt.flat_width")
def same_pulleys(run: Run) -> Iterator[Change]:
    width = run.maybe("width_mm") or 0
    yield from _with_width(run, {}, width)
    yield from _with_width(run, {"centre_distance_mm": _roomy_centres(run)} | without(run, "belt_length_mm"), width)


def _advice(run: Run) -> str:
    return ask_for_ratio(run) or "No drive was found for this belt. A maker's composite belt carries far more."


@alternatives(*LAYOUT, "belt.flat_width", "belt.min_diameter", "belt.speed", "belt.ratio_error", otherwise=_advice)
def other_pulleys(run: Run) -> Iterator[Change]:
    """The smallest on which the belt is no wider than half the small one."""
    run.need("design_power_kw")
    is_known = any(name in run.stated for name in ("material", "allowable_stress_mpa", "allowable_tension_n_per_mm"))
    belt: Change = {} if is_known else {"material": "rubberised_fabric"}
    # A maker's tension holds for one belt, on this pulley or a larger one.
    is_makers = "allowable_tension_n_per_mm" in run.stated
    thicknesses = [run.need("thickness_mm")] if is_makers or "thickness_mm" in run.stated else _THICKNESSES_MM
    found: list[Change] = []
    for pair in standard_pulleys(run, (is_makers and run.maybe("small_diameter_mm")) or 0):
        for thickness in thicknesses:
            change = belt | with_pulleys(pair) | {"thickness_mm": thickness} | without(run, "belt_length_mm")
            trial = run.changed(change)
            too_fast = trial.need("belt_speed_m_s") > (trial.maybe("max_speed_m_s") or inf)
            if not too_fast and min(pair) >= (trial.maybe("min_diameter_mm") or 0):
                found += _with_width(run, change | {"centre_distance_mm": clear_centres(run) or _roomy_centres(trial)})

    def bulk(change: Change) -> tuple[float, float]:
        small = min(change["driver_diameter_mm"], change["driven_diameter_mm"])
        return max(change["width_mm"] / small, 0.5), small

    yield from sorted(found, key=bulk)[:12]


ELEMENT = Element(
    type="flat_belt",
    summary="A flat belt drive: width, tensions and shaft load",
    inputs=FlatInputs,
    formulas=[this_module(), *BELT, flat],
    exclusive=[("allowable_tension_n_per_mm", ("allowable_stress_mpa", "bending_modulus_mpa"))],
    refusals=[ONE_LOAD],
    alternatives=[same_pulleys, other_pulleys],
    method=PAGE
    + """
The tensions are those of Euler and Eytelwein, with the belt about to slip at the design power. The pretension includes the centrifugal force; Shigley's initial
tension leaves it out. Give the maker's `allowable_tension_n_per_mm`, or an allowable stress with its bending modulus. A `material` fills in guide values from a badly
damaged table of the book, each at the cautious end of its range; a `composite` belt still needs the maker's tension. Speed, flexing and the smallest pulley are checked only where a limit is known.

**Confirmed by** the calculation example of the Schlatterer Esband catalogue and Shigley's example 17-2, for geometry, tensions and shaft load. No published example confirms the guide values.

**Errors in the book.** Eq. 17.19 and 17.22 multiply by the tension ratio where they must divide. Eq. 17.38 has the wrong angle for half the wrap. Under eq. 17.47 the speed lacks π.
""",
)
