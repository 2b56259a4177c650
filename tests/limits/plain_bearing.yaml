# PTFE composite: 140 MPa in motion, 250 at rest, 2.5 m/s, 1.8 MPa m/s. On 20 x 20 mm: 56 and 100 kN; 2387 rpm.
- rule: bushing.pressure
  type: bushing
  inputs: &bush {diameter_mm: 20, width_mm: 20, material: ptfe_composite, speed_rpm: 1, force_n: 100}
  inside: {force_n: 56000}
  outside: {force_n: 56100}
- {rule: bushing.pressure, type: bushing, inputs: {<<: *bush, speed_rpm: 0}, inside: {force_n: 100000}, outside: {force_n: 100100}}
- {rule: bushing.speed, type: bushing, inputs: *bush, inside: {speed_rpm: 2385}, outside: {speed_rpm: 2390}}
# pv = F ω / (2 B): 1.8 * 40 000 / 10.472 = 6875 N
- {rule: bushing.pv, type: bushing, inputs: {<<: *bush, speed_rpm: 100}, inside: {force_n: 6870}, outside: {force_n: 6880}}
# 260 K * 16 * 0.008 m² = 33.28 W = 0.1 F * 0.10472 m/s
- {rule: bushing.temperature, type: bushing, inputs: {<<: *bush, speed_rpm: 100}, inside: {force_n: 3175}, outside: {force_n: 3181}, status: warn}
- {rule: bushing.temperature, type: bushing, inputs: *bush, inside: {temperature_c: 280}, outside: {temperature_c: 281}}
- {rule: bushing.temperature, type: bushing, inputs: *bush, inside: {temperature_c: -200}, outside: {temperature_c: -201}}
- {rule: bushing.width_ratio, type: bushing, inputs: *bush, inside: {width_mm: 24}, outside: {width_mm: 24.5}, status: warn}
# 0.8 * 140 * π (60² - 40²) / 4 = 175.9 kN; 0.8 * 1.8 * 1570.8 / 0.2618 = 8640 N
- rule: bushing.pressure
  type: thrust_washer
  inputs: &washer {outer_diameter_mm: 60, inner_diameter_mm: 40, material: ptfe_composite, speed_rpm: 1}
  inside: {force_n: 175800}
  outside: {force_n: 176000}
- {rule: bushing.pv, type: thrust_washer, inputs: {<<: *washer, speed_rpm: 100}, inside: {force_n: 8630}, outside: {force_n: 8650}}

# By Raimondi and Boyd, B = D: S = 0.121 gives ε = 0.6, so 16 530 N leave 20 µm; S = 0.0188 gives ε = 0.9.
# With 140 µm that is the limit of 7 µm, at 54 300 N.
- rule: plain_bearing.film_thickness
  type: journal_bearing
  inputs: &journal {diameter_mm: 100, width_mm: 100, clearance_um: 100, speed_rpm: 600, dynamic_viscosity_pa_s: 0.02,
    film_temperature_c: 50, force_n: 16530}
  inside: {clearance_um: 140, force_n: 52500}
  outside: {clearance_um: 140, force_n: 56000}
# A tilt of 0.00026 takes 13 µm
- {rule: plain_bearing.film_thickness, type: journal_bearing, inputs: *journal, inside: {misalignment_rad: 0.00025}, outside: {misalignment_rad: 0.00027}}
- {rule: plain_bearing.film_safety, type: journal_bearing, inputs: {<<: *journal, rz_shaft_um: 4}, inside: {rz_bearing_um: 9}, outside: {rz_bearing_um: 9.7}, status: warn}
- {rule: plain_bearing.film_safety, type: journal_bearing, inputs: {<<: *journal, rz_shaft_um: 4}, inside: {rz_bearing_um: 9}, outside: {rz_bearing_um: 14.6}}
- {rule: plain_bearing.pressure, type: journal_bearing, inputs: *journal, inside: {force_n: 50000}, outside: {force_n: 50100}, status: warn}
- {rule: plain_bearing.pressure, type: journal_bearing, inputs: *journal, inside: {force_n: 70000, material: copper_tin}, outside: {force_n: 150100}}
- {rule: plain_bearing.temperature, type: journal_bearing, inputs: *journal, inside: {film_temperature_c: 90}, outside: {film_temperature_c: 91}, status: warn}
- {rule: plain_bearing.temperature, type: journal_bearing, inputs: {<<: *journal, film_temperature_c: 111}, inside: {temperature_max_c: 111}, outside: {}}
# f R / c = 3.22 makes 167.2 W, which 6 W/K carry off at 47.9 °C
- rule: plain_bearing.heat_balance
  type: journal_bearing
  inputs: {<<: *journal, cooling: housing, housing_area_m2: 0.4}
  inside: {film_temperature_c: 46.4}
  outside: {film_temperature_c: 45.4}
