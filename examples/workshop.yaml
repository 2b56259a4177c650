name: Workshop calculations
elements:
  - id: bush_in_chuck
    type: chucked_ring
    jaw_count: 3
    jaw_force_n: 1000
    outer_diameter_mm: 70
    wall_thickness_mm: 3.5
    width_mm: 50
    material: C45
    roundness_tolerance_um: 40

  - id: line_boring
    type: boring_power
    work_material: medium_steel
    depth_of_cut_mm: 1.5
    feed_mm: 0.3
    bore_diameter_mm: 80
    motor_power_kw: 2.2

  - id: spare_pinion
    type: gear_form_cutter
    teeth: 18
    module_mm: 10
    radius_mm: 95

  - id: edge_light
    type: frangible_coupling
    neck_outer_diameter_mm: 42.5
    neck_inner_diameter_mm: 40.3
    tensile_max_mpa: 350
    neck_height_mm: 30
    tube_outer_diameter_mm: 40
    tube_wall_mm: 5
    exposed_area_m2: 0.04
    pressure_centre_mm: 300

  - id: axle_blank
    type: blank_material
    blank_mass_kg: 3.055
    part_mass_kg: 2.227
    price_per_kg: 4.64
    scrap_price_per_kg: 0.7
    required_utilisation_percent: 70
