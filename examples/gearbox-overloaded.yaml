name: Conveyor gearbox, output shaft
metadata: {part: GB-200, revision: B}
parameters:
  torque_nm: 1500
elements:
  - id: output_spline
    type: spline
    designation: 8x32x38
    length_mm: 48
    torque_nm: =torque_nm
    mounting: fixed
    duty: medium
    hardened: false
  - id: wheel_seat
    type: interference_fit
    joint_diameter_mm: 50
    length_mm: 50
    hub_outer_diameter_mm: 100
    fit: H7/u6
    torque_nm: =torque_nm
    hub_material: 42CrMo4+QT
    shaft_material: C45
    hub_rz_um: 6.3
    shaft_rz_um: 4
    joining_method: shrink
  - id: bearing_a
    type: rolling_bearing
    designation: SKF 6208
    radial_force_n: =8 * torque_nm
    speed_rpm: 300
    required_life_h: 20000
