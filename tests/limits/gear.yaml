# ISO/TR 6336-30, example 1: S_H = 1.03, S_F = 2.09. The static limit 1.6 * 1500 MPa over 1299 MPa allows 3.414 times the torque.
- rule: gear.pitting
  type: gear_cylindrical
  inputs: &iso {z1: 17, z2: 103, module_mm: 8, helix_angle_deg: 15.8, x1: 0.14522, x2: 0, xe1: 0.11779, xe2: -0.0275, centre_distance_mm: 500,
    face_width_mm: 100, da1_mm: 159.66, da2_mm: 872.35, dedendum_coef: 1.4, root_radius_coef: 0.39, torque_nm: 9000, speed_rpm: 360, life_h: 50000,
    application_factor: 1, accuracy_grade: 5, tip_relief_um: 70, f_zca: 1, material: Eh, sigma_flim_mpa: 500, rz_flank_um: 6, rz_root_um: 18,
    viscosity_40_mm2_s: 320, s_hmin: 1}
  inside: {s_hmin: 1.02}
  outside: {s_hmin: 1.04}
- {rule: gear.root_bending, type: gear_cylindrical, inputs: *iso, inside: {s_fmin: 2.07}, outside: {s_fmin: 2.11}}
- {rule: gear.static_contact, type: gear_cylindrical, inputs: *iso, inside: {peak_torque_nm: 30400}, outside: {peak_torque_nm: 31100}}
# The wind turbine's third stage: 2 * 430 * 2.5 * (0.44 * 2.35 + 0.12) / 211.85 / 1.25 = 9.37 times 1.25 * 40 953 N m
- rule: gear.static_root
  type: gear_cylindrical
  inputs: &wind {z1: 24, z2: 95, module_mm: 14, helix_angle_deg: 10, x1: 0.48, centre_distance_mm: 861, face_width_mm: 360, tip_alteration: keep_clearance,
    edition: '2006', torque_nm: 40953, speed_rpm: 1165.9, life_h: 175200, application_factor: 1.25, k_hbeta: 1.15, accuracy_grade: 6,
    accuracy_edition: 1995, c_r: 0.898, bore1_mm: 179.1, bore2_mm: 1193.32, material: Eh, sigma_flim_mpa: 430, oil_temperature_c: 80,
    oil_viscosity_mpa_s: 30.09, ra_flank_um: 0.6, fzg_stage: 12}
  inside: {peak_torque_nm: 474000}
  outside: {peak_torque_nm: 485000}
# Its flanks reach 115.75 C; the oil fails at 80 + 1.957 stage^2: twice that at stage 8.8, and once at 4.27
- {rule: gear.scuffing, type: gear_cylindrical, inputs: *wind, inside: {fzg_stage: 8.9}, outside: {fzg_stage: 8.7}, status: warn}
- {rule: gear.scuffing, type: gear_cylindrical, inputs: *wind, inside: {}, outside: {fzg_stage: 4.2}}
# It resonates at 2843 rpm, from 0.85 of that
- {rule: gear.resonance, type: gear_cylindrical, inputs: *wind, inside: {speed_rpm: 2400}, outside: {speed_rpm: 2440}, status: warn}
# 20/40, module 4: base radii 37.588 and 75.175 mm, a sin 20 = 41.042 mm, base pitch 11.809 mm. An addendum of 0.70 gives 1.2, and 0.57 gives 1.
- rule: gear.contact_ratio
  type: gear_cylindrical
  inputs: &spur {z1: 20, z2: 40, module_mm: 4, face_width_mm: 40, torque_nm: 150, speed_rpm: 400, application_factor: 1, material: Eh}
  inside: {addendum_coef: 0.71}
  outside: {addendum_coef: 0.69}
  status: warn
