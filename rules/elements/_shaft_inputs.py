"""The inputs of a shaft and of its sections."""

from typing import Literal

from mechnorm.calc.bearing.kinds import BearingType
from mechnorm.calc.material import SizeGroup
from mechnorm.calc.pin import LoadType
from mechnorm.calc.shaft.notch import Notch
from mechnorm.calc.shaft.safety import LoadCase
from mechnorm.calc.shaft.statics import Side
from mechnorm.rules.elements._bearing_inputs import inputs_like
from mechnorm.rules.inputs import Inputs, field

End = Literal["left", "right", "both"]


class SteelInputs(Inputs):
    material: str = field("Grade of the steel; `+QT` or `+N` adds the condition", example="42CrMo4+QT")
    condition: str = field("Heat treatment; that of the grade's reference strengths if not given")
    steel_group: SizeGroup = field("Sets how strength falls with size")
    ref_tensile_mpa: float = field("Tensile strength at the reference size of 16 mm, not the part's", ge=200, le=2500)
    ref_yield_mpa: float = field("Yield strength at the reference size of 16 mm, not the part's", gt=0, le=2500)
    effective_diameter_mm: float = field("Size at heat treatment: the largest diameter of the blank", gt=0)
    rz_um: float = field(
        "Roughness in the notch; not needed for a keyway, press fit or spline", gt=0, le=400, example=6.3
    )
    hard_surface: bool = field("A case-hardened, nitrided or induction-hardened layer", default=False)
    surface_factor: float = field("K_V, for a known and controlled surface treatment", ge=0.5, le=2.5, default=1)
    layer_tensile_mpa: float = field("Tensile strength of the hard layer", gt=0, le=5000)
    load_case: LoadCase = field("In an overload, 1: the mean stress stays; 2: it grows with the amplitude", default=2)
    required_safety: float = field("Least safety; 1.2 covers only the method's own error", ge=1, default=1.2)
    cycles: float = field("Load cycles, for a finite life", gt=0)
    temperature_c: float = field("Service temperature; the method holds from -40 to 150 °C", gt=-273.15, le=1500)


class NotchInputs(Inputs):
    notch: Notch = field("What weakens the shaft here", default="none", warns=True, example="shoulder")
    diameter_mm: float = field("The smaller one; at a keyway the full one, at a spline the root", gt=0, example=40)
    outer_diameter_mm: float = field("The larger one, at a shoulder or groove", gt=0, example=48)
    radius_mm: float = field("Of the fillet, the groove's bottom or the cross hole", gt=0, example=1.6)
    groove_width_mm: float = field("Of a ring groove", gt=0)
    keys: int = field("Number of keyways", ge=1, le=2, default=1)


class SectionLoads(Inputs):
    bore_mm: float = field("Of a hollow shaft", ge=0, default=0)
    axial_mean_n: float = field("Mean axial force; tension is positive")
    axial_amplitude_n: float = field("Its amplitude")
    axial_max_n: float = field("Its peak, if above mean plus amplitude")
    bending_mean_nm: float = field("Mean bending moment; 0 on a shaft that rotates against its load")
    bending_amplitude_nm: float = field("Its amplitude: on a rotating shaft, the whole moment", example=400)
    bending_max_nm: float = field("Its peak, if above mean plus amplitude")
    torque_mean_nm: float = field("Mean torque; half the torque of a drive that starts and stops", example=250)
    torque_amplitude_nm: float = field("Its amplitude: the other half, or all of a reversing torque", example=250)
    torque_max_nm: float = field("Its peak in starting or shock, if above mean plus amplitude")


class SectionInputs(SectionLoads, SteelInputs, NotchInputs):
    pass


class Segment(Inputs):
    length_mm: float = field("Its length", gt=0)
    diameter_mm: float = field("Its diameter", gt=0)
    bore_mm: float = field("Its bore, if hollow", ge=0)
    inertia_mm4: float = field("Second moment of area, if not that of the ring", gt=0)


class Placed(Inputs):
    position_mm: float = field("From the left end", ge=0)


class Load(Placed):
    force_y_n: float = field("Across the shaft")
    force_z_n: float = field("Across the shaft, at right angles to y")
    force_x_n: float = field("Along the shaft, positive to the right")
    offset_y_mm: float = field("Where the axial force acts, in y: the mesh point of a helical gear")
    offset_z_mm: float = field("Where the axial force acts, in z")
    torque_nm: float = field("Positive where it enters, negative where it leaves")
    module_mm: float = field("If the load is a gear: asks for the limits on its slope and deflection", ge=0)
    crowned: bool = field("The gear's teeth are crowned, so its slope is not limited")


