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
    required: stated(allowable_shear_mpa) or (known(shaft_shear_mpa) and shaft_shear_mpa > 200)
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
    when: mounting != "fixed" and family == "straight"
    value: sliding_clearance_um
    min: 0
    utilisation: false
    required: false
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
