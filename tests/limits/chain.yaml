# 16A-1 with 20 teeth at 100 rpm: v = 0.84667 m/s, Fc = 2.0 N. 100 links give 40 pitches, 1016 mm, and Fg = 167.4 N.
# The tips are 25.4 / sin 9° + 31.75 - 15.88 = 178.24 mm; 34 links give 177.8 mm.
- rule: chain.sprockets_clear
  type: roller_chain
  inputs: &drive {designation: 16A-1, driver_teeth: 20, driven_teeth: 20, links: 100, speed_rpm: 100, power_kw: 1,
    service_factor: 1, lubrication_condition: good}
  inside: {links: 35}
  outside: {links: 34}
# 0.7457 * 0.004 * 25.416 * 63.096 = 4.783 kW
- {rule: chain.power, type: roller_chain, inputs: *drive, inside: {power_kw: 4.78}, outside: {power_kw: 4.79}}
# 16B is stronger than 16A, so it has the same rating, and fails above 1.2 * 4.783 = 5.740 kW
- {rule: chain.power, type: roller_chain, inputs: *drive, inside: {designation: 16B-1, power_kw: 4.78}, outside: {designation: 16B-1, power_kw: 5.73}, status: warn}
- {rule: chain.power, type: roller_chain, inputs: *drive, inside: {designation: 16B-1}, outside: {designation: 16B-1, power_kw: 5.75}}
- {rule: chain.power, type: roller_chain, inputs: *drive, inside: {catalogue_power_kw: 1}, outside: {designation: 16B-1, catalogue_power_kw: 0.99}}
# 55.6 / 7 * 0.84667 = 6.725 kW
- {rule: chain.static_safety, type: roller_chain, inputs: *drive, inside: {power_kw: 6.72}, outside: {power_kw: 6.73}}
# (11 120 - 169.4) * 0.84667 = 9.272 kW
- {rule: chain.dynamic_safety, type: roller_chain, inputs: *drive, inside: {power_kw: 9.27}, outside: {power_kw: 9.28}}
# (55 600 / 7.6 - 169.4) * 0.84667 = 6.051 kW
- {rule: chain.recommended_safety, type: roller_chain, inputs: *drive, inside: {power_kw: 6.04}, outside: {power_kw: 6.06}, status: warn}
# (29 * 1.03 * 179.1 - 2) * 0.84667 = 4.528 kW
- {rule: chain.joint_pressure, type: roller_chain, inputs: *drive, inside: {power_kw: 4.52}, outside: {power_kw: 4.53}, status: warn}
# 4, 7, 20 and 30 m/s are 472.4, 826.8, 2362.2 and 3543.3 rpm
- {rule: chain.lubrication, type: roller_chain, inputs: *drive, inside: {lubrication_condition: none, speed_rpm: 472}, outside: {lubrication_condition: none, speed_rpm: 473}}
- {rule: chain.lubrication, type: roller_chain, inputs: *drive, inside: {lubrication_condition: poor, speed_rpm: 826}, outside: {lubrication_condition: poor, speed_rpm: 827}}
- {rule: chain.speed, type: roller_chain, inputs: *drive, inside: {speed_rpm: 2362}, outside: {speed_rpm: 2363}, status: warn}
- {rule: chain.speed, type: roller_chain, inputs: *drive, inside: {}, outside: {speed_rpm: 3544}}
- {rule: chain.min_teeth, type: roller_chain, inputs: *drive, inside: {driven_teeth: 17}, outside: {driven_teeth: 16}, status: warn}
- {rule: chain.min_teeth, type: roller_chain, inputs: *drive, inside: {}, outside: {driver_teeth: 8}}
- {rule: chain.max_teeth, type: roller_chain, inputs: *drive, inside: {driven_teeth: 120}, outside: {driven_teeth: 121}, status: warn}
- {rule: chain.ratio, type: roller_chain, inputs: *drive, inside: {driven_teeth: 140}, outside: {driven_teeth: 141}, status: warn}
- {rule: chain.ratio, type: roller_chain, inputs: *drive, inside: {}, outside: {driver_teeth: 11, driven_teeth: 111}}
- {rule: chain.ratio_error, type: roller_chain, inputs: *drive, inside: {wanted_ratio: 1.03}, outside: {wanted_ratio: 1.032}, status: warn}
- {rule: chain.centre_distance, type: roller_chain, inputs: *drive, inside: {links: 60}, outside: {links: 58}, status: warn}
- {rule: chain.centre_distance, type: roller_chain, inputs: *drive, inside: {links: 120}, outside: {links: 122}, status: warn}
# 20 and 100 teeth differ by 25.44 pitches in diameter: 120° at that centre distance, which is 117.3 links
- {rule: chain.wrap_angle, type: roller_chain, inputs: *drive, inside: {driven_teeth: 100, links: 118}, outside: {driven_teeth: 100, links: 117}, status: warn}
- {rule: chain.even_links, type: roller_chain, inputs: *drive, inside: {}, outside: {links: 101}, status: warn}
