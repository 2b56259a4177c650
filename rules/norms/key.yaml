rules:
  - id: key.geometry
    type: key
    require: >-
      bearing_length_mm > 0 and shaft_depth_mm < height_mm and width_mm < shaft_diameter_mm
      and shaft_depth_mm < shaft_diameter_mm and shaft_depth_mm + hub_depth_mm > height_mm
      and (not given(hub_length_mm) or length_mm <= hub_length_mm)
    required: false
    source: geometry
    evidence: derived
    message: >-
      The key must be longer than its round ends, narrower than the shaft and no longer than the hub. It must stand out
      of the shaft's keyway, and clear the bottom of the hub's.

  - id: key.standard_size
    type: key
    require: is_standard_section and suits_shaft
    severity: warn
    required: false
    source: DIN 6885-1; DIN 6888
    evidence: two-sources
    message: "{size_advice}"

  - id: key.standard_length
    type: key
    when: is_standard_section
    require: is_standard_length
    severity: warn
    required: false
    source: DIN 6885-1; DIN 6888
    evidence: one-source
    message: This section is made in the lengths {standard_lengths_mm}.

  - id: key.pressure
    type: key
    title: flank pressure
    when: pressure_is_decided
    value: pressure_mpa
    max: allowable_pressure_mpa
    source: DIN 6892:2012
    evidence: one-source

  - id: key.peak_pressure
    type: key
    when: given(peak_torque_nm)
    value: peak_pressure_mpa
    max: allowable_peak_pressure_mpa
    source: "{peak_pressure_mpa.source}"
    evidence: one-source

  - id: key.shear
    type: key
    when: given(allowable_shear_mpa) or method == "textbook"
    value: shear_mpa
    max: allowable_shear_mpa
    source: the design's own limit
    evidence: derived

  - id: key.length_max
    type: key
    title: bearing length over diameter
    when: method != "textbook" and key_type == "parallel"
    value: bearing_length_mm / shaft_diameter_mm
    max: 1.3
    severity: warn
    required: false
    source: DIN 6892:2012, method C
    evidence: one-source
    message: The shaft twists, so more length carries next to nothing.

  - id: key.count
    type: key
    title: number of keys
    value: keys
    max: 2
    utilisation: false
    source: DIN 6892:2012
    evidence: one-source
    message: More keys do not share the load. Use a spline.

  - id: key.reversing
    type: key
    title: reversing torque
    when: reversing
    require: method != "din6892_c" and fit_type == "tight"
    severity: warn
    required: false
    source: DIN 6892:2012, scope of method C
    evidence: one-source
    message: Reversing torque works a key loose. It calls for tight keyways, and for method din6892_b.

  - id: key.sliding_limit
    type: key
    title: limit for a sliding hub
    when: fit_type == "sliding"
    require: stated(allowable_pressure_mpa)
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: Wear sets it. `mechnorm table spline_allowable_pressure` has guide values for sliding hubs.
