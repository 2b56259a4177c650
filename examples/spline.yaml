name: Splined joints
elements:
  - id: output_coupling
    type: spline
    designation: ISO 14 - 8x32x38
    length_mm: 48
    torque_nm: 400
    allowable_shear_mpa: 90
  - id: sliding_gear
    type: spline
    designation: d-8x36H7/f7x42H12/a11x7D9/h9
    length_mm: 50
    torque_nm: 400
    mounting: sliding_unloaded
    hardened: true
    allowable_shear_mpa: 90
  - id: steering_lever
    type: spline
    designation: DIN 5481 26x30
    serration_class: R
    length_mm: 30
    torque_nm: 250
    reversing: true
    allowable_shear_mpa: 120
  - id: motor_shaft
    type: spline
    designation: DIN 5480 - W 40x2x18x8f
    mating_designation: DIN 5480 - N 40x2x18x9H
    length_mm: 36
    torque_nm: 600
    allowable_shear_mpa: 120
    hub_material: C45+QT
    shaft_material: 42CrMo4+QT
    strength_method: roloff_matek
  - id: pump_drive
    type: spline
    designation: SAE B 13T
    length_mm: 24
    torque_nm: 120
    hardened: true
    allowable_shear_mpa: 170
    strength_method: dudley
    steel_class: case_hardened
    load_type: light_shock
    torque_cycles: 100000
    hub_outer_diameter_mm: 40
    speed_rpm: 2500
  - id: cardan_hub
    type: spline
    designation: b-8x32x38
    length_mm: 40
    torque_nm: 400
    allowable_shear_mpa: 90
    distribution_model: numerical
    hub_torque_entry: opposite_end
    hub_outer_diameter_mm: 50
    gaps_um: [0, 1, 3, 4, 3, 2, 1, 1]
    radial_force_n: 2000
    yield_mpa: 550
