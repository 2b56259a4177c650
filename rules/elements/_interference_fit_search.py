"""Fits, lengths and other changes to try when an interference fit fails or is not yet chosen."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from math import ceil, floor, hypot, inf, sqrt

from mechnorm.calc.errors import InputError, Unknown
from mechnorm.calc.interference_fit.interference import DEVIATIONS, STATEMENTS
from mechnorm.calc.wording import show
from mechnorm.kb import interference_fits, materials
from mechnorm.kb.tolerances import classes, search
from mechnorm.kb.tolerances.search import Candidate
from mechnorm.rules.element import Change, alternatives
from mechnorm.rules.run import Run

NO_INTERFERENCE: Change = dict.fromkeys(STATEMENTS)
_SHORTEST, _LONGEST = 0.3, 2.0  # seats that are offered, in diameters
_RULES = "interference slip hub_strength shaft_strength plastic_area lift_off gaping edge_reserve"
_CURES = [f"interference_fit.{rule}" for rule in _RULES.split()]
_JOINING = ("interference_fit.joining_temperature", "interference_fit.cooling_temperature")


def _is_chosen(run: Run) -> bool:
    return any(map(run.is_stated, STATEMENTS))


def window_um(run: Run) -> tuple[float, float]:
    """With the reserve that an unstated roughness needs."""
    return run.need("window_min_um") + run.need("roughness_doubt_um"), run.need("window_max_um")


def fits_between(size_mm: float, least_um: float, greatest_um: float) -> list[Candidate]:
    """The listed fits of ISO 286 first, then the other press fits, the usual and the wider ones first."""
    if not (others := interference_fits.press_fits(size_mm, least_um, greatest_um)):
        return []
    listed = [fit for fit in search.fits_within(size_mm, -greatest_um, -least_um, "hole") if fit.tier < 2]
    return list({fit.name: fit for fit in [*listed, *sorted(others, key=lambda fit: fit.tier)]}.values())


def interferences(run: Run) -> Iterator[Change]:
    """Standard fits inside the window; for a taper, the travel to its middle."""
    least, greatest = window_um(run)
    if (taper := run.need("taper_ratio")) > 0:
        middle = (least + min(greatest, 1.5 * least)) / (2000 * taper)
        travels = [round(middle, digits) for digits in (1, 2)]
        yield from islice(
            (NO_INTERFERENCE | {"push_up_mm": a} for a in travels if least < 1000 * taper * a < greatest), 1
        )
    else:
        yield from (
            NO_INTERFERENCE | {"fit": f.name} for f in fits_between(run.need("joint_diameter_mm"), least, greatest)
        )


def _has_room(run: Run) -> bool:
    with suppress(Unknown):
        return any(interferences(run))
    return False


def window_advice(run: Run) -> str:
    seat = ""
    if run.maybe("length_mm") is None:
        longest_mm = _LONGEST * run.need("joint_diameter_mm")
        run, seat = (
            run.changed({"length_mm": longest_mm}),
            f"Seats up to {show(longest_mm)} mm were tried; this is for the longest. ",
        )
    least, greatest = window_um(run)
    if least <= greatest:
        return (
            f"{seat}The interference must lie between {show(least)} and {show(greatest)} µm. If no standard fit does, "
            "machine one part to the measured size of the other."
        )
    return (
        f"{seat}No fit can pass: the loads need {show(least)} µm of interference, and only {show(greatest)} µm is allowed. "
        "Try a longer seat, a larger diameter, a thicker or stronger hub, a degreased shrink fit or elastic-plastic design."
    )


@alternatives(
    *_CURES,
    *_JOINING,
    "interference_fit.speed_loss",
    "interference_fit.smoothing_share",
    take=2,
    otherwise=window_advice,
)
def standard_fits(run: Run) -> Iterator[Change]:
    yield from interferences(run)


@alternatives(*_CURES)
def special_limits(run: Run) -> Iterator[Change]:
    """60 % of the window to the hole and 40 % to the shaft, if no standard fit is in it and IT5 can be held."""
    if _has_room(run) or run.need("taper_ratio") > 0:
        return
    least, greatest = window_um(run)
    least, greatest = floor(least) + 1, floor(greatest)
    with suppress(InputError):
        if 0.4 * (greatest - least) >= classes.standard_tolerance(run.need("joint_diameter_mm"), 5).tolerance_um:
            hole = round(0.6 * (greatest - least))
            yield NO_INTERFERENCE | dict(zip(DEVIATIONS, (hole, 0, greatest, least + hole), strict=True))


def _length_needed_mm(run: Run) -> float:
    """For the run's interference, from a trial seat as long as the diameter."""
    diameter = run.need("joint_diameter_mm")
    trial = run.changed({"length_mm": diameter})
    doubt_mpa = trial.need("stiffness_mpa_per_um") * trial.need("roughness_doubt_um")
    if (grip_mpa := trial.need("grip_pressure_mpa") - doubt_mpa) <= 0:
        return inf
    ratios = [_SHORTEST, trial.need("pressure_required_mpa") / grip_mpa]
    if trial.need("opening_pressure_mpa") > 0:
        radial, bending = (trial.need(f"{load}_pressure_mpa") / (0.75 * grip_mpa) for load in ("radial", "bending"))
        ratios += [radial / 2 + hypot(radial / 2, sqrt(bending)), 0.501 if bending else 0]
    return float(diameter * max(ratios))


