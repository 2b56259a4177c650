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
