# An electric motor, a heavy load, 16 hours and 40 starts: 2 * 1.3.
- rule: coupling.rated_torque
  type: coupling
  inputs: &bought {torque_nm: 100, speed_rpm: 1000, driver: electric, load_class: heavy, hours_per_day: 16, starts_per_hour: 40, rated_torque_nm: 300}
  inside: {rated_torque_nm: 260}
  outside: {rated_torque_nm: 259}
- {rule: coupling.rated_torque, type: tyre_coupling, inputs: *bought, inside: {rated_torque_nm: 260}, outside: {rated_torque_nm: 259}}
- {rule: coupling.rated_torque, type: cardan_joint, inputs: *bought, inside: {rated_torque_nm: 260}, outside: {rated_torque_nm: 259}}
- {rule: coupling.rated_torque, type: elastic_coupling, inputs: *bought, inside: {rated_torque_nm: 260}, outside: {rated_torque_nm: 259}}
# Half a degree leaves 0.65 of the rating.
- {rule: coupling.rated_torque, type: gear_coupling, inputs: {<<: *bought, angular_offset_deg: 0.5}, inside: {rated_torque_nm: 400}, outside: {rated_torque_nm: 399}}
- {rule: coupling.speed, type: coupling, inputs: *bought, inside: {max_speed_rpm: 1250}, outside: {max_speed_rpm: 999}}
- {rule: coupling.speed, type: coupling, inputs: *bought, inside: {max_speed_rpm: 1250}, outside: {max_speed_rpm: 1249}, status: warn}
- {rule: coupling.bore, type: coupling, inputs: {<<: *bought, max_bore_mm: 38}, inside: {shaft_diameter_mm: 38}, outside: {shaft_diameter_mm: 39}}
- {rule: coupling.misalignment, type: coupling, inputs: {<<: *bought, max_radial_offset_mm: 0.2}, inside: {radial_offset_mm: 0.2}, outside: {radial_offset_mm: 0.21}}
- {rule: coupling.misalignment, type: grid_coupling, inputs: *bought, inside: {angular_offset_deg: 1.15}, outside: {angular_offset_deg: 1.16}, status: warn}
- {rule: coupling.misalignment, type: tyre_coupling, inputs: *bought, inside: {axial_offset_mm: 3}, outside: {axial_offset_mm: 3.1}, status: warn}

# A tube of 50 x 30 mm has 21 363 mm³.
- rule: coupling.body_shear
  type: sleeve_coupling
  inputs: &sleeve {service_factor: 1, torque_nm: 100, shaft_diameter_mm: 30, outer_diameter_mm: 50}
  inside: {torque_nm: 320}
  outside: {torque_nm: 321}
- {rule: coupling.rigid_speed, type: sleeve_coupling, inputs: *sleeve, inside: {speed_rpm: 250}, outside: {speed_rpm: 251}, status: warn}
# A core of 8 mm stands 5027 N at 130 / 1.3 MPa.
- rule: coupling.bolt_tension
  type: clamp_coupling
  inputs: {service_factor: 1, shaft_diameter_mm: 30, bolt_count: 4, bolt_core_diameter_mm: 8, allowable_bolt_stress_mpa: 130}
  inside: {torque_nm: 94.7}
  outside: {torque_nm: 94.8}
# Four bolts on 100 mm make 0.2 N m of each newton.
- rule: coupling.bolt_shear
  type: flange_coupling
  inputs: &flange {service_factor: 1, bolt_type: fitted, shaft_diameter_mm: 30, hub_diameter_mm: 60, flange_thickness_mm: 15, bolt_count: 4, bolt_circle_mm: 100, bolt_diameter_mm: 8}
  inside: {torque_nm: 402}
  outside: {torque_nm: 403}
- {rule: coupling.bolt_bearing, type: flange_coupling, inputs: {<<: *flange, bearing_length_mm: 2}, inside: {torque_nm: 256}, outside: {torque_nm: 257}}
- {rule: coupling.bolt_tension, type: flange_coupling, inputs: {<<: *flange, bolt_type: friction, bolt_core_diameter_mm: 8, allowable_bolt_stress_mpa: 130}, inside: {torque_nm: 201}, outside: {torque_nm: 202}}
- {rule: coupling.body_shear, type: flange_coupling, inputs: *flange, inside: {torque_nm: 318}, outside: {torque_nm: 319}}
- {rule: coupling.body_shear, type: flange_coupling, inputs: {<<: *flange, flange_thickness_mm: 5}, inside: {torque_nm: 226}, outside: {torque_nm: 227}}

