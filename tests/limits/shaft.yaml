# A plain, polished 30 mm shaft has W = 2650.7 mm³ and K2 = 0.9074. It yields at 1.2 * 240 MPa and tires at 0.9074 * 200 MPa.
- rule: shaft.static_safety
  type: shaft_section
  inputs: &plain {steel_group: structural, ref_tensile_mpa: 400, ref_yield_mpa: 240, notch: none, diameter_mm: 30, rz_um: 1, bending_amplitude_nm: 100}
  inside: {bending_max_nm: 636}
  outside: {bending_max_nm: 637}
- {rule: shaft.fatigue_safety, type: shaft_section, inputs: *plain, inside: {bending_amplitude_nm: 400.5}, outside: {bending_amplitude_nm: 401.5}}
# 100 000 cycles gain 10^(1/5) = 1.585
- {rule: shaft.fatigue_safety, type: shaft_section, inputs: {<<: *plain, cycles: 100000}, inside: {bending_amplitude_nm: 635}, outside: {bending_amplitude_nm: 636}}
- {rule: shaft.safety_margin, type: shaft_section, inputs: *plain, inside: {bending_amplitude_nm: 320}, outside: {bending_amplitude_nm: 321}, status: warn}
# In pure torsion the principal stress is the shear stress: 600 / 1.2 * 5301.4 mm³
- rule: shaft.crack_safety
  type: shaft_section
  inputs: {<<: *plain, bending_amplitude_nm: 0, hard_surface: true, layer_tensile_mpa: 600}
  inside: {torque_mean_nm: 2650}
  outside: {torque_mean_nm: 2651}
- {rule: shaft.bending_amplitude, type: shaft_section, inputs: {<<: *plain, bending_mean_nm: 100}, inside: {}, outside: {bending_amplitude_nm: null}, status: warn}
- {rule: shaft.geometry, type: shaft_section, inputs: *plain, inside: {bore_mm: 29}, outside: {bore_mm: 30}}
- {rule: shaft.geometry, type: shaft_section, inputs: {<<: *plain, notch: shoulder, radius_mm: 1}, inside: {outer_diameter_mm: 31}, outside: {outer_diameter_mm: 30}}
- {rule: shaft.method_range, type: shaft_section, inputs: {<<: *plain, notch: shoulder, outer_diameter_mm: 50}, inside: {radius_mm: 0.3}, outside: {radius_mm: 0.29}, status: warn}
- {rule: shaft.method_range, type: shaft_section, inputs: {<<: *plain, notch: cross_hole}, inside: {radius_mm: 4.5}, outside: {radius_mm: 4.6}, status: warn}
- {rule: shaft.method_range, type: shaft_section, inputs: {<<: *plain, notch: keyway}, inside: {}, outside: {ref_tensile_mpa: 399}, status: warn}
- {rule: shaft.method_range, type: shaft_section, inputs: *plain, inside: {temperature_c: 150}, outside: {temperature_c: 151}, status: warn}
- {rule: shaft.method_range, type: shaft_section, inputs: *plain, inside: {effective_diameter_mm: 30}, outside: {effective_diameter_mm: 29}, status: warn}

# 30 x 600 mm has E I = 8.35e9 N mm². A central newton tilts the ends by L² / (16 E I) = 2.695e-6 and bends it by L³ / (48 E I) = 5.389e-4 mm.
- rule: shaft.bearing_slope
  type: shaft
  inputs: &beam {segment_lengths_mm: [600], segment_diameters_mm: [30], load_positions_mm: [300], forces_y_n: [100], material: E295, rz_um: 6.3,
    bearing_b_type: deep_groove_ball, sections: [{position_mm: 300, notch: keyway}]}
  inside: {forces_y_n: [371]}
  outside: {forces_y_n: [1114]}
