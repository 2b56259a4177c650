rules:
  - id: rolling_bearing.designation_known
    type: rolling_bearing
    title: designation
    when: given(designation)
    require: is_catalogued
    required: not stated(c_n, c0_n)
    source: the bearing catalogue
    evidence: one-source
    message: "{designation} is not in the catalogue. Correct it, or state its ratings and size."

  - id: rolling_bearing.designation_clear
    type: rolling_bearing
    title: designation
    when: given(designation)
    require: not known(designation_doubt)
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: "{designation_doubt}"

  - id: rolling_bearing.bore_matches_code
    type: rolling_bearing
    title: bore
    when: stated(bore_mm) and known(coded_bore_mm)
    require: abs(bore_mm - coded_bore_mm) < 1e-6
    source: ISO 15; DIN 623
    evidence: two-sources
    message: "{designation} has a bore of {coded_bore_mm}, not {bore_mm}."

  - id: rolling_bearing.rating_source
    type: rolling_bearing
    when: known(catalogue_row) and not (stated(c_n) and stated(c0_n))
    require: has_own_row
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: The catalogue has no row of this maker; the ratings are those of {catalogue_row}. State c_n and c0_n.

  - id: rolling_bearing.rating_plausible
    type: rolling_bearing
    title: stated ratings
    when: known(rating_excess)
    value: rating_excess
    max: 2
    utilisation: false
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: They are more than twice those of {catalogue_row}. Check them; c_n and c0_n are those of one bearing.

  - id: rolling_bearing.life
    type: rolling_bearing
    title: rating life
    when: stated(required_life_h, machine_class) and speed_rpm > 0 and not only_guides
    value: judged_life_h
    min: required_life_h
    only_warn_when: stated(machine_class) and judged_life_h >= required_life_h / 2
    source: ISO 281:2007, 5.3 and 9.1
    evidence: two-sources

  - id: rolling_bearing.short_life
    type: rolling_bearing
    title: rating life
    when: not stated(required_life_h, machine_class) and speed_rpm >= 10 and not only_guides
    value: judged_life_h
    min: 300
    warn_min: 3000
    required: false
    source: mechnorm practice
    evidence: recalled
    message: Few machines do with so short a life. State required_life_h if it is enough.

  - id: rolling_bearing.basic_life
    type: rolling_bearing
    when: known(judged_life_h) and stated(required_life_h, machine_class) and life_factor > 1 and judged_life_h >= required_life_h
    value: l10_h
    min: required_life_h
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: The life is reached only if the lubricant stays as thick and as clean as stated.

  - id: rolling_bearing.static_safety
    type: rolling_bearing
    when: not only_guides
    value: static_safety
    min: s0_min
    required: >-
      not stated(required_life_h, machine_class) or stated(static_radial_force_n, static_axial_force_n)
      or (known(speed_rpm) and speed_rpm < 10)
    source: ISO 76:2006, 9.2 and 9.3
    evidence: one-source

  - id: rolling_bearing.life_validity
    type: rolling_bearing
    title: load for the life formula
    when: speed_rpm >= 10 or (speed_rpm > 0 and stated(required_life_h, machine_class))
    value: equivalent_load_n
    max: largest_valid_load_n
    severity: warn
    required: false
    source: ISO 281:2007, 5.3.2, 6.3.2, 7.3.2 and 8.3.2
    evidence: one-source
    message: The rating life cannot be trusted at such a load; ask the maker.

  - id: rolling_bearing.load_direction
    type: rolling_bearing
    when: bearing_type in ("cylindrical_roller", "needle_roller", "thrust_ball", "thrust_roller")
    value: barred_force_n
    max: 0
    utilisation: false
    source: ISO 281:2007, 6.2, 7.2 and 8.2
    evidence: one-source
    message: N, NU and needle bearings carry no axial force, and flat thrust bearings no radial one.

  - id: rolling_bearing.axial_capacity
    type: rolling_bearing
    title: axial force
    when: bearing_type == "deep_groove_ball" and static_axial_force_n > 0
    value: static_axial_force_n
    max: axial_capacity_n
    required: false
    source: SKF Rolling bearings 17000
    evidence: one-source
    message: The balls run over the edge of the groove.

  - id: rolling_bearing.axial_ratio
    type: rolling_bearing
    title: axial force on the ribs
    when: bearing_type == "cylindrical_roller" and axial_force_n > 0 and not (known(ribs) and ribs in ("N", "NU"))
    value: axial_force_n
    max: 0.5 * radial_force_n
    warn_max: 0.4 * radial_force_n
    required: false
    source: SKF Rolling bearings 17000; Gafitanu 2002, 14.95
    evidence: one-source
    message: The rollers tilt unless the radial force is at least twice the axial one, and better 2.5 times.

  - id: rolling_bearing.thrust_radial_ratio
    type: rolling_bearing
    title: radial force
    when: >-
      bearing_type == "spherical_roller_thrust"
      or (bearing_type in ("angular_thrust_ball", "angular_thrust_roller") and arrangement != "double_row")
    value: radial_force_n
    max: radial_capacity_n
    required: false
    source: NTN Ball and roller bearings, 4.29; ISO 281:2007, tables 5 and 11
    evidence: one-source
    message: The axial force is too small to keep the rings together.

  - id: rolling_bearing.peak_axial_ratio
    type: rolling_bearing
    title: highest axial force on the ribs
    when: >-
      stated(static_axial_force_n) and bearing_type == "cylindrical_roller" and static_axial_force_n > 0
      and not (known(ribs) and ribs in ("N", "NU"))
    value: static_axial_force_n
    max: static_radial_force_n
    warn_max: 0.5 * static_radial_force_n
    utilisation: false
    required: false
    source: mechnorm practice
    evidence: recalled
    message: ISO 76 does not rate the ribs. Ask the maker what they stand, or take another type.

  - id: rolling_bearing.peak_radial_ratio
    type: rolling_bearing
    title: highest radial force
    when: stated(static_radial_force_n) and bearing_type == "spherical_roller_thrust"
    value: static_radial_force_n
    max: 0.55 * static_axial_force_n
    required: false
    source: NTN Ball and roller bearings, 4.32
    evidence: recalled
    message: The axial force is too small to keep the rings together.

  - id: rolling_bearing.counter_guidance
    type: rolling_bearing
    title: axial force against the induced one
    when: bearing_type in ("tapered_roller", "angular_contact_ball") and row_count == 1 and radial_force_n > 0
    value: axial_force_n
    min: induced_force_n
    utilisation: false
    severity: warn
    required: false
    source: NTN Ball and roller bearings, 4.33
    evidence: one-source
    message: A second bearing must hold this one together. Check both as a rolling_bearing_pair.

  - id: rolling_bearing.minimum_load
    type: rolling_bearing
    when: speed_rpm >= 10
    value: steady_load_n
    min: minimum_load_n
    severity: warn
    required: false
    source: SKF Rolling bearings 17000; Gafitanu 2002, 14.101
    evidence: one-source
    message: The rolling elements may slide. Take a lighter series, or preload the bearing.

  - id: rolling_bearing.limiting_speed
    type: rolling_bearing
    title: speed
    when: speed_rpm > 0
    value: speed_rpm
    max: permissible_speed_rpm
    required: known(may_be_too_fast) and may_be_too_fast
    source: "{limiting_speed_rpm.source}"
    evidence: one-source

  - id: rolling_bearing.reference_speed
    type: rolling_bearing
    when: known(reference_speed_rpm)
    value: speed_rpm
    max: reference_speed_rpm
    severity: warn
    required: false
    source: ISO 15312
    evidence: one-source
    message: The bearing runs hotter than 70 °C unless it is cooled.

  - id: rolling_bearing.grease_speed
    type: rolling_bearing
    title: speed for grease
    when: lubrication == "grease" and speed_rpm >= 10
    value: speed_factor_mm_min
    max: grease_limit_mm_min
    severity: warn
    required: false
    source: SKF Rolling bearings 17000, B.4 table 1
    evidence: one-source
    message: Use oil, or a grease made for such speeds.

  - id: rolling_bearing.viscosity_ratio
    type: rolling_bearing
    when: speed_rpm >= 10
    value: viscosity_ratio
    min: 0.1
    warn_min: 1
    utilisation: false
    only_warn_when: speed_factor_mm_min <= 10000
    required: false
    source: ISO 281:2007, 9.3.3.4; the severities are mechnorm practice
    evidence: one-source
    message: The film does not part the surfaces. Use a thicker oil, or one with extreme-pressure additives.

  - id: rolling_bearing.contamination
    type: rolling_bearing
    when: speed_rpm >= 10
    value: contamination_factor
    min: 0.1
    utilisation: false
    severity: warn
    required: false
    source: ISO 281:2007, 9.3.3.2; the threshold is mechnorm practice
    evidence: recalled
    message: Wear may end the life before fatigue does. Seal or filter better.

  - id: rolling_bearing.temperature
    type: rolling_bearing
    value: temperature_c
    max: highest_temperature_c
    warn_max: temperature_limit_c
    required: stated(temperature_c) and temperature_c > 100
    source: SKF Rolling bearings 17000; Gafitanu 2002, table 14.11; the margins are mechnorm practice
    evidence: one-source
    message: Rubber seals stand 100 °C; polyamide cages and standard rings 120 °C, rings of class S0 to S3 150 to 300 °C.

  - id: rolling_bearing.relubrication
    type: rolling_bearing
    when: stated(planned_relubrication_h) and speed_rpm >= 10
    value: planned_relubrication_h
    max: relubrication_interval_h
    severity: warn
    source: Gafitanu 2002, 14.91
    evidence: one-source
    message: The grease is spent before it is renewed.

  - id: rolling_bearing.seat_fit
    type: rolling_bearing
    title: seats
    when: given(shaft_class, housing_class)
    require: (not given(shaft_class) or shaft_is_recommended) and (not given(housing_class) or housing_is_recommended)
    severity: warn
    required: false
    source: SKF Rolling bearings 17000, B.6; NTN Ball and roller bearings, 7.2; NSK Rolling bearings, 9.2
    evidence: one-source
    message: The makers recommend {seat_advice}.

  - id: rolling_bearing.ring_creep
    type: rolling_bearing
    when: given(shaft_class, housing_class, shaft_interference_um, housing_interference_um)
    require: >-
      not (given(shaft_class, shaft_interference_um) and inner_ring_creeps)
      and not (given(housing_class, housing_interference_um) and outer_ring_creeps)
    only_warn_when: known(is_small_on_h) and is_small_on_h and not (known(outer_ring_creeps) and outer_ring_creeps)
    source: SKF Rolling bearings 17000, B.6
    evidence: one-source
    message: >-
      A ring with a rotating load needs interference, or it creeps and wears its seat. The inner ring's load is
      {inner_ring_load}, the outer ring's {outer_ring_load}.

  - id: rolling_bearing.interference
    type: rolling_bearing
    when: >-
      given(shaft_class) and inner_ring_load in ("rotating", "indeterminate")
      and not (known(shaft_is_recommended) and shaft_is_recommended)
    require: probable_min_interference_um >= required_interference_um and shaft_max_interference_um <= bore_mm
    severity: warn
    required: false
    source: NTN Ball and roller bearings, 7.3.3
    evidence: one-source
    message: >-
      {shaft_class} gives probably {probable_min_interference_um} and at most {shaft_max_interference_um}. The ring needs
      {required_interference_um}, and stands a thousandth of its bore.

  - id: rolling_bearing.stated_interference
    type: rolling_bearing
    title: interference
    when: stated(shaft_interference_um) and shaft_interference_um > 0 and inner_ring_load in ("rotating", "indeterminate")
    value: shaft_interference_um
    min: required_interference_um
    max: bore_mm
    unit: µm
    utilisation: false
    severity: warn
    required: false
    source: NTN Ball and roller bearings, 7.3.3
    evidence: one-source
    message: With too little the ring creeps under its load; it stands a thousandth of its bore.

  - id: rolling_bearing.operating_clearance
    type: rolling_bearing
    when: >-
      given(shaft_class, housing_class, shaft_interference_um, housing_interference_um, initial_clearance_um,
      ring_temperature_difference_k, housing_alpha_per_k) and has_own_clearance
    value: operating_clearance_um
    min: -0.3 * mean_diameter_mm if life_exponent == 3 else 0
    warn_min: -0.15 * mean_diameter_mm if life_exponent == 3 else 0
    utilisation: false
    required: false
    source: SKF Rolling bearings 17000, B.7; the limits are mechnorm practice
    evidence: recalled
    message: Fits and warmth preload the bearing. Take a larger clearance.

  - id: rolling_bearing.misalignment
    type: rolling_bearing
    when: stated(misalignment_arcmin)
    value: misalignment_arcmin
    max: max_misalignment_arcmin
    severity: warn
    source: Gafitanu 2002, tables 14.1 to 14.8
    evidence: one-source
    message: The load moves to the edges of the raceways. Align the seats, or take a self-aligning type.

  - id: rolling_bearing.fillet
    type: rolling_bearing
    title: shaft fillet
    when: stated(shaft_fillet_mm)
    value: shaft_fillet_mm
    max: chamfer_mm
    utilisation: false
    source: ISO 582
    evidence: one-source
    message: The ring rides on the fillet and misses the shoulder.

  - id: rolling_bearing.outer_diameter
    type: rolling_bearing
    title: outside diameter
    when: stated(max_outer_diameter_mm)
    value: outer_diameter_mm
    max: max_outer_diameter_mm
    utilisation: false
    source: the design's own limit
    evidence: derived

  - id: rolling_bearing.width
    type: rolling_bearing
    when: stated(max_width_mm)
    value: width_mm
    max: max_width_mm
    utilisation: false
    source: the design's own limit
    evidence: derived
