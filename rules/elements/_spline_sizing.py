"""Lengths and standard sizes to suggest for a spline."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from mechnorm.calc.errors import Unknown
from mechnorm.calc.wording import show
from mechnorm.kb.splines import search
from mechnorm.kb.splines.callout import Callout
from mechnorm.kb.splines.designation import canonical
from mechnorm.rules.element import Change, alternatives
from mechnorm.rules.run import Run

_SERIES_FOR = {"fixed": "light medium heavy", "sliding_unloaded": "medium heavy", "sliding_loaded": "heavy"}
_OF_ONE_SIZE = (
    *("teeth", "minor_diameter_mm", "major_diameter_mm", "width_mm", "chamfer_mm", "nominal_diameter_mm", "module_mm"),
    *("bearing_height_mm", "mean_diameter_mm"),
)
_PRESSURE = ("spline.flank_pressure", "spline.flank_pressure_margin")
_LENGTH = (*_PRESSURE, "spline.length_min", "spline.length_max")
_SIZE = (
    *(*_LENGTH, "spline.geometry", "spline.standard_size", "spline.series_for_mounting"),
    *("spline.shaft_torsion", "spline.shaft_stress", "spline.sliding_needs_hardening"),
)


def _with(run: Run, change: Change) -> Run:
    return Run(run.graph, {name: value for name, value in {**run.stated, **change}.items() if value is not None})


def _longest(run: Run) -> float:
    ratio = 1.5 if run.need("rated_series") == "light" else 2.5
    return float(min(ratio * run.need("minor_diameter_mm"), run.stated.get("max_length_mm", math.inf)))


def _length(run: Run) -> int | None:
    """The shortest whole length that carries the torque, if the hub may be that long."""
    least = 0.8 if run.need("profile") == "straight" else 0.5
    length = math.ceil(round(max(run.need("required_length_mm"), least * run.need("minor_diameter_mm")), 9))
    return length if length <= _longest(run) else None


@alternatives(*_LENGTH)
def other_length(run: Run) -> Iterator[Change]:
    if length := _length(run):
        yield {"length_mm": length}


@alternatives(*_PRESSURE, "spline.sliding_needs_hardening")
def hardened_flanks(run: Run) -> Iterator[Change]:
    if run.is_stated("length_mm") and not run.need("hardened") and (length := _length(_with(run, {"hardened": True}))):
        yield {"hardened": True, "length_mm": max(length, min(run.need("length_mm"), math.floor(_longest(run))))}


def _sizes(run: Run) -> Iterator[tuple[Change, Run]]:
    """The standard sizes of this kind, by rising major diameter. A size that is given does not shrink."""
    like = run.maybe("callout") or Callout(run.need("profile"))
    series = run.stated.get("series") or _SERIES_FOR[run.need("mounting")]
    least = max(run.stated.get("min_minor_diameter_mm", 0), run.maybe("minor_diameter_mm") or 0)
    for size in search.standard_sizes(like.profile):
        if size.minor_diameter_mm >= least and (size.series or "") in series:
            change = {"designation": canonical(_resized(like, size.callout))} | dict.fromkeys(_OF_ONE_SIZE)
            yield change, _with(run, change)


def _resized(like: Callout, size: Callout) -> Callout:
    """The new size with the old one's part, centring and classes."""
    return replace(like, **{name: getattr(size, name) for name in _OF_ONE_SIZE if hasattr(size, name)})


def _is_shaft_sound(run: Run) -> bool:
    shear = run.maybe("shaft_shear_mpa")
    return shear is not None and 0 <= shear <= run.stated.get("allowable_shear_mpa", 100)


def _why_none(run: Run) -> str:
    run.need("torque_nm")
    if not (sizes := list(_sizes(run))):
        return "No standard size of this kind is as large as that."
    change, largest = sizes[-1]
    if not _is_shaft_sound(largest):
        cause = f"has {largest.text('shaft_shear_mpa')} of shear in its shaft"
    elif not _length(largest):
        needed, longest = largest.need("required_length_mm"), _longest(largest)
        cause = f"needs a length of {show(math.ceil(needed), 'mm')} and may have {show(longest, 'mm')}"
    else:
        raise Unknown
    return f"No standard size carries this torque: the largest, {change['designation']}, {cause}."


@alternatives(*_SIZE, take=2, otherwise=_why_none)
def other_size(run: Run) -> Iterator[Change]:
    """By major diameter, then by length. A stated length stays where it is enough."""
    run.need("torque_nm")
    sound = ((change, trial) for change, trial in _sizes(run) if _is_shaft_sound(trial))
    for _, same in groupby(sound, key=lambda size: size[1].need("major_diameter_mm")):
        found = [(length, change, trial) for change, trial in same if (length := _length(trial))]
        for length, change, trial in sorted(found, key=lambda size: size[0]):
            stated = run.stated.get("length_mm", 0)
            yield change | {"length_mm": stated if length <= stated <= _longest(trial) else length}


@alternatives("spline.sliding_clearance", "spline.fit_recommended")
def listed_fits(run: Run) -> Iterator[Change]:
    if run.need("profile") == "straight" and run.is_stated("designation"):
        bare = replace(run.need("callout"), minor_fit=None, major_fit=None, width_fit=None)
        yield {"designation": canonical(bare), "fit_type": None}


@alternatives("spline.serration_class")
def fine_class(run: Run) -> Iterator[Change]:
    yield {"serration_class": "R"}


ALTERNATIVES = [other_length, hardened_flanks, other_size, listed_fits, fine_class]
