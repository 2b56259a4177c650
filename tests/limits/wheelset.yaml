# A seat of 200 mm: 200 to 360 µm if pressed, 180 to 300 µm if shrunk; F = 800 kN, and a window of 680 to 1160 kN.
- rule: wheelset.interference_min
  type: wheelset
  inputs: &seat {joint_diameter_mm: 200, length_mm: 180, interference_min_um: 250, interference_max_um: 290}
  inside: {interference_min_um: 200}
  outside: {interference_min_um: 199}
- {rule: wheelset.interference_min, type: wheelset, inputs: &shrunk {<<: *seat, joining_method: shrink}, inside: {interference_min_um: 180}, outside: {interference_min_um: 179}}
- {rule: wheelset.interference_min, type: wheelset, inputs: &uic {<<: *seat, standard: uic813}, inside: {interference_min_um: 200}, outside: {interference_min_um: 150}, status: warn}
- {rule: wheelset.interference_min, type: wheelset, inputs: *uic, inside: {}, outside: {interference_min_um: 149}}
- {rule: wheelset.interference_min, type: wheelset, inputs: *uic, inside: {interference_lower_um: 250}, outside: {interference_lower_um: 251}}
- {rule: wheelset.interference_max, type: wheelset, inputs: *seat, inside: {interference_max_um: 360}, outside: {interference_max_um: 361}}
- {rule: wheelset.interference_max, type: wheelset, inputs: *shrunk, inside: {interference_max_um: 300}, outside: {interference_max_um: 301}}
- {rule: wheelset.interference_max, type: wheelset, inputs: *uic, inside: {interference_max_um: 360}, outside: {interference_max_um: 361}, status: warn}
- {rule: wheelset.diameter_range, type: wheelset, inputs: *seat, inside: {joint_diameter_mm: 100}, outside: {joint_diameter_mm: 99}, status: warn}
- {rule: wheelset.length_ratio, type: wheelset, inputs: *seat, inside: {length_mm: 160}, outside: {length_mm: 159}, status: warn}
- {rule: wheelset.length_ratio, type: wheelset, inputs: *seat, inside: {length_mm: 220}, outside: {length_mm: 221}, status: warn}
# In a 400 mm ring each µm makes 0.39375 MPa, and so 4.0079 kN at a friction of 0.09: 1160 kN at 289.4 µm, 680 kN at
# 169.7 µm, 800 kN at 199.6 µm, and 100.2 kN m at 250 µm.
- {rule: wheelset.predicted_force, type: wheelset, inputs: &ring {<<: *seat, hub_outer_diameter_mm: 400, hub_rz_um: 0, shaft_rz_um: 0}, inside: {interference_max_um: 289}, outside: {}, status: warn}
- {rule: wheelset.predicted_force, type: wheelset, inputs: {<<: *ring, interference_max_um: 280}, inside: {interference_min_um: 170}, outside: {interference_min_um: 169}, status: warn}
- {rule: wheelset.holding_force, type: wheelset, inputs: *ring, inside: {interference_min_um: 200}, outside: {interference_min_um: 199}, status: warn}
- {rule: wheelset.dynamic_torque, type: wheelset, inputs: *ring, inside: {dynamic_torque_nm: 100100}, outside: {dynamic_torque_nm: 100300}}
- {rule: wheelset.dynamic_torque, type: wheelset, inputs: *ring, inside: {dynamic_torque_nm: 1000}, outside: {}, status: not_checked}
# 230 K * 11e-6 * 200 mm = 506 µm, less 200 µm of play
- {rule: wheelset.wheel_temperature, type: wheelset, inputs: *shrunk, inside: {interference_max_um: 306}, outside: {interference_max_um: 307}}
- {rule: wheelset.final_force, type: wheelset, inputs: *seat, inside: {final_force_kn: 680}, outside: {final_force_kn: 679}}
- {rule: wheelset.final_force, type: wheelset, inputs: *seat, inside: {final_force_kn: 1160}, outside: {final_force_kn: 1161}}
- {rule: wheelset.final_force, type: wheelset, inputs: {<<: *uic, wheel_type: trailer_centre, lubricant: mos2}, inside: {final_force_kn: 900}, outside: {final_force_kn: 901}}
- rule: wheelset.peak_force
  type: wheelset
  inputs: &curve {joint_diameter_mm: 200, length_mm: 180, curve_displacement_mm: [0, 20, 90, 130, 160, 180], curve_force_kn: [0, 100, 450, 650, 800, 900]}
  inside: {curve_force_kn: [0, 100, 450, 650, 1160, 1140]}
  outside: {curve_force_kn: [0, 100, 450, 650, 1161, 1140]}
