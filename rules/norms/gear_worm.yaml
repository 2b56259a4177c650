rules:
  # A rating outside its method's range is judged only if it fails.
  - id: worm.pitting
    type: gear_worm
    title: pitting safety
    when: s_h < 1 or flank_is_rated
    value: s_h
    min: 1
    source: DIN 3996, not validated against the standard's text
    evidence: recalled

  - id: worm.root_shear
    type: gear_worm
    title: root safety
    when: s_f < 1.1 or is_rated
    value: s_f
    min: 1.1
    source: DIN 3996, not validated against the standard's text
    evidence: recalled

  - id: worm.static_contact
    type: gear_worm
    title: contact stress at the peak
    when: given(peak_torque2_nm)
    value: peak_sigma_h_mpa
    max: static_contact_limit_mpa
    source: STAS 13024-91 in Gafitanu 2002
    evidence: one-source

  - id: worm.static_root
    type: gear_worm
    title: root stress at the peak
    when: given(peak_torque2_nm)
    value: peak_sigma_f_mpa
    max: static_root_limit_mpa
    source: STAS 13024-91 in Gafitanu 2002
    evidence: one-source

  - id: worm.face_width
    type: gear_worm
    when: given(face_width_mm) and given(torque2_nm)
    value: face_width_mm
    min: da1_mm / 2
    utilisation: false
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: The pitting safety assumes a wheel of the usual width, and is too high for so narrow a one.

  - id: worm.deflection
    type: gear_worm
    title: deflection of the worm
    value: deflection_mm
    max: deflection_limit_mm
    source: ISO/TS 14521, not validated against the standard's text
    evidence: recalled

  - id: worm.scuffing
    type: gear_worm
    when: wheel_class != "tin_bronze"
    value: book_sigma_h_mpa
    max: sigma_scuff_mpa
    only_warn_when: sliding_velocity_m_s < 0.5
    source: Gafitanu 2002, 16.138
    evidence: one-source
    message: This material scuffs at {sliding_velocity_m_s}. Tin bronze does not.

  - id: worm.sliding_speed
    type: gear_worm
    value: sliding_velocity_m_s
    max: max_sliding_m_s
    source: Gafitanu 2002, table 16.51
    evidence: one-source
    message: The wheel's material is not for this speed.

  - id: worm.oil_temperature
    type: gear_worm
    value: oil_temperature_c
    max: 90
    only_warn_when: not given(housing_area_m2)
    source: Gafitanu 2002, 16.147
    evidence: one-source
    message: A housing of {housing_area_m2} cannot shed {power_loss_kw} in continuous running.

  - id: worm.profile_shift
    type: gear_worm
    value: x2
    min: x_min
    max: x_max
    utilisation: false
    source: Gafitanu 2002, table 16.9
    evidence: one-source
    message: The wheel's teeth are undercut below {x_min}, and pointed above {x_max}.

  - id: worm.wheel_teeth
    type: gear_worm
    when: given(torque2_nm)
    value: z2
    min: 29
    max: 79
    utilisation: false
    severity: warn
    required: false
    source: Gafitanu 2002, 16.10.1.3
    evidence: one-source
    message: Fewer teeth mesh badly, and more make the worm too slender. Change the number of starts.

  - id: worm.self_locking
    type: gear_worm
    title: lead angle for self-locking
    when: self_locking_required
    value: lead_angle_deg
    max: static_friction_angle_deg
    warn_max: friction_angle_deg
    utilisation: false
    source: Gafitanu 2002, 16.119 and table 16.61
    evidence: one-source
    message: The drive locks at rest up to {static_friction_angle_deg}, and while running up to {friction_angle_deg}.

  - id: worm.standard_size
    type: gear_worm
    require: is_standard_size
    severity: warn
    required: false
    source: STAS 6845-82
    evidence: one-source
    message: Module {module_mm} with q {q} needs a special hob. `mechnorm table worm_modules` lists the standard ones.