class Mass(Placed):
    mass_kg: float = field("Of a gear, pulley or disc", ge=0)


_NOTCH = {name: name for name in NotchInputs.model_fields}
_SURFACE = {name: name for name in ("rz_um", "hard_surface", "surface_factor", "layer_tensile_mpa")}
_Notched = inputs_like("Notched", Placed, NotchInputs, _NOTCH, default=None, example=None)
Section = inputs_like("Section", _Notched, SteelInputs, _SURFACE, default=None, example=None)
_OfOneSection = inputs_like(
    "OfOneSection",
    Inputs,
    _Notched,
    {"position_mm": "position_mm"} | _NOTCH,
    calculator_only=True,
)


class BeamInputs(Inputs):
    segments: list[Segment] = field(
        "The steps, from left to right",
        columns={
            "segment_lengths_mm": "length_mm",
            "segment_diameters_mm": "diameter_mm",
            "segment_bores_mm": "bore_mm",
            "segment_inertias_mm4": "inertia_mm4",
        },
        example=[
            {"length_mm": 30, "diameter_mm": 40},
            {"length_mm": 140, "diameter_mm": 48},
            {"length_mm": 60, "diameter_mm": 40},
            {"length_mm": 80, "diameter_mm": 35},
        ],
    )
    bearing_a_mm: float = field("Position of the left bearing", ge=0, default=0, example=20)
    bearing_b_mm: float = field("Position of the right bearing; else the right end", ge=0, example=180)
    locating_bearing: Side = field("The one that takes the axial force", default="a")
    bearing_a_type: BearingType = field("Asks for the limit on its slope", example="deep_groove_ball")
    bearing_b_type: BearingType = field("Asks for the limit on its slope", example="deep_groove_ball")
    loads: list[Load] = field(
        "Forces and torques on the shaft. The torques sum to zero",
        columns={
            "load_positions_mm": "position_mm",
            **{f"forces_{axis}_n": f"force_{axis}_n" for axis in "xyz"},
            **{f"load_offsets_{axis}_mm": f"offset_{axis}_mm" for axis in "yz"},
            "load_torques_nm": "torque_nm",
            "load_modules_mm": "module_mm",
        },
        example=[
            {"position_mm": 90, "force_y_n": -1500, "force_z_n": 4000, "force_x_n": 1000, "offset_y_mm": 100}
            | {"torque_nm": 400},
            {"position_mm": 270, "torque_nm": -400},
        ],
    )
    sections: list[Section] = field(  # type: ignore[valid-type]
        "The notches whose strength is checked. Diameters and loads come from the shaft",
        example=[
            {"position_mm": 90, "notch": "keyway"},
            {"position_mm": 230, "notch": "shoulder", "radius_mm": 1},
            {"position_mm": 250, "notch": "keyway"},
        ],
    )
    load_type: LoadType = field("Of torque and axial force; `pulsating` starts and stops", default="pulsating")
    rotating: bool = field("Against its loads; false for a fixed axle, whose bending follows load_type", default=True)
    application_factor: float = field("Multiplies the loads for strength, not for the reactions", ge=1, default=1)
    peak_load_factor: float = field("A rare peak over the stated loads, as in starting", ge=1, default=1, example=2)
    speed_rpm: float = field("Asks for the check of the critical speed", ge=0, example=300)
    masses: list[Mass] = field(
        "Discs, for the critical speed only: their weight is no load",
        columns={"mass_positions_mm": "position_mm", "masses_kg": "mass_kg"},
        example=[{"position_mm": 90, "mass_kg": 9}],
    )
    shaft_mass: bool = field("The shaft's own mass counts in the critical speed", default=True)
    elastic_modulus_mpa: float = field("Young's modulus", gt=0, le=1e6, default=210000)
    density_kg_m3: float = field("Density", gt=0, le=25000, default=7850)
    timing_matters: bool = field("Asks for the limit on twist", default=False)
    shaft_end: End = field("Which end segments must be standard shaft ends")


class ShaftInputs(_OfOneSection, SteelInputs, BeamInputs):  # type: ignore[valid-type,misc]
    pass
