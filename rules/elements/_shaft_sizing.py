"""What to change on a shaft or a section that fails."""

from collections.abc import Iterator
from itertools import islice
from math import ceil

from mechnorm.calc.material import LARGEST_SIZE_MM
from mechnorm.calc.shaft.notch import is_joint, is_rounded
from mechnorm.kb import materials
from mechnorm.kb.shafts import preferred
from mechnorm.rules.element import Change, alternatives
from mechnorm.rules.run import Run

STRENGTH = ("shaft.fatigue_safety", "shaft.static_safety", "shaft.crack_safety", "shaft.safety_margin")
_STIFFNESS = tuple(
    f"shaft.{name}"
    for name in ("bearing_slope", "gear_slope", "gear_deflection", "deflection", "twist", "critical_speed")
)
_DIAMETERS = ("diameter_mm", "outer_diameter_mm")


def _safety(run: Run) -> float:
    static: float = run.need("static_safety")
    return min(static, run.need("fatigue_safety")) if run.need("has_amplitude") else static


def _wanted(run: Run) -> float:
    """With the margin that an unstated requirement asks for."""
    return float(run.stated.get("required_safety", 1.5))


def _fillets(run: Run) -> Iterator[float]:
    """Larger radii that the step or the groove has room for."""
    if is_rounded(run.need("notch")):
        yield from preferred("R'10", 1.01 * run.need("radius_mm"), run.need("notch_depth_mm"))


@alternatives(*STRENGTH)
def larger_fillet(run: Run) -> Iterator[Change]:
    return ({"radius_mm": radius} for radius in _fillets(run))


@alternatives("shaft.fatigue_safety", "shaft.safety_margin")
def finer_surface(run: Run) -> Iterator[Change]:
    if not is_joint(run.need("notch")):
        yield from ({"rz_um": rz} for rz in (16, 10, 6.3, 4, 2.5) if rz < run.need("rz_um"))


@alternatives(*STRENGTH)
def larger_section(run: Run) -> Iterator[Change]:
    """Through the rounded R40, keeping the notch's depth and radius."""
    now = run.stated.get("diameter_mm")

    def at(diameter: float) -> Change:
        change = {name: run.stated[name] + diameter - now for name in _DIAMETERS if now and name in run.stated}
        if run.stated.get("effective_diameter_mm", LARGEST_SIZE_MM) < (blank := max([diameter, *change.values()])):
            change["effective_diameter_mm"] = blank
        return change | {"diameter_mm": diameter}

    least = max(1.001 * (now or 0), 1.2 * run.need("bore_mm"), 3)
    changes = map(at, preferred("R'40", least, LARGEST_SIZE_MM))
    strong = (
        c for c in changes if (t := run.changed(c)).maybe("area_mm2") and _safety(t) >= run.need("required_safety")
    )
    return islice(strong, 8)


@alternatives(*STRENGTH)
def stronger_steel(run: Run) -> Iterator[Change]:
    if "material" in run.stated and not {"ref_tensile_mpa", "ref_yield_mpa", "steel_group"} & set(run.stated):
        for grade in ("C45", "42CrMo4", "34CrNiMo6"):
            if (materials.grades()[grade].ref_yield_mpa or 0) > run.need("ref_yield_mpa"):
                yield {"material": f"{grade}+QT"} | ({"condition": None} if "condition" in run.stated else {})


@alternatives(*STRENGTH)
def larger_fillets(run: Run) -> Iterator[Change]:
    """For each weak section the least radius that is enough, or else the largest."""
    sections = []
    for record, section in zip(run.need("sections"), run.record_runs, strict=True):
        radii = list(_fillets(section)) if _safety(section) < _wanted(run) else []
        enough = (radius for radius in radii if _safety(section.changed({"radius_mm": radius})) >= _wanted(run))
        sections.append(record | {"radius_mm": next(enough, radii[-1])} if radii else record)
    yield {"sections": sections}


def _advice(run: Run) -> str:
    run.need("static_safety")  # silent while an input is missing
    return (
        "No thicker shaft passes. Move the loads nearer to the bearings, or the notches away from the largest moment."
    )


@alternatives(*STRENGTH, *_STIFFNESS, otherwise=_advice)
def thicker_shaft(run: Run) -> Iterator[Change]:
    """Every diameter grows by the same amount, so steps keep their height and seats stay on bearing bores."""
    segments, sections = run.need("segments"), run.need("sections")
    thinnest = min(record["diameter_mm"] for record in segments)
    step = 1 if thinnest < 17 else 5 if thinnest < 110 else 10
    if any("inertia_mm4" in record for record in segments):
        return
    for more in dict.fromkeys(step * ceil(thinnest * (1.1**power - 1) / step) for power in (0.01, *range(1, 13))):

        def grown(records: list[Change], more: float = more) -> list[Change]:
            return [record | {name: record[name] + more for name in _DIAMETERS if name in record} for record in records]

        change: Change = {"segments": grown(segments), "sections": grown(sections)}
        if blank := run.stated.get("effective_diameter_mm"):
            change["effective_diameter_mm"] = blank + more
        yield change
