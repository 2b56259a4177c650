"""Splines by designation, and by what can be measured."""

import re
from typing import Any, get_args

from mechnorm.calc.errors import InputError
from mechnorm.calc.evidence import weakest
from mechnorm.calc.spline import Profile
from mechnorm.kb.splines import search
from mechnorm.kb.splines.designation import canonical
from mechnorm.lookups import number, text
from mechnorm.rules.assess import assess, distinct
from mechnorm.rules.inputs import typed
from mechnorm.rules.registry import element_type
from mechnorm.rules.rule import norms_of
from mechnorm.rules.run import Run

FEATURES = ("minor", "major", "width", "centring")
_OF_A_FIT = ("fit", "hub_min_mm", "hub_max_mm", "shaft_min_mm", "shaft_max_mm", "min_clearance_um", "max_clearance_um")
DIMENSIONS = {
    "joint": (
        *("profile", "part", "series", "centring", "teeth", "nominal_diameter_mm", "diametral_pitch_per_in"),
        *("module_mm", "pressure_angle_deg", "root", "tolerance_class", "minor_diameter_mm", "major_diameter_mm"),
        *("width_mm", "chamfer_mm", "pitch_diameter_mm", "base_diameter_mm", "profile_shift_mm", "tooth_thickness_mm"),
        *("pitch_mm", "bearing_height_mm", "mean_diameter_mm", "flank_area_mm2_per_mm", "symmetry_tolerance_mm"),
        *("total_tolerance_um", "deviation_allowance_um", "pitch_deviation_um", "profile_deviation_um"),
        *("helix_deviation_um", "runout_um", "backlash_min_mm", "backlash_max_mm"),
    ),
    "shaft": (
        *("shaft_class", "major_diameter_min_mm", "shaft_form_diameter_mm", "shaft_root_diameter_mm"),
        *("shaft_root_diameter_min_mm", "shaft_tooth_angle_deg", "thickness_effective_max_mm", "thickness_max_mm"),
        *("thickness_effective_min_mm", "thickness_min_mm", "shaft_pin_mm", "over_pins_mm", "over_pins_max_mm"),
        *("over_pins_min_mm", "span_teeth", "span_mm", "span_max_mm", "span_min_mm"),
    ),
    "hub": (
        *("hub_class", "minor_diameter_max_mm", "hub_form_diameter_mm", "hub_root_diameter_mm"),
        *("hub_root_diameter_max_mm", "space_max_mm", "space_effective_max_mm", "space_min_mm"),
        *("space_effective_min_mm", "hub_pin_mm", "between_pins_mm", "between_pins_max_mm", "between_pins_min_mm"),
    ),
    "fits": tuple(f"{feature}_{name}" for feature in FEATURES for name in _OF_A_FIT),
}
_STANDARDS = {
    "serration": "STAS 7346",
    "din5480": "DIN 5480",
    "iso4156": "ISO 4156",
    "ansi_b921": "ANSI B92.1",
    "stas6858": "STAS 6858",
}


class Spline(dict[str, Any]):
    """`designation`, `standard`, the dimensions under their quantity names, `source`, `evidence` and `notes`.

    Each is a key and an attribute. A dimension that this kind of spline lacks is absent.
    """

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(f"this spline has no {name}")
        return self[name]


def spline(
    designation: str,
    *,
    fit_type: str | None = None,
    shaft_pin_mm: float | str | None = None,
    hub_pin_mm: float | str | None = None,
) -> Spline:
    """Dimensions and limits: `spline("8x32x36")`, `spline("DIN 5480 W30x2x14x8f", shaft_pin_mm=4.5)`.

    `fit_type` chooses the fits that a straight-sided designation leaves open.
    """
    element = element_type("spline")
    own = {"fit_type": fit_type, "shaft_pin_mm": shaft_pin_mm, "hub_pin_mm": hub_pin_mm}
    run = element.start({"designation": text("designation", designation), **own})
    findings = assess(element, run, norms_of(element)).findings
    faults = [*map(str, distinct(run.errors))] or [found.message for found in findings if found.status == "fail"]
    if faults:
        raise InputError("\n".join(faults), name="designation", code=next((error.code for error in run.errors), None))
    dimensions = {
        name: value for names in DIMENSIONS.values() for name in names if (value := run.maybe(name)) is not None
    }
    notes = [found.message for found in findings if found.status == "warn" and found.rule != "assumed_default"]
    row = run.maybe("straight_row") or run.maybe("serration_row")
    return Spline(
        designation=canonical(run.need("callout")),
        standard=_standard(run),
        **{name: round(value, 9) if isinstance(value, float) else value for name, value in dimensions.items()},
        source=row.source
        if row
        else run.source("tooth_thickness_mm") or run.source("major_diameter_mm") or "the designation",
        evidence=row.evidence
        if row
        else weakest(run.level(name) for name in dimensions if not re.search("pin|span", name)),
        notes=[*notes, *_remarks(run)],
    )


def _standard(run: Run) -> str | None:
    if row := run.maybe("straight_row"):
        return str(row.standard)
    if run.need("family") == "straight":
        return None
    return str(run.maybe("named_standard") or _STANDARDS[run.need("family")])


def _remarks(run: Run) -> list[str]:
    remarks = [run.maybe(f"{name}_note") for name in ("reading", "teeth", "pin", "stas")]
    open_ones = (
        ("pressure_angle_deg", "root", "centring", "tolerance_class") if run.need("family") == "ansi_b921" else ()
    )
    if assumed := [f"{name} = {run.text(name)}" for name in open_ones if run.origin(name) == "default"]:
        remarks.append(f"Assumed: {', '.join(assumed)}.")
    if run.maybe("width_fit") and not run.need("has_written_fits"):
        fit_type = run.need("fit_type").replace("_", " ")
        remarks.append(f"The fits are those recommended for a {fit_type} joint [{run.evidence('width_fit')}].")
    return [remark for remark in remarks if remark]


def find_splines(
    diameter_mm: float | str | None = None, *, teeth: int | str | None = None, profile: str | None = None
) -> list[Spline]:
    """The standard sizes of a diameter. With `teeth`, it is the measured tip diameter, and the nearest come first."""
    if diameter_mm is None and teeth is None:
        raise InputError("Give a diameter, a number of teeth, or both.")
    diameter = None if diameter_mm is None else number("diameter_mm", diameter_mm)
    count = None if teeth is None else typed(number("teeth", teeth), int)
    profiles = get_args(Profile) if profile is None else (typed(profile, Profile),)
    return [spline(canonical(size.callout)) for size in search.matching(diameter, count, profiles)]