- {rule: gear.contact_ratio, type: gear_cylindrical, inputs: *spur, inside: {}, outside: {addendum_coef: 0.56}}
# 4 pi / sin 15 = 48.55 mm
- {rule: gear.overlap_ratio, type: gear_cylindrical, inputs: {<<: *spur, helix_angle_deg: 15}, inside: {face_width_mm: 48.6}, outside: {face_width_mm: 48.5}, status: warn}
- {rule: gear.undercut, type: gear_cylindrical, inputs: *spur, inside: {z1: 17}, outside: {z1: 16}, status: warn}
# The tip is 1.69 mm thick at 89.8 mm and 1.56 mm at 90 mm; a hardened one needs 1.6 mm. It is pointed at 92.3 mm.
- {rule: gear.tip_thickness, type: gear_cylindrical, inputs: *spur, inside: {da1_mm: 89.8}, outside: {da1_mm: 90}, status: warn}
- {rule: gear.tip_thickness, type: gear_cylindrical, inputs: {<<: *spur, material: V_alloy}, inside: {da1_mm: 90}, outside: {da1_mm: 92.5}}
- {rule: gear.tip_clearance, type: gear_cylindrical, inputs: *spur, inside: {da1_mm: 89.1}, outside: {da1_mm: 89.3}, status: warn}
- {rule: gear.tip_clearance, type: gear_cylindrical, inputs: *spur, inside: {}, outside: {da1_mm: 90}}
# The pinion's involute begins 1.986 mm along the line of action, which a wheel of 169.43 mm reaches
- {rule: gear.root_interference, type: gear_cylindrical, inputs: *spur, inside: {da2_mm: 169.3}, outside: {da2_mm: 169.6}}
- {rule: gear.internal_tip, type: gear_cylindrical, inputs: {<<: *spur, z1: 40}, inside: {z2: -49}, outside: {z2: -48}}
- {rule: gear.backlash, type: gear_cylindrical, inputs: {<<: *spur, centre_distance_mm: 120, x1: 0.1}, inside: {x2: -0.1}, outside: {x2: -0.098}}
# A sliding of 3 needs the wheel's tip at 8/9 of 41.042 mm: a diameter of 167.12 mm
- {rule: gear.specific_sliding, type: gear_cylindrical, inputs: *spur, inside: {da2_mm: 167}, outside: {da2_mm: 167.3}, status: warn}
- {rule: gear.face_load, type: gear_cylindrical, inputs: *spur, inside: {k_hbeta: 2}, outside: {k_hbeta: 2.01}, status: warn}
- {rule: gear.width_ratio, type: gear_cylindrical, inputs: *spur, inside: {face_width_mm: 56}, outside: {face_width_mm: 57}, status: warn}
- {rule: gear.rim_thickness, type: gear_cylindrical, inputs: *spur, inside: {bore1_mm: 60.8}, outside: {bore1_mm: 61}}
- {rule: gear.rim_thickness, type: gear_cylindrical, inputs: {<<: *spur, z2: -80, x1: 0.4}, inside: {rim_thickness2_mm: 7.1}, outside: {rim_thickness2_mm: 7}}
# 2 m/s at 477.5 rpm
- {rule: gear.accuracy_for_speed, type: gear_cylindrical, inputs: {<<: *spur, accuracy_grade: 9}, inside: {speed_rpm: 475}, outside: {speed_rpm: 480}, status: warn}
# Four teeth touch at 86.3 mm, five at 92.7 mm; the tip is at 88 mm
- {rule: gear.span_measurable, type: gear_cylindrical, inputs: *spur, inside: {span_teeth1: 4}, outside: {span_teeth1: 5}, status: warn}
- {rule: gear.standard_module, type: gear_cylindrical, inputs: *spur, inside: {}, outside: {module_mm: 4.1}, status: warn}
- {rule: gear.ratio_error, type: gear_cylindrical, inputs: *spur, inside: {wanted_ratio: 1.945}, outside: {wanted_ratio: 1.94}, status: warn}
- {rule: gear.method_range, type: gear_cylindrical, inputs: *spur, inside: {helix_angle_deg: 30}, outside: {helix_angle_deg: 31}, status: warn}
- {rule: gear.method_range, type: gear_cylindrical, inputs: *spur, inside: {hardness: 800}, outside: {hardness: 801}, status: warn}

# ISO/TR 10300-30, sample 1: S_H = 0.944, S_F = 1.328
- rule: bevel.pitting
  type: gear_bevel
  inputs: &sample {z1: 14, z2: 39, module_mm: 4.5357, face_width_mm: 25.4, spiral_angle_deg: 35, depth_basis: mean, x1: 0.505, dedendum_coef: 1.25,
    torque_nm: 300, speed_rpm: 1200, application_factor: 1.1, fpt_um: 26, mounting_factor: 1.1, xs1: 0.036, xs2: -0.055, tool_radius1_mm: 0.8,
    tool_radius2_mm: 1.2, material: Eh, elastic_modulus_mpa: 210000, sigma_flim_mpa: 480, viscosity_40_mm2_s: 150, rz_flank_um: 8, rz_root_um: 16, z_nt: 1, y_nt: 1}
  inside: {s_hmin: 0.94}
  outside: {s_hmin: 0.95}
