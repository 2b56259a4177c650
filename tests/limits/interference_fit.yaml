# Steel on steel, 50 in 100 mm: K = 8/3, so each µm makes 1.575 MPa. Smoothing takes 4 µm, and 44 µm leave 63 MPa.
- rule: interference_fit.interference
  type: interference_fit
  inputs: &seat {joint_diameter_mm: 50, length_mm: 50, hub_outer_diameter_mm: 100, interference_um: 44, hub_rz_um: 5, shaft_rz_um: 5,
    friction_slip: 0.1, torque_nm: 100, hub_yield_mpa: 400, shaft_yield_mpa: 400}
  inside: {interference_um: 4.1}
  outside: {interference_um: 4}
# 0.1 * 63 MPa * 7854 mm² = 49 480 N, or 1237 N m; over 1.5, 32 987 N or 824.7 N m
- {rule: interference_fit.slip, type: interference_fit, inputs: *seat, inside: {torque_nm: 824}, outside: {torque_nm: 825}}
- {rule: interference_fit.slip, type: interference_fit, inputs: *seat, inside: {torque_nm: null, axial_force_n: 32980}, outside: {torque_nm: null, axial_force_n: 32990}}
# Rz 12.5 on both leaves 34 µm of 44: 701 N m
- {rule: interference_fit.slip, type: interference_fit, inputs: {<<: *seat, hub_rz_um: null, shaft_rz_um: null}, inside: {torque_nm: 700}, outside: {torque_nm: 702}, status: not_checked}
# The hub grows 0.55 µm a kelvin, so 40 µm are gone at 92.7 °C
- {rule: interference_fit.slip, type: interference_fit, inputs: {<<: *seat, torque_nm: 0}, inside: {hub_temperature_c: 92}, outside: {hub_temperature_c: 93}}
# 400 * 0.75 / √3 / 1.1 = 157.5 MPa at 103.97 µm. Brittle: 300 * 0.75 / √3 / 2 = 64.95 MPa at 45.24 µm
- {rule: interference_fit.hub_strength, type: interference_fit, inputs: *seat, inside: {interference_um: 103.9}, outside: {interference_um: 104.1}}
- {rule: interference_fit.hub_strength, type: interference_fit, inputs: {<<: *seat, hub_yield_mpa: null, hub_brittle: true, hub_tensile_mpa: 300}, inside: {interference_um: 45.2}, outside: {interference_um: 45.3}}
# 63 MPa * 1.1 * √3 / 2 = 60.02 MPa if solid, and twice that with the least bore
- {rule: interference_fit.shaft_strength, type: interference_fit, inputs: *seat, inside: {shaft_yield_mpa: 60.1}, outside: {shaft_yield_mpa: 60}}
- {rule: interference_fit.shaft_strength, type: interference_fit, inputs: {<<: *seat, shaft_inner_diameter_mm: 0.1}, inside: {shaft_yield_mpa: 120.1}, outside: {shaft_yield_mpa: 120}}
- rule: interference_fit.plastic_preconditions
  type: interference_fit
  inputs: &plastic {<<: *seat, design_mode: elastic_plastic, hub_elongation_percent: 10, hub_area_reduction_percent: 30}
  inside: {}
  outside: {hub_elongation_percent: 9.9}