- {rule: wheelset.curve_start, type: wheelset, inputs: *curve, inside: {curve_displacement_mm: [0, 30, 90, 130, 160, 180]}, outside: {curve_displacement_mm: [0, 31, 90, 130, 160, 180]}}
- {rule: wheelset.curve_start, type: wheelset, inputs: {<<: *curve, standard: uic813}, inside: {}, outside: {curve_displacement_mm: [0, 21, 90, 130, 160, 180]}}
- {rule: wheelset.curve_monotonic, type: wheelset, inputs: *curve, inside: {curve_force_kn: [0, 100, 450, 440, 800, 900]}, outside: {curve_force_kn: [0, 100, 450, 439, 800, 900]}}
- {rule: wheelset.curve_monotonic, type: wheelset, inputs: {<<: *curve, groove_start_mm: 95, curve_force_kn: [0, 100, 450, 400, 800, 900]}, inside: {groove_end_mm: 106}, outside: {groove_end_mm: 105}}
- {rule: wheelset.curve_rise, type: wheelset, inputs: *curve, inside: {curve_force_kn: [0, 100, 180, 650, 800, 900]}, outside: {curve_force_kn: [0, 100, 179, 650, 800, 900]}}
- {rule: wheelset.curve_end_drop, type: wheelset, inputs: *curve, inside: {curve_force_kn: [0, 100, 450, 650, 950, 900]}, outside: {curve_force_kn: [0, 100, 450, 650, 951, 900]}}
- {rule: wheelset.curve_travel, type: wheelset, inputs: *curve, inside: {length_mm: 200}, outside: {length_mm: 201}, status: warn}
- {rule: wheelset.curve_travel, type: wheelset, inputs: *curve, inside: {length_mm: 128}, outside: {length_mm: 127}, status: warn}
- {rule: wheelset.curve_early_force, type: wheelset, inputs: *curve, inside: {curve_force_kn: [0, 450, 500, 650, 800, 900]}, outside: {curve_force_kn: [0, 451, 500, 650, 800, 900]}, status: warn}
- {rule: wheelset.curve_early_force, type: wheelset, inputs: *curve, inside: {}, outside: {curve_force_kn: [900, 900, 900, 900, 900, 900]}, status: warn}
- {rule: wheelset.curve_envelope, type: wheelset, inputs: &lines {<<: *curve, envelope_displacement_mm: [0, 180], envelope_lower_kn: [0, 680], envelope_upper_kn: [50, 1160]}, inside: {envelope_lower_kn: [0, 900]}, outside: {envelope_lower_kn: [0, 901]}}
- {rule: wheelset.curve_envelope, type: wheelset, inputs: *lines, inside: {envelope_upper_kn: [0, 900]}, outside: {envelope_upper_kn: [0, 899]}}
- {rule: wheelset.curve_envelope, type: wheelset, inputs: *lines, inside: {}, outside: {envelope_displacement_mm: [0, 170]}, status: not_checked}
- {rule: wheelset.counter_pressure, type: wheelset, inputs: &test {<<: *seat, final_force_kn: 900, test_force_kn: 800, test_hold_s: 30, test_movement_mm: 0, test_delay_h: 48}, inside: {}, outside: {test_force_kn: 799}}
- {rule: wheelset.counter_pressure, type: wheelset, inputs: *test, inside: {}, outside: {test_hold_s: 29}}
- {rule: wheelset.counter_pressure, type: wheelset, inputs: *test, inside: {}, outside: {test_movement_mm: 0.01}}
- {rule: wheelset.counter_pressure, type: wheelset, inputs: *test, inside: {}, outside: {test_delay_h: 47}}
- {rule: wheelset.counter_pressure, type: wheelset, inputs: *test, inside: {}, outside: {test_movement_mm: null}, status: not_checked}
- {rule: wheelset.counter_pressure, type: wheelset, inputs: {<<: *test, standard: uic813}, inside: {test_force_kn: 900}, outside: {test_force_kn: 899}}
# A tyre of 1000 mm grows 11.5 µm a kelvin and needs 500 µm of play: 2145 µm at 250 °C, 2720 µm at 300 °C.
- {rule: wheelset.tyre_interference, type: wheelset, inputs: &tyre {<<: *seat, tyre_bore_mm: 1000, tyre_interference_min_um: 1000, tyre_interference_max_um: 1600}, inside: {}, outside: {tyre_interference_min_um: 999}}
- {rule: wheelset.tyre_interference, type: wheelset, inputs: *tyre, inside: {}, outside: {tyre_interference_max_um: 1601}}
- {rule: wheelset.tyre_temperature, type: wheelset, inputs: *tyre, inside: {tyre_interference_max_um: 2144}, outside: {tyre_interference_max_um: 2146}, status: warn}
- {rule: wheelset.tyre_temperature, type: wheelset, inputs: *tyre, inside: {}, outside: {tyre_interference_max_um: 2721}}
# c = 10.824 + 2.8, so 15.414 MPa and 338.98 kN m; over 1.5, 225.98 kN m
- {rule: wheelset.tyre_slip, type: wheelset, inputs: {<<: *tyre, tyre_thickness_mm: 50, tyre_width_mm: 100, rim_width_mm: 100, centre_thickness_mm: 25}, inside: {torque_nm: 225900}, outside: {torque_nm: 226100}}
