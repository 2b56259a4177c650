"""Lengths and standard sizes to suggest for a spline."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, islice

from mechnorm.calc.errors import Unknown
from mechnorm.calc.rounding import round_sizes
from mechnorm.calc.wording import show
from mechnorm.kb.splines import involute, search
from mechnorm.kb.splines.callout import Callout
from mechnorm.kb.splines.designation import canonical
from mechnorm.kb.splines.search import Size
from mechnorm.rules.element import Change, alternatives
from mechnorm.rules.run import Run

_SERIES_FOR = {"fixed": "light medium heavy", "sliding_unloaded": "medium heavy", "sliding_loaded": "heavy"}
_IN_A_DESIGNATION = ("teeth", "minor_diameter_mm", "major_diameter_mm", "width_mm", "nominal_diameter_mm", "module_mm")
_OF_ONE_SIZE = (
    *(*_IN_A_DESIGNATION, "diametral_pitch_per_in", "chamfer_mm", "bearing_height_mm", "mean_diameter_mm"),
    *("mating_designation", "space_width_mm", "shaft_pin_mm", "hub_pin_mm", "span_teeth"),
    *("root_radius_mm", "relief_diameter_mm", "loaded_height_mm", "shaft_torsion_diameter_mm"),
)
# Stresses that fall with length, each with its limit.
_RATINGS = {
    "tooth_shear_mpa": "dudley_shear_limit_mpa",
    "compressive_mpa": "dudley_compression_limit_mpa",
    "burst_mpa": "dudley_tension_limit_mpa",
    "yield_pressure_mpa": "yield_pressure_limit_mpa",
}
_PRESSURE = ("spline.flank_pressure", "spline.flank_pressure_margin")
_LENGTH = (
    *(*_PRESSURE, "spline.length_min", "spline.length_max", "spline.yield_pressure"),
    *("spline.dudley_tooth_shear", "spline.dudley_compression", "spline.dudley_burst"),
)
_SIZE = (
    *(*_LENGTH, "spline.geometry", "spline.standard_size", "spline.series_for_mounting"),
    *("spline.shaft_torsion", "spline.shaft_stress", "spline.dudley_root_shear", "spline.sliding_needs_hardening"),
)
_MOST_SIZES = 6  # each one is known to carry the torque, so what fails them all is not the size


def _longest(run: Run) -> float:
    ratio = 1.5 if run.need("rated_series") == "light" else 2.5
    return float(min(ratio * run.need("minor_diameter_mm"), run.stated.get("max_length_mm", math.inf)))


def _longest_new(run: Run) -> float:
    """A new involute spline is kept to 1.3 pitch diameters."""
    return min(_longest(run), 1.3 * run.need("pitch_diameter_mm") if run.need("profile") == "involute" else math.inf)


def _overload(run: Run) -> float:
    pairs = [(run.maybe(stress), run.maybe(limit)) for stress, limit in _RATINGS.items()]
    return max((stress / limit for stress, limit in pairs if stress and limit), default=0.0)


def _shortest(run: Run) -> int:
    """For the mean pressure, and to guide the hub."""
    minor = run.need("minor_diameter_mm")
    least = 0.5 * max(minor, run.need("mean_diameter_mm")) if run.need("profile") == "involute" else 0.8 * minor
    length: int = math.ceil(round(max(run.need("required_length_mm"), least), 9))
    return length


def _length(run: Run, longest: float) -> int | None:
    """The shortest whole length that carries the torque, if the hub may be that long."""
    length = _shortest(run)
    while length <= longest:
        if run.need("strength_method") == "mean_pressure":
            return length
        if (overload := _overload(run.changed({"length_mm": length}))) <= 1:
            return length
        length = math.ceil(length * overload)  # no stress falls faster than 1 / length
    return None


@alternatives(*_LENGTH)
def other_length(run: Run) -> Iterator[Change]:
    if length := _length(run, _longest(run)):
        yield {"length_mm": length}


@alternatives("spline.dudley_burst")
def thicker_hub(run: Run) -> Iterator[Change]:
    """From a wall of a tenth of the diameter."""
    if run.is_stated("hub_outer_diameter_mm"):
        root = run.need("hub_root_diameter_mm")
        for diameter in round_sizes(max(1.2 * root, run.need("hub_outer_diameter_mm")), 2 * root):
            yield {"hub_outer_diameter_mm": diameter}


@alternatives(*_PRESSURE, "spline.sliding_needs_hardening")
def hardened_flanks(run: Run) -> Iterator[Change]:
    if not run.need("hardened") and (length := _length(run.changed({"hardened": True}), longest := _longest(run))):
        yield {"hardened": True, "length_mm": max(length, min(run.stated.get("length_mm", 0), math.floor(longest)))}


def _with_usual_classes(run: Run, like: Callout) -> Callout:
    """The example of DIN 5480; under reversing torque a transition fit, since backlash wears."""
    hub, shaft = ("5H", "5f") if like.standard == "iso4156" else ("9H", "8f")
    if like.standard == "din5480" and like.centring != "flank":
        shaft = "9e"
    elif like.standard == "din5480" and run.need("reversing") and run.need("mounting") == "fixed":
        hub, shaft = "8H", "8n"
    return replace(
        like, hub_class=None if like.part == "shaft" else hub, shaft_class=None if like.part == "hub" else shaft
    )


def _kind(run: Run) -> Callout:
    """What a new size keeps: the part, the centring and the classes."""
    if run.need("profile") != "involute":
        return run.maybe("callout") or Callout(run.need("profile"))
    like: Callout = replace(run.need("tooth_form"), carrying_teeth=None)
    if like.standard == "stas6858":
        like = Callout("involute", "din5480", part=like.part, centring=like.centring)
    if like.standard == "ansi_b921":
        return replace(like, tolerance_class=run.need("tolerance_class"))
    return (
        _with_usual_classes(run, like)
        if like.standard == "din5480" and not (like.hub_class or like.shaft_class)
        else like
    )


def _series(run: Run, like: Callout) -> Iterator[list[Size]]:
    """The standard sizes of this kind, in groups of one outer diameter. ISO and ANSI keep their pitch."""
    if like.standard in ("iso4156", "ansi_b921"):
        module = run.need("module_mm")
        like = replace(like, module_mm=module, diametral_pitch_per_in=run.maybe("diametral_pitch_per_in"))
        for teeth in range(involute.FEWEST_TEETH, 101):
            yield [Size(replace(like, teeth=teeth), module * (teeth + 1), teeth)]
        return
    # A module that is all of the size so far is a choice, as of a cutter at hand.
    module = None if run.is_given("nominal_diameter_mm") else run.stated.get("module_mm")
    if not any(size.callout.module_mm == module for size in search.standard_sizes(like.profile)):
        module = None
    series = run.stated.get("series") or _SERIES_FOR[run.need("mounting")]
    for _, group in groupby(search.standard_sizes(like.profile), key=lambda size: size.outer_mm):
        sizes = [size for size in group if (size.series or "") in series]
        if like.profile == "involute":
            sizes = [size for size in sizes if module in (None, size.callout.module_mm)]
            sizes = [size for size in sizes if 14 <= size.teeth <= 40] or sizes
        yield sizes


def _trial(run: Run, like: Callout, size: Size) -> tuple[Change, Run]:
    sized = {name: getattr(size.callout, name) for name in (*_IN_A_DESIGNATION, "diametral_pitch_per_in")}
    named = like.named_standard or size.callout.named_standard
    change = {"designation": canonical(replace(like, named_standard=named, **sized))} | dict.fromkeys(_OF_ONE_SIZE)
    return change, run.changed(change)


def _is_shaft_sound(run: Run) -> bool:
    shear, root_shear = run.maybe("shaft_shear_mpa"), run.maybe("root_shear_mpa") or 0
    is_rated = root_shear <= (run.maybe("dudley_shear_limit_mpa") or math.inf)
    return shear is not None and 0 <= shear <= run.stated.get("allowable_shear_mpa", 100) and is_rated


def _sizes(run: Run) -> Iterator[Change]:
    """A size that is given does not shrink. A stated length stays where it is enough."""
    like, stated_length = _kind(run), run.stated.get("length_mm", 0)
    least_minor = max(run.stated.get("min_minor_diameter_mm", 0), run.maybe("minor_diameter_mm") or 0)
    least_major = run.maybe("major_diameter_mm") or run.stated.get("nominal_diameter_mm", 0)
    core = (16000 * run.need("design_torque_nm") / (math.pi * run.stated.get("allowable_shear_mpa", 100))) ** (1 / 3)
    for group in _series(run, like):
        found = []
        for size in (size for size in group if size.outer_mm >= max(least_minor, least_major, core)):
            change, trial = _trial(run, like, size)
            is_large = (trial.maybe("minor_diameter_mm") or -1) >= least_minor and _is_shaft_sound(trial)
            if is_large and (length := _length(trial, _longest_new(trial))):
                rank = abs(size.callout.module_mm - size.outer_mm / 20) if size.callout.module_mm else length
                keeps = length <= stated_length <= _longest(trial)
                found.append((rank, change | {"length_mm": stated_length if keeps else length}))
        yield from (change for _, change in sorted(found, key=lambda item: item[0])[: 1 if like.standard else None])


def _why_none(run: Run) -> str:
    run.need("torque_nm")
    like = _kind(run)
    if like.standard in ("iso4156", "ansi_b921") and not run.maybe("module_mm"):
        pitch = "module_mm" if like.standard == "iso4156" else "diametral_pitch_per_in"
        return f"Give {pitch}, and the teeth and the length are suggested."
    sizes = [size for group in _series(run, like) for size in group]
    change, largest = _trial(run, like, sizes[-1])
    if largest.need("minor_diameter_mm") < max(
        run.stated.get("min_minor_diameter_mm", 0), run.maybe("minor_diameter_mm") or 0
    ):
        cause = f"has a minor diameter of only {largest.text('minor_diameter_mm')}"
    elif not _is_shaft_sound(largest):
        cause = f"has {largest.text('shaft_shear_mpa')} of shear in its shaft"
    elif (needed := _shortest(largest)) > (longest := _longest_new(largest)):
        cause = f"needs a length of {show(needed, 'mm')} and may have {show(longest, 'mm')}"
    else:
        raise Unknown
    return f"No standard size will do: the largest, {change['designation']}, {cause}."


@alternatives(*_SIZE, take=2, otherwise=_why_none)
def other_size(run: Run) -> Iterator[Change]:
    """By outer diameter; then the shortest straight-sided one, or the module nearest a twentieth of the diameter."""
    hardening = {"hardened": True} if run.need("mounting") == "sliding_loaded" else {}
    yield from (change | hardening for change in islice(_sizes(run.changed(hardening)), _MOST_SIZES))


@alternatives("spline.din5480_shift")
def right_teeth(run: Run) -> Iterator[Change]:
    size = run.need("involute_size")
    if involute.regular_teeth(size.nominal_diameter_mm, size.module_mm):
        right = replace(size, teeth=involute.din_teeth(size.nominal_diameter_mm, size.module_mm))
        is_written = run.is_stated("designation") and size.standard == "din5480"
        yield {"designation": canonical(right), "teeth": None} if is_written else {"teeth": right.teeth}


@alternatives(
    "spline.sliding_clearance", "spline.fit_recommended", "spline.diameter_fit_backlash", "spline.class_exists"
)
def listed_fits(run: Run) -> Iterator[Change]:
    if run.need("profile") == "straight":
        bare = replace(run.need("callout"), minor_fit=None, major_fit=None, width_fit=None)
        yield {"designation": canonical(bare), "fit_type": None}
    elif run.need("family") in ("din5480", "iso4156"):
        usual = _with_usual_classes(run, replace(run.need("involute_size"), centring_fit=None))
        yield {"designation": canonical(usual), "hub_class": None, "shaft_class": None}


@alternatives("spline.pin_contact", "spline.span_contact")
def usual_gauging(run: Run) -> Iterator[Change]:
    faults = {"shaft_pin_mm": "shaft_pin_fault", "hub_pin_mm": "hub_pin_fault", "span_teeth": "span_fault"}
    usual = run.changed(dict.fromkeys(faults))
    if not (run.is_stated("measured_over_pins_mm") or run.is_stated("measured_between_pins_mm")):
        yield {name: usual.need(name) for name, fault in faults.items() if run.maybe(fault)}


@alternatives("spline.tilting_contact")
def length_against_tilting(run: Run) -> Iterator[Change]:
    length = math.ceil(run.need("length_mm") * (run.need("tilting_factor") - 1))
    if length <= _longest(run):
        yield {"length_mm": length}


@alternatives("spline.serration_class")
def fine_class(run: Run) -> Iterator[Change]:
    yield {"serration_class": "R"}


ALTERNATIVES = [
    right_teeth,
    thicker_hub,
    other_length,
    hardened_flanks,
    other_size,
    listed_fits,
    usual_gauging,
    length_against_tilting,
    fine_class,
]