- {rule: bevel.root_bending, type: gear_bevel, inputs: *sample, inside: {s_fmin: 1.32}, outside: {s_fmin: 1.34}}
# Mitre gears of 20 teeth, module 4: cone distance 56.57 mm, 28.28 virtual teeth
- {rule: bevel.backlash, type: gear_bevel, inputs: {<<: *sample, xs1: 0.05}, inside: {xs2: -0.05}, outside: {xs2: -0.048}}
- rule: bevel.face_width
  type: gear_bevel
  inputs: &mitre {z1: 20, z2: 20, module_mm: 4, face_width_mm: 16, depth_basis: mean, torque_nm: 30, speed_rpm: 500, application_factor: 1, material: Eh}
  inside: {face_width_mm: 16.9}
  outside: {face_width_mm: 17}
  status: warn
# 17.1 virtual teeth are 12.09 real ones
- {rule: bevel.undercut, type: gear_bevel, inputs: {<<: *mitre, face_width_mm: 10}, inside: {z1: 13, z2: 13}, outside: {z1: 12, z2: 12}, status: warn}
# The tip is 0.732 + 2.141 xs modules thick
- {rule: bevel.tip_thickness, type: gear_bevel, inputs: *mitre, inside: {xs1: -0.22}, outside: {xs1: -0.23}, status: warn}
- {rule: bevel.tip_thickness, type: gear_bevel, inputs: *mitre, inside: {}, outside: {xs1: -0.35}}
# An addendum of 0.70 gives a contact ratio of 1.2, 0.57 gives 1, and 1.26 gives 2
- {rule: bevel.contact_ratio, type: gear_bevel, inputs: *mitre, inside: {addendum_coef: 0.71}, outside: {addendum_coef: 0.69}, status: warn}
- {rule: bevel.contact_ratio, type: gear_bevel, inputs: *mitre, inside: {}, outside: {addendum_coef: 0.56}}
- {rule: bevel.method_range, type: gear_bevel, inputs: {<<: *mitre, dedendum_coef: 1.5}, inside: {addendum_coef: 1.25}, outside: {addendum_coef: 1.28}, status: warn}
# sin 21.34 = tan 20
- {rule: bevel.thrust_direction, type: gear_bevel, inputs: {<<: *mitre, drive_flank: convex}, inside: {spiral_angle_deg: 21.3}, outside: {spiral_angle_deg: 21.4}, status: warn}

# At 587.28 N m: S_H = 1.2015, 38.49 MPa of shear, 0.03086 mm over 150 mm, 2.896 m/s, 0.8397 kW lost
- rule: worm.pitting
  type: gear_worm
  inputs: &worm {module_mm: 4, z1: 2, z2: 41, q: 9, worm_type: ZI, face_width_mm: 30, speed_rpm: 1500, torque2_nm: 587.28, application_factor: 1,
    wheel_material: CuSn12Ni-GZ, oil: polyglycol, bearing_span_mm: 150}
  inside: {torque2_nm: 845}
  outside: {torque2_nm: 851}