- {rule: shaft.bearing_slope, type: shaft, inputs: {<<: *beam, bearing_a_type: spherical_roller}, inside: {forces_y_n: [371]}, outside: {forces_y_n: [372]}, status: warn}
- {rule: shaft.deflection, type: shaft, inputs: *beam, inside: {forces_y_n: [371]}, outside: {forces_y_n: [372]}, status: warn}
- {rule: shaft.gear_deflection, type: shaft, inputs: {<<: *beam, load_modules_mm: [1]}, inside: {forces_y_n: [148]}, outside: {forces_y_n: [149]}, status: warn}
# Under a load at a quarter of the span the slope is a b (b - a) / (3 E I L) = 1.347e-6 a newton.
- {rule: shaft.gear_slope, type: shaft, inputs: {<<: *beam, load_positions_mm: [150], load_modules_mm: [3]}, inside: {forces_y_n: [371]}, outside: {forces_y_n: [372]}, status: warn}
- {rule: shaft.slenderness, type: shaft, inputs: {<<: *beam, load_positions_mm: [150], forces_y_n: [1000]}, inside: {bearing_b_mm: 300}, outside: {bearing_b_mm: 299}, status: warn}
# G Ip = 6.423e9 N mm², so 0.25°/m takes 28.03 N m.
# A fifth of π² E I / L² is 45 780 N.
- {rule: shaft.buckling, type: shaft, inputs: *beam, inside: {forces_x_n: [-45700]}, outside: {forces_x_n: [-45900]}, status: not_checked}
- rule: shaft.twist
  type: shaft
  inputs: {<<: *beam, timing_matters: true, load_positions_mm: [300, 600], forces_y_n: [100, 0]}
  inside: {load_torques_nm: [28, -28]}
  outside: {load_torques_nm: [28.1, -28.1]}
  status: warn
# 50 kg on 1855.5 N/mm whirl at 1839.6 rpm.
- rule: shaft.critical_speed
  type: shaft
  inputs: &rotor {<<: *beam, shaft_mass: false, masses: [{position_mm: 300, mass_kg: 50}]}
  inside: {speed_rpm: 1379}
  outside: {speed_rpm: 1380}
- {rule: shaft.critical_speed, type: shaft, inputs: *rotor, inside: {speed_rpm: 0}, outside: {speed_rpm: 2299}}
- {rule: shaft.critical_speed, type: shaft, inputs: *rotor, inside: {speed_rpm: 0}, outside: {speed_rpm: 2300}, status: warn}
- {rule: shaft.geometry, type: shaft, inputs: *beam, inside: {bearing_b_mm: 600}, outside: {bearing_b_mm: 601}}
- {rule: shaft.geometry, type: shaft, inputs: *beam, inside: {load_positions_mm: [600]}, outside: {load_positions_mm: [601]}}
- {rule: shaft.geometry, type: shaft, inputs: {<<: *beam, load_positions_mm: [300, 600], forces_y_n: [100, 0]}, inside: {load_torques_nm: [100, -99]}, outside: {load_torques_nm: [100, -98]}}
- rule: shaft.standard_end
  type: shaft
  inputs: {<<: *beam, shaft_end: right, segment_diameters_mm: [35, 30]}
  inside: {segment_lengths_mm: [520, 80]}
  outside: {segment_lengths_mm: [520, 79]}
  status: warn
# 0.2 * 470 MPa at mid-span takes 94 * 2650.7 / 150 = 1661 N.
- rule: shaft.sections
  type: shaft
  inputs: {<<: *beam, sections: [{position_mm: 20, notch: keyway}]}
  inside: {forces_y_n: [1660]}
  outside: {forces_y_n: [1662]}
  status: not_checked
- rule: shaft.two_notches
  type: shaft
  inputs: {<<: *beam, segment_lengths_mm: [310, 290], segment_diameters_mm: [30, 35]}
  inside: {}
  outside: {sections: [{position_mm: 310, notch: keyway}]}
  status: warn
