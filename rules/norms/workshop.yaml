rules:
  - id: ring.roundness
    type: chucked_ring
    value: roundness_error_um
    max: roundness_tolerance_um
    source: Petrosani papers, no. 2
    evidence: one-source

  - id: ring.yield
    type: chucked_ring
    value: ring_stress_mpa
    max: yield_mpa
    required: stated(yield_mpa)
    source: theory of thin rings
    evidence: derived
    message: The jaws deform the ring for good.

  - id: ring.thin
    type: chucked_ring
    title: radius over wall
    value: mean_radius_mm / wall_thickness_mm
    min: 5
    severity: warn
    utilisation: false
    source: theory of thin rings
    evidence: derived
    message: So thick a ring deforms more than bending alone predicts.

  - id: boring.power
    type: boring_power
    value: required_power_kw
    max: motor_power_kw
    source: Petrosani papers, no. 4
    evidence: one-source

  - id: cutter.teeth
    type: gear_form_cutter
    value: virtual_teeth
    min: 12
    utilisation: false
    source: Petrosani papers, no. 6, table 1
    evidence: one-source
    message: No cutter of a standard set cuts so few teeth.

  - id: cutter.radius
    type: gear_form_cutter
    title: radius of the point
    when: stated(radius_mm)
    value: hypot(gap_half_width_mm, gap_height_mm) # radius_mm, but unknown where the flank has no point
    min: module_mm * (virtual_teeth / 2 + profile_shift - 1.25)
    max: module_mm * (virtual_teeth / 2 + profile_shift + 1.25)
    utilisation: false
    source: mechnorm practice
    evidence: recalled
    message: The point is not on the tooth. Give a radius between root and tip, of the virtual gear if helical.

  - id: frangible.holds
    type: frangible_coupling
    value: break_moment_nm
    min: 204
    source: FAA AC 150/5345-46D, after the Petrosani papers, no. 11
    evidence: one-source
    message: The neck breaks too easily.

  - id: frangible.breaks
    type: frangible_coupling
    value: break_moment_nm
    max: 678
    warn_max: 678 * break_moment_nm / break_moment_max_nm
    source: FAA AC 150/5345-46D, after the Petrosani papers, no. 11
    evidence: one-source
    message: Fully plastic and at its highest strength, the neck holds {break_moment_max_nm}; it must break by 678 N·m.

  - id: frangible.height
    type: frangible_coupling
    value: neck_height_mm
    max: 38
    required: false
    utilisation: false
    source: FAA AC 150/5345-46D, after the Petrosani papers, no. 11
    evidence: one-source

  - id: frangible.tube
    type: frangible_coupling
    value: tube_stress_mpa
    max: tube_yield_mpa
    required: given(tube_outer_diameter_mm) or given(tube_wall_mm) or given(tube_yield_mpa)
    source: Petrosani papers, no. 11
    evidence: one-source
    message: The tube may bend before the neck breaks.

  - id: frangible.wind
    type: frangible_coupling
    value: wind_moment_nm
    below: break_moment_nm
    required: given(exposed_area_m2) or given(pressure_centre_mm) or given(wind_speed_km_h) or given(drag_coefficient)
    source: Petrosani papers, no. 11
    evidence: one-source

  - id: blank.utilisation
    type: blank_material
    value: utilisation_percent
    min: required_utilisation_percent
    source: the design's own limit
    evidence: derived
