rules:
  # A rating outside its method's range is judged only if it fails.
  - id: gear.pitting
    type: gear_cylindrical
    title: pitting safety
    when: min(s_h1, s_h2) < s_hmin or flank_is_rated
    value: min(s_h1, s_h2)
    min: s_hmin
    source: ISO 6336-2
    evidence: one-source
    message: Gear 1 has {s_h1}, gear 2 has {s_h2}.

  - id: gear.root_bending
    type: gear_cylindrical
    title: root safety
    when: min(s_f1, s_f2) < s_fmin or root_is_rated
    value: min(s_f1, s_f2)
    min: s_fmin
    source: ISO 6336-3
    evidence: one-source
    message: Gear 1 has {s_f1}, gear 2 has {s_f2}.

  - id: gear.static_contact
    type: gear_cylindrical
    title: flank safety at the peak
    when: given(peak_torque_nm) and (min(s_h_static1, s_h_static2) < s_hmin or flank_is_rated)
    value: min(s_h_static1, s_h_static2)
    min: s_hmin
    source: ISO 6336-2; Gafitanu 2002, 16.87
    evidence: one-source
    message: Gear 1 has {s_h_static1}, gear 2 has {s_h_static2}.

  - id: gear.static_root
    type: gear_cylindrical
    title: root safety at the peak
    when: given(peak_torque_nm) and (min(s_f_static1, s_f_static2) < s_fmin or root_is_rated)
    value: min(s_f_static1, s_f_static2)
    min: s_fmin
    source: ISO 6336-3; Gafitanu 2002, 16.111
    evidence: one-source
    message: Gear 1 has {s_f_static1}, gear 2 has {s_f_static2}.

  - id: gear.scuffing
    type: gear_cylindrical
    title: scuffing safety
    when: z2 > 0 and (given(oil_temperature_c) or given(oil_viscosity_mpa_s) or given(fzg_stage) or velocity_m_s > 20)
    value: s_scuff
    min: 1
    warn_min: 2
    source: ISO/TS 6336-21
    evidence: recalled
    message: The flanks reach {integral_temperature_c}, and the oil fails at {scuffing_temperature_c}.

  - id: gear.contact_ratio
    type: gear_cylindrical
    value: eps_gamma
    above: 1
    warn_min: 1.2 + eps_beta
    utilisation: false
    source: Gafitanu 2002, table 16.4
    evidence: one-source
    message: The transverse part is {eps_alpha}; it should be at least 1.2.

  - id: gear.overlap_ratio
    type: gear_cylindrical
    when: helix_angle_deg > 0
    value: eps_beta
    min: 1
    utilisation: false
    severity: warn
    required: false
    source: Gafitanu 2002, table 16.5
    evidence: one-source
    message: Helical teeth run quietly only with a full overlap. Widen the face or raise the helix angle.

  - id: gear.undercut
    type: gear_cylindrical
    title: shift above undercut
    value: min(xe1 - x_min1, xe2 - x_min2) if given(z2) and z2 > 0 else xe1 - x_min1
    min: -0.01
    utilisation: false
    severity: warn
    required: false
    source: ISO 21771
    evidence: one-source
    message: The tool cuts into the flank. Gear 1 needs a shift of {x_min1}.

  - id: gear.tip_thickness
    type: gear_cylindrical
    value: min(san1_mm, san2_mm)
    above: 0
    # Crossed as soon as either gear is below its own least thickness.
    warn_min: min(san1_mm, san2_mm) - min(san1_mm - least_tip1_mm, san2_mm - least_tip2_mm)
    unit: mm
    utilisation: false
    required: false
    source: Gafitanu 2002, table 16.4
    evidence: one-source
    message: Gear 1 has {san1_mm} and should have {least_tip1_mm}; gear 2 has {san2_mm} and should have {least_tip2_mm}.

  - id: gear.tip_clearance
    type: gear_cylindrical
    value: min(tip_clearance1_mm, tip_clearance2_mm)
    above: 0
    warn_min: 0.1 * module_mm
    unit: mm
    utilisation: false
    required: false
    source: Gafitanu 2002, table 16.4
    evidence: one-source
    message: Shorten the tips.

  - id: gear.root_interference
    type: gear_cylindrical
    require: >-
      rho_low1_mm > 0 and (xe1 < x_min1 or dnf1_mm >= dff1_mm)
      and (z2 < 0 or rho_low2_mm > 0 and (xe2 < x_min2 or dnf2_mm >= dff2_mm))
    required: false
    source: Gafitanu 2002, table 16.4
    evidence: one-source
    message: A tip reaches below the mate's involute. Shift the pinion's profile outwards, or shorten that tip.

  - id: gear.internal_tip
    type: gear_cylindrical
    title: tips of the internal pair
    when: z2 < 0
    require: da2_mm > db2_mm and tip_interference_rad >= 0
    required: false
    source: Gafitanu 2002, table 16.4
    evidence: one-source
    message: The tips collide, or the ring's are inside its base circle. Give the ring more teeth or shorter tips.

  - id: gear.backlash
    type: gear_cylindrical
    title: sum of the shifts
    when: given(xe1) or given(xe2) or given(centre_distance_mm) and given(x1) and given(x2)
    value: xe1 + xe2
    max: x_sum + 0.001
    utilisation: false
    source: ISO 21771
    evidence: derived
    message: The teeth are too thick for the centre distance, and jam.

  - id: gear.specific_sliding
    type: gear_cylindrical
    when: rho_low1_mm > 0 and rho_low2_mm > 0
    value: max(abs(sliding_root1), abs(sliding_root2))
    max: 3
    utilisation: false
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: The roots slide by {sliding_root1} and {sliding_root2}. Shift the profiles until both are alike.

  - id: gear.resonance
    type: gear_cylindrical
    require: resonance_ratio <= resonance_onset or resonance_ratio > 1.15
    severity: warn
    required: false
    source: ISO 6336-1
    evidence: one-source
    message: The mesh resonates at {resonance_speed_rpm}. Change the speed or the number of teeth.

  - id: gear.face_load
    type: gear_cylindrical
    title: face load factor
    value: k_hbeta
    max: 2
    utilisation: false
    severity: warn
    required: false
    source: ISO 6336-1
    evidence: derived
    message: Part of the face carries nothing. Crown the teeth, narrow the face, or choose a finer grade.

  - id: gear.width_ratio
    type: gear_cylindrical
    title: width over pinion diameter
    value: face_width_mm / d1_mm
    max: max_width_ratio
    utilisation: false
    severity: warn
    required: false
    source: Gafitanu 2002, table 16.33
    evidence: one-source
    message: So wide a face does not bear evenly at this accuracy and hardness.

  - id: gear.rim_thickness
    type: gear_cylindrical
    title: rim over the least one
    when: known(least_rim1_mm) or known(least_rim2_mm)
    value: >-
      min(rim_thickness1_mm / least_rim1_mm, rim_thickness2_mm / least_rim2_mm)
      if known(least_rim1_mm) and known(least_rim2_mm)
      else rim_thickness1_mm / least_rim1_mm if known(least_rim1_mm) else rim_thickness2_mm / least_rim2_mm
    above: 1
    utilisation: false
    source: ISO 6336-3, clause 9
    evidence: one-source
    message: A rim must be thicker than half the tooth's depth, and that of an internal gear than 1.75 modules.

  - id: gear.accuracy_for_speed
    type: gear_cylindrical
    title: accuracy grade
    value: accuracy_grade
    max: coarsest_grade
    utilisation: false
    severity: warn
    required: false
    source: Gafitanu 2002, table 16.20
    evidence: one-source
    message: The grade is too coarse for {velocity_m_s}.

  - id: gear.span_measurable
    type: gear_cylindrical
    when: given(span_teeth1) or given(span_teeth2)
    require: >-
      (not given(span_teeth1) or span_contact1_mm <= da1_mm and (xe1 < x_min1 or span_contact1_mm >= dff1_mm)
      and face_width_mm >= span_width1_mm)
      and (not given(span_teeth2) or span_contact2_mm <= da2_mm and (xe2 < x_min2 or span_contact2_mm >= dff2_mm)
      and face_width_mm >= span_width2_mm)
    severity: warn
    source: Gafitanu 2002, tables 16.4 and 16.5
    evidence: one-source
    message: The anvils miss the involute or the face. Span another number of teeth, or measure over balls.

  - id: gear.standard_module
    type: gear_cylindrical
    require: is_standard_module
    severity: warn
    required: false
    source: ISO 54
    evidence: two-sources
    message: A module of {module_mm} needs a special tool.

  - id: gear.ratio_error
    type: [gear_cylindrical, gear_bevel, gear_worm]
    when: given(wanted_ratio)
    value: ratio_error_percent
    max: 3
    utilisation: false
    severity: warn
    source: Gafitanu 2002, 16.132
    evidence: one-source
    message: The teeth give {u} for the wanted {wanted_ratio}.

  - id: gear.method_range
    type: gear_cylindrical
    require: outside_method == "nothing"
    severity: warn
    required: false
    source: ISO 6336-1, -3 and -5
    evidence: one-source
    message: The formulas are confirmed only for {outside_method}.
