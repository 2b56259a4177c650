name: Plain bearings
elements:
  - id: boom_pivot
    type: bushing
    diameter_mm: 60
    width_mm: 60
    material: filament_wound
    force_n: 120000
    swing_angle_deg: 30
    cycles_per_min: 6

  - id: idler_washer
    type: thrust_washer
    outer_diameter_mm: 62
    inner_diameter_mm: 38
    material: ptfe_composite
    force_n: 3000
    speed_rpm: 20

  - id: pinion_bearing
    type: journal_bearing
    diameter_mm: 120
    width_mm: 80
    hole_class: H7
    shaft_class: d8
    force_n: 36000
    start_force_n: 2000 # the tooth force grows with the speed
    speed_rpm: 2000
    iso_vg: 46
    cooling: oil
    inlet_temperature_c: 45
    feed: pocket
    feed_size_mm: 40
    rz_shaft_um: 2
    rz_bearing_um: 4

  - id: pump_thrust_bearing
    type: thrust_pad_bearing
    mean_diameter_mm: 160
    pad_count: 8
    pad_length_mm: 50
    pad_width_mm: 40
    taper_um: 25
    force_n: 30000
    speed_rpm: 1500
    iso_vg: 46
    cooling: oil

  - id: table_pad
    type: hydrostatic_pad
    outer_diameter_mm: 200
    recess_diameter_mm: 120
    film_um: 30
    force_n: 40000
    speed_rpm: 60
    dynamic_viscosity_pa_s: 0.04
    supply_pressure_mpa: 4
    capillary_diameter_mm: 0.6
