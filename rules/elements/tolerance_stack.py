"""A chain of dimensions and its closing gap."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from mechnorm.calc.errors import InputError, Missing
from mechnorm.calc.evidence import Sourced, provenance
from mechnorm.calc.formula import formula
from mechnorm.calc.tolerance import stack
from mechnorm.calc.tolerance.stack import Distribution, Method
from mechnorm.calc.wording import plain
from mechnorm.kb.tolerances.classes import deviations
from mechnorm.kb.tolerances.general import general_tolerance
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run

Record = dict[str, Any]
_LISTS = {
    "nominals_mm": "nominal_mm",
    "uppers_mm": "upper_mm",
    "lowers_mm": "lower_mm",
    "directions": "direction",
    "distributions": "distribution",
}
_EXAMPLE = [
    {"name": "housing", "nominal_mm": 60, "upper_mm": 0.1, "lower_mm": 0, "direction": 1},
    {"name": "bearing", "nominal_mm": 18, "upper_mm": 0, "lower_mm": -0.12, "direction": -1},
    {"name": "spacer", "nominal_mm": 41.8, "tolerance_class": "h10", "direction": -1},
]


class Link(Inputs):
    name: str = field("What it is")
    nominal_mm: float = field("The dimension as drawn", ge=0)
    upper_mm: float = field("Its upper deviation")
    lower_mm: float = field("Its lower deviation, with its sign")
    tolerance_class: str = field("An ISO 286 class, in place of the deviations")
    general_class: str = field("An ISO 2768 class, in place of the deviations")
    direction: float = field("1 if it opens the gap, -1 if it closes it; any other sensitivity, such as 0.5")
    distribution: Distribution = field("Shape of its scatter; normal if not given")


class StackInputs(Inputs):
    links: list[Link] = field("The dimensions of the chain", columns=_LISTS, example=_EXAMPLE)
    required_min_mm: float = field("Smallest gap allowed", example=0.1)
    required_max_mm: float = field("Largest gap allowed", example=0.6)
    stack_method: Method = field("`rss` accepts a few rejects for wider tolerances", default="worst_case")


@dataclass(frozen=True)
class Chain:
    nominals_mm: list[float]
    uppers_mm: list[float]
    lowers_mm: list[float]
    directions: list[float]
    distributions: list[Distribution]
    source: str | None
    evidence: str | None


@formula()
def chain(links: list[Link]) -> Chain:
    """From the links, with the deviations of their classes."""
    rows: list[Sourced] = []
    complete = [_complete(number, dict(link), rows) for number, link in enumerate(links, 1)]
    columns = [[link[key] for link in complete] for key in _LISTS.values()]
    source, evidence = provenance(*rows) if rows else (None, None)
    return Chain(columns[0], columns[1], columns[2], columns[3], columns[4], source, evidence)


def _complete(number: int, link: Record, rows: list[Sourced]) -> Record:
    ways = [key for key in ("tolerance_class", "general_class") if key in link]
    try:
        if len(ways) + ("upper_mm" in link or "lower_mm" in link) > 1:
            raise InputError("it has more than one tolerance. Give the deviations or one class.")
        if ways == ["tolerance_class"] and "nominal_mm" in link:
            rows.append(zone := deviations(link["nominal_mm"], link["tolerance_class"]))
            link |= {"upper_mm": zone.upper_um / 1000, "lower_mm": zone.lower_um / 1000}
        elif ways and "nominal_mm" in link:
            rows.append(row := general_tolerance(link["general_class"], "linear", link["nominal_mm"]))
            link |= {"upper_mm": row.tolerance_mm, "lower_mm": -(row.tolerance_mm or 0)}
        if link.get("upper_mm", math.inf) < link.get("lower_mm", -math.inf):
            raise InputError("its upper deviation is below its lower one. Swap them, or check their signs.")
    except InputError as error:
        raise InputError(f"link {number}: {error}", name="links", code=error.code) from None
    link.setdefault("distribution", "normal")
    if missing := [f"{key} of link {number}" for key in _LISTS.values() if key not in link]:
        raise Missing(*missing)
    return link


@alternatives()
def shifted_or_tightened(run: Run) -> Iterator[Change]:
    """One link is moved to centre the gap: one with a class, which is made to the drawing, before the largest share.

    If that is not enough, tolerances shrink.
    """
    least, greatest, mean, half = *map(run.maybe, ("required_min_mm", "required_max_mm")), *map(run.need, _CENTRE)
    if least is None and greatest is None:
        return
    if least is None or greatest is None:
        shift = least + half + 0.001 - mean if greatest is None else greatest - half - 0.001 - mean
    else:
        shift = (least + greatest) / 2 - mean
    written = run.need("links")
    for index, link in enumerate(written):
        if link["direction"] and ("tolerance_class" in link or "general_class" in link):
            yield {"links": [*written[:index], _moved(link, shift), *written[index + 1 :]]}
    links = [_complete(number, dict(link), []) for number, link in enumerate(written, 1)]
    largest = max(range(len(links)), key=run.need("shares").__getitem__)
    if not links[largest]["direction"]:
        return
    factors = [step / 20 for step in range(20, 0, -1)]
    for chosen, factor in [*(({largest}, f) for f in factors[:11]), *((set(range(len(links))), f) for f in factors)]:
        changed = [_scaled(link, factor) if i in chosen else written[i] for i, link in enumerate(links)]
        changed[largest] = _moved(changed[largest], shift)
        yield {"links": changed}


_CENTRE = ("mean_mm", "half_mm")


def _moved(link: Record, gap_shift_mm: float) -> Record:
    return link | {"nominal_mm": plain(round(link["nominal_mm"] + gap_shift_mm / link["direction"], 3))}


def _scaled(link: Record, factor: float) -> Record:
    """With its tolerance narrowed about its middle, and written as deviations."""
    middle, half = (link["upper_mm"] + link["lower_mm"]) / 2, factor * (link["upper_mm"] - link["lower_mm"]) / 2
    kept = {key: value for key, value in link.items() if not key.endswith("_class")}
    return kept | {"upper_mm": plain(round(middle + half, 4)), "lower_mm": plain(round(middle - half, 4))}


ELEMENT = Element(
    type="tolerance_stack",
    summary="A one-dimensional chain of dimensions: its gap in the worst case and statistically",
    inputs=StackInputs,
    formulas=[this_module(), stack],
    refusals=[
        refuse(
            "required_min_mm",
            lambda required_min_mm, required_max_mm: required_min_mm > required_max_mm,
            "required_min_mm is {required_min_mm}, above required_max_mm. Swap them.",
        )
    ],
    alternatives=[shifted_or_tightened],
    method="""
The range is centred on the mean, not on the nominal gap: one-sided tolerances move it. The statistical range (`rss`) is
three standard deviations each way, and never wider than the worst case. It assumes independent, centred links in series
production. A link has no default direction and no default tolerance. At least one required limit must be given.
""",
)