# Three jaws at a radius of 30 mm make 0.09 N m of each newton.
- rule: coupling.jaw_bending
  type: jaw_coupling
  inputs: &jaw {service_factor: 1, outer_diameter_mm: 70, inner_diameter_mm: 50, jaw_count: 3, jaw_length_mm: 10, jaw_thickness_mm: 20, allowable_shear_mpa: 5, allowable_bending_mpa: 30}
  inside: {torque_nm: 180}
  outside: {torque_nm: 181}
- {rule: coupling.body_shear, type: jaw_coupling, inputs: *jaw, inside: {torque_nm: 90}, outside: {torque_nm: 91}}
- {rule: coupling.contact_pressure, type: jaw_coupling, inputs: {<<: *jaw, axial_offset_mm: 5}, inside: {torque_nm: 90}, outside: {torque_nm: 91}}
# 15 * 10 * 240 * 60 / 12 000
- rule: coupling.contact_pressure
  type: oldham_coupling
  inputs: &oldham {service_factor: 1, torque_nm: 100, outer_diameter_mm: 100, inner_diameter_mm: 40, engagement_height_mm: 10, radial_offset_mm: 0}
  inside: {torque_nm: 180}
  outside: {torque_nm: 181}
- {rule: coupling.misalignment, type: oldham_coupling, inputs: *oldham, inside: {radial_offset_mm: 4}, outside: {radial_offset_mm: 4.1}, status: warn}
- {rule: coupling.cardan_uniform, type: cardan_joint, inside: {angle_deg: 3}, outside: {angle_deg: 3.1}, status: warn}
- {rule: coupling.cardan_uniform, type: cardan_joint, inputs: {angle_deg: 20, second_angle_deg: 20}, inside: {}, outside: {yoke_phase_deg: 90}, status: warn}
# A root stands 10 * 7.44² * 280 / 36.9 = 4200 N, a flank far more: 40 * 4200 * 0.06 * 0.09 = 907.3 N m.
- rule: coupling.gear_capacity
  type: gear_coupling
  inputs: {service_factor: 1, module_mm: 3, teeth: 40, face_width_mm: 10, crown_radius_mm: 200, yield_mpa: 700}
  inside: {torque_nm: 907}
  outside: {torque_nm: 908}
  status: warn

# Five pins on 100 mm make 0.25 N m of each newton. One stands 100 MPa * 98.17 mm³ / 15 mm = 654.5 N.
- rule: coupling.pin_bending
  type: pin_bush_coupling
  inputs: &bush {service_factor: 1, pin_count: 5, pin_circle_mm: 100, pin_diameter_mm: 10, bush_length_mm: 20, yield_mpa: 400}
  inside: {torque_nm: 163}
  outside: {torque_nm: 164}
- {rule: coupling.bush_pressure, type: pin_bush_coupling, inputs: *bush, inside: {torque_nm: 100}, outside: {torque_nm: 101}, status: warn}
- {rule: coupling.bush_pressure, type: pin_bush_coupling, inputs: *bush, inside: {torque_nm: 100}, outside: {torque_nm: 251}}
# The wall: 0.3 * π * 120² * 10 / 2000. The bead: 5 MPa * 3456 mm² * 2 * 0.3 * 0.055 m.
- rule: coupling.tyre_shear
  type: tyre_coupling
  inputs: &tyre {service_factor: 1, torque_nm: 50, clamp_inner_diameter_mm: 100, clamp_outer_diameter_mm: 120, wall_thickness_mm: 10, bolt_count: 6, outer_diameter_mm: 200}
  inside: {torque_nm: 67.8}
  outside: {torque_nm: 67.9}
- {rule: coupling.tyre_pressure, type: tyre_coupling, inputs: *tyre, inside: {torque_nm: 570}, outside: {torque_nm: 571}}
- {rule: coupling.tyre_speed, type: tyre_coupling, inputs: *tyre, inside: {speed_rpm: 1671}, outside: {speed_rpm: 1672}, status: warn}
# A strand stands 600 * 5 * 2² / 60 = 200 N.
- rule: coupling.grid_bending
  type: grid_coupling
  inputs: {service_factor: 1, teeth: 20, grid_diameter_mm: 100, strip_width_mm: 5, strip_thickness_mm: 2, free_length_mm: 20, yield_mpa: 1200}
  inside: {torque_nm: 200}
  outside: {torque_nm: 201}

