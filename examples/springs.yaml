name: Springs
elements:
  - id: valve_spring
    type: compression_spring
    wire_grade: DH
    wire_diameter_mm: 4
    mean_diameter_mm: 32
    active_coils: 6.5
    free_length_mm: 76
    force_min_n: 150
    force_max_n: 380
    shot_peened: true
    operating_frequency_hz: 12

  - id: lever_return
    type: torsion_spring
    wire_grade: SM
    wire_diameter_mm: 3
    mean_diameter_mm: 24
    active_coils: 6.25
    moment_max_nmm: 2500
    load_type: static
    leg1_type: tangential
    leg1_arm_mm: 50
    mandrel_diameter_mm: 18
