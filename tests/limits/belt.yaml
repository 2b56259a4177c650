# Two SPA pulleys of 200 mm at 955 rpm: v = 10.001 m/s. Their rims are 205.6 mm.
- rule: belt.pulleys_clear
  type: v_belt
  inputs: &v {section: SPA, driver_diameter_mm: 200, driven_diameter_mm: 200, centre_distance_mm: 500, belt_count: 2,
    speed_rpm: 955, power_kw: 5, service_factor: 1}
  inside: {centre_distance_mm: 205.7}
  outside: {centre_distance_mm: 205.6}
- {rule: belt.pulleys_clear, type: v_belt, inputs: *v, inside: {belt_length_mm: 1120}, outside: {belt_length_mm: 600}}
- {rule: belt.centre_distance, type: v_belt, inputs: *v, inside: {centre_distance_mm: 280}, outside: {centre_distance_mm: 279}, status: warn}
- {rule: belt.centre_distance, type: v_belt, inputs: *v, inside: {centre_distance_mm: 800}, outside: {centre_distance_mm: 801}, status: warn}
# 120° where a = D - d; 90° where a = 1800 / 1.4142 = 1272.8 mm
- {rule: belt.wrap_angle, type: v_belt, inputs: *v, inside: {driven_diameter_mm: 1000, centre_distance_mm: 801}, outside: {driven_diameter_mm: 1000, centre_distance_mm: 799}, status: warn}
- {rule: belt.wrap_angle, type: v_belt, inputs: *v, inside: {}, outside: {driven_diameter_mm: 2000, centre_distance_mm: 1272}}
- {rule: belt.ratio, type: v_belt, inputs: *v, inside: {driven_diameter_mm: 2400}, outside: {driven_diameter_mm: 2401}, status: warn}
# 1.0101 / 1.03 = 0.9807
- {rule: belt.ratio_error, type: v_belt, inputs: *v, inside: {wanted_ratio: 0.981}, outside: {wanted_ratio: 0.98}, status: warn}
# 40 m/s is 3819.7 rpm
- {rule: belt.speed, type: v_belt, inputs: *v, inside: {speed_rpm: 3819}, outside: {speed_rpm: 3820}}
# 100 Hz on 630 mm is 31.5 m/s, which is 6684.5 rpm on 90 mm
- {rule: belt.flex_frequency, type: v_belt, inputs: {<<: *v, driver_diameter_mm: 90, driven_diameter_mm: 90, belt_length_mm: 630}, inside: {speed_rpm: 6684}, outside: {speed_rpm: 6685}}
- {rule: belt.min_diameter, type: v_belt, inputs: *v, inside: {driven_diameter_mm: 90}, outside: {driven_diameter_mm: 89}}
- {rule: belt.iso_min_diameter, type: v_belt, inputs: {<<: *v, section: B}, inside: {driver_diameter_mm: 125}, outside: {driver_diameter_mm: 124}, status: warn}
# 2 * 20.001 * (0.621 - 0.167 - 0.00548 - 0.11319) = 13.414 kW at the reference length
- {rule: belt.v_power, type: v_belt, inputs: {<<: *v, belt_length_mm: 2500}, inside: {power_kw: 13.41}, outside: {power_kw: 13.42}}
# c2 / d = 0.668 exceeds c1
- {rule: belt.v_power, type: v_belt, inputs: *v, inside: {}, outside: {driver_diameter_mm: 50, driven_diameter_mm: 50, belt_count: null}}
- {rule: belt.v_count, type: v_belt, inputs: *v, inside: {belt_count: 8}, outside: {belt_count: 9}, status: warn}
- {rule: belt.standard_length, type: v_belt, inputs: *v, inside: {belt_length_mm: 1600}, outside: {belt_length_mm: 1601}, status: warn}
- {rule: belt.standard_diameter, type: v_belt, inputs: *v, inside: {driven_diameter_mm: 212}, outside: {driven_diameter_mm: 210}, status: warn}
- {rule: belt.temperature, type: v_belt, inputs: *v, inside: {temperature_c: 80}, outside: {temperature_c: 81}, status: warn}
- {rule: belt.temperature, type: v_belt, inputs: *v, inside: {temperature_c: -35}, outside: {temperature_c: -36}, status: warn}

# Fd = 499.96 N, m = 4.8105, fc = 0.24 N/mm: 499.96 * 1.26243 / 9.76 = 64.67 mm
- rule: belt.flat_width
  type: flat_belt
  inputs: &flat {driver_diameter_mm: 200, driven_diameter_mm: 200, centre_distance_mm: 1000, speed_rpm: 955, power_kw: 5,
    service_factor: 1, width_mm: 80, thickness_mm: 2, allowable_tension_n_per_mm: 10}
  inside: {width_mm: 64.7}
  outside: {width_mm: 64.6}