- {rule: plain_bearing.start_pressure, type: journal_bearing, inputs: *journal, inside: {start_force_n: 25000}, outside: {start_force_n: 25100}, status: warn}
# 881 * 3.1416 * 50e-6 / η = 41.3 / √0.001 at η = 1.06e-4
- rule: plain_bearing.laminar
  type: journal_bearing
  inputs: {<<: *journal, force_n: 100}
  inside: {dynamic_viscosity_pa_s: 0.000107}
  outside: {dynamic_viscosity_pa_s: 0.000105}
  status: warn
# The closed form of DIN 31652-2 has So = 0.41 at ε = 0.3: 5150 N
- {rule: plain_bearing.eccentricity, type: journal_bearing, inputs: *journal, inside: {force_n: 5450}, outside: {force_n: 4850}, status: warn}
- {rule: plain_bearing.eccentricity, type: journal_bearing, inputs: *journal, inside: {force_n: 220000}, outside: {force_n: 270000}, status: warn}
- {rule: plain_bearing.width_ratio, type: journal_bearing, inputs: *journal, inside: {width_mm: 100}, outside: {width_mm: 101}, status: warn}
- {rule: plain_bearing.clearance, type: journal_bearing, inputs: *journal, inside: {clearance_um: 30}, outside: {clearance_um: 29}, status: warn}
- {rule: plain_bearing.misalignment, type: journal_bearing, inputs: *journal, inside: {misalignment_rad: 0.0001}, outside: {misalignment_rad: 0.000102}, status: warn}

# A load coefficient of 14.48 gives h² = 130.2 / p: 10 µm at 9370 N, 4 µm at 58 600 N
- rule: thrust_pad.film_thickness
  type: thrust_pad_bearing
  inputs: &pads {mean_diameter_mm: 100, pad_count: 8, pad_length_mm: 30, pad_width_mm: 30, film_ratio: 2, speed_rpm: 600,
    dynamic_viscosity_pa_s: 0.02, film_temperature_c: 50, force_n: 5000}
  inside: {force_n: 9200}
  outside: {force_n: 9550}
  status: warn
- {rule: thrust_pad.film_thickness, type: thrust_pad_bearing, inputs: *pads, inside: {force_n: 57500, film_limit_um: 4}, outside: {force_n: 59700}}
- {rule: thrust_pad.fill, type: thrust_pad_bearing, inputs: *pads, inside: {pad_length_mm: 39.2}, outside: {pad_length_mm: 39.3}}
- {rule: plain_bearing.pressure, type: thrust_pad_bearing, inputs: *pads, inside: {force_n: 36000}, outside: {force_n: 36100}, status: warn}

# 8 * 10 000 * ln 2 / (π * 7500) = 2.353 MPa; 40 000 / (π * 2500) = 5.093 MPa
- rule: hydrostatic.film_thickness
  type: hydrostatic_pad
  inputs: &pad {force_n: 10000, outer_diameter_mm: 100, recess_diameter_mm: 50, film_um: 30, dynamic_viscosity_pa_s: 0.03}
  inside: {film_um: 20}
  outside: {film_um: 19.9}
  status: warn
- {rule: hydrostatic.supply_pressure, type: hydrostatic_pad, inputs: *pad, inside: {supply_pressure_mpa: 5.1}, outside: {supply_pressure_mpa: 5.09}, status: warn}
- {rule: hydrostatic.supply_pressure, type: hydrostatic_pad, inputs: *pad, inside: {supply_pressure_mpa: 5.1}, outside: {supply_pressure_mpa: 2.35}}
# At rest the oil warms by the supply pressure over its heat capacity: 30 K at 54 MPa
- {rule: hydrostatic.temperature_rise, type: hydrostatic_pad, inputs: *pad, inside: {supply_pressure_mpa: 53.9}, outside: {supply_pressure_mpa: 54.1}, status: warn}
