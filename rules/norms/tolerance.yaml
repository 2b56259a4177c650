rules:
  - id: tolerance.positive_size
    type: tolerance
    title: smallest size
    when: tolerance_um >= 0 # one deviation alone leaves it not checked
    value: min_mm
    above: 0
    source: geometry
    evidence: derived
    message: The tolerance leaves nothing of the part.

  - id: tolerance.positive_size
    type: inch_fit
    title: smallest size
    value: min_mm
    above: 0
    source: geometry
    evidence: derived
    message: The tolerance leaves nothing of the part.

  - id: tolerance.stated_limits
    type: tolerance
    title: written deviations
    when: given(stated_upper_um)
    value: stated_error_um
    max: 0.5
    utilisation: false
    source: ISO 286-1, tables 1-5
    evidence: two-sources
    message: "{tolerance_class} has {upper_um} and {lower_um}, not {stated_upper_um} and {stated_lower_um}."

  - id: tolerance.tabulated
    type: tolerance
    title: printed class
    when: given(tolerance_class)
    require: is_tabulated
    severity: warn
    required: false
    source: ISO 286-2
    evidence: one-source
    message: "{tolerance_class} is valid, but is not printed for this size. Tools and gauges may be hard to get."

  - id: tolerance.spelling
    type: tolerance
    when: given(tolerance_class)
    require: not known(spelling_guess)
    severity: warn
    required: false
    source: ISO 286-1, 4.2
    evidence: recalled
    message: "{spelling_guess} Write it so."

  - id: fit.min_clearance
    type: [fit, inch_fit]
    title: least clearance
    when: given(required_min_clearance_um)
    value: min(min_clearance_um, operating_min_clearance_um)
    min: required_min_clearance_um
    source: the design's own limit
    evidence: derived

  - id: fit.max_clearance
    type: [fit, inch_fit]
    title: greatest clearance
    when: given(required_max_clearance_um)
    value: max(max_clearance_um, operating_max_clearance_um)
    max: required_max_clearance_um
    source: the design's own limit
    evidence: derived

  - id: fit.kind
    type: [fit, inch_fit]
    title: kind of fit
    when: given(required_kind)
    require: kind == required_kind and operating_kind == required_kind
    source: ISO 286-1, 3.3
    evidence: derived
    message: "Required: {required_kind}. At 20 °C: {kind}. In service: {operating_kind}."

  - id: fit.basis
    type: fit
    title: fit system
    when: given(hole_class) and given(shaft_class)
    require: basis != "mixed"
    severity: warn
    required: false
    source: ISO 286-1, 5.3
    evidence: recalled
    message: The fit has neither an H hole nor an h shaft.

  - id: fit.preferred
    type: fit
    title: preferred fit
    when: given(hole_class) and given(shaft_class)
    require: is_preferred
    severity: warn
    required: false
    source: ISO 286-1, 5.3; ANSI B4.2
    evidence: one-source
    message: "{hole_class}/{shaft_class} is not among the preferred fits."

  - id: fit.grade_balance
    type: fit
    when: given(hole_class) and given(shaft_class) and not is_preferred
    value: grade_difference
    min: 0
    max: 2
    utilisation: false
    severity: warn
    required: false
    source: workshop practice
    evidence: recalled
    message: "A hole is harder to make: give it the shaft's grade, or one or two coarser."

  - id: measured_size.within_limits
    type: measured_size
    title: size
    value: round(size_at_20_mm, 9)
    min: min_mm
    max: max_mm
    utilisation: false
    source: ISO 286-1; ISO 1
    evidence: derived
    message: "Decision: {decision}."

  - id: measured_size.proven
    type: measured_size
    title: proof of conformity
    when: expanded_uncertainty_um > 0 and margin_um >= 0
    require: decision == "conforming"
    severity: warn
    required: false
    source: ISO 14253-1
    evidence: one-source
    message: "Decision: {decision}. The reading is {margin_um} inside its limit, too close for the uncertainty."

  - id: measured_size.capability
    type: measured_size
    title: uncertainty over tolerance
    when: expanded_uncertainty_um > 0
    value: expanded_uncertainty_um / tolerance_um
    max: 0.2
    severity: warn
    required: false
    source: metrology practice
    evidence: recalled
    message: Use a better instrument for this tolerance.

  - id: tolerance_stack.min
    type: tolerance_stack
    title: smallest gap
    when: given(required_min_mm) or not given(required_max_mm)
    value: mean_mm - half_mm
    min: required_min_mm
    source: the design's own limit
    evidence: derived

  - id: tolerance_stack.max
    type: tolerance_stack
    title: largest gap
    when: given(required_max_mm)
    value: mean_mm + half_mm
    max: required_max_mm
    source: the design's own limit
    evidence: derived

  - id: tolerance_stack.few_links
    type: tolerance_stack
    title: number of links
    when: stack_method == "rss"
    value: toleranced_links
    min: 4
    utilisation: false
    severity: warn
    required: false
    source: design practice
    evidence: recalled
    message: So few links do not average out. Judge the worst case.

  - id: general_tolerance.withdrawn
    type: general_tolerance
    title: standard in force
    require: part == 1
    severity: warn
    source: ISO 22081:2021
    evidence: one-source
    message: ISO 2768-2 was withdrawn in 2021. State this tolerance on the drawing.
