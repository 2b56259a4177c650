"""V-belt drives that pass."""

from collections.abc import Iterator
from typing import NamedTuple

from mechnorm.calc.belt.common import belt_speed_m_s, length_at
from mechnorm.kb import belts
from mechnorm.rules.element import Change, alternatives
from mechnorm.rules.elements._belt import LAYOUT, standard_pulleys, with_pulleys
from mechnorm.rules.elements._open_drive import ask_for_ratio, clear_centres, without
from mechnorm.rules.run import Run

ISO_LEAST_MM = {"A": 75.0, "B": 125.0, "C": 200.0}
_MOST_BELTS, _FEW_BELTS = 8, 4
_CENTRES_TOLERANCE = 0.15  # half a step of the R20 lengths moves the shafts by up to this much
_OF_THE_BELT = (
    *("designation", "catalogue_power_kw", "catalogue_length_factor", "rating_set", "mass_kg_per_m"),
    *("max_speed_m_s", "max_flex_frequency_hz", "min_datum_diameter_mm", "centre_distance_mm"),
)
_CURES = (
    *LAYOUT,
    *(f"belt.{rule}" for rule in ("v_power", "v_count", "speed", "min_diameter", "iso_min_diameter")),
    *("belt.standard_diameter", "belt.ratio_error"),
)


class Drive(NamedTuple):
    is_awkward: bool  # its centre distance is outside the usual range
    width_mm: float
    large_mm: float
    change: Change


def _drives(run: Run) -> list[Drive]:
    """A section that is named is kept, unless the drive is complete and is not good enough."""
    run.need("design_power_kw")
    kept = None if run.maybe("size_ratio") else run.maybe("section_name")
    found = []
    for row in (row for row in belts.sections() if kept in (None, row.section)):
        for pair in standard_pulleys(run, max(row.min_datum_diameter_mm, ISO_LEAST_MM.get(row.section, 0))):
            if belt_speed_m_s(pair[0], run.need("speed_rpm")) > row.max_speed_m_s:
                break
            if drive := _drive(run, row.section, pair):
                found.append(drive)
                if drive.change["belt_count"] == 1 and not drive.is_awkward:
                    break
    return found


def _drive(run: Run, section: str, pair: tuple[float, float]) -> Drive | None:
    wished, both = clear_centres(run), sum(pair)
    if (centres := wished or both) <= both / 2:
        return None
    length = belts.neighbours(length_at(centres, *sorted(pair)), belts.lengths(section))[0]
    change = {"section": section, **with_pulleys(pair), "belt_length_mm": length} | without(run, *_OF_THE_BELT)
    trial = run.changed(change | {"belt_count": None})
    count = trial.maybe("belts_required")
    if not count or count > _MOST_BELTS or trial.need("flex_frequency_hz") > trial.need("max_flex_frequency_hz"):
        return None
    actual = trial.need("actual_centre_distance_mm")
    if wished and abs(actual / wished - 1) > _CENTRES_TOLERANCE:
        return None
    return Drive(
        not 0.7 <= actual / both <= 2, trial.need("pulley_width_mm"), max(pair), change | {"belt_count": count}
    )


def _advice(run: Run) -> str:
    if asked := ask_for_ratio(run):
        return asked
    centres = f" at a centre distance near {run.text('centre_distance_mm')}" if clear_centres(run) else ""
    return f"No standard length and pulleys carry this load{centres} with at most {_MOST_BELTS} belts."


@alternatives(*_CURES, otherwise=_advice)
def narrowest(run: Run) -> Iterator[Change]:
    yield from (drive.change for drive in sorted(_drives(run), key=lambda drive: drive[:3])[:6])


@alternatives(*_CURES)
def smallest(run: Run) -> Iterator[Change]:
    """The smallest pulleys that need only a few belts."""
    few = [drive for drive in _drives(run) if drive.change["belt_count"] <= _FEW_BELTS]
    yield from (drive.change for drive in sorted(few, key=lambda d: (d.is_awkward, d.large_mm, d.width_mm))[:6])


@alternatives(*LAYOUT, "belt.v_power", "belt.standard_length")
def same_pulleys(run: Run) -> Iterator[Change]:
    """Enough belts, of the nearest standard length that will do."""
    present = run.maybe("belt_length_mm")
    changes: list[Change] = [{}]
    if section := run.maybe("section_name"):
        small, large = run.need("small_diameter_mm"), run.need("large_diameter_mm")
        aim = present or length_at(small + large, small, large)
        # A maker's length factor would flatter a shorter belt.
        shortest = 0.94 * aim if "catalogue_power_kw" in run.stated else 0
        lengths = sorted(
            (each for each in belts.lengths(section) if each >= shortest), key=lambda each: abs(each - aim)
        )
        replaced = without(run, "designation", "centre_distance_mm")
        changes = [
            {} if each == present else {"section": section, "belt_length_mm": each} | replaced for each in lengths
        ]
    for change in changes:
        if (count := run.changed(change).maybe("belts_required")) and count <= _MOST_BELTS:
            yield change | {"belt_count": max(count, run.stated.get("belt_count", 0))}


ALTERNATIVES = [same_pulleys, narrowest, smallest]
