# The output side of a gearbox whose conveyor has jammed. Each part fails, and gets one that passes.
name: Overloaded output shaft
parameters:
  torque_nm: 1300
elements:
  - id: output_spline
    type: spline
    designation: 8x32x38
    length_mm: 48
    torque_nm: =torque_nm
    allowable_shear_mpa: 250
    mounting: fixed
    duty: medium
    hardened: false
  - id: wheel_seat
    type: interference_fit
    joint_diameter_mm: 50
    length_mm: 60
    hub_outer_diameter_mm: 100
    fit: H7/s6
    torque_nm: =torque_nm
    hub_material: 42CrMo4+QT
    shaft_material: 42CrMo4+QT
    hub_rz_um: 4
    shaft_rz_um: 4
    joining_method: shrink
  - id: bearing_a
    type: rolling_bearing
    designation: SKF 6208
    radial_force_n: =torque_nm / 0.2
    speed_rpm: 300
    required_life_h: 20000
