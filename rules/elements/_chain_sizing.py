"""Roller chain drives that pass."""

from collections.abc import Iterator
from itertools import islice
from math import ceil, floor

from mechnorm.kb import chains
from mechnorm.rules.element import Change, alternatives
from mechnorm.rules.elements._open_drive import RATIO_TOLERANCE, aimed_ratio, ask_for_ratio, clear_centres, without
from mechnorm.rules.run import Run

_MOST_TEETH = 150
_STRENGTH = [f"chain.{rule}" for rule in ("power", "static_safety", "dynamic_safety", "recommended_safety")]
_SIZE = [*_STRENGTH, *(f"chain.{rule}" for rule in ("joint_pressure", "speed", "sprockets_clear"))]
_TEETH = [f"chain.{rule}" for rule in ("min_teeth", "max_teeth", "ratio_error")]


def _teeth(ratio: float, small: int | None = None) -> Change:
    """An odd small sprocket, and if possible a large one that is no multiple of it, so that the wear spreads."""
    step = max(ratio, 1 / ratio)
    small = small or min(max(17, 2 * floor((29 - 2 * step) / 2) + 1), floor(_MOST_TEETH / step))
    exact = small * step
    large = min(
        (floor(exact), ceil(exact), floor(exact) - 1, round(exact)),
        key=lambda z: (abs(z / exact - 1) > RATIO_TOLERANCE - 0.005, step > 1 and z % small == 0, abs(z - exact)),
    )
    driver, driven = (small, large) if ratio >= 1 else (large, small)
    return {"driver_teeth": driver, "driven_teeth": driven}


def _present_teeth(run: Run) -> Change:
    """Those that are stated; what is not follows from the wanted ratio."""
    driver, driven = run.maybe("driver_teeth"), run.maybe("driven_teeth")
    if not driver and not driven:
        return _teeth(aimed_ratio(run))
    return {
        "driver_teeth": driver or round(driven / aimed_ratio(run)),
        "driven_teeth": driven or round(driver * aimed_ratio(run)),
    }


def _with_links(run: Run, change: Change) -> Change | None:
    """With the links that keep the centre distance; None if the chain is too weak."""
    trial = run.changed(change | {"links": None, "centre_distance_mm": clear_centres(run)})
    if (trial.maybe("allowable_power_kw") or 0) < run.need("design_power_kw"):
        return None
    return change | {"links": trial.need("links")} | without(run, "centre_distance_mm")


def _walk(run: Run, strands: tuple[int, ...], teeth: Change) -> Iterator[Change]:
    """By rising pitch, in the series that is named."""
    series = run.maybe("series")
    for row in chains.chains():
        if row.strands in strands and series in (None, row.series):
            is_same = row.designation == run.maybe("chain_name")
            own = () if is_same else ("tensile_strength_kn", "mass_kg_per_m")
            change = without(run, *own, "catalogue_power_kw", "allowable_joint_pressure_mpa", "recommended_safety")
            if found := _with_links(run, {"designation": row.designation} | teeth | change):
                yield found


def _drives(run: Run, strands: tuple[int, ...]) -> Iterator[Change]:
    yield from islice(_walk(run, strands, _present_teeth(run)), 4)
    if (usual := _teeth(aimed_ratio(run))) != _present_teeth(run):
        yield from islice(_walk(run, strands, usual), 4)


def _advice(run: Run) -> str:
    return ask_for_ratio(run) or (
        "No standard chain passes with this ratio, speed, lubrication and centre distance. "
        "Change one of them, or give the maker's catalogue_power_kw."
    )


@alternatives(*_SIZE, *_TEETH, otherwise=_advice)
def one_strand(run: Run) -> Iterator[Change]:
    yield from _drives(run, (1,))


@alternatives(*_SIZE)
def more_strands(run: Run) -> Iterator[Change]:
    yield from _drives(run, (2, 3))


@alternatives(*_STRENGTH, *_TEETH, "chain.joint_pressure")
def other_teeth(run: Run) -> Iterator[Change]:
    """The same chain."""
    run.need("chain")
    for small in range(17, 37, 2):
        if change := _with_links(run, _teeth(aimed_ratio(run), small) | without(run, "catalogue_power_kw")):
            yield change


@alternatives("chain.sprockets_clear", "chain.centre_distance", "chain.wrap_angle", "chain.even_links")
def other_links(run: Run) -> Iterator[Change]:
    """The nearest even numbers first."""
    shortest, longest = (
        ceil(2 * pitches + run.need("mean_teeth") + run.need("teeth_term") / pitches) for pitches in (20, 50)
    )
    present = run.maybe("links") or shortest
    for links in sorted(range(shortest // 2 * 2, longest, 2), key=lambda each: (abs(each - present), -each)):
        yield {"links": links} | without(run, "centre_distance_mm")


@alternatives("chain.lubrication", "chain.power", "chain.joint_pressure")
def better_lubrication(run: Run) -> Iterator[Change]:
    if "lubrication_condition" in run.stated:
        yield from ({"lubrication_condition": each} for each in ("adequate_open", "adequate", "good"))


ALTERNATIVES = [other_links, one_strand, more_strands, other_teeth, better_lubrication]
