"""Keys to try: the shortest standard one, then two, then stronger parts, then a larger shaft."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from mechnorm.calc.errors import Unknown
from mechnorm.calc.key import PARTS
from mechnorm.calc.key.pressure import LONGEST_BEARING
from mechnorm.calc.wording import show
from mechnorm.kb import materials
from mechnorm.kb.keys import KeyDesignation
from mechnorm.rules.element import Change, alternatives
from mechnorm.rules.run import Run

_STRENGTH = ("key.pressure", "key.peak_pressure", "key.shear", "key.count")
_OWN_SIZE: Change = dict.fromkeys(
    ("designation", "width_mm", "height_mm", "shaft_depth_mm", "hub_depth_mm", "length_mm")
)


def _standard_keys(run: Run, change: Change) -> Iterator[Change]:
    """The change with the shaft's standard section in each length that may do, written as the user wrote the key."""
    key_type, form = run.need("key_type"), run.need("form")
    trial = run.changed(change | _OWN_SIZE | {"key_type": key_type, "form": form})
    section, shortest_mm = trial.need("shaft_section"), trial.need("suggested_length_mm")
    longest_mm = LONGEST_BEARING * trial.need("shaft_diameter_mm") + trial.need("end_length_mm")
    for length in (length for length in section.lengths_mm if length >= shortest_mm):
        size: Change = {"length_mm": length if key_type == "parallel" else None}
        if run.is_stated("designation"):
            written = KeyDesignation(
                key_type, form if size["length_mm"] else None, section.width_mm, section.height_mm, size["length_mm"]
            )
            size = {"designation": str(written)}
        elif run.is_stated("width_mm") or run.is_stated("height_mm"):
            size |= {"width_mm": section.width_mm, "height_mm": section.height_mm}
        yield _OWN_SIZE | change | size
        if length > longest_mm and run.need("method") == "din6892_c":
            return


def _first_keys(run: Run, change: Change) -> list[Change]:
    with suppress(Unknown):
        return list(islice(_standard_keys(run, change), 4))
    return []


def _is_short_of_strength(run: Run) -> bool:
    """No length of one key is enough for the nominal torque and the peak, or the hub has no room for it."""
    for change in islice(_first_keys(run, {"keys": 1}), 1):
        trial = run.changed(change)
        is_too_long = trial.need("length_mm") > run.stated.get("hub_length_mm", float("inf"))
        has_peak = run.is_stated("peak_torque_nm")
        return is_too_long or (has_peak and trial.need("peak_pressure_mpa") > trial.need("allowable_peak_pressure_mpa"))
    return True


def _advice(run: Run) -> str:
    run.need("pressure_is_decided")
    if run.need("method") == "textbook":
        run.need("allowable_shear_mpa")  # without it no key can pass, however long
    return (
        f"No standard key carries this on a shaft of {run.text('shaft_diameter_mm')}: it would have to be "
        f"{show(round(run.need('required_length_mm')))} mm long. Use a spline."
    )


@alternatives(*_STRENGTH, "key.geometry", "key.standard_size", "key.standard_length", "key.length_max")
def shortest_key(run: Run) -> Iterator[Change]:
    yield from _standard_keys(run, {"keys": 2} if run.need("keys") > 2 else {})


@alternatives(*_STRENGTH)
def two_keys(run: Run) -> Iterator[Change]:
    if run.need("keys") == 1 and (run.is_given("length_mm") or _is_short_of_strength(run)):
        yield from _standard_keys(run, {"keys": 2})


@alternatives(*_STRENGTH)
def stronger_parts(run: Run) -> Iterator[Change]:
    """Each named part that is too weak for a key of full length gets the next steel that is not."""
    if run.is_stated("allowable_pressure_mpa") or not _is_short_of_strength(run):
        return
    yields = {part: run.need(f"{part}_yield_mpa") for part in PARTS}
    wanted_mpa = (
        min(yields.values()) * run.need("crushing_length_mm") / (LONGEST_BEARING * run.need("shaft_diameter_mm"))
    )
    for reserve in (1.0, 1.15, 1.4):
        change: Change = {}
        for part in (part for part in PARTS if yields[part] < reserve * wanted_mpa):
            grade = next(materials.stronger(None, run.need(f"{part}_ruling_size_mm"), reserve * wanted_mpa), None)
            if grade is None:
                return
            change |= {f"{part}_material": grade, f"{part}_condition": None, f"{part}_yield_mpa": None}
        yield from _first_keys(run, change) if change else ()


@alternatives(*_STRENGTH, otherwise=_advice)
def larger_shaft(run: Run) -> Iterator[Change]:
    """In steps of 5 mm, or of 1 mm below 20 mm, up to twice the diameter."""
    if _is_short_of_strength(run) and run.maybe("required_length_mm") is not None:
        diameter = int(run.need("shaft_diameter_mm"))
        sizes = (size for size in range(diameter + 1, min(2 * diameter, 500) + 1) if size < 20 or size % 5 == 0)
        yield from islice((key for size in sizes for key in _first_keys(run, {"shaft_diameter_mm": size})), 24)


@alternatives("key.reversing")
def tight_keyways(run: Run) -> Iterator[Change]:
    if run.need("fit_type") == "normal":
        yield {"fit_type": "tight"}


FAMILIES = [shortest_key, two_keys, stronger_parts, larger_shaft, tight_keyways]
