"""A railway wheel on its axle, and a tyre on its centre."""

import operator
from collections.abc import Iterator
from math import ceil, floor

from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import Guard, formula, given, stated
from mechnorm.calc.wheelset import Standard, curve, loads, seat, tyre
from mechnorm.calc.wording import show
from mechnorm.kb import interference_fits
from mechnorm.kb.tables.interference_fits import Friction
from mechnorm.rules.element import Change, Element, Part, Refusal, alternatives, refuse
from mechnorm.rules.elements import interference_fit
from mechnorm.rules.elements._interference_fit_inputs import EXCLUSIVE, LISTS
from mechnorm.rules.elements._interference_fit_search import NO_INTERFERENCE, interferences, window_um
from mechnorm.rules.elements._wheelset_inputs import WheelsetInputs
from mechnorm.rules.graph import this_module
from mechnorm.rules.run import Run

_PRESSING = ("curve", "final_force_kn")
_TEST = ("test_force_kn", "test_hold_s", "test_movement_mm", "test_delay_h")
_TYRE = (
    *("tyre_bore_mm", "tyre_interference_min_um", "tyre_interference_max_um"),
    *("tyre_thickness_mm", "tyre_width_mm", "rim_width_mm", "centre_thickness_mm"),
)
_BAND_UM = 60  # what a workshop holds when it bores each wheel to its measured seat


@formula(fields=(), origin="table", when=(~stated("friction_slip", "lubrication"), seat.is_pressed))
def friction_row() -> Friction:
    return interference_fits.railway_friction()


@formula(origin="default")
def hub_temperature_limit_c() -> Cited[float]:
    """For a wheel that is heated as a whole."""
    row = interference_fits.joining_temperature("railway_wheel")
    return Cited(row.temperature_c, row.source, row.evidence)


@formula(when=stated("tyre_temperature_limit_c"))
def tyre_temperature_caution_c__own(tyre_temperature_limit_c: float) -> float:
    """A stated limit needs no margin."""
    return tyre_temperature_limit_c


@formula(origin="table", when=given(*_TYRE))
def tyre_temperature_caution_c() -> Cited[float]:
    """The stricter of the usual limits for heating a tyre."""
    row = interference_fits.joining_temperature("railway_tyre")
    return Cited(row.temperature_c, row.source, row.evidence)


@formula(when=given(*_PRESSING, *_TEST))
def is_mounted__recorded() -> bool:
    """There is a record of the pressing or of the test."""
    return True


@formula()
def is_mounted() -> bool:
    """With no record, it is a design."""
    return False


@formula(when=stated("torque_nm", "axial_force_n", "axle_load_kn"))
def slip_is_required__loaded() -> bool:
    """A load is stated."""
    return True


@formula()
def slip_is_required() -> bool:
    """No load is stated."""
    return False


@formula(origin="default")
def strength_is_required() -> bool:
    return False


@formula()
def label(standard: Standard, joint_diameter_mm: float) -> str:
    return f"{'UIC 813' if standard == 'uic813' else 'EN 13260'} wheel seat Ø{show(joint_diameter_mm)}"


@formula()
def contract_note() -> str:
    return (
        "Limits marked [recalled] are from memory, not read in the standard: state the contract's in their place. "
        "This supports an acceptance decision; it is not one."
    )


def _window_advice(run: Run) -> str:
    least, greatest = window_um(run)
    window = f"at least {show(least, 'µm')} and at most {show(greatest, 'µm')} of interference"
    way_out = " None does both: change the seat's size, the hub or the joining method." if least > greatest else ""
    return f"The standard, the loads, the strength and the press force ask for {window}.{way_out}"


_CURES = (
    *(f"wheelset.{rule}" for rule in ("interference_min", "interference_max", "predicted_force", "holding_force")),
    *(
        "wheelset.wheel_temperature",
        "wheelset.dynamic_torque",
        "interference_fit.slip",
        "interference_fit.hub_strength",
    ),
)


@alternatives(*_CURES, otherwise=_window_advice)
def standard_fits(run: Run) -> Iterator[Change]:
    if not run.need("is_mounted"):
        yield from interferences(run)


@alternatives(*_CURES)
def matched_bore(run: Run) -> Iterator[Change]:
    """A band in the middle of the window, then at its top, for wheels that are bored to their measured seats."""
    least, greatest = 5 * ceil(window_um(run)[0] / 5), 5 * floor(window_um(run)[1] / 5)
    if (band := min(_BAND_UM, greatest - least)) >= _BAND_UM / 3 and not run.need("is_mounted"):
        for lowest in (5 * round((least + greatest - band) / 10), greatest - band):
            yield NO_INTERFERENCE | {"interference_min_um": lowest, "interference_max_um": lowest + band}


def _ordered(lower: str, upper: str) -> Refusal:
    """`lower` must not be above `upper`."""
    message = f"{lower} is {{{lower}}}, above {upper}, {{{upper}}}. Correct one of them."
    return refuse(lower, Guard("test", (lower, upper), operator.gt), message)


