rules:
  - id: bushing.pressure
    type: [bushing, thrust_washer]
    value: pressure_mpa
    max: allowable_pressure_mpa
    source: "{pressure_max_mpa.source}"
    evidence: derived

  - id: bushing.speed
    type: [bushing, thrust_washer]
    title: sliding speed
    value: sliding_speed_m_s
    max: speed_max_m_s
    source: "{speed_max_m_s.source}"
    evidence: derived

  - id: bushing.pv
    type: [bushing, thrust_washer]
    value: pv_mpa_m_s
    max: allowable_pv_mpa_m_s
    source: "{pv_max_mpa_m_s.source}"
    evidence: derived

  - id: bushing.temperature
    type: [bushing, thrust_washer]
    value: temperature_c
    max: temperature_max_c
    min: temperature_min_c if given(temperature_min_c) else -273.15
    only_warn_when: not stated(temperature_c) and ambient_temperature_c <= temperature_max_c
    required: stated(temperature_c) or stated(temperature_max_c) or stated(temperature_min_c) or stated(ambient_temperature_c)
    source: "{temperature_max_c.source}"
    evidence: derived

  - id: bushing.width_ratio
    type: bushing
    value: width_ratio
    min: 0.3
    max: 1.2
    severity: warn
    utilisation: false
    source: Gafitanu 2002, 13.5.2.1
    evidence: one-source
    message: A long bushing bears on its edges; a short one loses its lubricant.

  - id: plain_bearing.film_thickness
    type: journal_bearing
    value: edge_film_um
    min: film_limit_um
    source: "{film_limit_um.source}"
    evidence: derived
    message: Thicker oil, more width and better cooling help.

  - id: plain_bearing.film_safety
    type: journal_bearing
    when: given(rz_shaft_um) or given(rz_bearing_um) or given(deflection_um)
    value: film_safety
    min: 1.1
    warn_min: 1.5
    source: Gafitanu 2002, eq. 13.67
    evidence: one-source
    message: The surfaces begin to touch at {contact_film_um}.

  - id: plain_bearing.pressure
    type: [journal_bearing, thrust_pad_bearing]
    value: pressure_mpa
    max: pressure_exceptional_max_mpa
    warn_max: pressure_max_mpa
    source: "{pressure_max_mpa.source}"
    evidence: derived
    message: More than {pressure_max_mpa} needs the maker's consent.

  - id: plain_bearing.temperature
    type: [journal_bearing, thrust_pad_bearing]
    value: highest_temperature_c
    max: temperature_exceptional_max_c
    warn_max: temperature_max_c
    source: "{temperature_max_c.source}"
    evidence: derived
    message: Thinner oil, more oil and moving air help.

  - id: plain_bearing.heat_balance
    type: [journal_bearing, thrust_pad_bearing]
    when: stated(film_temperature_c) and cooling != "fixed"
    value: balanced_temperature_c
    max: film_temperature_c + 2
    source: mechnorm practice
    evidence: recalled
    message: This cooling does not hold the stated film temperature. Leave film_temperature_c out to have it calculated.

  - id: plain_bearing.start_pressure
    type: [journal_bearing, thrust_pad_bearing]
    value: start_pressure_mpa
    max: start_pressure_max_mpa
    severity: warn
    source: "{start_pressure_max_mpa.source}"
    evidence: derived
    message: Lift the shaft with jacking oil, or give start_force_n if the bearing starts under less load.

  - id: plain_bearing.laminar
    type: journal_bearing
    title: laminar flow
    value: turbulence_ratio
    max: 1
    severity: warn
    source: after ISO 7902-1, from memory
    evidence: recalled
    message: The Reynolds number is over its limit, so loss and heat are underestimated.

  - id: plain_bearing.eccentricity
    type: journal_bearing
    value: highest_eccentricity if highest_eccentricity - 0.95 > 0.3 - lowest_eccentricity else lowest_eccentricity
    min: 0.3
    max: 0.95
    severity: warn
    utilisation: false
    source: common practice, from memory
    evidence: recalled
    message: Below 0.3 the shaft may whirl; above 0.95 the bearing is sensitive to tilt.

  - id: plain_bearing.width_ratio
    type: journal_bearing
    value: width_ratio
    min: 0.3
    max: 1
    severity: warn
    utilisation: false
    source: Gafitanu 2002, table 13.12
    evidence: one-source

  - id: plain_bearing.clearance
    type: journal_bearing
    title: relative clearance
    value: relative_clearance
    min: 0.0003
    max: 0.004
    severity: warn
    utilisation: false
    source: mechnorm practice
    evidence: recalled
    message: The limits of this method are not meant for such a clearance.

  - id: plain_bearing.misalignment
    type: journal_bearing
    when: given(misalignment_rad)
    value: misalignment_rad
    max: 0.1 * tightest_relative_clearance * diameter_mm / width_mm
    severity: warn
    source: Gafitanu 2002, eq. 13.94
    evidence: one-source
    message: The tilt costs more than 30 % of the capacity.

  - id: thrust_pad.film_thickness
    type: thrust_pad_bearing
    value: min_film_um
    min: film_limit_um
    warn_min: film_limit_um if stated(film_limit_um) else 10
    source: "{film_limit_um.source}"
    evidence: one-source

  - id: thrust_pad.fill
    type: thrust_pad_bearing
    value: fill_ratio
    below: 1
    utilisation: false
    source: Gafitanu 2002, eq. 13.106
    evidence: one-source
    message: The pads do not fit on the ring.

  - id: hydrostatic.film_thickness
    type: hydrostatic_pad
    when: oil_flow_l_min > 0
    value: min(film_um, capillary_film_um) if given(capillary_length_mm) else film_um
    min: 20
    unit: µm
    severity: warn
    source: Gafitanu 2002, 13.5.4.2
    evidence: one-source
    message: So thin a film needs very flat faces and very clean oil.

  - id: hydrostatic.supply_pressure
    type: hydrostatic_pad
    value: supply_pressure_mpa
    above: recess_pressure_mpa
    warn_min: lift_pressure_mpa
    required: given(supply_pressure_mpa) or given(capillary_diameter_mm)
    source: balance of forces
    evidence: derived
    message: The film needs {recess_pressure_mpa}, and a start under load {lift_pressure_mpa}.

  - id: hydrostatic.temperature_rise
    type: hydrostatic_pad
    value: temperature_rise_k
    max: 30
    severity: warn
    source: mechnorm practice
    evidence: recalled
    message: The oil thins on its way over the land, so flow and film differ from those calculated.
