"""Pairs to try: a wider face, a larger module, other shifts, a stronger steel, or a whole pair for a load."""

from collections.abc import Iterator
from contextlib import suppress
from math import ceil, cos, floor, gcd, inf, pi, radians, sin

from mechnorm.calc.errors import Unknown
from mechnorm.calc.gear import GEARS, SURFACE_HARDENED
from mechnorm.kb import gears
from mechnorm.rules.element import Change, alternatives
from mechnorm.rules.elements._gear_pair import cleared
from mechnorm.rules.elements._gear_sizing import modules_from, overload, round_width, stronger_steels
from mechnorm.rules.run import Run

_STRENGTH = ("gear.pitting", "gear.root_bending", "gear.static_contact", "gear.static_root")
_SHAPE = ("gear.undercut", "gear.root_interference", "gear.specific_sliding", "gear.tip_thickness", "gear.internal_tip")
_MEASURED = cleared("da_mm", "span_teeth", "ball_mm")  # they belong to one size of tooth
_USUAL_TEETH = {"hard": 19, "soft": 27}


def _least_width(run: Run, module_mm: float) -> int:
    """At which helical teeth overlap by one pitch."""
    helix = radians(run.need("helix_angle_deg"))
    return round_width(pi * module_mm / sin(helix)) if helix else 0


def _fine_enough(run: Run, change: Change) -> Change:
    """A larger gear runs faster, and may need a finer grade."""
    grade = run.changed(change).need("coarsest_grade")
    return change | {"accuracy_grade": grade} if grade < run.need("accuracy_grade") else change


def _widths(run: Run, change: Change, width_mm: float) -> Iterator[Change]:
    """From a first guess to where the stresses allow, as long as the pinion can use so wide a face."""
    trial = run.changed(change)
    widest_mm = max(trial.need("max_width_ratio") * trial.need("d1_mm"), run.stated.get("face_width_mm", 0))
    for _ in range(8):
        if width_mm > widest_mm:
            return
        candidate = change | {"face_width_mm": width_mm}
        if (share := overload(run.changed(candidate))) <= 1:
            yield candidate
            return
        width_mm = round_width(width_mm * share)


@alternatives(*_STRENGTH, "gear.overlap_ratio")
def wider_face(run: Run) -> Iterator[Change]:
    first_mm = run.stated.get("face_width_mm") or round_width(0.2 * run.need("d1_mm"))
    yield from _widths(run, _repair(run), max(first_mm, _least_width(run, run.need("module_mm"))))
    yield from _widths(run, _repair(run), first_mm)


def _advice(run: Run) -> str:
    if overload(run) <= 1:
        return "The teeth are strong enough; it is their shape or their oil that must change."
    return "No single change carries this load. Give only the load, the material and wanted_ratio to be offered a new pair."


@alternatives(*_STRENGTH, "gear.standard_module", "gear.width_ratio", "gear.scuffing", otherwise=_advice)
def larger_module(run: Run) -> Iterator[Change]:
    """The same teeth and shifts, so the centre distance grows with the module."""
    same = _MEASURED | {"centre_distance_mm": None}
    if run.is_stated("centre_distance_mm"):
        same |= {f"x{gear}": round(run.need(f"x{gear}"), 4) or None for gear in GEARS}
    repair = _repair(run.changed(same))
    if run.is_stated("module_mm") and run.is_stated("face_width_mm"):
        width_mm = run.need("face_width_mm")
        for module in modules_from(run.need("module_mm") * max(1, overload(run.changed(same | repair))) ** 0.3):
            change = _fine_enough(run, same | repair | {"module_mm": module})
            yield change | {"face_width_mm": max(width_mm, _least_width(run, module))}
            yield change
    elif not run.is_stated("module_mm") and not run.is_stated("centre_distance_mm"):
        distance_mm = _first_distance(run, abs(run.need("u")))
        for module in modules_from(max(1, 1.6 * distance_mm / (run.need("z1") + abs(run.need("z2"))))):
            yield from _widths(
                run, _fine_enough(run, repair | {"module_mm": module}), _first_width(run, module, run.need("z1"))
            )


def _shifted(run: Run, x1: float, x2: float) -> Change:
    """Each gear keeps its thickness allowance."""
    change = _MEASURED | {"x1": round(x1, 2), "x2": round(x2, 4)}
    for gear in GEARS:
        if run.is_stated(f"xe{gear}"):
            change[f"xe{gear}"] = round(run.need(f"xe{gear}") + change[f"x{gear}"] - run.need(f"x{gear}"), 4)
    return change | ({"x2": None} if run.is_stated("centre_distance_mm") else {})


def _shapes(run: Run) -> Iterator[Change]:
    """From the least shift without undercut: first at the same centre distance, then at a larger one."""
    total, x1, is_internal = run.need("x_sum"), run.need("x1"), run.need("z2") < 0
    least = ceil(20 * max(0, run.need("x_min1") + x1 - run.need("xe1"))) / 20
    shifts = [least + 0.05 * step for step in range(10)]
    if is_internal:
        yield from ({"addendum_coef2": addendum, "da2_mm": None} for addendum in (0.9, 0.8))
    yield from (_shifted(run, shift, total - shift) for shift in shifts)
    if not run.is_stated("centre_distance_mm"):
        for shift in shifts[::2]:
            yield from (_shifted(run, shift, x2) for x2 in (0, -shift - 0.3 if is_internal else shift))