- {rule: worm.pitting, type: gear_worm, inputs: {<<: *worm, torque2_nm: 100}, inside: {x2: -0.5}, outside: {x2: -0.51}, status: not_checked}
- {rule: worm.root_shear, type: gear_worm, inputs: *worm, inside: {tau_flim_mpa: 42.5}, outside: {tau_flim_mpa: 42.2}}
- {rule: worm.deflection, type: gear_worm, inputs: *worm, inside: {bearing_span_mm: 205}, outside: {bearing_span_mm: 207}}
# The stiffer bronze has 441.1 MPa against 270 / 2.896^(1/8) = 236.4 MPa: 168.7 N m
- {rule: worm.scuffing, type: gear_worm, inputs: {<<: *worm, wheel_material: CuAl10Ni-GZ}, inside: {torque2_nm: 167}, outside: {torque2_nm: 170}}
- {rule: worm.scuffing, type: gear_worm, inputs: {<<: *worm, wheel_material: CuAl10Ni-GZ, speed_rpm: 250}, inside: {torque2_nm: 200}, outside: {}, status: warn}
# 0.8 of that limit allows 0.64 of the torque: 108.0 N m
- {rule: worm.scuffing, type: gear_worm, inputs: {<<: *worm, wheel_material: CuAl10Ni-GZ, worm_hardened: false}, inside: {torque2_nm: 107}, outside: {torque2_nm: 109}}
- {rule: worm.pitting, type: gear_worm, inputs: *worm, inside: {}, outside: {worm_hardened: false}, status: not_checked}
# 441.1 MPa reaches 2 x 300 MPa at 1086.6 N m; the root's 89.33 MPa reaches 0.8 x 200 MPa at 1051.9 N m
- {rule: worm.static_contact, type: gear_worm, inputs: {<<: *worm, wheel_material: CuAl10Ni-GZ, yield_mpa: 300}, inside: {peak_torque2_nm: 1083}, outside: {peak_torque2_nm: 1090}}
- {rule: worm.static_root, type: gear_worm, inputs: {<<: *worm, yield_mpa: 200}, inside: {peak_torque2_nm: 1049}, outside: {peak_torque2_nm: 1055}}
- {rule: worm.static_root, type: gear_worm, inputs: {<<: *worm, peak_torque2_nm: 700}, inside: {yield_mpa: 200}, outside: {}, status: not_checked}
- {rule: worm.face_width, type: gear_worm, inputs: *worm, inside: {face_width_mm: 22}, outside: {face_width_mm: 21.9}, status: warn}
- {rule: worm.sliding_speed, type: gear_worm, inputs: {<<: *worm, wheel_material: GJL-250}, inside: {speed_rpm: 1030}, outside: {speed_rpm: 1040}}
- {rule: worm.oil_temperature, type: gear_worm, inputs: *worm, inside: {housing_area_m2: 1.01}, outside: {housing_area_m2: 0.99}}
# The estimated housing has 0.2295 m2, and needs 52.3 W/(m2 K)
- {rule: worm.oil_temperature, type: gear_worm, inputs: *worm, inside: {heat_transfer_w_m2k: 53}, outside: {heat_transfer_w_m2k: 52}, status: warn}
# An axial angle of 20.45 deg: from -1.502 to 1.919
- {rule: worm.profile_shift, type: gear_worm, inputs: *worm, inside: {x2: -1.49}, outside: {x2: -1.51}}
- {rule: worm.profile_shift, type: gear_worm, inputs: *worm, inside: {x2: 1.91}, outside: {x2: 1.93}}
- {rule: worm.wheel_teeth, type: gear_worm, inputs: *worm, inside: {z2: 29}, outside: {z2: 28}, status: warn}
# At rest 0.11, so one start locks from q = 9.09
- {rule: worm.self_locking, type: gear_worm, inputs: &lock {<<: *worm, z1: 1, self_locking_required: true, friction: 0.15}, inside: {q: 9.2}, outside: {q: 9}}
- {rule: worm.self_locking, type: gear_worm, inputs: {<<: *lock, q: 10}, inside: {friction: 0.095}, outside: {friction: 0.093}, status: warn}
- {rule: worm.standard_size, type: gear_worm, inputs: *worm, inside: {q: 10}, outside: {q: 9}, status: warn}

- {rule: crossed.ratio, type: gear_crossed_helical, inputs: {module_mm: 2, z1: 12, helix_angle1_deg: 45, helix_angle2_deg: 45}, inside: {z2: 60}, outside: {z2: 61}, status: warn}

- rule: planetary.assembly
  type: gear_planetary
  inputs: &stage {z_sun: 27, z_planet: 36, z_ring: 99, planets: 3, module_mm: 2.5, face_width_mm: 40, carrier_speed_rpm: 100, power_kw: 10,
    application_factor: 1, material: Eh, ring_addendum_coef: 0.9}
  inside: {}
  outside: {planets: 4}
# Six planets touch when the sun has four teeth more than a planet
- {rule: planetary.neighbour, type: gear_planetary, inputs: {<<: *stage, planets: 6, z_planet: 25}, inside: {z_sun: 31, z_ring: 81}, outside: {z_sun: 29, z_ring: 79}}
- {rule: planetary.coaxial, type: gear_planetary, inputs: *stage, inside: {x_ring: -0.003}, outside: {x_ring: -0.005}}
- {rule: planetary.coaxial, type: gear_planetary, inputs: {<<: *stage, z_ring: 102}, inside: {centre_distance_mm: 80}, outside: {}}

- {rule: harmonic.tooth_difference, type: gear_harmonic, inputs: &wave {z_flex: 200, z_rigid: 202, mean_radius_mm: 50, wall_mm: 0.8}, inside: {z_rigid: 204}, outside: {z_rigid: 203}}
- {rule: harmonic.wall, type: gear_harmonic, inputs: *wave, inside: {wall_mm: 1.25}, outside: {wall_mm: 1.26}, status: warn}
- {rule: harmonic.wall, type: gear_harmonic, inputs: *wave, inside: {wall_mm: 0.5}, outside: {wall_mm: 2.51}}
- {rule: harmonic.proportions, type: gear_harmonic, inputs: *wave, inside: {tooth_height_mm: 1.59}, outside: {tooth_height_mm: 1.6}, status: warn}
