rules:
  - id: interference_fit.interference
    type: interference_fit
    title: effective interference
    value: effective_interference_min_um
    above: 0
    source: DIN 7190-1:2017, eq. 7
    evidence: one-source
    message: After smoothing, the loosest pair of parts has no grip.

  - id: interference_fit.slip
    type: interference_fit
    title: slip safety
    when: not (known(resultant_force_n) and resultant_force_n == 0) and slip_is_decided
    value: slip_safety
    min: slip_safety_required
    required: slip_is_required
    source: DIN 7190-1:2017, eq. 1 and 2
    evidence: one-source
    message: The loosest joint slips at {slip_torque_nm} or {slip_force_n}.

  - id: interference_fit.slip
    type: interference_fit
    title: grip without a load
    when: known(resultant_force_n) and resultant_force_n == 0
    require: service_loss_um <= 0 or grip_pressure_mpa > 0
    source: DIN 7190-1:2017, eq. 1 and 2
    evidence: one-source
    message: The hub comes loose in service, where {service_loss_um} of the interference is lost.

  - id: interference_fit.hub_strength
    type: interference_fit
    title: hub safety
    value: hub_safety
    min: hub_safety_required
    above: 1 if design_mode == "elastic_plastic" else 0 # a hub that has collapsed has a safety of exactly 1
    required: strength_is_required
    source: DIN 7190-1:2017, eq. 15, 27 and 28
    evidence: one-source
    message: The tightest joint has {peak_pressure_mpa}.

  - id: interference_fit.shaft_strength
    type: interference_fit
    title: shaft safety
    value: shaft_safety
    min: shaft_safety_required
    required: strength_is_required and q_shaft > 0 or stated(shaft_material, shaft_yield_mpa, shaft_safety_required) and known(peak_pressure_mpa)
    source: DIN 7190-1:2017, eq. 16, 17 and 30
    evidence: one-source
    message: The tightest joint has {peak_pressure_mpa}.

  - id: interference_fit.plastic_preconditions
    type: interference_fit
    title: conditions for yielding
    when: design_mode == "elastic_plastic"
    require: >-
      q_shaft == 0 and is_one_elastic_material and not hub_brittle
      and hub_elongation_percent >= 10 and hub_area_reduction_percent >= 30
      and shaft_yield_mpa > hub_yield_mpa * (1 - q_hub**2) / 2
    source: DIN 7190-1:2017, eq. 8, 9 and 36
    evidence: one-source
    message: >-
      Elastic-plastic design needs a solid shaft that outlasts the hub's first yield, equal elastic constants, and a hub
      with 10 % elongation and 30 % reduction of area.

  - id: interference_fit.plastic_area
    type: interference_fit
    title: yielded share of the hub
    when: design_mode == "elastic_plastic"
    value: plastic_area_ratio
    max: 0.3
    source: DIN 7190-1:2017, eq. 35
    evidence: one-source

  - id: interference_fit.lift_off
    type: interference_fit
    title: lift-off
    when: speed_rpm > 0 and speed_loss_um > 0
    value: speed_rpm
    below: lift_off_speed_rpm
    required: strength_is_required
    source: DIN 7190-1:2017, eq. 58
    evidence: one-source
    message: The loosest hub lifts off its shaft.

  - id: interference_fit.speed_loss
    type: interference_fit
    when: speed_rpm > 0
    value: speed_loss_um
    max: 0.1 * effective_interference_min_um
    severity: warn
    required: false
    source: DIN 7190-1:2017, eq. 59
    evidence: one-source
    message: Speed takes more than a tenth of the smallest effective interference.

  - id: interference_fit.speed_elastic
    type: interference_fit
    title: elastic up to lift-off
    when: speed_rpm > 0 and is_one_solid_disc
    value: xi_max
    max: min(xi_limit_hub, xi_limit_shaft) if known(xi_limit_shaft) else xi_limit_hub
    severity: warn
    required: false
    source: DIN 7190-1:2017, eq. 54 and 55
    evidence: one-source
    message: The tightest joint would yield before it lifts off, and be looser afterwards.

  - id: interference_fit.gaping
    type: interference_fit
    title: edge pressure
    when: radial_force_n > 0 or bending_moment_nm > 0
    value: edge_pressure_min_mpa
    above: 0
    source: statics of the seat
    evidence: derived
    message: The joint opens at an edge, and the hub will creep and fret.

  - id: interference_fit.edge_reserve
    type: interference_fit
    when: radial_force_n > 0 or bending_moment_nm > 0
    value: opening_pressure_mpa
    max: 0.75 * least_pressure_mpa
    severity: warn
    required: false
    source: usual practice
    evidence: recalled
    message: Less than a quarter of the pressure is left at the edge.

  - id: interference_fit.joining_temperature
    type: interference_fit
    title: hub temperature at joining
    when: >-
      given(coolant) and stated(joining_hub_temperature_c)
      or not given(coolant) and given(joining_method, hub_temperature_limit_c) and joining_method == "shrink"
    value: joining_hub_temperature_c if given(coolant) else hub_joining_temperature_c
    max: hub_temperature_limit_c
    warn_max: hub_temperature_caution_c
    unit: °C
    source: "{hub_temperature_limit_c.source}"
    evidence: derived
    message: The hub may lose its heat treatment. Cool the shaft, or state hub_temperature_limit_c if it stands more.

  - id: interference_fit.cooling_temperature
    type: interference_fit
    title: shaft temperature at joining
    when: given(coolant)
    value: shaft_joining_temperature_c
    min: coolant_temperature_c
    source: DIN 7190-1:2017, 8.2
    evidence: one-source
    message: The coolant is not cold enough. Warm the hub too.

  - id: interference_fit.creep
    type: interference_fit
    title: service temperature
    when: stated(hub_temperature_c, shaft_temperature_c)
    require: hub_temperature_c <= 350 and shaft_temperature_c <= 350
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: Above 350 °C even steel creeps and the joint relaxes, which is not computed.

  - id: interference_fit.length_torsion
    type: interference_fit
    title: length under torque
    when: known(torque_nm) and torque_nm > 0
    value: length_ratio
    max: 1.5
    severity: warn
    required: false
    source: DIN 7190-1:2017, eq. 46 and 47
    evidence: one-source
    message: Beyond 1.5 diameters, more length adds no grip under a cyclic torque.

  - id: interference_fit.length_bending
    type: interference_fit
    title: length under bending
    when: bending_moment_nm > 0
    value: length_ratio
    above: 0.5
    severity: warn
    required: false
    source: DIN 7190-1:2017, eq. 46 and 47
    evidence: one-source
    message: So short a hub can walk off its seat under rotating bending.

  - id: interference_fit.hub_ratio
    type: interference_fit
    title: hub wall under bending
    when: bending_moment_nm > 0
    value: q_hub
    max: 0.5
    severity: warn
    required: false
    source: DIN 7190-1:2017, design rules
    evidence: one-source
    message: Under bending the hub should be twice as large as its bore.

  - id: interference_fit.roughness_given
    type: interference_fit
    title: roughness
    require: given(hub_rz_um, hub_ra_um) and given(shaft_rz_um, shaft_ra_um)
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: Joining flattens the surfaces, which costs interference. State Rz, Ra or the process of both.

  - id: interference_fit.smoothing_share
    type: interference_fit
    title: smoothing
    when: known(interference_mean_um) and interference_mean_um > 0 and given(hub_rz_um, hub_ra_um, shaft_rz_um, shaft_ra_um)
    value: smoothing_um
    max: 0.25 * interference_mean_um
    severity: warn
    required: false
    source: Ponetchi 2008, table 4.15
    evidence: one-source
    message: Roughness takes more than a quarter of the mean interference. Finish the surfaces finer.

  - id: interference_fit.taper_self_locking
    type: interference_fit
    title: self-locking
    when: taper_ratio > 0
    require: axially_secured or self_locking
    source: statics of a cone with friction
    evidence: derived
    message: A friction of {friction_slip} does not hold the hub on this taper. It needs a nut or an end plate.

  - id: interference_fit.taper_scope
    type: interference_fit
    title: range for tapers
    when: taper_ratio > 0
    require: taper_ratio <= 0.05 and -40 <= hub_temperature_c <= 150 and -40 <= shaft_temperature_c <= 150
    severity: warn
    required: false
    source: DIN 7190-2:2017, scope
    evidence: one-source
    message: The standard covers tapers of 1:20 and flatter, from -40 to 150 °C.

  - id: interference_fit.statistical
    type: interference_fit
    title: worst case
    when: given(use_probable_limits)
    require: not use_probable_limits
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: The verdict rests on probable interferences. Some joints of the series will lie outside them.
