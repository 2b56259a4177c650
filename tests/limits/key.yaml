# 12x8 on 40 mm: t1 = 5, so 3 mm bear over 56 - 12 = 44 mm. At 0.9 * 300 MPa that is 712.8 N m.
- rule: key.pressure
  type: key
  inputs: &key {shaft_diameter_mm: 40, length_mm: 56, torque_nm: 100, application_factor: 1, yield_mpa: 300}
  inside: {torque_nm: 712}
  outside: {torque_nm: 713}
# Only 52 mm carry: 842.4 N m
- {rule: key.pressure, type: key, inputs: {<<: *key, length_mm: 100}, inside: {torque_nm: 842}, outside: {torque_nm: 843}}
- {rule: key.pressure, type: key, inputs: {<<: *key, reversing: true}, inside: {allowable_pressure_mpa: 100}, outside: {torque_nm: 712}, status: not_checked}
- {rule: key.pressure, type: key, inputs: {<<: *key, fit_type: sliding}, inside: {allowable_pressure_mpa: 40}, outside: {torque_nm: 713}}
# Method B: the key bears 3 - 0.6 + 0.9212 = 3.3212 mm at 1.1 * 300 MPa; over K = 1.2 that is 803.7 N m, and 1.5 times that as a peak
- {rule: key.pressure, type: key, inputs: &b {<<: *key, method: din6892_b, load_distribution_factor: 1.2}, inside: {torque_nm: 803}, outside: {torque_nm: 804}}
- {rule: key.peak_pressure, type: key, inputs: {<<: *b, peak_factor: 1.5, load_reversals: 1000000}, inside: {peak_torque_nm: 1205}, outside: {peak_torque_nm: 1206}}
- {rule: key.peak_pressure, type: key, inputs: {<<: *key, application_factor: 2}, inside: {peak_torque_nm: 712}, outside: {peak_torque_nm: 713}}
# 5000 N over 12 * 44 mm is 9.47 MPa
- {rule: key.shear, type: key, inputs: *key, inside: {allowable_shear_mpa: 9.5}, outside: {allowable_shear_mpa: 9.4}}
- {rule: key.shear, type: key, inputs: {<<: *key, method: textbook}, inside: {allowable_shear_mpa: 7.5}, outside: {}, status: not_checked}
- {rule: key.geometry, type: key, inputs: *key, inside: {length_mm: 12.1}, outside: {length_mm: 12}}
- {rule: key.geometry, type: key, inputs: *key, inside: {shaft_depth_mm: 7.9}, outside: {shaft_depth_mm: 8}}
- {rule: key.geometry, type: key, inputs: *key, inside: {hub_depth_mm: 3.1}, outside: {hub_depth_mm: 3}}
- {rule: key.geometry, type: key, inputs: *key, inside: {width_mm: 39}, outside: {width_mm: 40}}
- {rule: key.geometry, type: key, inputs: *key, inside: {hub_length_mm: 56}, outside: {hub_length_mm: 55}}
- {rule: key.standard_size, type: key, inputs: {<<: *key, designation: 12x8}, inside: {shaft_diameter_mm: 38.1}, outside: {shaft_diameter_mm: 38}, status: warn}
- {rule: key.standard_length, type: key, inputs: *key, inside: {length_mm: 28}, outside: {length_mm: 25}, status: warn}
- {rule: key.standard_length, type: key, inputs: *key, inside: {}, outside: {length_mm: 55}, status: warn}
- {rule: key.length_max, type: key, inputs: *key, inside: {length_mm: 64}, outside: {length_mm: 65}, status: warn}
- {rule: key.count, type: key, inputs: *key, inside: {keys: 2}, outside: {keys: 3}}
- {rule: key.reversing, type: key, inputs: {<<: *b, load_reversals: 1000}, inside: {fit_type: tight}, outside: {}, status: warn}
- {rule: key.sliding_limit, type: key, inputs: {<<: *key, fit_type: sliding}, inside: {allowable_pressure_mpa: 40}, outside: {}, status: warn}
