rules:
  - id: coupling.rated_torque
    type: coupling
    value: design_torque_nm
    max: rated_torque_nm
    source: Gafitanu 2002, eq. 15.3
    evidence: one-source

  - id: coupling.rated_torque
    type: [sleeve_coupling, clamp_coupling, flange_coupling, jaw_coupling, oldham_coupling, pin_bush_coupling, tyre_coupling,
      grid_coupling, friction_clutch, shear_pin_coupling, ball_detent_coupling, centrifugal_clutch, roller_freewheel]
    when: given(rated_torque_nm)
    value: design_torque_nm
    max: rated_torque_nm
    source: Gafitanu 2002, eq. 15.3
    evidence: one-source

  - id: coupling.rated_torque
    type: cardan_joint
    when: given(rated_torque_nm, torque_nm, power_kw)
    value: design_torque_nm
    max: rated_torque_nm
    source: Gafitanu 2002, eq. 15.3
    evidence: one-source

  - id: coupling.rated_torque
    type: elastic_coupling
    when: stated(service_factor, driver, load_class, hours_per_day)
    value: design_torque_nm
    max: rated_torque_nm
    source: Gafitanu 2002, eq. 15.3
    evidence: one-source

  - id: coupling.rated_torque
    type: gear_coupling
    when: given(rated_torque_nm)
    value: design_torque_nm
    max: derated_torque_nm
    source: Gafitanu 2002, eq. 15.3
    evidence: one-source
    message: The rating of {rated_torque_nm} is lowered for an angle of {angular_offset_deg}.

  - id: coupling.speed
    type: coupling
    when: given(max_speed_rpm)
    value: speed_rpm
    max: max_speed_rpm
    warn_max: 0.8 * max_speed_rpm
    source: Renold couplings catalogue
    evidence: one-source
    message: Above 0.8 of its top speed a coupling must be balanced.

  - id: coupling.bore
    type: coupling
    when: given(max_bore_mm)
    value: shaft_diameter_mm
    max: max_bore_mm
    source: Renold couplings catalogue
    evidence: one-source
    message: The hub cannot be bored for this shaft. Take the next size.

  - id: coupling.misalignment
    type: coupling
    title: radial offset
    when: given(radial_offset_mm) and (radial_offset_mm > 0 or known(max_radial_offset_mm))
    value: radial_offset_mm
    max: max_radial_offset_mm
    only_warn_when: not stated(max_radial_offset_mm)
    source: "{max_radial_offset_mm.source}"
    evidence: derived
    message: Align the shafts better, or take a coupling that allows more.

  - id: coupling.misalignment
    type: coupling
    title: angular offset
    when: given(angular_offset_deg) and (angular_offset_deg > 0 or known(max_angular_offset_deg))
    value: angular_offset_deg
    max: max_angular_offset_deg
    only_warn_when: not stated(max_angular_offset_deg)
    source: "{max_angular_offset_deg.source}"
    evidence: derived
    message: Align the shafts better, or take a coupling that allows more.

  - id: coupling.misalignment
    type: coupling
    title: axial offset
    when: given(axial_offset_mm) and (axial_offset_mm > 0 or known(max_axial_offset_mm))
    value: axial_offset_mm
    max: max_axial_offset_mm
    only_warn_when: not stated(max_axial_offset_mm)
    source: "{max_axial_offset_mm.source}"
    evidence: derived
    message: Align the shafts better, or take a coupling that allows more.

  - id: coupling.rigid_speed
    type: [sleeve_coupling, clamp_coupling, flange_coupling]
    title: speed of a rigid coupling
    when: given(speed_rpm) and not aligned_and_balanced
    value: speed_rpm
    max: 250
    severity: warn
    utilisation: false
    source: Gafitanu 2002, section 15.3
    evidence: one-source
    message: Align the shafts and balance the coupling, then state aligned_and_balanced.

  - id: coupling.body_shear
    type: sleeve_coupling
    value: sleeve_shear_mpa
    max: allowable_shear_mpa
    source: Khurmi and Gupta, Machine Design, ch. 13
    evidence: one-source

  - id: coupling.body_shear
    type: flange_coupling
    value: max(hub_shear_mpa, flange_shear_mpa)
    max: allowable_shear_mpa
    source: Khurmi and Gupta, Machine Design, ch. 13
    evidence: one-source
    message: The hub has {hub_shear_mpa} and the flange {flange_shear_mpa}.

  - id: coupling.body_shear
    type: jaw_coupling
    value: shear_mpa
    max: allowable_shear_mpa
    source: Gafitanu 2002, eq. 15.10
    evidence: one-source

  - id: coupling.bolt_tension
    type: clamp_coupling
    value: bolt_stress_mpa
    max: allowable_bolt_stress_mpa
    source: Gafitanu 2002, eq. 15.6
    evidence: one-source
    message: Each bolt needs a preload of {bolt_force_n}.

  - id: coupling.bolt_tension
    type: flange_coupling
    when: bolt_type == "friction"
    value: bolt_stress_mpa
    max: allowable_bolt_stress_mpa
    source: Gafitanu 2002, eq. 15.6
    evidence: one-source
    message: Each bolt needs a preload of {bolt_force_n}.

  - id: coupling.bolt_shear
    type: flange_coupling
    when: bolt_type == "fitted"
    value: bolt_shear_mpa
    max: allowable_bolt_shear_mpa
    source: Gafitanu 2002, eq. 15.7
    evidence: one-source

  - id: coupling.bolt_bearing
    type: flange_coupling
    when: bolt_type == "fitted"
    value: bolt_bearing_mpa
    max: allowable_bearing_mpa
    source: Gafitanu 2002, eq. 15.7
    evidence: one-source

  - id: coupling.contact_pressure
    type: [jaw_coupling, oldham_coupling]
    value: pressure_mpa
    max: allowable_pressure_mpa
    source: Gafitanu 2002, eq. 15.9 and 15.12
    evidence: one-source

  - id: coupling.jaw_bending
    type: jaw_coupling
    value: bending_mpa
    max: allowable_bending_mpa
    source: Gafitanu 2002, eq. 15.11
    evidence: one-source

  - id: coupling.cardan_uniform
    type: cardan_joint
    title: uneven speed
    value: irregularity
    max: 0.0028
    severity: warn
    utilisation: false
    source: Gafitanu 2002, section 15.4.3; the limit from memory
    evidence: recalled
    message: The output speed swings twice in each turn, which shakes a fast drive.

  - id: coupling.gear_capacity
    type: gear_coupling
    when: given(module_mm, teeth) or not given(rated_torque_nm)
    value: design_torque_nm
    max: capacity_torque_nm
    only_warn_when: design_torque_nm < 2 * capacity_torque_nm
    source: Gafitanu 2002, eq. 15.25; failing from twice the limit is mechnorm practice
    evidence: recalled
    message: The estimate is cautious, so it fails only from twice the limit. Take a larger coupling, or go by a maker's rating alone.

  - id: coupling.crown_radius
    type: gear_coupling
    when: given(crown_radius_mm) and given(module_mm) and given(teeth)
    value: crown_radius_mm
    max: 2 * pitch_diameter_mm
    warn_max: pitch_diameter_mm
    utilisation: false
    source: mechnorm practice, after the range of Gafitanu 2002, section 15.4
    evidence: recalled
    message: Flanks with a crown of more than two pitch radii bear on their edges when tilted, so the capacity is too high.

  - id: coupling.friction_diameter
    type: flange_coupling
    when: stated(friction_diameter_mm) and bolt_type == "friction"
    value: friction_diameter_mm
    max: 1.5 * bolt_circle_mm
    warn_max: 1.2 * bolt_circle_mm
    utilisation: false
    source: mechnorm practice
    evidence: recalled
    message: The faces are clamped near the bolts. Leave friction_diameter_mm out to take the bolt circle.

  - id: coupling.lever_arm
    type: pin_bush_coupling
    when: stated(lever_arm_mm)
    value: lever_arm_mm
    min: (gap_mm if stated(gap_mm) else 0) + bush_length_mm / 4
    warn_min: (gap_mm if stated(gap_mm) else 0) + bush_length_mm / 2
    utilisation: false
    source: mechnorm practice
    evidence: recalled
    message: So short an arm understates the bending. Leave lever_arm_mm out to take the middle of the bush.

  - id: coupling.bush_pressure
    type: pin_bush_coupling
    value: bush_pressure_mpa
    max: allowable_pressure_mpa
    warn_max: allowable_pressure_mpa if stated(allowable_pressure_mpa) else 2
    source: Gafitanu 2002, eq. 15.28; the margin from memory
    evidence: recalled
    message: The rubber wears quickly.

  - id: coupling.pin_bending
    type: pin_bush_coupling
    value: pin_bending_mpa
    max: allowable_bending_mpa
    source: Gafitanu 2002, eq. 15.29
    evidence: one-source

  - id: coupling.tyre_pressure
    type: tyre_coupling
    value: pressure_mpa
    max: allowable_pressure_mpa
    source: Gafitanu 2002, eq. 15.32
    evidence: one-source

  - id: coupling.tyre_shear
    type: tyre_coupling
    value: shear_mpa
    max: allowable_shear_mpa
    source: Gafitanu 2002, eq. 15.33
    evidence: one-source

  - id: coupling.tyre_speed
    type: tyre_coupling
    when: given(outer_diameter_mm, max_rim_speed_m_s, speed_rpm)
    value: rim_speed_m_s
    max: max_rim_speed_m_s
    severity: warn
    required: given(max_rim_speed_m_s) or (known(bead_speed_m_s) and bead_speed_m_s > max_rim_speed_m_s)
    source: Gafitanu 2002, section 15.5.2.5
    evidence: one-source
    message: The spinning tyre swells, and pulls the shafts together.

  - id: coupling.grid_bending
    type: grid_coupling
    value: bending_mpa
    max: allowable_bending_mpa
    source: Gafitanu 2002, table 15.2
    evidence: one-source

  - id: coupling.elastic_rated
    type: elastic_coupling
    title: running torque
    value: required_rated_torque_nm
    max: rated_torque_nm
    source: DIN 740-2, from memory
    evidence: recalled

  - id: coupling.elastic_peak
    type: elastic_coupling
    title: peak torque
    value: required_max_torque_nm
    max: max_torque_nm
    source: DIN 740-2, from memory
    evidence: recalled

  - id: coupling.elastic_vibratory
    type: elastic_coupling
    title: vibratory torque
    when: given(excitation_torque_nm, vibratory_torque_nm) or (given(driver) and driver != "electric")
    value: required_vibratory_torque_nm
    max: vibratory_torque_nm
    required: given(excitation_torque_nm) or (given(driver) and driver != "electric")
    source: DIN 740-2, from memory
    evidence: recalled

  - id: coupling.resonance
    type: elastic_coupling
    title: speed below resonance
    when: given(stiffness_nm_per_rad, excitation_torque_nm, excitation_order) and (not known(frequency_ratio) or frequency_ratio < 1)
    value: frequency_ratio
    max: 0.7
    warn_max: 0.5
    source: Gafitanu 2002, section 15.5.1; the margin from R+W
    evidence: one-source
    message: The drive resonates at {resonance_speed_rpm}.

  - id: coupling.resonance
    type: elastic_coupling
    title: speed above resonance
    when: known(frequency_ratio) and frequency_ratio >= 1
    value: frequency_ratio
    min: 1.41
    source: Gafitanu 2002, section 15.5.1
    evidence: one-source
    message: The drive resonates at {resonance_speed_rpm}.

  - id: clutch.torque
    type: friction_clutch
    value: proven_torque_nm
    min: holding_safety * design_torque_nm
    source: Gafitanu 2002, table 15.5 and eq. 15.60
    evidence: one-source
    message: It may slip in normal running.

  - id: clutch.torque
    type: centrifugal_clutch
    value: capacity_torque_nm
    min: design_torque_nm
    source: Gafitanu 2002, eq. 15.110
    evidence: one-source
    message: It may slip in normal running.

  - id: clutch.pressure
    type: friction_clutch
    value: pressure_mpa
    max: allowable_pressure_mpa
    warn_max: pressure_low_mpa if given(pair) and not stated(allowable_pressure_mpa) else allowable_pressure_mpa
    source: Gafitanu 2002, tables 15.4 and 15.7
    evidence: one-source
    message: The faces wear quickly. If their maker allows this, state allowable_pressure_mpa.

  - id: clutch.pressure
    type: centrifugal_clutch
    value: pressure_mpa
    max: allowable_pressure_mpa
    source: Gafitanu 2002, eq. 15.111
    evidence: one-source

  - id: clutch.faces
    type: friction_clutch
    value: friction_faces
    max: most_faces
    severity: warn
    utilisation: false
    source: Gafitanu 2002, table 15.5
    evidence: one-source
    message: The last discs get less force, and drag when released.

  - id: clutch.cone_sticking
    type: friction_clutch
    when: cone_half_angle_deg < 90
    value: cone_slope
    above: friction
    severity: warn
    source: Gafitanu 2002, tables 15.5 and 15.9
    evidence: one-source
    message: The cone sticks. Take at least 8° for metal and 12° for a lining, and more with high friction.

  - id: clutch.engages
    type: friction_clutch
    title: torque to start
    when: use == "clutch" or given(load_torque_nm)
    value: proven_torque_nm
    above: load_torque_nm
    source: Gafitanu 2002, eq. 15.52
    evidence: one-source
    message: It cannot bring the load up to speed. For a start without load, state load_torque_nm as 0.

  - id: clutch.temperature
    type: friction_clutch
    when: stated(heated_mass_kg, load_inertia_kgm2, temperature_c, max_continuous_temperature_c)
    value: temperature_c + temperature_rise_k if given(heated_mass_kg, load_inertia_kgm2) else temperature_c
    max: max_continuous_temperature_c
    only_warn_when: >-
      (temperature_c + temperature_rise_k if given(heated_mass_kg, load_inertia_kgm2) else temperature_c)
      <= max_continuous_temperature_c + 100
    required: stated(heated_mass_kg, temperature_c, max_continuous_temperature_c)
    source: Gafitanu 2002, table 15.4; failing beyond 100 K over the limit is mechnorm practice
    evidence: recalled
    message: The faces overheat. Give them more mass to take up the heat, or take a pair that stands more.

  - id: safety_coupling.holds
    type: [shear_pin_coupling, ball_detent_coupling]
    title: least release torque
    value: release_torque_min_nm
    min: 1.15 * design_torque_nm
    source: Gafitanu 2002, eq. 15.60
    evidence: one-source
    message: It may let go in normal running.

  - id: safety_coupling.protects
    type: [shear_pin_coupling, ball_detent_coupling]
    title: greatest release torque
    value: release_torque_max_nm
    max: protected_torque_nm
    source: Gafitanu 2002, section 15.7.1
    evidence: one-source
    message: It may hold until the drive breaks.

  - id: safety_coupling.protects
    type: friction_clutch
    when: use == "torque_limiter" or given(protected_torque_nm)
    title: greatest release torque
    value: release_torque_max_nm
    max: protected_torque_nm
    source: Gafitanu 2002, section 15.7.1
    evidence: one-source
    message: It may hold until the drive breaks.

  - id: safety_coupling.self_locking
    type: ball_detent_coupling
    value: lift_ratio
    above: 0
    source: Gafitanu 2002, eq. 15.77
    evidence: one-source
    message: The balls lock in their seats. Take a larger flank angle.

  - id: freewheel.grip
    type: roller_freewheel
    title: grip angle
    value: grip_angle_deg
    below: friction_angle_deg
    warn_max: 5
    source: Gafitanu 2002, table 15.12
    evidence: one-source
    message: The rollers may slip out of the wedge.

  - id: freewheel.hertz
    type: roller_freewheel
    title: contact stress
    value: hertz_stress_mpa
    max: allowable_hertz_mpa
    source: Gafitanu 2002, eq. 15.108
    evidence: one-source

  - id: freewheel.ring
    type: roller_freewheel
    title: ring stress
    value: ring_stress_mpa
    max: allowable_ring_stress_mpa
    source: Gafitanu 2002, eq. 15.109
    evidence: one-source
