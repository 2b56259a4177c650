rules:
  - id: chain.sprockets_clear
    type: roller_chain
    title: centre distance, to clear the sprockets
    value: reach_mm
    above: least_centre_distance_mm
    utilisation: false
    source: geometry
    evidence: derived
    message: The sprockets overlap. Take more links or a larger centre distance.

  - id: chain.power
    type: roller_chain
    when: power_is_decided
    value: design_power_kw
    max: allowable_power_kw
    only_warn_when: design_power_kw <= failing_power_kw
    source: Gafitanu 2002, eq. 18.34; ANSI B29.1
    evidence: one-source

  - id: chain.static_safety
    type: roller_chain
    value: static_safety
    min: 7
    source: Gafitanu 2002, 18.7; Diamond Chain guide
    evidence: one-source

  - id: chain.dynamic_safety
    type: roller_chain
    value: dynamic_safety
    min: 5
    source: DIN 8195 practice, from memory
    evidence: recalled

  - id: chain.recommended_safety
    type: roller_chain
    value: dynamic_safety
    min: recommended_safety
    severity: warn
    required: false
    source: "{recommended_safety.source}"
    evidence: one-source

  - id: chain.joint_pressure
    type: roller_chain
    value: joint_pressure_mpa
    max: allowable_joint_pressure_mpa
    severity: warn
    required: false
    source: Gafitanu 2002, eq. 18.35; the limit from memory
    evidence: recalled
    message: The joints will wear early.

  - id: chain.lubrication
    type: roller_chain
    require: is_lubricated_enough
    source: Gafitanu 2002, table 18.5
    evidence: one-source
    message: "Lubrication that is {lubrication_condition} is not allowed at {chain_speed_m_s}. Recommended: {lubrication_method}."

  - id: chain.speed
    type: roller_chain
    value: chain_speed_m_s
    max: 30
    warn_max: 20
    source: Gafitanu 2002, 18.1 and 18.6
    evidence: one-source

  - id: chain.min_teeth
    type: roller_chain
    title: fewest teeth
    value: small_teeth
    min: 9
    warn_min: 17
    utilisation: false
    required: false
    source: common practice; Tsubaki asks for 15
    evidence: recalled
    message: A small sprocket runs roughly and wears the chain.

  - id: chain.max_teeth
    type: roller_chain
    title: most teeth
    value: large_teeth
    max: 120
    utilisation: false
    severity: warn
    required: false
    source: Gafitanu 2002, 18.3; Tsubaki
    evidence: two-sources
    message: A slightly worn chain climbs so many teeth.

  - id: chain.ratio
    type: roller_chain
    value: size_ratio
    max: 10
    warn_max: 7
    utilisation: false
    required: false
    source: Gafitanu 2002, 18.1; the 7 from memory
    evidence: one-source
    message: Take two stages.

  - id: chain.ratio_error
    type: roller_chain
    when: given(wanted_ratio)
    value: ratio_error_percent
    max: 3
    utilisation: false
    severity: warn
    source: mechnorm practice
    evidence: recalled
    message: The drive gives {ratio} for the wanted {wanted_ratio}.

  - id: chain.centre_distance
    type: roller_chain
    title: centre distance in pitches
    value: centre_distance_pitches
    min: 20
    max: 50
    utilisation: false
    severity: warn
    required: false
    source: Gafitanu 2002, eq. 18.10
    evidence: one-source

  - id: chain.wrap_angle
    type: roller_chain
    value: wrap_angle_deg
    min: 120
    utilisation: false
    severity: warn
    required: false
    source: Tsubaki
    evidence: one-source

  - id: chain.even_links
    type: roller_chain
    require: has_even_links
    severity: warn
    required: false
    source: Gafitanu 2002, 18.3
    evidence: one-source
    message: "{links} links need a cranked one, which costs a fifth of the rating."
