# d = 4, D = 32, n = 8, G = 80 000: 9.766 N/mm and 1.2732 MPa/N. Solid at 40 mm; the gaps are 8 * (0.384 + 0.4) = 6.272 mm.
- rule: spring.index
  type: compression_spring
  inputs: &own {wire_diameter_mm: 4, mean_diameter_mm: 32, active_coils: 8, free_length_mm: 80, force_max_n: 200, load_type: static,
    tensile_mpa: 1600, shear_modulus_mpa: 80000, elastic_modulus_mpa: 200000}
  inside: {mean_diameter_mm: 16}
  outside: {mean_diameter_mm: 15.9}
- {rule: spring.index, type: compression_spring, inputs: *own, inside: {mean_diameter_mm: 80}, outside: {mean_diameter_mm: 80.1}}
- {rule: spring.coils, type: compression_spring, inputs: *own, inside: {active_coils: 2}, outside: {active_coils: 1.9}}
# (80 - 46.272) * 9.766 = 329.4 N
- {rule: spring.min_length, type: compression_spring, inputs: *own, inside: {force_max_n: 329}, outside: {force_max_n: 330}}
# 896 / 1.2732 / 9.766 = 72.06 mm of travel
- {rule: spring.solid_stress, type: compression_spring, inputs: *own, inside: {free_length_mm: 112}, outside: {free_length_mm: 112.2}}
- {rule: spring.working_stress, type: compression_spring, inputs: *own, inside: {force_max_n: 628}, outside: {force_max_n: 629}, status: warn}
# Stable up to 32 π √(0.6 / 0.9) = 82.08 mm. At 110 mm it buckles after 91.67 * (1 - 0.6657) = 30.64 mm, or 299.3 N.
- {rule: spring.buckling, type: compression_spring, inputs: {<<: *own, free_length_mm: 110}, inside: {force_max_n: 299}, outside: {force_max_n: 300}}
# 4e6 * √(80 000 / 15 700) / (2 π * 8 * 1024) = 175.4 Hz
- {rule: spring.surge, type: compression_spring, inputs: *own, inside: {operating_frequency_hz: 11.6}, outside: {operating_frequency_hz: 11.8}, status: warn}
- {rule: spring.rate, type: compression_spring, inputs: *own, inside: {required_rate_n_per_mm: 10.2}, outside: {required_rate_n_per_mm: 10.3}}
# A pitch of 9 mm: 36 + 0.1 * (81 - 28.8 - 3.2) / 32 = 36.153 mm
- {rule: spring.room, type: compression_spring, inputs: *own, inside: {max_outer_diameter_mm: 36.16}, outside: {max_outer_diameter_mm: 36.15}}
# DH of 4 mm stands (425 + 395) / 2 = 410 MPa from zero: 410 / (1.1724 * 1.2732) = 274.7 N
- rule: spring.fatigue
  type: compression_spring
  inputs: &graded {wire_grade: DH, wire_diameter_mm: 4, mean_diameter_mm: 32, active_coils: 8, free_length_mm: 80, force_max_n: 200, load_type: dynamic}
  inside: {force_max_n: 274}
  outside: {force_max_n: 275}
- {rule: spring.grade_for_fatigue, type: compression_spring, inputs: *graded, inside: {}, outside: {wire_grade: SH}, status: warn}
- {rule: spring.wire_range, type: compression_spring, inputs: {<<: *graded, wire_grade: TDC}, inside: {wire_diameter_mm: 0.5}, outside: {wire_diameter_mm: 0.49}}

# d = 2: 1.2732 MPa for each N mm, so 1400 MPa at 1099.6 N mm; with q = 10.07 / 9.25, at 1010 N mm
- rule: spring.torsion_stress
  type: torsion_spring
  inputs: &torsion {wire_diameter_mm: 2, mean_diameter_mm: 20, active_coils: 5, moment_max_nmm: 785.4, load_type: static,
    tensile_mpa: 2000, elastic_modulus_mpa: 200000}
  inside: {moment_max_nmm: 1099}
  outside: {moment_max_nmm: 1100}
- {rule: spring.torsion_stress, type: torsion_spring, inputs: {<<: *torsion, load_direction: unwinding}, inside: {moment_max_nmm: 1009}, outside: {moment_max_nmm: 1011}}
- rule: spring.torsion_fatigue
  type: torsion_spring
  inputs: {<<: *torsion, load_type: dynamic, moment_min_nmm: 392.7}
  inside: {allowable_stress_range_mpa: 545}
  outside: {allowable_stress_range_mpa: 544}
# 8.726 N mm a degree, so a quarter turn: 100 / 5.25 - 2 = 17.05 mm
- {rule: spring.torsion_mandrel, type: torsion_spring, inputs: *torsion, inside: {mandrel_diameter_mm: 15.3}, outside: {mandrel_diameter_mm: 15.4}, status: warn}
- {rule: spring.torsion_mandrel, type: torsion_spring, inputs: *torsion, inside: {mandrel_diameter_mm: 15.3}, outside: {mandrel_diameter_mm: 17.1}}
- {rule: spring.torsion_rate, type: torsion_spring, inputs: *torsion, inside: {required_rate_nmm_per_deg: 8.4}, outside: {required_rate_nmm_per_deg: 8.3}}
- {rule: spring.torsion_direction, type: torsion_spring, inputs: *torsion, inside: {}, outside: {load_direction: unwinding}, status: warn}

- rule: spring.load_type
  type: compression_spring
  inputs: {operating_frequency_hz: 5}
  inside: {load_type: dynamic}
  outside: {load_type: static}
  status: warn
