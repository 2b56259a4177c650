rules:
  - id: crossed.ratio
    type: gear_crossed_helical
    value: u
    max: 5
    utilisation: false
    severity: warn
    source: Gafitanu 2002, 16.2.3.1
    evidence: one-source
    message: Use a worm drive for such a ratio.

  - id: planetary.assembly
    type: gear_planetary
    require: assembles
    source: geometry
    evidence: derived
    message: "{planets} planets cannot be spaced equally: the teeth of sun and ring must add up to a multiple of {planets}."

  - id: planetary.neighbour
    type: gear_planetary
    title: gap between planets
    when: planets > 1
    value: planet_gap_mm
    above: 0
    warn_min: 0.5 * module_mm
    utilisation: false
    source: geometry; the margin is mechnorm practice
    evidence: recalled
    message: Use fewer or smaller planets.

  - id: planetary.coaxial
    type: gear_planetary
    title: mismatch of the centre distances
    value: distance_mismatch_mm
    max: 0.01
    utilisation: false
    source: geometry
    evidence: derived
    message: >-
      The sun's mesh needs {sun_mesh_centre_distance_mm}, the ring's {ring_mesh_centre_distance_mm}. Change the teeth, or
      state centre_distance_mm and let the shifts of planet and ring follow.

  - id: harmonic.tooth_difference
    type: gear_harmonic
    require: waves_mesh
    source: Gafitanu 2002, 16.204
    evidence: one-source
    message: The rigid gear must have more teeth than the flexspline, by a multiple of {waves}.

  - id: harmonic.wall
    type: gear_harmonic
    title: wall over radius
    when: given(wall_mm)
    value: wall_mm / mean_radius_mm
    max: 1 / 20
    warn_min: 1 / 100
    warn_max: 1 / 40
    utilisation: false
    source: Gafitanu 2002, 16.207 and 16.208
    evidence: one-source
    message: A thick wall cracks from bending, a thin one buckles.

  - id: harmonic.proportions
    type: gear_harmonic
    when: z_rigid != z_flex
    require: >-
      abs(ratio) >= 50 and abs(ratio) <= 300
      and (not given(tooth_height_mm) or tooth_height_mm < 2 * wall_mm)
      and (not given(length_mm) or mean_radius_mm >= 0.2 * length_mm and mean_radius_mm <= length_mm)
      and (not given(face_width_mm) or face_width_mm <= 0.4 * mean_radius_mm)
    severity: warn
    source: Gafitanu 2002, 16.209, 16.210 and 16.216
    evidence: one-source
    message: >-
      Usual are a ratio of 50 to 300 (here {ratio}), teeth lower than twice the wall, a cup 1 to 5 radii long, and a face
      of at most 0.4 radii.
