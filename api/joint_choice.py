"""Shaft-hub joints side by side. Each is what a check suggests when only the load and the shaft are known."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from mechnorm.calc.spline import Profile
from mechnorm.checking import check
from mechnorm.kb.splines import search
from mechnorm.kb.splines.designation import canonical
from mechnorm.lookups import number
from mechnorm.reports.text import defaults, describe_suggestion
from mechnorm.rules.report import ElementReport, refusal

Inputs = dict[str, Any]
_SIZING = {"length_mm", "fit", "keys", "interference_min_um", "interference_max_um"}  # the rest changes the question


@dataclass(slots=True)
class Joint:
    """`element` can go into a design as it is. Where nothing passes it is None, and `notes` say what would."""

    joint: str
    designation: str | None = None
    length_mm: float | None = None
    utilisation: float | None = None
    verdict: str = "fail"
    element: Inputs | None = None
    defaults: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def joints(
    torque_nm: float | str,
    diameter_mm: float | str,
    material: str,
    *,
    hub_material: str | None = None,
    hub_outer_diameter_mm: float | str | None = None,
    application_factor: float | str = 1,
    duty: str = "medium",
    hardened: bool = False,
) -> list[Joint]:
    """The shortest passing key, straight spline, involute spline and press fit on a shaft of this diameter."""
    diameter = number("diameter_mm", diameter_mm)
    common: Inputs = {
        "torque_nm": number("torque_nm", torque_nm),
        "application_factor": number("application_factor", application_factor),
    }
    common |= {"shaft_material": material, "hub_material": hub_material or material}
    outer = 2 * diameter if hub_outer_diameter_mm is None else number("hub_outer_diameter_mm", hub_outer_diameter_mm)
    spline = {"type": "spline", "mounting": "fixed", "duty": duty, "hardened": hardened}
    press_fit = {"type": "interference_fit", "joint_diameter_mm": diameter, "hub_outer_diameter_mm": outer}
    candidates: dict[str, list[Inputs]] = {
        "key": [{"type": "key", "shaft_diameter_mm": diameter, "key_material": "C45+C"}],
        "straight spline": [spline | {"designation": name} for name in _sizes(diameter, "straight")],
        "involute spline": [spline | {"designation": name} for name in _sizes(diameter, "involute")],
        "press fit": [press_fit | {"hub_rz_um": 6.3, "shaft_rz_um": 4, "joining_method": "shrink"}],
    }
    return [_shortest(name, [each | common for each in found], diameter) for name, found in candidates.items()]


def _sizes(diameter_mm: float, profile: Profile) -> list[str]:
    """Very fine teeth would win on paper, and are hard to make."""
    sizes = search.cut_on(diameter_mm, profile)
    return [canonical(size.callout) for size in [size for size in sizes if size.teeth <= 30] or sizes]


def _shortest(name: str, candidates: list[Inputs], diameter_mm: float) -> Joint:
    reports = [_checked(candidate) for candidate in candidates]
    passing = [joint for pair in zip(candidates, reports, strict=True) for joint in _passing(name, *pair)]
    if passing:
        return min(passing, key=lambda joint: (joint.verdict != "pass", joint.length_mm))
    if not reports:
        return Joint(name, notes=["No standard size is this small."])
    others = [f"Passes with {describe_suggestion(each)}" for each in reports[0].suggestions[:2]]
    return Joint(name, reports[0].label, notes=others or _reasons(candidates[0], reports[0], diameter_mm))


def _reasons(candidate: Inputs, report: ElementReport, diameter_mm: float) -> list[str]:
    """The search's advice; without any, what keeps a joint as long as its diameter from passing."""
    if advice := [note for note in report.notes if "fatigue" not in note.lower()]:
        return advice[-1:]
    trial = _checked(candidate | {"length_mm": diameter_mm})
    troubles = (f for f in trial.findings if f.status == "fail" or (f.status == "not_checked" and f.required))
    return [f"{found.title}: {found.message}" for found in troubles][:1]


def _passing(name: str, candidate: Inputs, report: ElementReport) -> Iterator[Joint]:
    for suggestion in (each for each in report.suggestions if _SIZING.issuperset(each.change)):
        element = candidate | suggestion.change
        sized = _checked(element)
        warnings = [f"{found.title}: {found.message}" for found in sized.findings if found.status == "warn"]
        label = f"{element['keys']} x {sized.label}" if "keys" in element else sized.label
        yield Joint(
            name,
            label,
            element["length_mm"],
            sized.utilisation,
            sized.verdict,
            element,
            defaults(sized.quantities),
            warnings,
        )


def _checked(element: Inputs) -> ElementReport:
    report = check({"elements": [{"id": element["type"], **element}]}).elements[0]
    if report.errors:
        raise refusal(report.errors)
    return report