# Two equal inertias on 5000 N m/rad resonate at 100 rad/s, 954.9 rpm. The peak is 200 / 2 * 1.8 + 100.
- rule: coupling.elastic_peak
  type: elastic_coupling
  inputs: &elastic {torque_nm: 100, speed_rpm: 1909.86, driver_inertia_kgm2: 1, load_inertia_kgm2: 1, stiffness_nm_per_rad: 5000, peak_torque_nm: 200,
    rated_torque_nm: 150, max_torque_nm: 600}
  inside: {max_torque_nm: 280}
  outside: {max_torque_nm: 279}
# Through resonance: 100 / 2 * 2π / 0.8 + 100 = 492.7
- {rule: coupling.elastic_peak, type: elastic_coupling, inputs: {<<: *elastic, excitation_torque_nm: 100}, inside: {max_torque_nm: 493}, outside: {max_torque_nm: 492}}
- {rule: coupling.elastic_rated, type: elastic_coupling, inputs: {<<: *elastic, temperature_c: 50}, inside: {rated_torque_nm: 140}, outside: {rated_torque_nm: 139}}
# At twice the resonance speed: 50 * 0.3357 * √3.183 = 29.95
- {rule: coupling.elastic_vibratory, type: elastic_coupling, inputs: {<<: *elastic, excitation_torque_nm: 100}, inside: {vibratory_torque_nm: 30}, outside: {vibratory_torque_nm: 29.9}}
- {rule: coupling.resonance, type: elastic_coupling, inputs: *elastic, inside: {speed_rpm: 1347}, outside: {speed_rpm: 1346}}
- {rule: coupling.resonance, type: elastic_coupling, inputs: *elastic, inside: {speed_rpm: 477}, outside: {speed_rpm: 478}, status: warn}
- {rule: coupling.resonance, type: elastic_coupling, inputs: *elastic, inside: {speed_rpm: 477}, outside: {speed_rpm: 669}}

# 0.25 * 2 * 1000 N * 0.075 m = 37.5 N m; a newton makes 2 / (π * 100²) MPa.
- rule: clutch.torque
  type: friction_clutch
  inputs: &disc {service_factor: 1, torque_nm: 20, outer_diameter_mm: 200, inner_diameter_mm: 100, axial_force_n: 1000, pair: woven_lining_steel, friction: 0.25}
  inside: {torque_nm: 37.5}
  outside: {torque_nm: 37.6}
- {rule: clutch.torque, type: friction_clutch, inputs: {<<: *disc, use: torque_limiter}, inside: {torque_nm: 32.6}, outside: {torque_nm: 32.7}}
- {rule: safety_coupling.protects, type: friction_clutch, inputs: {<<: *disc, use: torque_limiter, friction_max: 0.5}, inside: {protected_torque_nm: 75}, outside: {protected_torque_nm: 74}}
- {rule: clutch.engages, type: friction_clutch, inputs: *disc, inside: {load_torque_nm: 37.4}, outside: {load_torque_nm: 37.5}}
- {rule: clutch.pressure, type: friction_clutch, inputs: *disc, inside: {axial_force_n: 5497}, outside: {axial_force_n: 5498}, status: warn}
- {rule: clutch.pressure, type: friction_clutch, inputs: *disc, inside: {axial_force_n: 5497}, outside: {axial_force_n: 10996}}
- {rule: clutch.faces, type: friction_clutch, inputs: *disc, inside: {friction_faces: 6}, outside: {friction_faces: 7}, status: warn}
- {rule: clutch.cone_sticking, type: friction_clutch, inputs: *disc, inside: {cone_half_angle_deg: 14.1}, outside: {cone_half_angle_deg: 14}, status: warn}
# Without load the heat equals the kinetic energy, 5000 J: 100 K.
- rule: clutch.temperature
  type: friction_clutch
  inputs: {<<: *disc, speed_rpm: 954.93, load_inertia_kgm2: 1, load_torque_nm: 0, heated_mass_kg: 0.1, specific_heat_j_kgk: 500}
  inside: {temperature_c: 99}
  outside: {temperature_c: 101}
  status: warn
# 1 kg at 0.1 m and 100 rad/s presses with 1000 N.
- rule: clutch.torque
  type: centrifugal_clutch
  inputs: &shoes {service_factor: 1, torque_nm: 100, speed_rpm: 954.93, engagement_speed_rpm: 0, shoe_count: 4, shoe_mass_kg: 1, shoe_radius_mm: 100,
    drum_diameter_mm: 250, shoe_angle_deg: 60, shoe_width_mm: 50}
  inside: {torque_nm: 125}
  outside: {torque_nm: 126}
