"""Inputs of a spline that cannot be true together."""

from mechnorm.calc.formula import Condition, given, stated
from mechnorm.calc.spline import is_ansi, is_involute, is_shifted
from mechnorm.rules.element import Refusal, refuse
from mechnorm.rules.elements._spline_strength import DUDLEY_INPUTS


def _only(what: str, is_other: Condition, *names: str) -> list[Refusal]:
    """A stated input is never ignored."""
    way_out = "Leave it out, or correct the rest."
    return [refuse(name, (stated(name), is_other), f"{name} is only for {what}. {way_out}") for name in names]


_OUT_OF_PLACE = [
    *_only(
        "the straight profile",
        lambda profile: profile != "straight",
        "width_mm",
        "chamfer_mm",
        "series",
        "fit_type",
        "relief_diameter_mm",
        "root_radius_mm",
    ),
    *_only("the serration profile", lambda profile: profile != "serration", "serration_class"),
    *_only(
        "the serration profile, and the involute one of DIN 5480 or STAS 6858",
        lambda family: family not in ("serration", "din5480", "stas6858"),
        "nominal_diameter_mm",
    ),
    *_only(
        "the involute profile",
        lambda profile: profile != "involute",
        *("standard", "module_mm", "pressure_angle_deg", "root", "mating_designation", "space_width_mm"),
        *("shaft_pin_mm", "hub_pin_mm", "span_teeth", "measured_over_pins_mm", "measured_between_pins_mm"),
    ),
    *_only("metric splines: ANSI B92.1 takes diametral_pitch_per_in", is_ansi, "module_mm"),
    *_only("ANSI B92.1", lambda family: family != "ansi_b921", "diametral_pitch_per_in", "tolerance_class"),
    *_only("DIN 5480", lambda family: family != "din5480", "shaft_process", "hub_process"),
    *_only("DIN 5480 and ISO 4156", lambda family: family not in ("din5480", "iso4156"), "shaft_class", "hub_class"),
    *_only("strength_method: dudley", lambda strength_method: strength_method != "dudley", *DUDLEY_INPUTS),
    *_only(
        "strength_method: roloff_matek", lambda strength_method: strength_method != "roloff_matek", "required_safety"
    ),
    *_only("a spline with flexible: true", lambda flexible: not flexible, "misalignment_rad", "revolutions"),
    *_only("a designation without tolerance classes", lambda has_written_fits: has_written_fits, "fit_type"),
    *_only(
        "hub_torque_entry: position", lambda hub_torque_entry: hub_torque_entry != "position", "hub_torque_position_mm"
    ),
    refuse(
        "strength_method",
        lambda strength_method, profile: strength_method != "mean_pressure" and profile != "involute",
        "the rating {strength_method} is only for the involute profile. Leave it and its inputs out.",
    ),
]

_IMPOSSIBLE = [
    refuse(
        "major_diameter_mm",
        lambda major_diameter_mm, minor_diameter_mm: not 0 < minor_diameter_mm < major_diameter_mm,
        "the minor diameter, {minor_diameter_mm}, must lie between 0 and the major diameter, {major_diameter_mm}. "
        "Check the size.",
    ),
    refuse(
        "chamfer_mm",
        lambda bearing_height_mm, major_diameter_mm, minor_diameter_mm: (
            bearing_height_mm < 1e-9 and major_diameter_mm > minor_diameter_mm
        ),
        "chamfers of {chamfer_mm} leave no bearing height. Check the chamfer and the diameters.",
    ),
    refuse(
        "shaft_bore_mm",
        lambda shaft_bore_mm, shaft_root_diameter_mm: shaft_bore_mm >= shaft_root_diameter_mm > 0,
        "a bore of {shaft_bore_mm} leaves no wall under the root diameter, {shaft_root_diameter_mm}. Make it smaller.",
    ),
    refuse(
        "hub_outer_diameter_mm",
        (
            stated("hub_outer_diameter_mm"),
            lambda hub_outer_diameter_mm, hub_root_diameter_mm: hub_outer_diameter_mm <= hub_root_diameter_mm,
        ),
        "a hub of {hub_outer_diameter_mm} has no wall over its root diameter, {hub_root_diameter_mm}. Make it larger.",
    ),
    refuse(
        "effective_length_mm",
        (stated("effective_length_mm"), lambda effective_length_mm, length_mm: effective_length_mm > length_mm),
        "effective_length_mm, {effective_length_mm}, is above the length, {length_mm}. Make it smaller.",
    ),
    refuse(
        "centring",
        lambda family, centring: family in ("serration", "iso4156") and centring != "flank",
        "this spline is centred on its flanks only, not on the {centring} diameter. Leave centring out.",
    ),
    refuse(
        "centring",
        (is_ansi, lambda centring, root: centring == "minor" or (centring == "major" and root != "flat")),
        "ANSI B92.1 has a side fit, and with a flat root a major diameter fit. Correct the centring.",
    ),
    refuse(
        "teeth",
        (is_involute, given("teeth"), lambda teeth: teeth < 6),
        "an involute spline has at least 6 teeth, not {teeth}. Check the size.",
    ),
    refuse(
        "span_teeth",
        (stated("span_teeth"), lambda span_teeth, teeth: span_teeth >= teeth),
        "a span cannot cover {span_teeth} of {teeth} teeth. Leave span_teeth out.",
    ),
    refuse(
        "pressure_angle_deg",
        (is_involute, lambda pressure_angle_deg: pressure_angle_deg not in (30, 37.5, 45)),
        "no spline standard has a pressure angle of {pressure_angle_deg}. Give 30, 37.5 or 45.",
    ),
    refuse(
        "root",
        (is_involute, lambda pressure_angle_deg, root: pressure_angle_deg in (37.5, 45) and root == "flat"),
        "a pressure angle of {pressure_angle_deg} goes with a fillet root only. Correct the root.",
    ),
    refuse(
        "standard",
        (is_shifted, lambda pressure_angle_deg, root: (pressure_angle_deg, root) != (30, "flat")),
        "{standard} has a pressure angle of 30° and a flat root only. Leave both out, or give another standard.",
    ),
    refuse(
        "gaps_um",
        lambda gaps_um, carrying_teeth: len(gaps_um) != carrying_teeth,
        "gaps_um must have one gap for each of the {carrying_teeth} teeth. Complete it, or give pitch_spread_um.",
    ),
    refuse(
        "hub_torque_position_mm",
        lambda hub_torque_position_mm, length_mm: hub_torque_position_mm > length_mm,
        "{hub_torque_position_mm} lies beyond the length, {length_mm}. Measure it from the shaft's free end.",
    ),
    refuse(
        "relief_diameter_mm",
        (
            stated("relief_diameter_mm"),
            lambda relief_diameter_mm, width_mm, minor_diameter_mm: (
                not width_mm < relief_diameter_mm < minor_diameter_mm
            ),
        ),
        "the relief diameter, {relief_diameter_mm}, must lie between the width and the minor diameter. Check it.",
    ),
]

REFUSALS = [*_OUT_OF_PLACE, *_IMPOSSIBLE]
