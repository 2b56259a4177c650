rules:
  - id: shaft.geometry
    type: shaft
    require: shaft_faults == "none"
    source: statics
    evidence: derived
    message: "{shaft_faults}"

  - id: shaft.geometry
    type: shaft_section
    require: geometry_faults == "none"
    source: geometry
    evidence: derived
    message: "{geometry_faults}"

  - id: shaft.fatigue_safety
    type: shaft_section
    when: has_amplitude
    value: fatigue_safety
    min: required_safety
    source: DIN 743-1
    evidence: one-source
    message: The section of {diameter_mm} (notch {notch}) may break by fatigue.

  - id: shaft.static_safety
    type: shaft_section
    value: static_safety
    min: required_safety
    source: DIN 743-1
    evidence: one-source
    message: The section of {diameter_mm} may yield at the peak load.

  - id: shaft.crack_safety
    type: shaft_section
    when: hard_surface
    value: crack_safety
    min: required_safety
    required: given(layer_tensile_mpa)
    source: DIN 743-1
    evidence: one-source
    message: The hard layer may crack at the peak load.

  - id: shaft.safety_margin
    type: shaft_section
    when: >-
      not stated(required_safety) and known(static_safety) and static_safety >= required_safety
      and (not has_amplitude or known(fatigue_safety) and fatigue_safety >= required_safety)
    value: min(static_safety, fatigue_safety) if has_amplitude else static_safety
    min: 1.5
    severity: warn
    required: false
    utilisation: false
    source: mechnorm practice
    evidence: recalled
    message: A safety of 1.2 covers the method's own error, not doubt in the loads. If they are certain, state required_safety.

  - id: shaft.bending_amplitude
    type: shaft_section
    when: given(bending_mean_nm, bending_max_nm) and bending_max_nm != 0
    require: stated(bending_amplitude_nm)
    severity: warn
    required: false
    source: mechnorm practice
    evidence: derived
    message: On a rotating shaft the bending moment is bending_amplitude_nm. If the shaft stands still against its load, state that as 0.

  - id: shaft.method_range
    type: shaft_section
    when: known(range_breaches)
    require: range_breaches == "none"
    severity: warn
    required: false
    source: DIN 743-2
    evidence: one-source
    message: "{range_breaches} DIN 743 is not confirmed there."

  - id: shaft.sections
    type: shaft
    title: places checked
    require: is_covered
    source: mechnorm practice
    evidence: recalled

  - id: shaft.two_notches
    type: shaft
    when: known(has_double_notch)
    require: not has_double_notch
    severity: warn
    required: false
    source: mechnorm practice
    evidence: derived
    message: Two notches meet at {double_notches_mm}, which DIN 743 does not cover. Keep them apart; check a step as a shoulder.

  - id: shaft.bearing_slope
    type: shaft
    when: given(bearing_a_type, bearing_b_type)
    value: bearing_slope_rad
    max: allowable_slope_rad
    warn_max: usual_slope_rad
    source: Shigley, table 7-2
    evidence: one-source
    message: The shaft tilts in bearing {tilted_bearing}.

  - id: shaft.gear_slope
    type: shaft
    when: given(loads) and has_uncrowned_gears
    value: gear_slope_rad
    max: 0.0005
    severity: warn
    source: Shigley, table 7-2
    evidence: one-source
    message: The teeth bear on one edge. Crown them, or stiffen the shaft.

  - id: shaft.gear_deflection
    type: shaft
    when: given(loads) and has_gears
    value: gear_deflection_mm
    max: allowable_gear_deflection_mm
    severity: warn
    source: Shigley, table 7-2, from inches
    evidence: one-source

  - id: shaft.deflection
    type: shaft
    value: span_deflection_mm
    max: span_mm / 3000
    severity: warn
    required: false
    source: Roloff/Matek, from memory
    evidence: recalled

  - id: shaft.slenderness
    type: shaft
    title: span in diameters
    when: known(span_deflection_mm) and span_deflection_mm > span_mm / 6000
    value: slenderness
    min: 10
    severity: warn
    required: false
    utilisation: false
    source: mechnorm practice
    evidence: recalled
    message: The deflection uses over half its limit, and shear and the bearings add to it on so short a shaft.

  - id: shaft.buckling
    type: shaft
    when: known(compression_n) and compression_n > 0
    require: is_stable
    source: mechnorm practice
    evidence: recalled

  - id: shaft.twist
    type: shaft
    when: timing_matters
    value: twist_deg_per_m
    max: 0.25
    severity: warn
    source: Roloff/Matek, from memory
    evidence: recalled

  - id: shaft.critical_speed
    type: shaft
    title: speed over critical speed
    when: given(speed_rpm, masses)
    value: speed_ratio
    max: 0.75
    only_warn_when: speed_ratio >= 1.25 and not is_near_resonance
    source: mechnorm practice
    evidence: recalled
    message: The first critical speed is {critical_speed_rpm}. Keep 25 % from every critical speed, and run through one quickly.

  - id: shaft.standard_end
    type: shaft
    when: given(shaft_end)
    require: end_faults == "none"
    severity: warn
    source: DIN 748-1
    evidence: one-source
    message: "{end_faults}"
