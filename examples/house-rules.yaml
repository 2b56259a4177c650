pack: house-rules
version: 3
rules:
  - id: house.bearing_life
    type: rolling_bearing
    title: house life
    when: speed_rpm > 10
    value: l10_h
    min: 20000
    source: DS-104, 3.2
    message: Gearbox bearings last 20 000 h.
  - id: house.spline_series
    type: spline
    when: profile == "straight"
    require: series == "medium"
    severity: warn
    source: DS-104, 4.1
    message: We own broaches for the medium series only.