ELEMENT = Element(
    type="wheelset",
    summary="A railway wheel seat or tyre: interference, press force, counter-pressure test and the measured press curve",
    inputs=WheelsetInputs,
    formulas=[this_module(), seat, loads, curve, tyre],
    parts=[
        Part(
            interference_fit.ELEMENT,
            skip=tuple(
                f"interference_fit.{rule}"
                for rule in ("interference", "joining_temperature", "roughness_given", "speed_elastic")
            ),
            when="slip_is_required or taper_ratio > 0 or stated(hub_outer_diameter_mm, slices, fit, hub_material, "
            "shaft_material, hub_yield_mpa, shaft_yield_mpa, radial_force_n, bending_moment_nm, design_mode, coolant)",
        )
    ],
    lists=LISTS,
    exclusive=[
        *EXCLUSIVE,
        ["speed_rpm", "vehicle_speed_km_h"],
        ["taper_ratio", ("seat_large_diameter_mm", "seat_small_diameter_mm")],
    ],
    refusals=[
        _ordered("interference_lower_um", "interference_upper_um"),
        _ordered("press_force_lower_kn", "press_force_upper_kn"),
        _ordered("tyre_interference_min_um", "tyre_interference_max_um"),
        _ordered("tyre_ratio_lower_permille", "tyre_ratio_upper_permille"),
        _ordered("seat_small_diameter_mm", "seat_large_diameter_mm"),
        _ordered("groove_start_mm", "groove_end_mm"),
        _ordered("rim_width_mm", "tyre_width_mm"),
        _ordered("joint_diameter_mm", "wheel_diameter_mm"),
        _ordered("joint_diameter_mm", "tyre_bore_mm"),
        refuse(
            "seat_large_diameter_mm",
            lambda seat_large_diameter_mm, seat_small_diameter_mm, joint_diameter_mm: (
                abs((seat_large_diameter_mm + seat_small_diameter_mm) / 2 / joint_diameter_mm - 1) > 0.01
            ),
            "the mean of the seat's two diameters is not joint_diameter_mm, {joint_diameter_mm}. Correct one of them.",
        ),
        refuse(
            "groove_end_mm",
            lambda groove_start_mm, groove_end_mm, length_mm: groove_end_mm - groove_start_mm > length_mm / 3,
            "a groove from {groove_start_mm} to {groove_end_mm} would hide a third of the curve. Give only the travel across it.",
        ),
        refuse(
            "final_force_kn",
            lambda final_force_kn, curve_end_force_kn, curve_noise_kn: (
                abs(final_force_kn - curve_end_force_kn) > curve_noise_kn
            ),
            "final_force_kn is {final_force_kn}, but the curve ends at {curve_end_force_kn}. Leave final_force_kn out.",
        ),
        refuse(
            "joining_method",
            (given(*_PRESSING), lambda joining_method: joining_method == "shrink"),
            "a shrunk wheel has no press curve and no final force. Give its counter-pressure test.",
        ),
    ],
    alternatives=[standard_fits, matched_bore],
    method="""
**These are safety parts, and most limits here are from memory.** Of EN 13260:2020 only the scope and clause 4.1.1 were
read; UIC 813 and UIC 812-4 were not. The force table for `uic813` is from Ponetchi 2008. A finding that rests on memory
says `recalled`, and each such limit is an input, so the contract's takes its place. A report supports an acceptance
decision; it is not one.

**A design** needs the seat's diameter and interference. With `hub_outer_diameter_mm` or `slices`, pressure, press force, slip
and stress come from [interference_fit](interference_fit.md), whose rules apply too: the wheel is its hub and the axle its
shaft. A wheel is no plain ring, so calibrate that diameter on real pressings. Suggestions lie inside the prescribed
interference, the window that loads and strength leave, and the press-force window. A seat flatter than 1:300 counts as a cylinder.

**A record** of a mounted wheel has a `curve`, a final force or a counter-pressure test. A pressed wheel needs its final
force, and a shrunk one its test. `curve: press.csv` reads a table beside the design: travel in mm, then force in kN, with no
header or headed `displacement_mm,force_kn`. The curve is judged on its samples alone. The force may fall at an oil groove, if it is
back 25 mm later, and a little in the last 25 mm. The limit lines of EN 13260 are not built in: give them as `envelope`.
Two warnings are our own practice: for a travel under load outside 0.8 to 1.25 seat lengths, and for more than half the
largest force in its first tenth.

**Wheel slip governs the torque of a powered axle.** On a 060 EA locomotive, steady traction gave at most 20.9 kN·m, but
torsional vibration during slip up to 326 kN·m. State `dynamic_torque_nm`.

**A tyre's** grip is an estimate for a plain disc centre; spoked and dished centres are softer. Check the new and the worn tyre.
Web stress and axle fatigue are not computed.

**Confirmed by** the press forces that Ponetchi 2008 computes for the LE 5100 locomotive. The curve rules are tested on synthetic
curves only.

**Errors in Ponetchi 2008, chapter 5.** The wheel's radius, 625 mm, was entered as its outer diameter; the example keeps it, to
meet the published forces. The speed was entered as 0.51 rpm for 509 rpm, and the limit speed of 44 rpm comes from a
faulty formula; the real loss is about 2 µm. The proposed seat needs up to 1564 kN (1563 here), above the 1431 kN of the thesis's own
table, and is shorter than that table allows.
""",
)
