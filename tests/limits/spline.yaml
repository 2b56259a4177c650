# 8 teeth on 32 mm: 32 sin 22.5° = 12.246 mm
- {rule: spline.geometry, type: spline, inputs: {designation: 8x32x38, length_mm: 40, torque_nm: 100}, inside: {width_mm: 12.2}, outside: {width_mm: 12.3}}
- {rule: spline.geometry, type: spline, inputs: {designation: 8x32x38, length_mm: 40}, inside: {bearing_height_mm: 3}, outside: {bearing_height_mm: 3.1}}
- {rule: spline.geometry, type: spline, inputs: {nominal_diameter_mm: 40, module_mm: 2, length_mm: 40}, inside: {teeth: 19}, outside: {teeth: 20}}
- {rule: spline.standard_size, type: spline, inputs: {length_mm: 40, torque_nm: 200}, inside: {designation: 8x36x40x7}, outside: {designation: 8x36x41x7}, status: warn}
- {rule: spline.standard_size, type: spline, inside: {designation: 8x32x36x6}, outside: {designation: 8x32x36x7}, status: warn}
- {rule: spline.standard_size, type: spline, inside: {designation: DIN 5462 8x32x36}, outside: {designation: DIN 5463 8x32x36}, status: warn}
- {rule: spline.standard_size, type: spline, inputs: {designation: 8x32x36}, inside: {series: light}, outside: {series: heavy}, status: warn}
# 8x32x38 over 40 mm: 14.4 x 40 x 17.5 = 10.08 N·m per MPa; the range is 60 to 100 MPa
- {rule: spline.flank_pressure, type: spline, inputs: {designation: 8x32x38, length_mm: 40}, inside: {torque_nm: 1008}, outside: {torque_nm: 1009}}
- {rule: spline.flank_pressure, type: spline, inputs: {designation: 8x32x38, length_mm: 40, allowable_pressure_mpa: 30}, inside: {torque_nm: 302}, outside: {torque_nm: 303}}
# only 80 mm of the length count
- {rule: spline.flank_pressure, type: spline, inputs: {designation: 8x32x38, length_mm: 400}, inside: {torque_nm: 2016}, outside: {torque_nm: 2017}}
- {rule: spline.flank_pressure_margin, type: spline, inputs: {designation: 8x32x38, length_mm: 40}, inside: {torque_nm: 604}, outside: {torque_nm: 605}, status: warn}
- {rule: spline.sliding_needs_hardening, type: spline, inputs: {designation: 10x32x40, length_mm: 60, torque_nm: 100, mounting: sliding_loaded}, inside: {hardened: true}, outside: {hardened: false}}
- {rule: spline.sliding_needs_hardening, type: spline, inputs: {designation: 10x32x40, mounting: sliding_loaded, pressure_table: stas_1767}, inside: {hardened: true}, outside: {hardened: false}, status: warn}
- {rule: spline.series_for_mounting, type: spline, inputs: {mounting: sliding_unloaded, length_mm: 40, torque_nm: 100}, inside: {designation: 8x32x38}, outside: {designation: 8x32x36}, status: warn}
- {rule: spline.series_for_mounting, type: spline, inputs: {mounting: sliding_loaded}, inside: {designation: 10x32x40}, outside: {designation: 8x32x38}, status: warn}
- {rule: spline.length_max, type: spline, inputs: {designation: 8x32x36, torque_nm: 100}, inside: {length_mm: 48}, outside: {length_mm: 48.1}, status: warn}
- {rule: spline.length_max, type: spline, inputs: {designation: 8x32x38}, inside: {length_mm: 80}, outside: {length_mm: 80.1}, status: warn}
- {rule: spline.length_min, type: spline, inputs: {designation: 8x32x38, torque_nm: 100}, inside: {length_mm: 16}, outside: {length_mm: 15.9}, status: warn}
- {rule: spline.serration_fixed_only, type: spline, inputs: {designation: DIN 5481 26x30, length_mm: 30, torque_nm: 50}, inside: {mounting: fixed}, outside: {mounting: sliding_unloaded}}
- {rule: spline.serration_class, type: spline, inputs: {reversing: true, length_mm: 20, torque_nm: 20}, inside: {designation: 20 (R) STAS 7346}, outside: {designation: 20 STAS 7346}, status: warn}
# a core of 32 mm has 6434 mm³
- {rule: spline.shaft_torsion, type: spline, inputs: {designation: 8x32x38, length_mm: 48, allowable_shear_mpa: 35}, inside: {torque_nm: 225}, outside: {torque_nm: 226}}
- {rule: spline.shaft_stress, type: spline, inputs: {designation: 8x32x38, length_mm: 48}, inside: {torque_nm: 643}, outside: {torque_nm: 644}, status: warn}
- {rule: spline.iso14_centring, type: spline, inside: {designation: ISO 14 8x32x38}, outside: {designation: ISO 14 10x32x40}, status: warn}
- {rule: spline.iso14_centring, type: spline, inputs: {designation: ISO 14 8x32x38}, inside: {centring: minor}, outside: {centring: flank}, status: warn}
- {rule: spline.fit_recommended, type: spline, inside: {designation: ISO 14 8x32H7/g7x38}, outside: {designation: ISO 14 8x32H7/g6x38}, status: warn}
- {rule: spline.sliding_clearance, type: spline, inputs: {mounting: sliding_unloaded, length_mm: 40, torque_nm: 100}, inside: {designation: 8x32H7/h7x38x6H9/h10}, outside: {designation: 8x32H7/js6x38x6H9/h10}}
- {rule: spline.major_centring_hardened, type: spline, inputs: {designation: D-8x32x38}, inside: {hub_treatment: untreated}, outside: {hub_treatment: treated}, status: warn}
- {rule: spline.standard_size, type: spline, inside: {designation: DIN 5480 40x2x18}, outside: {designation: DIN 5480 40x2x19}, status: warn}
- {rule: spline.standard_size, type: spline, inside: {designation: EXT 24z x 2.5m x 45}, outside: {designation: EXT 24z x 3m x 45}, status: warn}
- {rule: spline.standard_size, type: spline, inside: {designation: 20T 32/64 DP}, outside: {designation: 20T 40/80 DP}, status: warn}
# 30x2: 13 teeth have x = 0.45, and 12 have 0.95
- {rule: spline.din5480_shift, type: spline, inputs: {length_mm: 30, torque_nm: 200}, inside: {designation: DIN 5480 30x2x13}, outside: {designation: DIN 5480 30x2x12}}
- {rule: spline.din5480_shift, type: spline, inside: {designation: DIN 5480 110x1.75x60}, outside: {designation: DIN 5480 110x1.75x59}}
- {rule: spline.class_exists, type: spline, inputs: {designation: DIN 5480 30x2x14, length_mm: 30, torque_nm: 200}, inside: {shaft_class: 12a}, outside: {shaft_class: 13a}}
- {rule: spline.class_exists, type: spline, inputs: {designation: INT 24z x 2m x 30R}, inside: {hub_class: 7H}, outside: {hub_class: 7G}}
- {rule: spline.class_exists, type: spline, inputs: {designation: SAE B 13T}, inside: {tolerance_class: 7}, outside: {tolerance_class: 8}}
- {rule: spline.mating_parts, type: spline, inputs: {designation: W30x2x14x8f}, inside: {mating_designation: N30x2x14x9H}, outside: {mating_designation: N30x2x13x9H}}
- {rule: spline.mating_parts, type: spline, inputs: {designation: W30x2x14x8f}, inside: {mating_designation: N30x2}, outside: {mating_designation: INT 14z x 2m x 30P x 5H}}
# h has no deviation, j a positive one and g a negative one
- {rule: spline.sliding_clearance, type: spline, inputs: {designation: DIN 5480 40x2x18x9H, mounting: sliding_unloaded, length_mm: 40, torque_nm: 200}, inside: {shaft_class: 8h}, outside: {shaft_class: 8j}}
- {rule: spline.flank_interference, type: spline, inputs: {designation: DIN 5480 40x2x18x9H}, inside: {shaft_class: 8h}, outside: {shaft_class: 8js}, status: warn}
- {rule: spline.diameter_fit_backlash, type: spline, inputs: {designation: DIN 5480 A40x2x18x9H, length_mm: 40, torque_nm: 200}, inside: {shaft_class: 9g}, outside: {shaft_class: 9h}}
# in 30x2x14 the pin that touches on the tip circle, 29.6 mm, is 24.249 (tan 43.70° - tan 34.99°) = 6.20 mm
- {rule: spline.pin_contact, type: spline, inputs: {designation: W30x2x14, length_mm: 30, torque_nm: 200}, inside: {shaft_pin_mm: 6.15}, outside: {shaft_pin_mm: 6.25}}
# its tips allow a span of √(29.6² - 24.249²) = 16.97 mm; 3 teeth span 14.81 mm and 4 span 20.25 mm
- {rule: spline.span_contact, type: spline, inputs: {designation: W30x2x14}, inside: {span_teeth: 3}, outside: {span_teeth: 4}, status: warn}
# the drawing example of DIN 5480-1: 125.956 to 126.017 mm over pins, 109.169 to 109.266 mm between them
- {rule: spline.measured_size, type: spline, inputs: {designation: W120x3x38x8f, shaft_pin_mm: 6}, inside: {measured_over_pins_mm: 125.958}, outside: {measured_over_pins_mm: 125.953}}
- {rule: spline.measured_size, type: spline, inputs: {designation: W120x3x38x8f, shaft_pin_mm: 6}, inside: {measured_over_pins_mm: 126.015}, outside: {measured_over_pins_mm: 126.02}, status: warn}
- {rule: spline.measured_size, type: spline, inputs: {designation: W120x3x38x8f, shaft_pin_mm: 6}, inside: {measured_over_pins_mm: 126}, outside: {measured_over_pins_mm: 126.06}}
- {rule: spline.measured_size, type: spline, inputs: {designation: N120x3x38x9H, hub_pin_mm: 5.25}, inside: {measured_between_pins_mm: 109.262}, outside: {measured_between_pins_mm: 109.268}}
# 40x2x18 with K_f = 1: a core of 35.6 mm has 8859 mm³, so 137.9 MPa at 1221.6 N·m
- {rule: spline.dudley_root_shear, type: spline, inputs: {designation: DIN 5480 40x2x18, steel_class: hb160, length_mm: 36, torque_cycles: 10000}, inside: {torque_nm: 1221}, outside: {torque_nm: 1222}}
# 137.9 x 36 x 18 x 10 x 4.1808 / 4 = 934.0 N·m
- {rule: spline.dudley_tooth_shear, type: spline, inputs: {designation: DIN 5480 40x2x18, steel_class: hb160, length_mm: 10}, inside: {torque_nm: 933}, outside: {torque_nm: 935}}
# 10.3 x 9 x 36 x 18 x 10 x 1.8 / 2 = 540.6 N·m; flexible, a ninth of that
- {rule: spline.dudley_compression, type: spline, inputs: {designation: DIN 5480 40x2x18, steel_class: hb160, length_mm: 10}, inside: {torque_nm: 540}, outside: {torque_nm: 541}}
- {rule: spline.dudley_compression, type: spline, inputs: {designation: DIN 5480 40x2x18, steel_class: hb160, length_mm: 10, flexible: true}, inside: {torque_nm: 60}, outside: {torque_nm: 60.2}}
# with a wall of 1 mm: 0.1702 + 0.0686 MPa per N·m, so 151.7 MPa at 635.4 N·m
- {rule: spline.dudley_burst, type: spline, inputs: {designation: DIN 5480 40x2x18, steel_class: hb160, length_mm: 30, hub_outer_diameter_mm: 42}, inside: {torque_nm: 635}, outside: {torque_nm: 636}}
- {rule: spline.dudley_range, type: spline, inputs: {designation: DIN 5480 40x2x18, flexible: true, length_mm: 30}, inside: {misalignment_rad: 0.008}, outside: {misalignment_rad: 0.0081}, status: warn}
- {rule: spline.dudley_range, type: spline, inputs: {designation: DIN 5480 40x2x18}, inside: {torque_cycles: 10000000}, outside: {torque_cycles: 11000000}, status: warn}
# 200 MPa x 36 x 46.8 x 24.3 / 2 = 4094 N·m
- {rule: spline.yield_pressure, type: spline, inputs: {designation: DIN 5480 40x2x18, strength_method: roloff_matek, yield_mpa: 300, length_mm: 60}, inside: {torque_nm: 4094}, outside: {torque_nm: 4095}}
- {rule: spline.input, type: spline, inputs: {designation: 8x32x38, length_mm: 48, distribution_model: closed_form}, inside: {torque_nm: 0.1}, outside: {torque_nm: 0}}
- {rule: spline.input, type: spline, inputs: {designation: 8x32x38, length_mm: 48, torque_nm: 100, distribution_model: closed_form, shaft_bore_mm: 20}, inside: {shaft_torsion_diameter_mm: 20.1}, outside: {shaft_torsion_diameter_mm: 20}}
# the thesis has 33.449 MPa from twist; over 0.75 that is 44.6 MPa, and times 1.25 it is 55.75 MPa
- {rule: spline.peak_pressure, type: spline, inputs: {designation: 8x32x38, length_mm: 50, torque_nm: 100, hub_outer_diameter_mm: 48, total_elasticity_mm: 15.293, distribution_model: closed_form}, inside: {yield_mpa: 56}, outside: {yield_mpa: 55.5}, status: warn}
# 350 N·m on 35 mm: 10 000 N; twice that times cos 22.5° is 18 478 N; 350 x 48 / 210 = 80 N·m
- {rule: spline.radial_contact, type: spline, inputs: {designation: 8x32x38, length_mm: 48, torque_nm: 350, distribution_model: closed_form}, inside: {radial_force_n: 10000}, outside: {radial_force_n: 10010}, status: warn}
- {rule: spline.flank_reversal, type: spline, inputs: {designation: 8x32x38, length_mm: 48, torque_nm: 350, distribution_model: closed_form}, inside: {radial_force_n: 18470}, outside: {radial_force_n: 18480}, status: warn}
- {rule: spline.tilting_contact, type: spline, inputs: {designation: 8x32x38, length_mm: 48, torque_nm: 350, distribution_model: closed_form}, inside: {tilting_moment_nm: 80}, outside: {tilting_moment_nm: 80.1}, status: warn}
# at most the whole tooth force, 20 000 N, can act at the end of the hub, 24 mm from its middle: 480 N·m
- {rule: spline.flank_reversal, type: spline, inputs: {designation: 8x32x38, length_mm: 48, torque_nm: 350, distribution_model: numerical}, inside: {tilting_moment_nm: 440}, outside: {tilting_moment_nm: 485}, status: warn}
# six teeth of eight are the assumed three in four
- {rule: spline.teeth_in_contact, type: spline, inputs: {designation: 8x32x38, length_mm: 48, torque_nm: 100, distribution_model: closed_form}, inside: {gaps_um: [0, 0, 0, 50, 0, 0, 0, 50]}, outside: {gaps_um: [0, 50, 0, 50, 0, 0, 0, 50]}, status: warn}
- {rule: spline.useful_length, type: spline, inputs: {designation: 8x32x38, torque_nm: 100, distribution_model: closed_form}, inside: {length_mm: 48}, outside: {length_mm: 48.1}, status: warn}
- {rule: spline.side_loads, type: spline, inputs: {designation: 8x32x38, length_mm: 48, torque_nm: 100}, inside: {radial_force_n: 0}, outside: {radial_force_n: 50000}, status: warn}
- {rule: spline.side_loads, type: spline, inputs: {designation: 8x32x38, length_mm: 48, torque_nm: 100}, inside: {tilting_moment_nm: 0}, outside: {tilting_moment_nm: 500}, status: warn}
- {rule: spline.side_loads, type: spline, inputs: {designation: 8x32x38, length_mm: 48, torque_nm: 100}, inside: {lead_error_um: 0}, outside: {lead_error_um: -30}, status: warn}
- {rule: spline.side_loads, type: spline, inputs: {designation: 8x32x38, length_mm: 48, torque_nm: 100}, inside: {pitch_spread_um: 0}, outside: {pitch_spread_um: 30}, status: warn}
- {rule: spline.side_loads, type: spline, inputs: {designation: 8x32x38, length_mm: 48, torque_nm: 100}, inside: {gaps_um: [2, 2, 2, 2, 2, 2, 2, 2]}, outside: {gaps_um: [0, 30, 30, 30, 30, 30, 30, 30]}, status: warn}
