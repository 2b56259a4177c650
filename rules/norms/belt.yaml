rules:
  - id: belt.pulleys_clear
    type: [v_belt, flat_belt, synchronous_belt]
    title: centre distance, to clear the pulleys
    value: reach_mm
    above: least_centre_distance_mm
    utilisation: false
    source: geometry
    evidence: derived
    message: The pulleys overlap. Take a longer belt or a larger centre distance.

  - id: belt.centre_distance
    type: [v_belt, synchronous_belt]
    value: actual_centre_distance_mm
    min: 0.7 * (small_diameter_mm + large_diameter_mm)
    max: 2 * (small_diameter_mm + large_diameter_mm)
    utilisation: false
    severity: warn
    required: false
    source: Gafitanu 2002, eq. 17.1; GOST 1284.3-96, eq. 7
    evidence: two-sources
    message: The usual range is 0.7 to 2 times the sum of the diameters.

  - id: belt.wrap_angle
    type: v_belt
    value: wrap_angle_deg
    min: 90
    warn_min: 120
    utilisation: false
    required: false
    source: GOST 1284.3-96, 3.3.5; the margin from memory
    evidence: one-source
    message: Move the shafts apart.

  - id: belt.wrap_angle
    type: flat_belt
    value: wrap_angle_deg
    min: 90
    warn_min: 150
    utilisation: false
    required: false
    source: GOST 1284.3-96, 3.3.5; the margin from memory
    evidence: one-source
    message: Move the shafts apart.

  - id: belt.ratio
    type: [v_belt, flat_belt]
    value: size_ratio
    max: 12
    utilisation: false
    severity: warn
    required: false
    source: Gafitanu 2002, table 17.1
    evidence: one-source
    message: Take two stages.

  - id: belt.ratio
    type: synchronous_belt
    value: size_ratio
    max: 10
    utilisation: false
    severity: warn
    required: false
    source: Gafitanu 2002, table 17.1
    evidence: one-source
    message: Take two stages.

  - id: belt.ratio_error
    type: [v_belt, flat_belt, synchronous_belt]
    when: given(wanted_ratio)
    value: ratio_error_percent
    max: 3
    utilisation: false
    severity: warn
    source: mechnorm practice
    evidence: recalled
    message: The drive gives {ratio} for the wanted {wanted_ratio}.

  - id: belt.speed
    type: [v_belt, flat_belt]
    value: belt_speed_m_s
    max: max_speed_m_s
    required: given(max_speed_m_s) or known(belt_speed_m_s) and belt_speed_m_s > 60
    source: "{max_speed_m_s.source}"
    evidence: one-source

  - id: belt.speed
    type: synchronous_belt
    when: not given(max_speed_m_s)
    value: belt_speed_m_s
    max: 33
    severity: warn
    required: false
    source: a handbook of GB/T 11362
    evidence: one-source
    message: Above 33 m/s the pulleys must be of steel.

  - id: belt.speed
    type: synchronous_belt
    when: given(max_speed_m_s)
    value: belt_speed_m_s
    max: max_speed_m_s
    warn_max: 33
    source: the maker's limit; a handbook of GB/T 11362
    evidence: one-source
    message: Above 33 m/s the pulleys must be of steel.

  - id: belt.flex_frequency
    type: [v_belt, flat_belt]
    value: flex_frequency_hz
    max: max_flex_frequency_hz
    required: given(max_flex_frequency_hz)
    source: Gafitanu 2002, eq. 17.29
    evidence: one-source
    message: Take a longer belt.

  - id: belt.flex_frequency
    type: synchronous_belt
    when: given(max_flex_frequency_hz)
    value: flex_frequency_hz
    max: max_flex_frequency_hz
    source: Gafitanu 2002, eq. 17.29
    evidence: one-source
    message: Take a longer belt.

  - id: belt.min_diameter
    type: v_belt
    title: small pulley
    value: small_diameter_mm
    min: min_datum_diameter_mm
    utilisation: false
    required: false
    source: Gafitanu 2002, table 17.5
    evidence: one-source

  - id: belt.min_diameter
    type: flat_belt
    title: small pulley
    value: small_diameter_mm
    min: min_diameter_mm
    utilisation: false
    required: false
    source: "{min_diameter_mm.source}"
    evidence: one-source

  - id: belt.iso_min_diameter
    type: v_belt
    title: small pulley to ISO
    when: known(iso_min_diameter_mm)
    value: small_diameter_mm
    min: iso_min_diameter_mm
    utilisation: false
    severity: warn
    required: false
    source: ISO 4183, from memory
    evidence: recalled

  - id: belt.v_power
    type: v_belt
    title: belts for the power
    when: not (known(power_per_belt_kw) and power_per_belt_kw <= 0) and is_rated and is_counted
    value: belt_count
    min: belts_exact
    source: Gafitanu 2002, eq. 17.48
    evidence: one-source

  - id: belt.v_power
    type: v_belt
    title: power of one belt
    when: known(power_per_belt_kw) and power_per_belt_kw <= 0
    value: power_per_belt_kw
    above: 0
    source: Gafitanu 2002, eq. 17.49
    evidence: one-source
    message: Bending and centrifugal force use up the belt's strength.

  - id: belt.v_count
    type: v_belt
    title: number of belts
    value: belt_count
    max: 8
    utilisation: false
    severity: warn
    required: false
    source: common practice, from memory
    evidence: recalled
    message: So many belts share the load badly. Take a larger section or larger pulleys.

  - id: belt.standard_length
    type: v_belt
    when: given(section)
    require: is_standard_length
    severity: warn
    required: false
    source: ISO 4184; GOST 1284.1
    evidence: one-source
    message: "{length_advice}"

  - id: belt.standard_diameter
    type: v_belt
    require: has_standard_pulleys
    severity: warn
    required: false
    source: GOST 20889-88, 2.2
    evidence: one-source
    message: "{pulley_advice}"

  - id: belt.flat_width
    type: flat_belt
    title: width
    when: not (known(useful_tension_n_per_mm) and useful_tension_n_per_mm <= 0)
    value: width_mm
    min: required_width_mm
    source: Gafitanu 2002, eq. 17.46
    evidence: one-source

  - id: belt.flat_width
    type: flat_belt
    title: useful tension
    when: known(useful_tension_n_per_mm) and useful_tension_n_per_mm <= 0
    value: useful_tension_n_per_mm
    above: 0
    source: Gafitanu 2002, eq. 17.47
    evidence: one-source
    message: Bending and centrifugal force use up the belt's strength, whatever its width.

  - id: belt.sync_power
    type: synchronous_belt
    title: power
    value: design_power_kw
    max: capacity_kw
    source: Gafitanu 2002, eq. 17.55
    evidence: one-source

  - id: belt.sync_width
    type: synchronous_belt
    title: width
    when: not given(catalogue_power_kw)
    value: width_mm
    max: widest_mm
    utilisation: false
    severity: warn
    required: false
    source: "{widest_mm.source}"
    evidence: one-source
    message: The rating is not confirmed for a belt wider than the standard ones.

  - id: belt.sync_min_teeth
    type: synchronous_belt
    title: fewest teeth
    value: small_teeth
    min: min_teeth
    utilisation: false
    source: Gafitanu 2002, table 17.7
    evidence: one-source

  - id: belt.sync_mesh
    type: synchronous_belt
    title: teeth in mesh
    value: teeth_in_mesh
    min: 2
    warn_min: 6
    utilisation: false
    source: Gafitanu 2002, eq. 17.56
    evidence: one-source
    message: Fewer than six lower the capacity.

  - id: belt.sync_whole_teeth
    type: synchronous_belt
    title: whole teeth
    require: abs(belt_teeth_exact - round(belt_teeth_exact)) <= 0.01
    source: Gafitanu 2002, 17.3.3
    evidence: derived
    message: This length is {belt_teeth_exact} teeth; a belt has a whole number.

  - id: belt.temperature
    type: v_belt
    when: given(temperature_c)
    value: temperature_c
    min: -35
    max: 80
    severity: warn
    source: Gafitanu 2002, table 17.1
    evidence: one-source
    message: Ordinary belts are not made for this.

  - id: belt.temperature
    type: flat_belt
    when: given(temperature_c)
    value: temperature_c
    min: -50
    max: 100
    severity: warn
    source: Gafitanu 2002, table 17.1
    evidence: one-source
    message: Ordinary belts are not made for this.

  - id: belt.temperature
    type: synchronous_belt
    when: given(temperature_c)
    value: temperature_c
    min: -35
    max: 100
    severity: warn
    source: Gafitanu 2002, table 17.1
    evidence: one-source
    message: Ordinary belts are not made for this.

  - id: variator.hertz
    type: friction_variator
    title: Hertzian stress
    value: hertz_stress_mpa
    max: allowable_hertz_mpa
    source: Hertz
    evidence: derived