def _seats(run: Run) -> Iterator[Change]:
    """The length for the chosen fit; then, if no fit suits the given length, for the tightest usual fits."""
    if run.is_stated("slices"):
        return
    diameter = run.need("joint_diameter_mm")
    changes: list[Change] = [{}] if _is_chosen(run) else []
    if not _has_room(run) and run.need("taper_ratio") == 0 and (greatest := run.maybe("window_max_um")):
        fits = sorted(fits_between(diameter, 0, greatest), key=lambda fit: (fit.tier == 2, fit.max_clearance_um))
        changes += [NO_INTERFERENCE | {"fit": fit.name} for fit in fits[:12]]
    for change in changes:
        if run.stated.get("length_mm", 0) < (length := _length_needed_mm(run.changed(change))) <= _LONGEST * diameter:
            yield change | {"length_mm": ceil(length)}


@alternatives(*_CURES, "interference_fit.length_bending")
def shortest_seat(run: Run) -> Iterator[Change]:
    yield from _seats(run)


def _with_a_fit(run: Run, change: Change) -> Iterator[Change]:
    """The change as it is, then with the fits that it makes room for, and with a length if there is none yet."""
    if _is_chosen(run):
        yield change
    complete = _seats if run.maybe("length_mm") is None else interferences
    with suppress(Unknown):
        yield from (change | more for more in islice(complete(run.changed(change)), 3))


@alternatives(*_CURES)
def stronger_hub(run: Run) -> Iterator[Change]:
    """Steels whose yield strength opens the window."""
    if _has_room(run) or not run.is_stated("hub_material") or run.is_stated("hub_yield_mpa"):
        return
    if (allowed_um := run.need("interference_allowed_um")) <= 0:
        return
    wanted_mpa = run.need("hub_limit_stress_mpa") * max(1, window_um(run)[0] / allowed_um)
    size_mm = run.stated.get("hub_size_mm") or run.need("hub_rim_diameter_mm")
    for name in islice(materials.stronger(None, size_mm, 1.2 * wanted_mpa), 0, 24, 3):
        yield from _with_a_fit(run, {"hub_material": name, "hub_condition": None})


@alternatives(*_CURES)
def thicker_hub(run: Run) -> Iterator[Change]:
    if not _has_room(run) and not run.is_stated("slices"):
        for ratio in (1.6, 2, 2.5, 3):
            if (outer := ceil(ratio * run.need("joint_diameter_mm"))) > run.need("hub_outer_diameter_mm"):
                yield from _with_a_fit(run, {"hub_outer_diameter_mm": outer})


@alternatives("interference_fit.slip")
def more_friction(run: Run) -> Iterator[Change]:
    if not _has_room(run) and not run.is_stated("friction_slip"):
        for lubrication in ("dry", "degreased"):
            yield from _with_a_fit(run, {"joining_method": "shrink", "lubrication": lubrication})


@alternatives(*_JOINING, take=2)
def cooler_joining(run: Run) -> Iterator[Change]:
    """A cooled shaft, with the hub only as warm as it must be; then oil injection."""
    for coolant in ("dry_ice", "liquid_nitrogen"):
        cold: Change = {"coolant": None, "joining_hub_temperature_c": None}
        cold["joining_shaft_temperature_c"] = interference_fits.joining_temperature(coolant).temperature_c
        hub_c = run.changed(cold).need("hub_joining_temperature_c")
        warm = 10 * ceil(hub_c / 10) if hub_c > run.need("room_temperature_c") else None
        yield {"coolant": coolant, "joining_hub_temperature_c": warm, "joining_shaft_temperature_c": None}
    yield {"joining_method": "oil_injection", "coolant": None, "lubrication": None}


@alternatives("interference_fit.taper_self_locking")
def end_plate(run: Run) -> Iterator[Change]:
    yield from _with_a_fit(run, {"axially_secured": True})


FAMILIES = [
    standard_fits,
    special_limits,
    shortest_seat,
    stronger_hub,
    thicker_hub,
    more_friction,
    cooler_joining,
    end_plate,
]