def _meshes_well(run: Run) -> bool:
    externals = [gear for gear in GEARS if run.need(f"z{gear}") > 0]
    return all(abs(run.maybe(f"sliding_root{gear}") or 99) <= 3 for gear in GEARS) and all(
        run.need(f"dnf{gear}_mm") >= (run.maybe(f"dff{gear}_mm") or inf) for gear in externals
    )


def _repair(run: Run) -> Change:
    """The shifts that cure undercut and sliding, which no size does. They are the same for every module."""
    sized = run if run.is_stated("module_mm") else run.changed({"module_mm": 1.0})
    with suppress(Unknown):
        return {} if _meshes_well(sized) else next((c for c in _shapes(sized) if _meshes_well(sized.changed(c))), {})
    return {}


@alternatives(*_SHAPE, "gear.backlash", "gear.contact_ratio", "gear.method_range")
def other_shifts(run: Run) -> Iterator[Change]:
    return _shapes(run)


@alternatives(*_STRENGTH)
def stronger_material(run: Run) -> Iterator[Change]:
    if run.is_stated("face_width_mm") and run.maybe("force_t_n"):
        yield from stronger_steels(run, _repair(run))


@alternatives("gear.accuracy_for_speed", "gear.face_load", "gear.tip_clearance", "gear.scuffing")
def better_finish(run: Run) -> Iterator[Change]:
    if min(run.need(f"tip_clearance{gear}_mm") for gear in GEARS) < 0.1 * run.need("module_mm"):
        yield cleared("da_mm") | {"tip_alteration": "keep_clearance"}
    grade = min(run.need("coarsest_grade"), run.need("accuracy_grade"))
    yield {"accuracy_grade": grade}
    if run.need("helix_modification") == "none":
        yield {"accuracy_grade": grade, "helix_modification": "crowning"}
    yield {"accuracy_grade": max(grade - 1, 4)}


def _first_distance(run: Run, ratio: float) -> float:
    """From the contact stress, with usual factors and the widest usual face."""
    allowed_mpa = 0.9 * min(run.need(f"sigma_hlim{gear}_mpa") for gear in GEARS) / run.need("s_hmin")
    k_v = run.stated.get("k_v") or (1.15 if run.need("helix_angle_deg") else 1.2)
    k_hbeta = run.stated.get("k_hbeta") or run.need("first_k_hbeta")
    load_nmm = 1000 * run.need("torque_nm") * run.need("application_factor") * run.need("k_gamma") * k_v * k_hbeta
    width_share = 2 * run.need("max_width_ratio") / (ratio + 1)
    stress = 2.5 * run.need("z_e") * (0.88 if run.need("helix_angle_deg") else 0.95) / allowed_mpa
    return float((ratio + 1) * (load_nmm * stress**2 / (2 * width_share * ratio)) ** (1 / 3))


def _first_width(run: Run, module_mm: float, z1: int) -> float:
    usual_mm = round_width(max(4, 0.4 * run.need("max_width_ratio") * module_mm * z1))
    return run.stated.get("face_width_mm") or max(usual_mm, _least_width(run, module_mm))


def _pairs_at(run: Run, distance_mm: float, ratio: float) -> Iterator[Change]:
    """Teeth that fill the centre distance with a small positive shift, best without a common divisor."""
    is_hard = run.need("material_group1") in SURFACE_HARDENED
    span_mm = 2 * distance_mm * cos(radians(run.need("helix_angle_deg")))
    usual_mm = span_mm / ((ratio + 1) * _USUAL_TEETH["hard" if is_hard else "soft"])
    for module in [run.need("module_mm")] if run.is_stated("module_mm") else modules_from(max(1, 0.75 * usual_mm), 4):
        most = floor(span_mm / module + 1e-9)
        teeth = [
            (z1, total - z1)
            for total in (most, most - 1)
            for z1 in (floor(total / (ratio + 1)), ceil(total / (ratio + 1)))
        ]
        near = [(z1, z2) for z1, z2 in teeth if 14 <= z1 <= z2 and abs(z2 / z1 / ratio - 1) <= 0.03]
        for z1, z2 in sorted(near, key=lambda z: gcd(*z) > 1)[:1]:
            change: Change = {"z1": z1, "z2": z2, "module_mm": module, "centre_distance_mm": distance_mm}
            with suppress(Unknown):
                change["x1"] = _balanced_shift(run, change)
                yield from _widths(run, _fine_enough(run, change), _first_width(run, module, z1))


def _balanced_shift(run: Run, change: Change) -> float:
    """The shift of gear 1, to 0.05, at which both roots slide alike."""
    low, high = ceil(20 * max(0, run.changed(change).need("x_min1"))), 11
    while high - low > 1:
        trial = run.changed(change | {"x1": (middle := (low + high) // 2) / 20})
        slides_more = (trial.maybe("sliding_root1") or -99) < (trial.maybe("sliding_root2") or -99)
        low, high = (middle, high) if slides_more else (low, middle)
    return low / 20


@alternatives(*_STRENGTH, take=2)
def new_pair(run: Run) -> Iterator[Change]:
    """An external pair at a standard centre distance, for an element that has no teeth yet."""
    if not run.is_stated("z1") and not run.is_stated("z2"):
        ratio = run.need("wanted_ratio")
        least_mm = 0.9 * _first_distance(run, ratio)
        standard = [distance for distance in gears.centre_distances() if distance >= least_mm][:7]
        for distance in [run.need("centre_distance_mm")] if run.is_stated("centre_distance_mm") else standard:
            yield from _pairs_at(run, distance, ratio)


FAMILIES = [wider_face, larger_module, other_shifts, stronger_material, better_finish, new_pair]
