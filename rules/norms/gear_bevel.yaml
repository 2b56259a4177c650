rules:
  - id: bevel.pitting
    type: gear_bevel
    title: pitting safety
    value: min(s_h1, s_h2)
    min: s_hmin
    source: ISO 10300-2
    evidence: one-source
    message: The pinion has {s_h1}, the wheel {s_h2}.

  - id: bevel.root_bending
    type: gear_bevel
    title: root safety
    value: min(s_f1, s_f2)
    min: s_fmin
    source: ISO 10300-3
    evidence: one-source
    message: The pinion has {s_f1}, the wheel {s_f2}.

  - id: bevel.face_width
    type: gear_bevel
    value: face_width_mm
    max: max_face_width_mm
    utilisation: false
    severity: warn
    required: false
    source: Gafitanu 2002, table 16.7
    evidence: one-source
    message: Keep it within 0.3 of the cone distance and 10 modules.

  - id: bevel.undercut
    type: gear_bevel
    title: shift above undercut
    value: min(xh1 - x_min1, xh2 - x_min2)
    min: 0
    utilisation: false
    severity: warn
    required: false
    source: Gafitanu 2002, table 16.7
    evidence: one-source
    message: At the middle of the face the pinion has a shift of {xh1}, and needs {x_min1}.

  - id: bevel.tip_thickness
    type: gear_bevel
    value: min(san1_mm, san2_mm)
    above: 0
    warn_min: 0.25 * mean_normal_module_mm
    unit: mm
    utilisation: false
    required: false
    source: Gafitanu 2002, table 16.7
    evidence: one-source
    message: The pinion has {san1_mm}, the wheel {san2_mm}. Lower the profile shift.

  - id: bevel.contact_ratio
    type: gear_bevel
    value: eps_gamma
    above: 1
    warn_min: 1.2
    utilisation: false
    source: Gafitanu 2002, table 16.7
    evidence: one-source
    message: Choose more or deeper teeth.

  - id: bevel.backlash
    type: gear_bevel
    title: sum of the thickness modifications
    when: given(xs1, xs2)
    value: xs1 + xs2
    max: 0.001
    utilisation: false
    source: geometry
    evidence: derived
    message: The teeth are too thick, and jam. What one gear gains in thickness, its mate must lose.

  - id: bevel.thrust_direction
    type: gear_bevel
    title: pinion's thrust
    value: force_a1_n
    min: 0
    utilisation: false
    severity: warn
    required: false
    source: Gafitanu 2002, 16.6.1.2
    evidence: one-source
    message: It pulls the pinion into the mesh. Change the hand of the spiral, or locate the pinion without play.

  - id: bevel.method_range
    type: gear_bevel
    require: eps_alpha < 2 and resonance_ratio <= 0.75 and min(q_s1, q_s2) >= 1 and max(q_s1, q_s2) < 8
    severity: warn
    required: false
    source: ISO 10300-1
    evidence: one-source
    message: >-
      The formulas hold for a transverse contact ratio below 2 (here {eps_alpha}), up to 0.75 of the resonance speed
      ({resonance_ratio}), and for notch parameters of 1 to 8 ({q_s1} and {q_s2}).
