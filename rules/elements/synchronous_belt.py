"""A drive with a toothed belt."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from math import ceil, floor

from mechnorm.calc.belt import flat, synchronous
from mechnorm.calc.belt.common import length_at
from mechnorm.calc.chain.geometry import small_teeth
from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given
from mechnorm.calc.wording import show
from mechnorm.kb import belts
from mechnorm.kb.tables.belts import SynchronousProfile
from mechnorm.rules.element import Change, Element, alternatives
from mechnorm.rules.elements._belt import BELT, LAYOUT, PAGE, BeltInputs
from mechnorm.rules.elements._drive import ONE_LOAD
from mechnorm.rules.elements._open_drive import aimed_ratio, ask_for_ratio, clear_centres, without
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run

_FROM_THE_ROW = (
    *("tooth_form", "pitch_mm", "pitch_line_offset_mm", "min_teeth"),
    *("base_width_mm", "mass_at_base_width_kg_per_m"),
)
_OF_THE_BELT = ("catalogue_power_kw", "mass_kg_per_m")
_LENGTHS = ("designation", "belt_length_mm", "centre_distance_mm")
_CURES = (*LAYOUT, "belt.sync_power", "belt.sync_mesh", "belt.sync_width")


class SynchronousInputs(BeltInputs):
    designation: str = field("Length, profile and width at once: `800-8M-30`, `270 L 100`")
    profile: str = field("MXL, XL, L, H, XH, XXH, 3M, 5M, 8M, 14M or 20M", fixed_by="designation", example="H")
    driver_teeth: int = field("Teeth of the driving pulley", ge=3, le=1000, example=22)
    driven_teeth: int = field("Teeth of the driven pulley", ge=3, le=1000, example=44)
    belt_teeth: int = field("Teeth of the belt; or give its length", ge=1, le=100000, example=78)
    width_mm: float = field("Of the belt; leave it out to be told", gt=0, fixed_by="designation", example=38.1)
    catalogue_power_kw: float = field("The maker's rating for this width, length, pulley and speed", gt=0)
    mass_kg_per_m: float = field("Of the belt at its width", gt=0, le=20)


@dataclass(frozen=True)
class Callout:
    profile: str
    belt_length_mm: float
    width_mm: float | None


@formula(origin="given", when=given("designation"))
def callout(designation: str) -> Callout:
    """Read from the designation."""
    read = belts.toothed_belt(designation)
    return Callout(read.profile, read.teeth * belts.profile(read.profile).pitch_mm, read.width_mm)


@formula(origin="table", when=given("profile"), fields=_FROM_THE_ROW)
def profile_row(profile: str) -> SynchronousProfile:
    """Of the profile."""
    return belts.profile(profile)


@formula("T_a", origin="table")
def allowable_tension_n(profile_row: SynchronousProfile) -> Cited[float]:
    """At the base width."""
    if profile_row.allowable_tension_n is None:
        raise Missing("catalogue_power_kw")
    return Cited(
        profile_row.allowable_tension_n, profile_row.source, profile_row.allowable_tension_evidence or "recalled"
    )


@formula(origin="table")
def widest_mm(profile_row: SynchronousProfile) -> Cited[float]:
    """The largest standard width."""
    return Cited(max(belts.widths(profile_row)), profile_row.source, profile_row.evidence)


@formula()
def label(
    profile_row: SynchronousProfile, belt_teeth_exact: float, width_mm: float, driver_teeth: int, driven_teeth: int
) -> str:
    belt = f"{profile_row.profile}, {show(round(belt_teeth_exact, 2))} teeth, {show(width_mm, 'mm')} wide"
    return f"{belt}, pulleys of {driver_teeth}/{driven_teeth} teeth"


def _belts(run: Run, change: Change, centres_mm: float | None) -> Iterator[Change]:
    """With whole teeth, near a centre distance, and the narrowest standard width that carries the load."""
    trial = run.changed(change := change | without(run, *_LENGTHS))
    row, small, large = map(trial.need, ("profile_row", "small_diameter_mm", "large_diameter_mm"))
    if (centres_mm := centres_mm or small + large) <= (small + large) / 2:
        return
    # A maker's rating and mass are for the present width.
    widths = [run.need("width_mm")] if without(trial, *_OF_THE_BELT) else belts.widths(row)
    exact = length_at(centres_mm, small, large) / row.pitch_mm
    for teeth in dict.fromkeys([round(exact), ceil(exact - 1e-6), floor(exact + 1e-6)]):
        for width in widths:
            sized = run.changed(found := change | {"belt_teeth": teeth, "width_mm": width})
            if (sized.maybe("capacity_kw") or 0) >= sized.need("design_power_kw"):
                yield found
                break


@alternatives(*_CURES, "belt.sync_whole_teeth")
def same_pulleys(run: Run) -> Iterator[Change]:
    both = run.need("small_diameter_mm") + run.need("large_diameter_mm")
    present = run.maybe("actual_centre_distance_mm") or both
    for centres in dict.fromkeys([present, min(max(present, 0.7 * both), 2 * both), both]):
        yield from _belts(run, {"profile": run.need("profile")}, centres)


def _pulleys(run: Run, row: SynchronousProfile) -> Iterator[Change]:
    """Makers ask for more than the fewest teeth at a motor's speed. A pulley that is stated alone is kept."""
    ratio, driver, driven = aimed_ratio(run), run.maybe("driver_teeth"), run.maybe("driven_teeth")
    if bool(driver) != bool(driven):
        yield {"driver_teeth": driver or round(driven / ratio), "driven_teeth": driven or round(driver * ratio)}
        return
    for small in (2 * ceil(share * row.min_teeth / 2) for share in (1.4, 1.7, 2, 2.5)):
        pair = (small, round(small * ratio)) if ratio >= 1 else (round(small / ratio), small)
        yield dict(zip(("driver_teeth", "driven_teeth"), pair, strict=True))


