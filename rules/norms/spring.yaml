rules:
  - id: spring.index
    type: [compression_spring, torsion_spring]
    value: spring_index
    min: 4
    max: 20
    utilisation: false
    source: scope of EN 13906-1 and -3
    evidence: one-source

  - id: spring.coils
    type: [compression_spring, torsion_spring]
    title: active coils
    value: active_coils
    min: 2
    utilisation: false
    source: scope of EN 13906-1 and -3
    evidence: one-source

  - id: spring.wire_range
    type: [compression_spring, torsion_spring]
    value: wire_diameter_mm
    min: thinnest_wire_mm if given(wire_grade) else 0
    max: min(20, thickest_wire_mm) if given(wire_grade) else 20
    utilisation: false
    source: EN 10270; scope of EN 13906
    evidence: one-source
    message: No such wire is made for cold coiling.

  - id: spring.grade_for_fatigue
    type: [compression_spring, torsion_spring]
    when: given(wire_grade) and load_type == "dynamic"
    require: grade in ("DM", "DH", "TDC", "TDCrV", "TDSiCr", "VDC", "VDCrV", "VDSiCr")
    severity: warn
    source: EN 10270-1 and -2
    evidence: one-source
    message: Grade {grade} is meant for static loads. Take DM, DH, or a TD or VD grade.

  - id: spring.load_type
    type: [compression_spring, torsion_spring]
    when: given(operating_frequency_hz) and stated(load_type)
    require: load_type == "dynamic"
    severity: warn
    source: mechnorm practice
    evidence: recalled
    message: At {operating_frequency_hz} the 10 000 cycles of a static load may soon be over. Leave load_type out to have fatigue checked.

  - id: spring.min_length
    type: compression_spring
    title: loaded length
    value: loaded_length_mm
    min: min_length_mm
    utilisation: false
    source: EN 13906-1
    evidence: one-source
    message: The coils touch at {solid_length_mm}, and must keep gaps of {min_gap_sum_mm} in all.

  - id: spring.solid_stress
    type: compression_spring
    value: solid_stress_mpa
    max: 0.56 * tensile_mpa
    source: EN 13906-1
    evidence: one-source
    message: The spring takes a set when it is pressed solid.

  - id: spring.working_stress
    type: compression_spring
    value: shear_stress_mpa
    max: 0.5 * tensile_mpa
    severity: warn
    source: common practice, from memory
    evidence: recalled

  - id: spring.fatigue
    type: compression_spring
    when: load_type == "dynamic" or stated(allowable_upper_stress_mpa)
    value: corrected_stress_mpa
    max: allowable_upper_stress_mpa
    source: "{allowable_upper_stress_mpa.source}"
    evidence: derived

  - id: spring.buckling
    type: compression_spring
    when: not guided
    value: deflection_mm if free_length_mm > stable_length_mm else free_length_mm
    below: buckling_deflection_mm if free_length_mm > stable_length_mm else stable_length_mm
    unit: mm
    source: EN 13906-1
    evidence: one-source
    message: The spring buckles before its full travel. Guide it, or fix its ends.

  - id: spring.surge
    type: compression_spring
    when: given(operating_frequency_hz)
    value: natural_frequency_hz
    min: 15 * operating_frequency_hz
    severity: warn
    source: common practice, from memory
    evidence: recalled
    message: Harmonics of the motion may make the coils surge.

  - id: spring.rate
    type: compression_spring
    when: given(required_rate_n_per_mm)
    value: rate_n_per_mm
    min: 0.95 * required_rate_n_per_mm
    max: 1.05 * required_rate_n_per_mm
    utilisation: false
    source: mechnorm practice
    evidence: recalled

  - id: spring.torsion_rate
    type: torsion_spring
    title: rate
    when: given(required_rate_nmm_per_deg)
    value: rate_nmm_per_deg
    min: 0.95 * required_rate_nmm_per_deg
    max: 1.05 * required_rate_nmm_per_deg
    utilisation: false
    source: mechnorm practice
    evidence: recalled

  - id: spring.room
    type: [compression_spring, torsion_spring]
    when: given(max_outer_diameter_mm)
    value: largest_diameter_mm
    max: max_outer_diameter_mm
    utilisation: false
    source: the design's own limit
    evidence: derived

  - id: spring.torsion_stress
    type: torsion_spring
    title: bending stress
    value: design_stress_mpa
    max: 0.7 * tensile_mpa
    source: EN 13906-3
    evidence: one-source

  - id: spring.torsion_fatigue
    type: torsion_spring
    title: fatigue
    when: load_type == "dynamic" or given(allowable_stress_range_mpa)
    value: stress_range_mpa
    max: allowable_stress_range_mpa
    source: the design's own limit
    evidence: derived

  - id: spring.torsion_mandrel
    type: torsion_spring
    title: mandrel
    when: given(mandrel_diameter_mm)
    value: mandrel_diameter_mm
    below: smallest_diameter_mm
    warn_max: 0.9 * smallest_diameter_mm
    utilisation: false
    source: EN 13906-3; the margin of 10 % is from memory
    evidence: recalled
    message: The coils close to {smallest_diameter_mm}, and may grip the mandrel.

  - id: spring.torsion_direction
    type: torsion_spring
    title: direction
    require: load_direction == "winding"
    severity: warn
    source: Petrosani papers, no. 1
    evidence: one-source
    message: A load that opens the coils adds to the stresses left by coiling. Coil the spring the other way.
