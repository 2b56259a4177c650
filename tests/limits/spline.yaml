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
