# Pulsating, 600 MPa: 90 MPa of shear, so π * 8² * 30 * 90 / 4000 = 135.7 N m. A shaft of 400 MPa stands 100 MPa: 8 * 30² * 100 / 6000 = 120 N m.
- rule: pin.shear
  type: pin
  inputs: &cross {joint: cross, pin_diameter_mm: 8, shaft_diameter_mm: 30, hub_outer_diameter_mm: 50, torque_nm: 10, application_factor: 1,
    tensile_mpa: 600, shaft_tensile_mpa: 400, hub_tensile_mpa: 400}
  inside: {torque_nm: 135}
  outside: {torque_nm: 136}
- {rule: pin.shear, type: pin, inputs: {<<: *cross, pin_type: grooved, load_type: reversing}, inside: {torque_nm: 47.4}, outside: {torque_nm: 47.6}}
- {rule: pin.shear, type: pin, inputs: {<<: *cross, tensile_mpa: 2000}, inside: {torque_nm: 180}, outside: {torque_nm: 181}}
- {rule: pin.pressure, type: pin, inputs: *cross, inside: {torque_nm: 120}, outside: {torque_nm: 121}}
# A hub of 34 mm: 8 * (34² - 30²) * 100 / 4000 = 51.2 N m
- {rule: pin.pressure, type: pin, inputs: {<<: *cross, hub_outer_diameter_mm: 34}, inside: {torque_nm: 51}, outside: {torque_nm: 52}}
# 6 * 30 * 40 * 100 / 4000 = 180 N m
- {rule: pin.pressure, type: pin, inputs: &axial {<<: *cross, joint: axial, pin_diameter_mm: 6, length_mm: 40}, inside: {torque_nm: 180}, outside: {torque_nm: 181}}
# Two dowels on 100 mm: 90 MPa * 50.27 mm² * 2 = 9048 N, of which 100 N m take 2000 N; 100 MPa * 8 * 16 mm * 2 = 25 600 N
- {rule: pin.shear, type: pin, inputs: &dowel {<<: *cross, joint: dowel, pin_count: 2, pin_circle_mm: 100, length_mm: 30, torque_nm: 100}, inside: {force_n: 7047}, outside: {force_n: 7049}}
- {rule: pin.pressure, type: pin, inputs: *dowel, inside: {force_n: 23600}, outside: {force_n: 23610}}
- {rule: pin.geometry, type: pin, inputs: *cross, inside: {pin_diameter_mm: 15}, outside: {pin_diameter_mm: 15.1}}
- {rule: pin.geometry, type: pin, inputs: *cross, inside: {hub_outer_diameter_mm: 31}, outside: {hub_outer_diameter_mm: 30}}
- {rule: pin.geometry, type: pin, inputs: *dowel, inside: {pin_circle_mm: 8.1}, outside: {pin_circle_mm: 8}}
- {rule: pin.proportions, type: pin, inputs: *cross, inside: {pin_diameter_mm: 9}, outside: {pin_diameter_mm: 9.1}, status: warn}
- {rule: pin.proportions, type: pin, inputs: *cross, inside: {hub_outer_diameter_mm: 45}, outside: {hub_outer_diameter_mm: 44}, status: warn}
- {rule: pin.proportions, type: pin, inputs: {<<: *cross, hub_material: EN-GJL-250, hub_tensile_mpa: null}, inside: {hub_outer_diameter_mm: 75}, outside: {hub_outer_diameter_mm: 74}, status: warn}
- {rule: pin.proportions, type: pin, inputs: *axial, inside: {length_mm: 45}, outside: {length_mm: 46}, status: warn}
- {rule: pin.proportions, type: pin, inputs: *dowel, inside: {length_mm: 8}, outside: {length_mm: 7}, status: warn}
- {rule: pin.standard_size, type: pin, inputs: *cross, inside: {}, outside: {pin_diameter_mm: 7}, status: warn}
# 2 * 15.904 mm² * 60 mm * 0.68 * 600 MPa = 778.7 N m, over 1.15 = 677.1 N m; with 0.81 * 700 MPa, 1082.1 N m
- rule: pin.holds
  type: pin
  inputs: &shear {joint: shear, pin_diameter_mm: 4.5, pin_count: 2, pin_circle_mm: 120, tensile_mpa: 600, tensile_max_mpa: 700, torque_nm: 500,
    application_factor: 1, protected_torque_nm: 1300}
  inside: {torque_nm: 677}
  outside: {torque_nm: 678}
- {rule: pin.protects, type: pin, inputs: *shear, inside: {protected_torque_nm: 1083}, outside: {protected_torque_nm: 1082}}
# Notched: 1.1 in place of 0.81, so 1469.6 N m
- {rule: pin.protects, type: pin, inputs: {<<: *shear, pin_type: notched}, inside: {protected_torque_nm: 1470}, outside: {protected_torque_nm: 1469}}
