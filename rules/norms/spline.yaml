rules:
  - id: spline.geometry
    type: spline
    require: not geometry_fault and length_mm > 0
    source: geometry
    evidence: derived
    message: "{geometry_fault}"

  - id: spline.standard_size
    type: spline
    when: family not in ("other", "stas6858")
    require: not size_fault
    severity: warn
    required: false
    source: the tables of standard sizes
    evidence: one-source
    message: "{size_fault}"

  - id: spline.flank_pressure
    type: spline
    value: judged_pressure_mpa
    # What is too much for steel is too much for a softer part. Below that, such a part needs its own limit.
    max: pressure_limit_mpa if is_steel or judged_pressure_mpa > pressure_limit_mpa else allowable_pressure_mpa
    source: "{pressure_limit_mpa.source}"
    evidence: one-source

  - id: spline.flank_pressure_margin
    type: spline
    title: pressure margin
    when: not stated(allowable_pressure_mpa) and known(pressure_status) and pressure_status != "fail"
    value: judged_pressure_mpa
    max: allowable_pressure_mpa
    utilisation: false
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: The table allows {allowable_pressure_mpa} to {pressure_limit_mpa}; only its low end is safe for any make.

  - id: spline.sliding_needs_hardening
    type: spline
    title: hardening
    when: mounting == "sliding_loaded"
    require: hardened
    only_warn_when: stated(allowable_pressure_mpa) or pressure_table == "stas_1767"
    source: handbook table
    evidence: one-source
    message: Flanks that slide under load must be hardened.

  - id: spline.series_for_mounting
    type: spline
    title: series
    when: family == "straight" and mounting != "fixed" and rated_series != "none"
    require: rated_series == "heavy" or (rated_series == "medium" and mounting == "sliding_unloaded")
    severity: warn
    required: false
    source: Pappa, lecture slides on splines
    evidence: one-source
    message: The {rated_series} series is not meant for the mounting {mounting}. Take a heavier one.

  - id: spline.length_max
    type: spline
    title: length over diameter
    value: length_ratio
    max: 1.5 if rated_series == "light" else 2.5
    severity: warn
    required: false
    source: Pappa, lecture slides on splines; Margineanu 2003, 4.2
    evidence: one-source
    message: The far end of so long a hub carries little.

  - id: spline.length_min
    type: spline
    title: short hub
    value: length_ratio
    min: 0.5
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: A hub shorter than half the minor diameter tilts easily.

  - id: spline.serration_fixed_only
    type: spline
    title: mounting of a serration
    when: profile == "serration"
    require: mounting == "fixed"
    source: Margineanu 2003, 2.3
    evidence: one-source
    message: A serration must not slide. Take a straight-sided or an involute spline.

  - id: spline.serration_class
    type: spline
    when: profile == "serration" and reversing
    require: serration_class == "R"
    severity: warn
    source: Margineanu 2003, 2.3
    evidence: one-source
    message: A reversing torque needs the fine class R.

  - id: spline.shaft_torsion
    type: spline
    value: shaft_shear_mpa
    max: allowable_shear_mpa
    required: >-
      stated(allowable_shear_mpa) or (known(shaft_shear_mpa) and shaft_shear_mpa > 200
      and not (known(root_shear_mpa) and known(dudley_shear_limit_mpa)))
    source: Margineanu 2003, 2.7
    evidence: one-source

  - id: spline.shaft_stress
    type: spline
    when: not stated(allowable_shear_mpa)
    value: shaft_shear_mpa
    max: 100
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: The shaft may be weaker than its flanks. Give allowable_shear_mpa.

  - id: spline.iso14_centring
    type: spline
    title: scope of ISO 14
    when: given(named_standard) and named_standard == "ISO 14"
    require: centring == "minor" and rated_series != "heavy"
    severity: warn
    required: false
    source: ISO 14:1982, scope
    evidence: one-source
    message: ISO 14 holds the light and the medium series, centred on the minor diameter.

  - id: spline.fit_recommended
    type: spline
    title: recommended fit
    when: has_written_fits
    require: not fit_fault
    severity: warn
    required: false
    source: ISO 14; STAS 6565; GOST 1139
    evidence: recalled
    message: "{fit_fault}"

  - id: spline.sliding_clearance
    type: spline
    when: mounting != "fixed" and family not in ("serration", "stas6858", "other")
    value: sliding_clearance_um
    min: 0
    utilisation: false
    # Without the hub's class it cannot be checked, which matters once the shaft is above its nominal size.
    required: >-
      (known(shaft_deviation_um) and shaft_deviation_um > 0) or (known(width_shaft_max_mm) and width_shaft_max_mm > width_mm)
      or (known(minor_shaft_max_mm) and minor_shaft_max_mm > minor_diameter_mm)
      or (known(major_shaft_max_mm) and major_shaft_max_mm > major_diameter_mm)
    source: Margineanu 2003, 3.5
    evidence: one-source
    message: The hub may jam on the shaft.

  - id: spline.major_centring_hardened
    type: spline
    title: centring of a hardened hub
    when: profile == "straight" and centring == "major"
    require: hub_treatment == "untreated" and (stated(hub_treatment) or not hardened)
    severity: warn
    source: Margineanu 2003, 1.5
    evidence: one-source
    message: The grooves of a hub hardened after broaching cannot be ground. Centre it on the minor diameter.

  - id: spline.din5480_shift
    type: spline
    title: profile shift
    when: family in ("din5480", "stas6858")
    require: not shift_fault
    only_warn_when: family == "stas6858"
    source: DIN 5480-1:2006, 4
    evidence: one-source
    message: "{shift_fault}"

  - id: spline.class_exists
    type: spline
    title: tolerance class
    when: family == "ansi_b921" or (family in ("din5480", "iso4156") and given(shaft_class, hub_class))
    require: not class_fault
    source: DIN 5480-1:2006; ISO 4156-1:2005; ANSI B92.1
    evidence: one-source
    message: "{class_fault}"

  - id: spline.mating_parts
    type: spline
    when: given(mating_designation)
    require: not mating_fault
    source: geometry
    evidence: derived
    message: "{mating_fault}"

  - id: spline.diameter_fit_backlash
    type: spline
    title: backlash of a diameter fit
    when: family in ("din5480", "ansi_b921") and centring != "flank"
    value: backlash_min_mm
    above: 0
    utilisation: false
    required: false
    source: DIN 5480-1:2006, 7.2
    evidence: one-source
    message: Without backlash, the flanks and the diameter both try to centre the hub.

  - id: spline.flank_interference
    type: spline
    title: least backlash
    when: known(backlash_min_mm)
    value: backlash_min_mm
    min: 0
    utilisation: false
    severity: warn
    source: mechnorm practice
    evidence: recalled
    message: The parts may need pressing. The stress that this leaves in the hub is not computed.

  - id: spline.pin_contact
    type: spline
    when: stated(shaft_pin_mm, hub_pin_mm)
    require: not pin_fault
    source: geometry
    evidence: derived
    message: "{pin_fault}"

  - id: spline.span_contact
    type: spline
    when: stated(span_teeth)
    require: not span_fault
    severity: warn
    source: geometry
    evidence: derived
    message: "{span_fault}"

  - id: spline.measured_size
    type: spline
    when: stated(measured_over_pins_mm, measured_between_pins_mm)
    require: not measured_fault
    only_warn_when: not is_reject
    source: DIN 5480-1:2006, table 6
    evidence: one-source
    message: "{measured_fault}"

  - id: spline.dudley_root_shear
    type: spline
    title: shear under the roots
    when: strength_method == "dudley"
    value: root_shear_mpa
    max: dudley_shear_limit_mpa
    source: Dudley 1957
    evidence: one-source

  - id: spline.dudley_tooth_shear
    type: spline
    title: tooth shear
    when: strength_method == "dudley"
    value: tooth_shear_mpa
    max: dudley_shear_limit_mpa
    source: Dudley 1957
    evidence: one-source

  - id: spline.dudley_compression
    type: spline
    title: compression rating
    when: strength_method == "dudley"
    value: compressive_mpa
    max: dudley_compression_limit_mpa
    source: Dudley 1957
    evidence: one-source

  - id: spline.dudley_burst
    type: spline
    title: bursting of the hub
    when: strength_method == "dudley"
    value: burst_mpa
    max: dudley_tension_limit_mpa
    required: stated(hub_outer_diameter_mm, speed_rpm, dudley_tension_limit_mpa)
    source: Dudley 1957
    evidence: one-source

  - id: spline.dudley_range
    type: spline
    title: range of Dudley's tables
    when: strength_method == "dudley"
    require: >-
      torque_cycles <= 1e7 and (not flexible or (misalignment_rad <= 0.008 and length_mm <= 101.6 and revolutions <= 1e10))
    severity: warn
    source: Dudley 1957
    evidence: one-source
    message: >-
      The tables end at 1e7 cycles and, for a flexible spline, at 0.008 rad, 101.6 mm and 1e10 revolutions. Their last
      entries were used, which is on the unsafe side.

  - id: spline.yield_pressure
    type: spline
    title: pressure against yield
    when: strength_method == "roloff_matek"
    value: yield_pressure_mpa
    max: yield_pressure_limit_mpa
    source: Roloff/Matek, Maschinenelemente
    evidence: recalled

  - id: spline.side_loads
    type: spline
    title: side loads and errors
    when: stated(radial_force_n, tilting_moment_nm, lead_error_um, pitch_spread_um, gaps_um) and not stated(distribution_model)
    require: >-
      not (stated(radial_force_n) and radial_force_n > 0 or stated(tilting_moment_nm) and tilting_moment_nm > 0
      or stated(lead_error_um) and lead_error_um != 0 or stated(pitch_spread_um) and pitch_spread_um > 0
      or stated(gaps_um) and max(gaps_um) > min(gaps_um))
    severity: warn
    source: mechnorm practice
    evidence: recalled
    message: The stated side load or error was not judged, as the mean pressure knows pure torque only. State a distribution_model.

  - id: spline.input
    type: spline
    title: input of the load distribution
    when: stated(distribution_model)
    require: torque_nm > 0 and shaft_bore_mm < shaft_torsion_diameter_mm <= major_diameter_mm
    source: geometry
    evidence: derived
    message: The model needs a torque above 0, and shaft_torsion_diameter_mm between the bore and the major diameter.

  - id: spline.peak_pressure
    type: spline
    title: peak pressure
    when: stated(distribution_model)
    value: peak_pressure_mpa
    max: peak_pressure_limit_mpa
    severity: warn
    required: false
    source: mechnorm practice, after GB/T 17855-1999
    evidence: recalled
    message: The flanks may yield locally, by a model that errs on the high side.

  - id: spline.radial_contact
    type: spline
    title: contact under radial force
    when: stated(distribution_model) and radial_force_n > 0
    value: radial_force_n
    max: radial_force_limit_n
    severity: warn
    required: false
    source: Margineanu 2003, 3.51
    evidence: one-source
    message: Each flank lifts off once a turn and wears, and the closed form is too low.

  - id: spline.tilting_contact
    type: spline
    title: contact under tilting
    when: stated(distribution_model) and tilting_moment_nm > 0
    value: tilting_moment_nm
    max: tilting_moment_limit_nm
    severity: warn
    required: false
    source: Margineanu 2003, 4.12
    evidence: one-source
    message: The ends of each flank lift off once a turn and wear, and the closed form is too low.

  - id: spline.flank_reversal
    type: spline
    title: flank reversal
    when: stated(distribution_model)
    require: has_equilibrium
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: >-
      The driving flanks alone cannot hold the side loads, so the hub crosses its backlash once a turn. Give it bearings
      of its own. The radial force must at least stay below {reversal_force_n}.

  - id: spline.teeth_in_contact
    type: spline
    title: share of teeth in contact
    when: stated(distribution_model) and stated(gaps_um, pitch_spread_um)
    value: teeth_in_contact / carrying_teeth
    min: load_share_factor
    severity: warn
    required: false
    source: STAS 1767; Margineanu 2003, 3.2
    evidence: one-source
    message: Fewer teeth carry than the mean pressure check assumes.

  - id: spline.useful_length
    type: spline
    title: useful length
    when: stated(distribution_model) and tilting_moment_nm == 0
    value: length_ratio
    max: 1.5
    severity: warn
    required: false
    source: Margineanu 2003, 4.3
    evidence: one-source
    message: Length beyond 1.5 minor diameters does not lower the peak pressure.