- {rule: interference_fit.plastic_preconditions, type: interference_fit, inputs: *plastic, inside: {}, outside: {hub_area_reduction_percent: 29}}
- {rule: interference_fit.plastic_preconditions, type: interference_fit, inputs: *plastic, inside: {shaft_yield_mpa: 151}, outside: {shaft_yield_mpa: 150}}
- {rule: interference_fit.plastic_preconditions, type: interference_fit, inputs: *plastic, inside: {}, outside: {shaft_inner_diameter_mm: 5}}
- {rule: interference_fit.plastic_preconditions, type: interference_fit, inputs: *plastic, inside: {}, outside: {hub_elongation_percent: null}, status: not_checked}
# First yield at 109.97 µm; 30 % of the section at zeta² = 1.9, so 208.9 + 4 µm
- {rule: interference_fit.plastic_area, type: interference_fit, inputs: *plastic, inside: {interference_um: 212.8}, outside: {interference_um: 213.1}}
# Rim speed 2 * √(E * 0.0008 / (3.3 * 7850)) = 161.06 m/s, or 30 761 rpm; a tenth is lost at 9727 rpm
- {rule: interference_fit.lift_off, type: interference_fit, inputs: *seat, inside: {speed_rpm: 30750}, outside: {speed_rpm: 30770}}
- {rule: interference_fit.speed_loss, type: interference_fit, inputs: *seat, inside: {speed_rpm: 9720}, outside: {speed_rpm: 9735}, status: warn}
# 400 / 210 000 * 3.3 / 3.475 * 50 mm = 90.44 µm
- {rule: interference_fit.speed_elastic, type: interference_fit, inputs: {<<: *seat, speed_rpm: 1000}, inside: {interference_um: 94.4}, outside: {interference_um: 94.5}, status: warn}
# 63 MPa * 50 * 50 mm = 157 500 N; 63 MPa * 50³ * π / 12 = 2062 N m
- {rule: interference_fit.gaping, type: interference_fit, inputs: *seat, inside: {radial_force_n: 157400}, outside: {radial_force_n: 157500}}
- {rule: interference_fit.gaping, type: interference_fit, inputs: *seat, inside: {bending_moment_nm: 2061}, outside: {bending_moment_nm: 2062}}
- {rule: interference_fit.edge_reserve, type: interference_fit, inputs: *seat, inside: {radial_force_n: 118100}, outside: {radial_force_n: 118200}, status: warn}
# 0.55 µm a kelvin, less 50 µm of play: 49 µm at 200 °C, 104 µm at 300 °C, 131.5 µm at 350 °C
- {rule: interference_fit.joining_temperature, type: interference_fit, inputs: &shrunk {<<: *seat, joining_method: shrink}, inside: {interference_um: 49}, outside: {interference_um: 49.1}, status: warn}
- {rule: interference_fit.joining_temperature, type: interference_fit, inputs: *shrunk, inside: {}, outside: {interference_um: 131.6}}
- {rule: interference_fit.joining_temperature, type: interference_fit, inputs: {<<: *shrunk, hub_material: 42CrMo4, hub_alpha_per_k: 1.1e-5}, inside: {interference_um: 104}, outside: {interference_um: 104.1}}
- {rule: interference_fit.joining_temperature, type: interference_fit, inputs: {<<: *shrunk, hub_material: 16MnCr5, coolant: dry_ice}, inside: {joining_hub_temperature_c: 200}, outside: {joining_hub_temperature_c: 201}}
# 98.4 K * 8.5e-6 * 50 mm = 41.82 µm, less 10 µm of play
- {rule: interference_fit.cooling_temperature, type: interference_fit, inputs: {<<: *shrunk, coolant: dry_ice, joining_clearance_um: 10}, inside: {interference_um: 31.8}, outside: {interference_um: 31.9}}
- {rule: interference_fit.length_torsion, type: interference_fit, inputs: *seat, inside: {length_mm: 75}, outside: {length_mm: 76}, status: warn}
- {rule: interference_fit.length_bending, type: interference_fit, inputs: &bent {<<: *seat, bending_moment_nm: 50}, inside: {length_mm: 26}, outside: {length_mm: 25}, status: warn}
- {rule: interference_fit.hub_ratio, type: interference_fit, inputs: *bent, inside: {}, outside: {hub_outer_diameter_mm: 99}, status: warn}
- {rule: interference_fit.roughness_given, type: interference_fit, inputs: {<<: *seat, hub_rz_um: null}, inside: {hub_process: reaming}, outside: {}, status: warn}
- {rule: interference_fit.smoothing_share, type: interference_fit, inputs: *seat, inside: {interference_um: 16}, outside: {interference_um: 15.9}, status: warn}
- {rule: interference_fit.taper_self_locking, type: interference_fit, inputs: &taper {<<: *seat, taper_ratio: 0.02}, inside: {taper_ratio: 0.199}, outside: {taper_ratio: 0.2}}
- {rule: interference_fit.taper_self_locking, type: interference_fit, inputs: {<<: *seat, taper_ratio: 0.25}, inside: {axially_secured: true}, outside: {}}
- {rule: interference_fit.taper_scope, type: interference_fit, inputs: *taper, inside: {taper_ratio: 0.05}, outside: {taper_ratio: 0.051}, status: warn}
- {rule: interference_fit.taper_scope, type: interference_fit, inputs: *taper, inside: {hub_temperature_c: -40}, outside: {hub_temperature_c: -41}, status: warn}
- {rule: interference_fit.statistical, type: interference_fit, inputs: {<<: *seat, interference_um: null, fit: H7/u6, probability: 0.99}, inside: {use_probable_limits: false}, outside: {use_probable_limits: true}, status: warn}
- {rule: interference_fit.hub_strength, type: interference_fit, inputs: {<<: *seat, length_mm: null, slices: [{length_mm: 25}, {length_mm: 25, hub_outer_diameter_mm: 100}]}, inside: {interference_um: 103.9}, outside: {interference_um: 104.1}}
- {rule: interference_fit.creep, type: interference_fit, inputs: {<<: *seat, shaft_temperature_c: 350}, inside: {hub_temperature_c: 350}, outside: {hub_temperature_c: 351}, status: warn}