def _is_unrated(run: Run) -> bool:
    named = run.maybe("profile_row")
    return bool(named and not named.allowable_tension_n and "catalogue_power_kw" not in run.stated)


def _advice(run: Run) -> str:
    if _is_unrated(run):
        return "Give the maker's catalogue_power_kw, or leave the belt out to be offered a trapezoidal one."
    return (
        ask_for_ratio(run) or "No trapezoidal belt passes. For a curvilinear one, give the maker's catalogue_power_kw."
    )


@alternatives(*_CURES, "belt.sync_min_teeth", "belt.speed", "belt.ratio_error", otherwise=_advice)
def other_drive(run: Run) -> Iterator[Change]:
    """The profile that is named, then the others by rising pitch. Only trapezoidal ones have a rating."""
    if _is_unrated(run):
        return
    named = run.maybe("profile_row")
    rated = sorted((row for row in belts.profiles() if row.allowable_tension_n), key=lambda row: row is not named)
    drives = (
        _belts(run, {"profile": row.profile} | pulleys | without(run, *_OF_THE_BELT), clear_centres(run))
        for row in rated
        for pulleys in _pulleys(run, row)
    )
    yield from islice((change for drive in drives for change in islice(drive, 1)), 12)


ELEMENT = Element(
    type="synchronous_belt",
    summary="A toothed belt drive: pulleys, whole teeth, teeth in mesh, capacity and shaft load",
    inputs=SynchronousInputs,
    formulas=[this_module(), *BELT, synchronous, small_teeth, flat.shaft_load_n],
    exclusive=[("designation", "belt_teeth", "belt_length_mm")],
    refusals=[ONE_LOAD],
    alternatives=[same_pulleys, other_drive],
    method=PAGE
    + """
The trapezoidal profiles MXL to XXH are rated in the form of ISO 5295, from memory, with the lower of the book's and the remembered allowable tension. The curvilinear
profiles 3M to 20M have geometry only: give the maker's `catalogue_power_kw`, and `mass_kg_per_m` for the centrifugal part of the pretension. At high speed makers ask for more teeth
than the fewest that are checked here. A suggested belt has whole teeth; see that your maker stocks that length.

**Confirmed by** the book's pulley table and a published design sheet, for geometry. **No published example confirms the rating.**

**Errors in the book.** Eq. 17.55 starts with the width where the base width is meant. Under eq. 17.56 the mesh factor is 1 for six or more teeth, not for fewer. Table 17.7 lists
outside diameters, not pitch diameters.
""",
)
