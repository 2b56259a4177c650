# C/P = 10 gives 1000 million revolutions: 16 666.7 h at 1000 rpm, 20 000 h at 833.3 rpm, 3000 h at 5555.6 rpm
- {rule: rolling_bearing.life, type: rolling_bearing, inputs: &ball {bearing_type: deep_groove_ball, bore_mm: 40, outer_diameter_mm: 80, c_n: 20000, c0_n: 12000, radial_force_n: 2000, speed_rpm: 1000}, inside: {required_life_h: 16666}, outside: {required_life_h: 16667}}
- {rule: rolling_bearing.life, type: rolling_bearing, inputs: {<<: *ball, machine_class: one_shift_full_load}, inside: {speed_rpm: 833}, outside: {speed_rpm: 834}, status: warn}
- {rule: rolling_bearing.life, type: rolling_bearing, inputs: {<<: *ball, machine_class: one_shift_full_load}, inside: {speed_rpm: 833}, outside: {speed_rpm: 1667}}
- {rule: rolling_bearing.short_life, type: rolling_bearing, inputs: {<<: *ball}, inside: {speed_rpm: 5555}, outside: {speed_rpm: 5556}, status: warn}
- {rule: rolling_bearing.basic_life, type: rolling_bearing, inputs: {<<: *ball, a_iso: 2}, inside: {required_life_h: 16666}, outside: {required_life_h: 16667}, status: warn}
# C/P = 2 gives 8 million revolutions: 300 h at 444.4 rpm
- {rule: rolling_bearing.short_life, type: rolling_bearing, inputs: {<<: *ball, radial_force_n: 10000}, inside: {speed_rpm: 44}, outside: {speed_rpm: 445}}
- {rule: rolling_bearing.life_validity, type: rolling_bearing, inputs: {<<: *ball, speed_rpm: 20}, inside: {radial_force_n: 10000}, outside: {radial_force_n: 10001}, status: warn}
- {rule: rolling_bearing.life_validity, type: rolling_bearing, inputs: {<<: *ball, speed_rpm: 20, c0_n: 9000, duty: undemanding}, inside: {radial_force_n: 9000}, outside: {radial_force_n: 9001}, status: warn}
- {rule: rolling_bearing.static_safety, type: rolling_bearing, inputs: {<<: *ball}, inside: {static_radial_force_n: 12000}, outside: {static_radial_force_n: 12001}}
- {rule: rolling_bearing.static_safety, type: rolling_bearing, inputs: {<<: *ball, bearing_type: cylindrical_roller, duty: shock}, inside: {static_radial_force_n: 4000}, outside: {static_radial_force_n: 4001}}
- {rule: rolling_bearing.static_safety, type: rolling_bearing, inputs: {<<: *ball, motion: stationary, speed_rpm: 0}, inside: {radial_force_n: 24000}, outside: {radial_force_n: 24001}}
- {rule: rolling_bearing.static_safety, type: rolling_bearing, inputs: {<<: *ball, bearing_type: needle_roller, drawn_cup: true}, inside: {static_radial_force_n: 4000}, outside: {static_radial_force_n: 4001}}
- {rule: rolling_bearing.axial_capacity, type: rolling_bearing, inputs: {<<: *ball, series: 62}, inside: {static_axial_force_n: 6000}, outside: {static_axial_force_n: 6001}}
- {rule: rolling_bearing.axial_capacity, type: rolling_bearing, inputs: {<<: *ball, series: 60}, inside: {static_axial_force_n: 3000}, outside: {static_axial_force_n: 3001}}
- {rule: rolling_bearing.axial_capacity, type: rolling_bearing, inputs: {<<: *ball, bore_mm: 12}, inside: {static_axial_force_n: 3000}, outside: {static_axial_force_n: 3001}}
- {rule: rolling_bearing.axial_capacity, type: rolling_bearing, inputs: {<<: *ball, series: 62, arrangement: pair}, inside: {static_axial_force_n: 6000}, outside: {static_axial_force_n: 6001}}
- {rule: rolling_bearing.load_direction, type: rolling_bearing, inputs: {radial_force_n: 5000, axial_force_n: 1}, inside: {designation: NJ 208}, outside: {designation: NU 208}}
- {rule: rolling_bearing.load_direction, type: rolling_bearing, inputs: {designation: NA 4908, radial_force_n: 5000}, inside: {axial_force_n: 0}, outside: {axial_force_n: 1}}
- {rule: rolling_bearing.load_direction, type: rolling_bearing, inputs: {designation: 51208, axial_force_n: 5000}, inside: {radial_force_n: 0}, outside: {radial_force_n: 1}}
- {rule: rolling_bearing.axial_ratio, type: rolling_bearing, inputs: {designation: NJ 208, radial_force_n: 5000}, inside: {axial_force_n: 2000}, outside: {axial_force_n: 2001}, status: warn}
- {rule: rolling_bearing.axial_ratio, type: rolling_bearing, inputs: {designation: NJ 208, radial_force_n: 5000}, inside: {axial_force_n: 2000}, outside: {axial_force_n: 2501}}
- {rule: rolling_bearing.thrust_radial_ratio, type: rolling_bearing, inputs: {bearing_type: spherical_roller_thrust, c0_n: 2500000, axial_force_n: 100000}, inside: {radial_force_n: 55000}, outside: {radial_force_n: 55001}}
# e is 2.17 at 60 degrees
- {rule: rolling_bearing.thrust_radial_ratio, type: rolling_bearing, inputs: {bearing_type: angular_thrust_ball, contact_angle_deg: 60, c0_n: 50000, axial_force_n: 2170}, inside: {radial_force_n: 999}, outside: {radial_force_n: 1001}}
# Y is 1.6
- {rule: rolling_bearing.counter_guidance, type: rolling_bearing, inputs: {designation: SKF 30205, radial_force_n: 3200}, inside: {axial_force_n: 1000}, outside: {axial_force_n: 999}, status: warn}
- {rule: rolling_bearing.minimum_load, type: rolling_bearing, inputs: {<<: *ball}, inside: {radial_force_n: 200}, outside: {radial_force_n: 199}, status: warn}
- {rule: rolling_bearing.minimum_load, type: rolling_bearing, inputs: {<<: *ball, bearing_type: cylindrical_roller}, inside: {radial_force_n: 400}, outside: {radial_force_n: 399}, status: warn}
- {rule: rolling_bearing.minimum_load, type: rolling_bearing, inputs: {<<: *ball, bearing_type: spherical_roller}, inside: {radial_force_n: 120}, outside: {radial_force_n: 119}, status: warn}
# 25 * 125^(2/3) * 0.6^2 = 225
- {rule: rolling_bearing.minimum_load, type: rolling_bearing, inputs: {<<: *ball, kr: 0.025, viscosity_mm2_s: 125}, inside: {radial_force_n: 225.1}, outside: {radial_force_n: 224.9}, status: warn}
- {rule: rolling_bearing.minimum_load, type: rolling_bearing, inputs: {<<: *ball, bearing_type: thrust_ball, radial_force_n: 0, minimum_load_factor: 0.05}, inside: {axial_force_n: 50}, outside: {axial_force_n: 49}, status: warn}
# SKF 6205: 18 000 rpm open, 8500 sealed. NSK 6205: 13 000 with grease, 15 000 with oil. SKF 7205 BEP: 15 000
- {rule: rolling_bearing.limiting_speed, type: rolling_bearing, inputs: {designation: SKF 6205-2RS, radial_force_n: 500}, inside: {speed_rpm: 8500}, outside: {speed_rpm: 8501}}
- {rule: rolling_bearing.limiting_speed, type: rolling_bearing, inputs: {designation: NSK 6205, radial_force_n: 500}, inside: {speed_rpm: 13000}, outside: {speed_rpm: 13001}}
- {rule: rolling_bearing.limiting_speed, type: rolling_bearing, inputs: {designation: NSK 6205, radial_force_n: 500, lubrication: oil}, inside: {speed_rpm: 15000}, outside: {speed_rpm: 15001}}
- {rule: rolling_bearing.limiting_speed, type: rolling_bearing, inputs: {designation: SKF 7205 BEP, arrangement: pair, radial_force_n: 500}, inside: {speed_rpm: 12000}, outside: {speed_rpm: 12001}}
- {rule: rolling_bearing.reference_speed, type: rolling_bearing, inputs: {<<: *ball, reference_speed_rpm: 3000}, inside: {speed_rpm: 3000}, outside: {speed_rpm: 3001}, status: warn}
# d_m is 60 mm: 500 000 mm/min from C/P = 15 on, 400 000 at 8
- {rule: rolling_bearing.grease_speed, type: rolling_bearing, inputs: {<<: *ball, radial_force_n: 1000}, inside: {speed_rpm: 8333}, outside: {speed_rpm: 8334}, status: warn}
- {rule: rolling_bearing.grease_speed, type: rolling_bearing, inputs: {<<: *ball, radial_force_n: 2500}, inside: {speed_rpm: 6666}, outside: {speed_rpm: 6667}, status: warn}
# 4500 / sqrt(1000 * 60) = 18.371 mm²/s
- {rule: rolling_bearing.viscosity_ratio, type: rolling_bearing, inputs: {<<: *ball}, inside: {viscosity_mm2_s: 18.38}, outside: {viscosity_mm2_s: 18.36}, status: warn}
- {rule: rolling_bearing.viscosity_ratio, type: rolling_bearing, inputs: {<<: *ball}, inside: {viscosity_mm2_s: 18.38}, outside: {viscosity_mm2_s: 1.83}}
- {rule: rolling_bearing.viscosity_ratio, type: rolling_bearing, inputs: {<<: *ball, speed_rpm: 166}, inside: {viscosity_ratio: 1}, outside: {viscosity_ratio: 0.09}, status: warn}
- {rule: rolling_bearing.contamination, type: rolling_bearing, inputs: {<<: *ball}, inside: {contamination_factor: 0.1}, outside: {contamination_factor: 0.099}, status: warn}
- {rule: rolling_bearing.temperature, type: rolling_bearing, inputs: {<<: *ball}, inside: {temperature_c: 120}, outside: {temperature_c: 121}, status: warn}
- {rule: rolling_bearing.temperature, type: rolling_bearing, inputs: {<<: *ball}, inside: {temperature_c: 120}, outside: {temperature_c: 151}}
- {rule: rolling_bearing.temperature, type: rolling_bearing, inputs: {<<: *ball, closure: contact_seal}, inside: {temperature_c: 100}, outside: {temperature_c: 121}}
- {rule: rolling_bearing.temperature, type: rolling_bearing, inputs: {designation: SKF 6208/S1, radial_force_n: 3000, speed_rpm: 1000}, inside: {temperature_c: 200}, outside: {temperature_c: 201}, status: warn}
# The example of the URB catalogue
- {rule: rolling_bearing.relubrication, type: rolling_bearing, inputs: {<<: *ball, speed_rpm: 1500}, inside: {planned_relubrication_h: 13157}, outside: {planned_relubrication_h: 13158}, status: warn}
- {rule: rolling_bearing.seat_fit, type: rolling_bearing, inputs: {designation: SKF 6208, radial_force_n: 3000, speed_rpm: 1000}, inside: {shaft_class: k5}, outside: {shaft_class: m5}, status: warn}
- {rule: rolling_bearing.seat_fit, type: rolling_bearing, inputs: {designation: SKF 6208, radial_force_n: 3000, speed_rpm: 1000}, inside: {housing_class: H7}, outside: {housing_class: K7}, status: warn}
- {rule: rolling_bearing.ring_creep, type: rolling_bearing, inputs: {designation: SKF 6208, radial_force_n: 3000, speed_rpm: 1000}, inside: {shaft_class: js6}, outside: {shaft_class: h6}}
- {rule: rolling_bearing.ring_creep, type: rolling_bearing, inputs: {designation: SKF 6208, radial_force_n: 3000, speed_rpm: 1000, inner_ring_load: stationary, outer_ring_load: rotating}, inside: {housing_class: J7}, outside: {housing_class: H7}}
- {rule: rolling_bearing.ring_creep, type: rolling_bearing, inputs: {designation: 6203, radial_force_n: 500}, inside: {shaft_class: j5}, outside: {shaft_class: h6}, status: warn}
# A bore of 0/-12 µm has at most 37 µm on m6 and 45 on n6; on j6 probably -1, where it needs 11.5
- {rule: rolling_bearing.interference, type: rolling_bearing, inputs: {designation: SKF 6208, radial_force_n: 3000, speed_rpm: 1000}, inside: {shaft_class: m6}, outside: {shaft_class: n6}, status: warn}
- {rule: rolling_bearing.interference, type: rolling_bearing, inputs: {designation: SKF 6208, radial_force_n: 3000, speed_rpm: 1000}, inside: {shaft_class: m6}, outside: {shaft_class: j6}, status: warn}
# 10 µm on the shaft take 8, and 10 K take 7.2; balls stand -9 and -18 µm
- {rule: rolling_bearing.operating_clearance, type: rolling_bearing, inputs: {<<: *ball, shaft_interference_um: 10}, inside: {initial_clearance_um: 6.3}, outside: {initial_clearance_um: 6.1}, status: warn}
- {rule: rolling_bearing.operating_clearance, type: rolling_bearing, inputs: {<<: *ball, shaft_interference_um: 20}, inside: {initial_clearance_um: 14.3}, outside: {initial_clearance_um: 5.1}}
- {rule: rolling_bearing.operating_clearance, type: rolling_bearing, inputs: {<<: *ball, bearing_type: cylindrical_roller, shaft_interference_um: 10}, inside: {initial_clearance_um: 15.3}, outside: {initial_clearance_um: 15.1}}
- {rule: rolling_bearing.misalignment, type: rolling_bearing, inputs: {<<: *ball}, inside: {misalignment_arcmin: 2}, outside: {misalignment_arcmin: 2.1}, status: warn}
- {rule: rolling_bearing.fillet, type: rolling_bearing, inputs: {designation: SKF 6208, radial_force_n: 3000, speed_rpm: 1000}, inside: {shaft_fillet_mm: 1.1}, outside: {shaft_fillet_mm: 1.2}}
- {rule: rolling_bearing.outer_diameter, type: rolling_bearing, inputs: {designation: SKF 6208, radial_force_n: 3000, speed_rpm: 1000}, inside: {max_outer_diameter_mm: 80}, outside: {max_outer_diameter_mm: 79}}
- {rule: rolling_bearing.width, type: rolling_bearing, inputs: {designation: SKF 6208, radial_force_n: 3000, speed_rpm: 1000}, inside: {max_width_mm: 18}, outside: {max_width_mm: 17}}
- {rule: rolling_bearing.designation_known, type: rolling_bearing, inputs: {radial_force_n: 9000}, inside: {designation: 6222}, outside: {designation: 6223}}
- {rule: rolling_bearing.designation_clear, type: rolling_bearing, inputs: {axial_force_n: 1000}, inside: {designation: 7205 B}, outside: {designation: 7205}, status: warn}
- {rule: rolling_bearing.designation_clear, type: rolling_bearing, inputs: {radial_force_n: 50}, inside: {designation: 688}, outside: {designation: 688 ZZ}, status: warn}
- {rule: rolling_bearing.bore_matches_code, type: rolling_bearing, inputs: {designation: SKF 6208, radial_force_n: 3000, speed_rpm: 1000}, inside: {bore_mm: 40}, outside: {bore_mm: 41}}
- {rule: rolling_bearing.rating_source, type: rolling_bearing, inputs: {designation: SKF 6208, radial_force_n: 3000, speed_rpm: 1000}, inside: {designation: NSK 6208}, outside: {designation: FAG 6208}, status: warn}
- {rule: lubricant.viscosity, type: lubricant, inputs: {iso_vg: 68, temperature_c: 40}, inside: {required_viscosity_mm2_s: 68}, outside: {required_viscosity_mm2_s: 68.1}}
# M7 at 80 mm is at most 30 µm tight; a housing of 24.5e-6/K outgrows the ring by 1 µm/K
- {rule: rolling_bearing.ring_creep, type: rolling_bearing, inputs: {designation: 6208, radial_force_n: 1000, inner_ring_load: stationary, outer_ring_load: rotating, housing_class: M7, housing_alpha_per_k: 24.5e-6}, inside: {temperature_c: 49}, outside: {temperature_c: 51}}
- {rule: rolling_bearing.peak_axial_ratio, type: rolling_bearing, inputs: {designation: NJ 208, radial_force_n: 5000}, inside: {static_axial_force_n: 2500}, outside: {static_axial_force_n: 2501}, status: warn}
- {rule: rolling_bearing.peak_axial_ratio, type: rolling_bearing, inputs: {designation: NJ 208, radial_force_n: 5000}, inside: {static_axial_force_n: 2500}, outside: {static_axial_force_n: 5001}}
- {rule: rolling_bearing.peak_radial_ratio, type: rolling_bearing, inputs: {bearing_type: spherical_roller_thrust, c0_n: 2500000, static_axial_force_n: 100000}, inside: {static_radial_force_n: 55000}, outside: {static_radial_force_n: 55001}}
# The SKF 6208 has C = 32.5 kN
- {rule: rolling_bearing.rating_plausible, type: rolling_bearing, inputs: {designation: SKF 6208, radial_force_n: 3000}, inside: {c_n: 65000}, outside: {c_n: 65001}, status: warn}
# 0.08 sqrt(40 * 1800 / 18) + 0.0015 * 40 * 50 + 2 = 10.06 µm
- {rule: rolling_bearing.stated_interference, type: rolling_bearing, inputs: &pressed {designation: SKF 6208/C4, radial_force_n: 1800}, inside: {shaft_interference_um: 10.1}, outside: {shaft_interference_um: 10}, status: warn}
- {rule: rolling_bearing.stated_interference, type: rolling_bearing, inputs: *pressed, inside: {shaft_interference_um: 40}, outside: {shaft_interference_um: 41}, status: warn}
