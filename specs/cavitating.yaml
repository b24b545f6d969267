# yaml-language-server: $schema=../docs/spec.schema.json
# A design that FAILS, on purpose. It is safe in the design case, but with new pipes, warm water and a low
# basin the pump runs out along its curve and cavitates. The pump is invented.
format: 1
project:
  name: River intake for irrigation
  reference: IR-007
  revision: A
  date: 2026-12-01
site: {altitude: 1200 m}
fluid:
  name: water
  temperature: {min: 6 degC, max: 28 degC}

reservoirs:
  river:
    level: {min: 1196.5 m, max: 1198.5 m}
  basin:
    level: {min: 1217 m, max: 1220 m}

stations:
  intake:
    flow: 145 m3/h
    elevation: 1201.1 m                    # on the bank, clear of floods, and too high

lines:
  suction:
    from: river
    to: intake
    pipes:
      - length: 18 m
        diameter: 225 mm
        material: steel
        fittings: [{type: foot_valve, style: hinged}, {type: bend, count: 2}, {type: reducer, diameter: 125 mm}]
  rising main:
    from: intake
    to: basin
    pipes:
      - length: 620 m
        diameter: 200 mm
        material: cast_iron
        fittings: [check_valve, butterfly_valve, {type: bend, angle: 45 deg, count: 4}, exit]

pumps:
  R125-315:
    speed: 1450 rpm
    impeller: 330 mm
    curve:
      units: {flow: m3/h, head: m, npshr: m}
      flow:       [0, 60, 120, 160, 200, 240]
      head:       [39, 38.3, 35.6, 32.6, 28.6, 23.5]
      efficiency: [0, 47, 70, 77, 78, 70]
      npshr:      [null, 1.7, 2.1, 2.8, 4, 5.8]
