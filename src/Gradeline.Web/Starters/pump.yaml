# Solve it with:  gradeline solve FILE --working
# For the system curve:  gradeline sweep FILE --vary flow=0L/s..90L/s --steps 10
title: A pump that lifts to a tower
fluid: {name: water, temperature: 15 C}
pipeline:
  flow: unknown                           # or state the flow, and give the pump "head: unknown"
  path:
    - {type: reservoir, id: sump, level: 2 m}
    - {type: strainer, foot_valve: true}
    - {type: pipe, id: suction, length: 12 m, diameter: 250 mm, material: steel}
    - type: pump
      id: pump
      curve: [[0 L/s, 62 m], [50 L/s, 54 m], [90 L/s, 35 m]]   # [flow, head]; one duty point will do
      speed: 100 %
      efficiency: 78 %
      elevation: 5 m                      # of its inlet, for NPSH
      npsh_required: 4 m
    - {type: check_valve, style: swing}
    - {type: pipe, id: main, length: 850 m, diameter: 200 mm, material: ductile_iron}
    - {type: exit}
    - {type: reservoir, id: tower, level: 38 m}
