# Where a limit is an input, the rule's own evidence is `derived`: the finding then shows that of the limit.
rules:
  - id: wheelset.interference_min
    type: wheelset
    title: least interference
    when: not is_mounted or known(interference_min_um) or known(interference_max_um)
    value: interference_min_um
    min: interference_lower_um
    only_warn_when: standard == "uic813" and not stated(interference_lower_um) and interference_min_um >= 0.75 * joint_diameter_mm
    source: "{interference_lower_um.source}"
    evidence: derived

  - id: wheelset.interference_max
    type: wheelset
    title: greatest interference
    when: not is_mounted or known(interference_min_um) or known(interference_max_um)
    value: interference_max_um
    max: interference_upper_um
    only_warn_when: standard == "uic813" and not stated(interference_upper_um)
    source: "{interference_upper_um.source}"
    evidence: derived

  - id: wheelset.diameter_range
    type: wheelset
    title: seat diameter
    value: joint_diameter_mm
    min: 100
    max: 300
    utilisation: false
    severity: warn
    required: false
    source: Ponetchi 2008, fig. 5.6 and 5.7
    evidence: one-source
    message: The limits are those of seats from 100 to 300 mm.

  - id: wheelset.length_ratio
    type: wheelset
    title: length over diameter
    when: not (stated(press_force_lower_kn) and stated(press_force_upper_kn) and known(length_ratio))
    value: length_ratio
    min: 0.8
    max: 1.1
    utilisation: false
    severity: warn
    required: true # no seat is judged without its length
    source: Ponetchi 2008, table 5.1
    evidence: one-source
    message: The force window holds from 0.8 to 1.1 only. State the drawing's own.

  - id: wheelset.predicted_force
    type: wheelset
    title: predicted press force
    when: joining_method == "press" and (not is_mounted or known(press_force_max_n))
    value: predicted_force_kn
    min: press_force_lower_kn
    max: press_force_upper_kn
    severity: warn
    required: false
    source: "{press_force_upper_kn.source}"
    evidence: derived
    message: Seats made to the drawing would be rejected at the press.

  - id: wheelset.final_force
    type: wheelset
    when: is_mounted and joining_method == "press"
    value: final_force_kn
    min: press_force_lower_kn
    max: press_force_upper_kn
    source: "{press_force_upper_kn.source}"
    evidence: derived
    message: A low force points to little interference or too much lubricant; a high one to scoring.

  - id: wheelset.peak_force
    type: wheelset
    when: given(curve)
    value: peak_force_kn
    max: press_force_upper_kn
    source: "{press_force_upper_kn.source}"
    evidence: derived
    message: A steep rise points to scoring.

  - id: wheelset.curve_start
    type: wheelset
    title: start of the force
    when: given(curve)
    value: curve_start_mm
    max: curve_start_limit_mm
    source: "{curve_start_limit_mm.source}"
    evidence: derived
    message: A late start points to a long lead-in or a tapered bore.

  - id: wheelset.curve_monotonic
    type: wheelset
    title: fall in mid-travel
    when: given(curve)
    value: body_drop_kn
    max: curve_noise_kn
    source: "{body_drop_kn.source}"
    evidence: derived
    message: A sag points to a form error of seat or bore, and saw teeth to scoring. State an oil groove if there is one.

  - id: wheelset.curve_rise
    type: wheelset
    title: force at half the travel
    when: given(curve)
    value: mid_force_ratio
    min: mid_force_ratio_limit
    source: "{mid_force_ratio_limit.source}"
    evidence: derived
    message: A loose wheel may have reached its final force only by seizing, or against the shoulder.

  - id: wheelset.curve_end_drop
    type: wheelset
    title: fall at the end
    when: given(curve)
    value: end_drop_kn
    max: end_drop_limit_kn
    source: "{end_drop_limit_kn.source}"
    evidence: derived

  - id: wheelset.curve_travel
    type: wheelset
    title: travel under load
    when: given(curve)
    value: curve_travel_mm
    min: 0.8 * length_mm
    max: 1.25 * length_mm
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: The travel does not match the seat's length. Check that the curve is whole, in mm, and of this seat.

  - id: wheelset.curve_early_force
    type: wheelset
    title: force early in the travel
    when: given(curve)
    value: early_force_kn
    max: 0.5 * peak_force_kn
    severity: warn
    required: false
    utilisation: false
    source: mechnorm practice
    evidence: recalled
    message: The force should grow with the length in contact. The wheel may have jammed, or the record began late.

  - id: wheelset.curve_envelope
    type: wheelset
    title: envelope
    when: given(curve, envelope)
    value: envelope_excess_kn
    max: 0
    required: given(envelope)
    source: the specification's limit lines
    evidence: derived
    message: The curve is so far outside its limit lines.

  - id: wheelset.counter_pressure
    type: wheelset
    title: counter-pressure test
    when: given(test_force_kn, test_hold_s, test_movement_mm, test_delay_h)
    require: >-
      test_force_kn >= test_force_required_kn - 1e-9 and test_hold_s >= test_hold_required_s and test_movement_mm == 0
      and (test_delay_required_h == 0 or test_delay_h >= test_delay_required_h)
    source: "{test_force_required_kn.source}"
    evidence: derived
    message: >-
      The wheel must stand {test_force_required_kn} for {test_hold_required_s} without moving, {test_delay_required_h} or
      more after mounting. The record has {test_force_kn}, {test_hold_s} and {test_movement_mm}, after {test_delay_h}.

  - id: wheelset.holding_force
    type: wheelset
    when: not is_mounted
    value: slip_force_n / 1000
    min: test_force_required_kn
    severity: warn
    required: false
    source: "{test_force_required_kn.source}"
    evidence: derived
    message: The loosest seat would move in the counter-pressure test.

  - id: wheelset.wheel_temperature
    type: wheelset
    when: joining_method == "shrink" and (not is_mounted or known(interference_max_um))
    value: joining_hub_temperature_c if given(coolant) else hub_joining_temperature_c
    max: hub_temperature_limit_c
    source: "{hub_temperature_limit_c.source}"
    evidence: derived
    message: The wheel would have to be hotter than its heat treatment allows.

  - id: wheelset.dynamic_torque
    type: wheelset
    title: torque in wheel slip
    when: given(dynamic_torque_nm) or not is_mounted and wheel_type == "powered"
    value: dynamic_torque_nm
    max: slip_torque_nm
    required: given(dynamic_torque_nm)
    source: Ponetchi 2008, ch. 6
    evidence: one-source
    message: The wheel would turn on its axle.

  - id: wheelset.tyre_interference
    type: wheelset
    when: &tyred >-
      given(tyre_bore_mm, tyre_interference_min_um, tyre_interference_max_um, tyre_thickness_mm, tyre_width_mm,
      rim_width_mm, centre_thickness_mm)
    value: tyre_ratio_permille
    min: tyre_ratio_lower_permille
    max: tyre_ratio_upper_permille
    source: "{tyre_ratio_lower_permille.source}"
    evidence: derived

  - id: wheelset.tyre_temperature
    type: wheelset
    when: *tyred
    value: tyre_joining_temperature_c
    max: tyre_temperature_limit_c
    warn_max: tyre_temperature_caution_c
    source: "{tyre_temperature_limit_c.source}"
    evidence: derived
    message: Some rules allow 250 °C for heating a tyre, others about 300 °C.

  - id: wheelset.tyre_slip
    type: wheelset
    when: *tyred
    value: tyre_slip_torque_nm
    min: slip_safety_required * application_factor * torque_nm
    required: slip_is_required and given(tyre_thickness_mm, tyre_width_mm, rim_width_mm, centre_thickness_mm)
    source: mechnorm practice
    evidence: recalled
    message: The tyre would turn on its centre.
