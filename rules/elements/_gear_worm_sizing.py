"""Worm drives to try: the smallest standard one, a better oil or bronze, or the cooling that the housing needs."""

from collections.abc import Iterator
from math import ceil

from mechnorm.calc.gear.worm_losses import HOTTEST_OIL_C
from mechnorm.kb import gears
from mechnorm.rules.element import Change, alternatives
from mechnorm.rules.run import Run

_STRENGTH = (
    "worm.pitting",
    "worm.root_shear",
    "worm.static_contact",
    "worm.static_root",
    "worm.deflection",
    "worm.scuffing",
    "worm.sliding_speed",
)
_OF_ONE_SIZE: Change = dict.fromkeys(
    (
        "d1_mm",
        "x2",
        "face_width_mm",
        "wear_allowance_mm",
        "rim_thickness_mm",
        "wrap_half_angle_deg",
        "bearing_span_mm",
        "mesh_position_mm",
    )
)
_STRONGEST = "CuSn12Ni-GZ"


def _teeth(run: Run) -> tuple[int, int]:
    if run.need("self_locking_required"):  # only one start gives so small a lead angle
        return 1, round(run.need("u" if run.is_stated("z2") else "wanted_ratio"))
    if run.is_stated("z2") or not run.is_stated("wanted_ratio"):
        return run.need("z1"), run.need("z2")
    ratio = run.need("wanted_ratio")
    z1 = run.stated.get("z1") or (4 if ratio < 15 else 2 if ratio < 30 else 1)
    return z1, round(ratio * z1)


def _carries(trial: Run) -> bool:
    yields = trial.is_stated("peak_torque2_nm") and (
        trial.need("peak_sigma_h_mpa") > trial.need("static_contact_limit_mpa")
        or trial.need("peak_sigma_f_mpa") > trial.need("static_root_limit_mpa")
    )
    return bool(trial.need("s_h") >= 1 and trial.need("s_f") >= 1.1 and not yields)


@alternatives(*_STRENGTH, "worm.standard_size", "worm.profile_shift", "worm.self_locking")
def standard_size(run: Run) -> Iterator[Change]:
    """At the smallest standard centre distance that carries the load, the most efficient worm first."""
    z1, z2 = _teeth(run)
    run.need("torque2_nm")
    least_mm = max(50, 0.9 * (run.maybe("centre_distance_mm") or 0))
    for distance in (distance for distance in gears.centre_distances() if distance >= least_mm):
        sizes = [(m, q) for m, q in gears.worm_sizes() if -0.5 <= round(distance / m - (q + z2) / 2, 9) <= 1]
        changes = [
            _OF_ONE_SIZE | {"z1": z1, "z2": z2, "module_mm": m, "q": q, "centre_distance_mm": distance}
            for m, q in sorted(sizes, key=lambda size: size[1])
        ]
        carrying = [change for change in changes if _carries(run.changed(change))]
        yield from (_with_housing(run, change) for change in carrying)
        if any(_is_sound(run.changed(change)) for change in carrying):
            return


def _with_housing(run: Run, change: Change) -> Change:
    """A stated housing grows to what the new size needs. An estimated one may run hot: that only warns."""
    trial, rise_k = run.changed(change), HOTTEST_OIL_C - run.need("ambient_temperature_c")
    if not run.is_stated("housing_area_m2") or rise_k <= 0 or trial.need("oil_temperature_c") <= HOTTEST_OIL_C:
        return change
    area_m2 = 1000 * trial.need("power_loss_kw") / (rise_k * run.need("heat_transfer_w_m2k"))
    return change | {"housing_area_m2": ceil(20 * area_m2) / 20}


def _is_sound(trial: Run) -> bool:
    scuffs = trial.need("wheel_class") != "tin_bronze" and trial.need("book_sigma_h_mpa") > trial.need(
        "sigma_scuff_mpa"
    )
    slips = trial.need("self_locking_required") and trial.need("lead_angle_deg") > trial.need(
        "static_friction_angle_deg"
    )
    is_stiff = trial.need("deflection_mm") <= trial.need("deflection_limit_mm")
    return bool(
        is_stiff and trial.need("x_min") <= trial.need("x2") <= trial.need("x_max") and not scuffs and not slips
    )


@alternatives(*_STRENGTH, "worm.oil_temperature")
def better_pairing(run: Run) -> Iterator[Change]:
    bronze: Change = {"wheel_material": _STRONGEST, "sigma_hlim_mpa": None, "tau_flim_mpa": None}
    yield {"oil": "polyglycol"}
    if not run.is_stated("yield_mpa"):  # it would be that of the old wheel
        yield from (bronze, bronze | {"oil": "polyglycol"})


@alternatives("worm.pitting", "worm.scuffing")
def hardened_worm(run: Run) -> Iterator[Change]:
    if not run.need("worm_hardened"):
        yield {"worm_hardened": True}


@alternatives("worm.face_width")
def usual_width(run: Run) -> Iterator[Change]:
    yield {"face_width_mm": ceil(0.67 * run.need("da1_mm"))}


@alternatives("worm.deflection")
def closer_bearings(run: Run) -> Iterator[Change]:
    span_mm = run.need("bearing_span_mm") * (run.need("deflection_limit_mm") / run.need("deflection_mm")) ** (1 / 3)
    if run.need("centre_distance_mm") <= span_mm < run.need("bearing_span_mm"):
        yield {"bearing_span_mm": 5 * int(span_mm / 5), "mesh_position_mm": None}


@alternatives("worm.oil_temperature")
def more_cooling(run: Run) -> Iterator[Change]:
    """What a fan, or else more fins, must achieve."""
    rise_k = HOTTEST_OIL_C - run.need("ambient_temperature_c")
    if rise_k > 0 and (needed := 1000 * run.need("power_loss_kw") / (rise_k * run.need("housing_area_m2"))) <= 90:
        yield {"heat_transfer_w_m2k": ceil(needed)}


FAMILIES = [standard_size, better_pairing, hardened_worm, usual_width, closer_bearings, more_cooling]