- {rule: belt.flat_width, type: flat_belt, inputs: *flat, inside: {}, outside: {allowable_tension_n_per_mm: 0.24}}
# 150° where a = 600 / (2 sin 15°) = 1159.1 mm
- {rule: belt.wrap_angle, type: flat_belt, inputs: {<<: *flat, driven_diameter_mm: 800}, inside: {centre_distance_mm: 1160}, outside: {centre_distance_mm: 1159}, status: warn}
- {rule: belt.speed, type: flat_belt, inputs: *flat, inside: {max_speed_m_s: 10.1}, outside: {max_speed_m_s: 10}}
# 20 001 / 2628.3 = 7.61 Hz
- {rule: belt.flex_frequency, type: flat_belt, inputs: *flat, inside: {max_flex_frequency_hz: 7.62}, outside: {max_flex_frequency_hz: 7.6}}
- {rule: belt.min_diameter, type: flat_belt, inputs: {<<: *flat, material: leather}, inside: {thickness_mm: 10}, outside: {thickness_mm: 10.1}}
- {rule: belt.temperature, type: flat_belt, inputs: *flat, inside: {temperature_c: -50}, outside: {temperature_c: -51}, status: warn}

# v = 5.08 m/s: (2100.85 - 0.445 * 25.81) * 5.08 = 10.614 kW at the base width
- rule: belt.sync_power
  type: synchronous_belt
  inputs: &toothed {profile: H, driver_teeth: 24, driven_teeth: 24, belt_teeth: 72, width_mm: 76.2, speed_rpm: 1000,
    power_kw: 2, service_factor: 1}
  inside: {power_kw: 10.61}
  outside: {power_kw: 10.62}
- {rule: belt.sync_power, type: synchronous_belt, inputs: {<<: *toothed, profile: 8M}, inside: {catalogue_power_kw: 2}, outside: {catalogue_power_kw: 1.99}}
- {rule: belt.sync_width, type: synchronous_belt, inputs: *toothed, inside: {}, outside: {width_mm: 77}, status: warn}
- {rule: belt.sync_min_teeth, type: synchronous_belt, inputs: *toothed, inside: {driver_teeth: 14}, outside: {driver_teeth: 13}}
- {rule: belt.sync_mesh, type: synchronous_belt, inputs: *toothed, inside: {driver_teeth: 12, driven_teeth: 12}, outside: {driver_teeth: 11, driven_teeth: 11}, status: warn}
- {rule: belt.sync_mesh, type: synchronous_belt, inputs: *toothed, inside: {}, outside: {driver_teeth: 4}}
# 72.01 teeth are 914.527 mm
- {rule: belt.sync_whole_teeth, type: synchronous_belt, inputs: {<<: *toothed, belt_teeth: null}, inside: {belt_length_mm: 914.52}, outside: {belt_length_mm: 914.54}}
- {rule: belt.ratio, type: synchronous_belt, inputs: *toothed, inside: {driven_teeth: 240}, outside: {driven_teeth: 241}, status: warn}
# 33 m/s is 6496.1 rpm; the belt is bent 11.11 times a second
- {rule: belt.speed, type: synchronous_belt, inputs: *toothed, inside: {speed_rpm: 6496}, outside: {speed_rpm: 6497}, status: warn}
- {rule: belt.speed, type: synchronous_belt, inputs: *toothed, inside: {max_speed_m_s: 5.1}, outside: {max_speed_m_s: 5}}
- {rule: belt.flex_frequency, type: synchronous_belt, inputs: *toothed, inside: {max_flex_frequency_hz: 11.2}, outside: {max_flex_frequency_hz: 11.1}}
- {rule: belt.temperature, type: synchronous_belt, inputs: *toothed, inside: {temperature_c: 100}, outside: {temperature_c: 101}, status: warn}

# Fn = 1.5 * 10 000 / (0.15 * 50) = 2000 N; 0.418 * sqrt(2000 * 200 000 / 400) = 418 MPa
- rule: variator.hertz
  type: friction_variator
  inputs: {torque_nm: 10, driver_radius_min_mm: 50, friction: 0.15, contact_length_mm: 10, curvature_radius_mm: 40, elastic_modulus_mpa: 200000}
  inside: {allowable_hertz_mpa: 418}
  outside: {allowable_hertz_mpa: 417}
