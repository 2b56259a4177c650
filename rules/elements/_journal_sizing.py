"""Clearances, widths and oils for a journal bearing."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import product

from mechnorm.calc.errors import InputError, Unknown
from mechnorm.calc.rounding import round_sizes
from mechnorm.kb.tolerances.classes import deviations
from mechnorm.rules.element import Change, alternatives
from mechnorm.rules.elements._film_bearing import coolings, oils
from mechnorm.rules.run import Run

_PREFERRED_PERMILLE = (0.56, 0.8, 1.12, 1.32, 1.6, 1.9, 2.24, 3.15)  # ISO 12129
_FITS = (("H7", "g6"), ("H7", "f7"), ("H7", "e8"), ("H7", "d8"), ("H7", "c8"), ("H8", "f8"), ("H8", "d10"))
_NO_CLEARANCE = dict.fromkeys(
    ("clearance_um", "relative_clearance", "clearance_min_um", "clearance_max_um", "hole_class", "shaft_class")
)
_CURES = tuple(
    f"plain_bearing.{rule}"
    for rule in ("film_thickness", "film_safety", "temperature", "eccentricity", "clearance", "laminar", "misalignment")
)


def _fits(diameter_mm: float) -> Iterator[tuple[float, Change]]:
    for hole_class, shaft_class in _FITS:
        with suppress(InputError, Unknown):  # not every class has every size
            hole, shaft = deviations(diameter_mm, hole_class), deviations(diameter_mm, shaft_class)
            mean = (hole.upper_um + hole.lower_um - shaft.upper_um - shaft.lower_um) / 2
            yield mean, {"hole_class": hole_class, "shaft_class": shaft_class}


def _preferred(run: Run) -> Iterator[tuple[float, Change]]:
    """A tolerance that the design has is kept: no suggestion passes by dropping it."""
    half = round((run.need("clearance_max_um") - run.need("clearance_min_um")) / 2)
    for permille in _PREFERRED_PERMILLE:
        mean = round(permille * run.need("diameter_mm"))
        if mean > half:
            ends = {"clearance_min_um": mean - half, "clearance_max_um": mean + half}
            yield mean, ends if half else {"clearance_um": mean}


def _clearances(run: Run) -> list[Change]:
    """In the form that the design uses, or as ISO fits; the nearest to the present clearance first."""
    is_in_figures = any(run.is_stated(name) for name in _NO_CLEARANCE if not name.endswith("_class"))
    found = _preferred(run) if is_in_figures else _fits(run.need("diameter_mm"))
    present = run.need("clearance_um")
    return [_NO_CLEARANCE | change for _, change in sorted(found, key=lambda c: max(c[0] / present, present / c[0]))]


@alternatives(*_CURES)
def other_clearances(run: Run) -> Iterator[Change]:
    yield from _clearances(run)


def _rank(trial: Run) -> tuple[int, float] | None:
    """None if film or heat fails; else what is amiss, and the loss."""
    with suppress(Unknown):
        hottest = trial.need("highest_temperature_c")
        if hottest > trial.need("temperature_exceptional_max_c"):
            return None
        if trial.need("edge_film_um") >= trial.need("film_limit_um"):
            points = trial.need("steady_points")
            low, high = trial.need("lowest_eccentricity"), trial.need("highest_eccentricity")
            is_warm, is_rough = hottest > trial.need("temperature_max_c"), (trial.maybe("film_safety") or 2) < 1.5
            amiss = 2 * (is_warm + is_rough + (low < 0.3 or high > 0.95)) + (not 0.6 <= (low + high) / 2 <= 0.9)
            return amiss, max(point.loss_w for point in points)
    return None


def _advice(run: Run) -> str:
    run.need("highest_temperature_c")  # silent while an input is missing
    return (
        "No usual width, clearance and oil passes on this journal. For a thin film try a larger journal, finer surfaces "
        "or a hydrostatic bearing; for heat, a pocket or a groove with a higher supply pressure."
    )


@alternatives(*_CURES, "plain_bearing.pressure", "plain_bearing.width_ratio", otherwise=_advice)
def whole_designs(run: Run) -> Iterator[Change]:
    """Widths from half the permitted pressure upwards. Best is an eccentricity of 0.6 to 0.9, then the least loss."""
    diameter = run.need("diameter_mm")
    groove = run.need("feed_size_mm") if run.need("feed") == "circumferential_groove" else 0
    narrowest, widest = (groove + (2 if groove else 1) * ratio * diameter for ratio in (0.3, 1))
    half_loaded = groove + 2 * run.need("force_n") / (diameter * run.need("pressure_max_mpa"))
    sizes = list(round_sizes(max(narrowest, half_loaded), widest)) or list(round_sizes(narrowest, widest))[-1:]
    widths = dict.fromkeys([*sizes[:1], *sizes[-1:]])
    for cooling in coolings(run):
        ranked = []
        for width in widths:
            choices = product(_clearances(run), oils(run))
            changes = [cooling | {"width_mm": width} | clearance | oil for clearance, oil in choices]
            ranked += [(rank, change) for change in changes if (rank := _rank(run.changed(change)))]
        yield from (change for _, change in sorted(ranked, key=lambda item: item[0])[:5])
