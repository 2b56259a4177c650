# c11 up to 3 mm is -60/-120 µm
- {rule: tolerance.positive_size, type: tolerance, inputs: {tolerance_class: c11}, inside: {size_mm: 0.121}, outside: {size_mm: 0.12}}
- {rule: tolerance.stated_limits, type: tolerance, inside: {designation: 50 H7 (+0.0255/0)}, outside: {designation: 50 H7 (+0.026/0)}}
- {rule: tolerance.stated_limits, type: tolerance, inside: {designation: 25 js7 (±0.010)}, outside: {designation: 25 js7 (±0.009)}}
- {rule: tolerance.tabulated, type: tolerance, inside: {designation: 50 a9}, outside: {designation: 50 a8}, status: warn}
- {rule: tolerance.spelling, type: tolerance, inside: {designation: 50 J8}, outside: {designation: 50 J9}, status: warn}
- {rule: tolerance.spelling, type: tolerance, inside: {designation: "1,25 H7"}, outside: {designation: "1,250 H7"}, status: warn}
- {rule: tolerance.spelling, type: fit, part: shaft, inside: {designation: 50 H7/g6}, outside: {designation: 50 H7/G6}, status: warn}
# 50 H7/g6 has 9 to 50 µm
- {rule: fit.min_clearance, type: fit, inputs: {designation: 50 H7/g6}, inside: {required_min_clearance_um: 9}, outside: {required_min_clearance_um: 9.1}}
- {rule: fit.max_clearance, type: fit, inputs: {designation: 50 H7/g6}, inside: {required_max_clearance_um: 50}, outside: {required_max_clearance_um: 49.9}}
# a steel shaft of 50 mm grows 0.55 µm/K, so 9 µm are gone at 36.4 °C
- {rule: fit.min_clearance, type: fit, inputs: {designation: 50 H7/g6, required_min_clearance_um: 0}, inside: {shaft_temperature_c: 36}, outside: {shaft_temperature_c: 37}}
- {rule: fit.kind, type: fit, inputs: {designation: 50 H7/g6, required_kind: clearance}, inside: {shaft_temperature_c: 36}, outside: {shaft_temperature_c: 37}}
- {rule: fit.kind, type: fit, inputs: {required_kind: interference}, inside: {designation: 3.1 H7/p6}, outside: {designation: 3 H7/p6}}
# RC5 at 2 in has at least 2.5 thou
- {rule: fit.min_clearance, type: inch_fit, inputs: {size_in: 2, fit_class: rc 5}, inside: {required_min_clearance: 2.5 thou}, outside: {required_min_clearance_um: 63.6}}
- {rule: fit.basis, type: fit, inside: {designation: 50 G7/h6}, outside: {designation: 50 G7/g6}, status: warn}
- {rule: fit.preferred, type: fit, inside: {designation: 50 H7/g6}, outside: {designation: 50 H7/g7}, status: warn}
- {rule: fit.grade_balance, type: fit, inside: {designation: 50 H8/g6}, outside: {designation: 50 H9/g6}, status: warn}
- {rule: fit.grade_balance, type: fit, inside: {designation: 50 H7/g7}, outside: {designation: 50 H6/g7}, status: warn}
- {rule: measured_size.within_limits, type: measured_size, inputs: {designation: 50 g6}, inside: {measured_mm: 49.991}, outside: {measured_mm: 49.9911}}
- {rule: measured_size.within_limits, type: measured_size, inputs: {min_mm: 10, max_mm: 10.1}, inside: {measured_mm: 10}, outside: {measured_mm: 9.9999}}
# the guard band is 1.645 u = 3.29 µm
- {rule: measured_size.proven, type: measured_size, inputs: {designation: 50 H7, expanded_uncertainty_um: 4}, inside: {measured_mm: 50.0217}, outside: {measured_mm: 50.0218}, status: warn}
- {rule: measured_size.capability, type: measured_size, inputs: {designation: 50 H7, measured_mm: 50.012}, inside: {expanded_uncertainty_um: 5}, outside: {expanded_uncertainty_um: 5.1}, status: warn}
# the gap runs from 0.9 to 1.2 mm
- {rule: tolerance_stack.min, type: tolerance_stack, inputs: &pair {nominals_mm: [10, 9], uppers_mm: [0.1, 0.1], lowers_mm: [0, -0.1], directions: [1, -1]}, inside: {required_min_mm: 0.9}, outside: {required_min_mm: 0.901}}
- {rule: tolerance_stack.max, type: tolerance_stack, inputs: *pair, inside: {required_max_mm: 1.2}, outside: {required_max_mm: 1.199}}
- rule: tolerance_stack.few_links
  type: tolerance_stack
  inputs: {nominals_mm: [40, 10, 10, 10], lowers_mm: 0, directions: [1, -1, -1, -1], stack_method: rss, required_min_mm: 1}
  inside: {uppers_mm: [0.1, 0.1, 0.1, 0.1]}
  outside: {uppers_mm: [0.1, 0.1, 0.1, 0]}
  status: warn
- {rule: general_tolerance.withdrawn, type: general_tolerance, inputs: {general_class: mK, size_mm: 30}, inside: {feature: angle}, outside: {feature: symmetry}, status: warn}