- {rule: clutch.pressure, type: centrifugal_clutch, inputs: *shoes, inside: {shoe_width_mm: 38.3}, outside: {shoe_width_mm: 38.1}}

# 12.57 mm² at 0.05 m, with 0.68 * 500 MPa (grooved 0.86) and 0.81 * 600 MPa.
- rule: safety_coupling.holds
  type: shear_pin_coupling
  inputs: &pin {service_factor: 1, torque_nm: 150, pin_count: 1, pin_diameter_mm: 4, pin_circle_mm: 100, tensile_mpa: 500, tensile_max_mpa: 600, protected_torque_nm: 500}
  inside: {torque_nm: 185}
  outside: {torque_nm: 186}
- {rule: safety_coupling.holds, type: shear_pin_coupling, inputs: {<<: *pin, pin_type: grooved}, inside: {torque_nm: 234}, outside: {torque_nm: 235}}
- {rule: safety_coupling.protects, type: shear_pin_coupling, inputs: *pin, inside: {protected_torque_nm: 306}, outside: {protected_torque_nm: 305}}
# Without friction a flank of 45° turns 1000 N of springs into 50 N m. It locks at twice the friction angle, 17.06°.
- rule: safety_coupling.holds
  type: ball_detent_coupling
  inputs: &balls {service_factor: 1, torque_nm: 40, ball_count: 10, ball_circle_mm: 100, spring_rate_n_per_mm: 10, preload_deflection_mm: 10, lift_mm: 2,
    flank_angle_deg: 45, friction: 0, protected_torque_nm: 100}
  inside: {torque_nm: 43.4}
  outside: {torque_nm: 43.5}
- {rule: safety_coupling.protects, type: ball_detent_coupling, inputs: *balls, inside: {protected_torque_nm: 60}, outside: {protected_torque_nm: 59.9}}
- {rule: safety_coupling.self_locking, type: ball_detent_coupling, inputs: {<<: *balls, friction: 0.15}, inside: {flank_angle_deg: 17.1}, outside: {flank_angle_deg: 17}}

# The wedge has a tangent of 0.05278. 1500 MPa takes 6132 N a roller; 200 MPa in the ring takes 11 616 N.
- rule: freewheel.hertz
  type: roller_freewheel
  inputs: &wheel {service_factor: 1, torque_nm: 50, roller_count: 5, roller_diameter_mm: 10, roller_length_mm: 20, race_diameter_mm: 100, ramp_distance_mm: 39.75,
    ring_width_mm: 25, ring_thickness_mm: 10, yield_mpa: 500}
  inside: {torque_nm: 80.8}
  outside: {torque_nm: 81}
- {rule: freewheel.ring, type: roller_freewheel, inputs: *wheel, inside: {torque_nm: 153}, outside: {torque_nm: 154}}
- {rule: freewheel.grip, type: roller_freewheel, inputs: *wheel, inside: {ramp_distance_mm: 39.68}, outside: {ramp_distance_mm: 39.67}}
- {rule: freewheel.grip, type: roller_freewheel, inputs: {<<: *wheel, friction: 0.1}, inside: {ramp_distance_mm: 39.32}, outside: {ramp_distance_mm: 39.31}, status: warn}

# The pitch radius is 60 mm.
- {rule: coupling.crown_radius, type: gear_coupling, inputs: {module_mm: 3, teeth: 40}, inside: {crown_radius_mm: 120}, outside: {crown_radius_mm: 121}, status: warn}
- {rule: coupling.crown_radius, type: gear_coupling, inputs: {module_mm: 3, teeth: 40}, inside: {crown_radius_mm: 60}, outside: {crown_radius_mm: 241}}
- {rule: coupling.friction_diameter, type: flange_coupling, inputs: &clamped {bolt_type: friction, bolt_circle_mm: 100}, inside: {friction_diameter_mm: 120}, outside: {friction_diameter_mm: 121}, status: warn}
- {rule: coupling.friction_diameter, type: flange_coupling, inputs: *clamped, inside: {friction_diameter_mm: 100}, outside: {friction_diameter_mm: 151}}
- {rule: coupling.lever_arm, type: pin_bush_coupling, inputs: &arm {gap_mm: 4, bush_length_mm: 20}, inside: {lever_arm_mm: 14}, outside: {lever_arm_mm: 13.9}, status: warn}
- {rule: coupling.lever_arm, type: pin_bush_coupling, inputs: *arm, inside: {lever_arm_mm: 24}, outside: {lever_arm_mm: 8.9}}
