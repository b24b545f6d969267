# yaml-language-server: $schema=../docs/spec.schema.json
# A duty-and-standby station chosen from a catalogue, on variable speed, and ranked by life-cycle cost.
# The bundled catalogue is invented and not for purchase.
format: 1
project:
  name: Treated water lift station
  reference: LS-030
  revision: A
  date: 2026-12-01
fluid:
  name: water
  temperature: {min: 6 degC, max: 22 degC}

reservoirs:
  clearwell:
    level: {min: 52 m, max: 55 m}
  service reservoir:
    level: {min: 96 m, max: 99 m}

stations:
  lift:
    flow: 260 m3/h
    elevation: 51 m
    running: {min: 2, max: 3}              # the tool chooses how many
    standby: 1
    control: speed
    speed_range: {min: 60 %, max: 100 %}
    hours_per_day: 20
    load_profile:
      - {flow: 100 %, time: 25 %}
      - {flow: 75 %, time: 45 %}
      - {flow: 45 %, time: 30 %}
    branch:                                # each pump's own pipes
      suction:
        - {length: 3 m, size: stainless sch 10S DN250, fittings: [tee_side, gate_valve, {type: reducer, diameter: 125 mm}]}
      discharge:
        - {length: 4 m, size: stainless sch 10S DN200, fittings: [check_valve, gate_valve, tee_side]}

lines:
  suction header:
    from: clearwell
    to: lift
    pipes:
      - {length: 15 m, size: ductile iron DN350, fittings: [bell_mouth, elbow]}
  rising main:
    from: lift
    to: service reservoir
    pipes:
      - length: 1.6 km
        size: ductile iron DN300
        fittings: [flow_meter, butterfly_valve, {type: elbow, angle: 45 deg, count: 10}, exit]

catalogues: [example]                      # or a maker's file: [pumps/maker.xlsx]
economics: {energy_price: 0.16 EUR/kWh, years: 20, discount_rate: 4 %, maintenance: 3 %}
