# Two jaws: the diameter changes by 0.1488 and 0.1366 F R³ / (E I) = 250 µm, so the radii differ by 35.68 µm.
# The moment F R / π makes 15.92 MPa.
- rule: ring.roundness
  type: chucked_ring
  inputs: &ring {jaw_count: 2, jaw_force_n: 100, outer_diameter_mm: 105, wall_thickness_mm: 5, width_mm: 24, elastic_modulus_mpa: 200000,
    roundness_tolerance_um: 50}
  inside: {roundness_tolerance_um: 35.7}
  outside: {roundness_tolerance_um: 35.6}
- {rule: ring.yield, type: chucked_ring, inputs: *ring, inside: {yield_mpa: 16}, outside: {yield_mpa: 15.9}}
- {rule: ring.thin, type: chucked_ring, inputs: *ring, inside: {outer_diameter_mm: 55}, outside: {outer_diameter_mm: 54}, status: warn}
# 2 * 0.2 * 100 * 2700 / 54 000 = 2 kW
- rule: boring.power
  type: boring_power
  inputs: {depth_of_cut_mm: 2, feed_mm: 0.2, cutting_speed_m_min: 100, work_material: medium_steel}
  inside: {motor_power_kw: 2}
  outside: {motor_power_kw: 1.99}
- {rule: cutter.teeth, type: gear_form_cutter, inputs: {module_mm: 2}, inside: {teeth: 12}, outside: {teeth: 11}}
# A solid neck of 20 mm: 785.4 mm³, and 1333.3 mm³ fully plastic
- rule: frangible.holds
  type: frangible_coupling
  inputs: &neck {neck_outer_diameter_mm: 20, neck_inner_diameter_mm: 0}
  inside: {tensile_mpa: 260}
  outside: {tensile_mpa: 259}
- {rule: frangible.breaks, type: frangible_coupling, inputs: *neck, inside: {tensile_max_mpa: 508}, outside: {tensile_max_mpa: 509}, status: warn}
- {rule: frangible.breaks, type: frangible_coupling, inputs: *neck, inside: {tensile_mpa: 508}, outside: {tensile_mpa: 864}}
- {rule: frangible.height, type: frangible_coupling, inputs: *neck, inside: {neck_height_mm: 38}, outside: {neck_height_mm: 38.1}}
# 40 x 5 has 4295 mm³: 157.9 MPa
- {rule: frangible.tube, type: frangible_coupling, inputs: {<<: *neck, tube_outer_diameter_mm: 40, tube_wall_mm: 5}, inside: {tube_yield_mpa: 158}, outside: {tube_yield_mpa: 157}}
# 13 067 Pa on 0.05 m² reach 243.5 N m at 372.7 mm
- {rule: frangible.wind, type: frangible_coupling, inputs: {<<: *neck, exposed_area_m2: 0.05}, inside: {pressure_centre_mm: 372}, outside: {pressure_centre_mm: 373}}
- {rule: blank.utilisation, type: blank_material, inputs: {blank_mass_kg: 4, required_utilisation_percent: 75}, inside: {part_mass_kg: 3}, outside: {part_mass_kg: 2.99}}
# The pitch radius is 100 mm, the base radius 94 mm.
- {rule: cutter.radius, type: gear_form_cutter, inputs: &gap {teeth: 100, module_mm: 2}, inside: {radius_mm: 102.4}, outside: {radius_mm: 102.6}}
- {rule: cutter.radius, type: gear_form_cutter, inputs: *gap, inside: {radius_mm: 97.6}, outside: {radius_mm: 97.4}}
- {rule: cutter.radius, type: gear_form_cutter, inputs: *gap, inside: {radius_mm: 100}, outside: {radius_mm: 1000}, status: not_checked}
