"""The inputs of a wheelset: those of an interference fit, with the wheel as hub and the axle as shaft, and its own."""

from typing import Any, Literal

from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.wheelset import BOTH, Standard
from mechnorm.calc.wheelset.seat import Lubricant, TestBasis, WheelType
from mechnorm.rules.elements._interference_fit_inputs import PRACTICE, InterferenceFitInputs, alpha
from mechnorm.rules.inputs import Inputs, field

_OWN: dict[str, Any] = {"source": OWN_PRACTICE, "evidence": "recalled"}
_TYRES: dict[str, Any] = {"source": "tyre practice, partly from memory", "evidence": "recalled"}


class CurvePoint(Inputs):
    displacement_mm: float = field("Travel from first contact", ge=0)
    force_kn: float = field("Press force there")


class EnvelopePoint(Inputs):
    displacement_mm: float = field("Travel from first contact", ge=0)
    lower_kn: float = field("Least force there")
    upper_kn: float = field("Greatest force there")


class WheelsetInputs(InterferenceFitInputs):
    joint_diameter_mm: float = field("Mean diameter of the wheel seat", gt=0, example=200)
    length_mm: float = field("Length of the fit", gt=0, example=180)
    hub_outer_diameter_mm: float = field(
        "Of a plain ring as stiff as the wheel; for force, slip and stress", gt=0, example=300
    )
    fit: str = field("ISO 286 fit, in place of the interferences")
    interference_min_um: float = field("Smallest interference on the drawing", example=280)
    interference_max_um: float = field("Largest interference on the drawing", example=340)
    torque_nm: float = field("Torque on one seat; else that of adhesion, from the running data", ge=0)
    axial_force_n: float = field(
        "Axial force on one seat; the lateral force in a curve, given an axle load", ge=0, default=0
    )
    hub_material: str = field("Grade of the wheel or centre. A chilled rim's strength is not used for the hub")
    hub_yield_mpa: float = field("Yield strength of the wheel's hub", gt=0, le=5000, example=380)
    shaft_material: str = field("Grade of the axle", example="EA1N")
    joining_method: Literal["press", "shrink"] = field("How the wheel is mounted", default="press")
    hub_temperature_limit_c: float = field("How hot the wheel may get; 250 °C if not given", gt=0, le=1000)

    standard: Standard = field("Whose limits apply", default="en13260")
    wheel_type: WheelType = field(
        "For the force window of `uic813`; `trailer_centre` has no tyre yet", default="powered", example="trailer"
    )
    lubricant: Lubricant = field("For the force window of `uic813`", default="tallow_oil")
    seat_large_diameter_mm: float = field("Of a conical seat", gt=0)
    seat_small_diameter_mm: float = field("Of a conical seat", gt=0)

    wheel_diameter_mm: float = field("At the tread: worn for the speed, new for the torque", gt=0, example=920)
    vehicle_speed_km_h: float = field("Highest speed", ge=0, example=160)
    axle_load_kn: float = field("Static load of the wheelset on the rails", gt=0, example=200)
    adhesion: float = field("Between wheel and rail, at starting", gt=0, le=1, default=0.33, **PRACTICE)
    guiding_wheelset: bool = field("It leads the vehicle through curves", default=True)
    dynamic_torque_nm: float = field("Peak torque of torsional vibration while the wheels slip", ge=0)

    curve: list[CurvePoint] = field(
        "The measured press curve, ending at the final position before the ram unloads",
        columns={"curve_displacement_mm": "displacement_mm", "curve_force_kn": "force_kn"},
    )
    final_force_kn: float = field("Measured final press force; else the curve's last point", ge=0)
    groove_start_mm: float = field("Travel at which the seat's edge reaches the oil groove", ge=0)
    groove_end_mm: float = field("Travel at which it has crossed it", gt=0)
    envelope: list[EnvelopePoint] = field(
        "The specification's limit lines round the curve",
        columns={
            "envelope_displacement_mm": "displacement_mm",
            "envelope_lower_kn": "lower_kn",
            "envelope_upper_kn": "upper_kn",
        },
    )
    test_force_kn: float = field("Force reached in the counter-pressure test", ge=0)
    test_hold_s: float = field("How long it was held", ge=0)
    test_movement_mm: float = field("How far the wheel moved", ge=0)
    test_delay_h: float = field("Time from mounting to the test", ge=0)
    test_basis: TestBasis = field("What sets the test force; `upper` is 1.2 times the greatest press force")

    tyre_bore_mm: float = field("Diameter of the tyre's seat", gt=0)
    tyre_interference_min_um: float = field("Smallest interference of the tyre", ge=0)
    tyre_interference_max_um: float = field("Largest interference of the tyre", ge=0)
    tyre_thickness_mm: float = field("Radial; check the fully worn tyre too", gt=0)
    tyre_width_mm: float = field("Width of the tyre", gt=0)
    rim_width_mm: float = field("Width of the tyre's seat", gt=0)
    centre_thickness_mm: float = field("Of the centre, taken as a plain disc", gt=0)
    tyre_elastic_modulus_mpa: float = field("Of tyre and centre", ge=1000, le=1e6, default=210000)
    tyre_alpha_per_k: float = alpha("Thermal expansion of the tyre", default=11.5e-6)
    tyre_friction: float = field("Between tyre and centre", ge=0.02, le=0.6, default=0.14)

    interference_lower_um: float = field("The contract's least interference", gt=0)
    interference_upper_um: float = field("The contract's greatest interference", gt=0)
    resistance_force_kn: float = field("The designer's resistance force F; else 4 kN for each mm of the seat", gt=0)
    press_force_lower_kn: float = field("The contract's least final force", gt=0)
    press_force_upper_kn: float = field("The contract's greatest final force", gt=0)
    curve_noise_kn: float = field("A force or a fall this small is noise", ge=0, le=50, default=10, **_OWN)
    curve_start_limit_mm: float = field(
        "The contract's latest start of the force; else 30 mm, or 20 for `uic813`", gt=0
    )
    curve_zone_mm: float = field(
        "Length of the end zone, and of the recovery after a groove", ge=0, le=50, default=25, **BOTH
    )
    end_drop_limit_kn: float = field("The contract's largest fall in the end zone", ge=0, default=50, **BOTH)
    mid_force_ratio_limit: float = field(
        "Least share of the final force at half the travel", ge=0, le=1, default=0.2, **_OWN
    )
    test_force_required_kn: float = field("The contract's test force", gt=0)
    test_hold_required_s: float = field("The contract's time under the test force", ge=0, default=30, **BOTH)
    test_delay_required_h: float = field(
        "The contract's wait before the test; else 48 h if pressed, none if shrunk", ge=0
    )
    tyre_ratio_lower_permille: float = field("The contract's least tyre interference", gt=0, default=1.0, **_TYRES)
    tyre_ratio_upper_permille: float = field("The contract's greatest tyre interference", gt=0, default=1.6, **_TYRES)
    tyre_temperature_limit_c: float = field("The contract's limit for heating the tyre", gt=0, default=300, **_TYRES)
