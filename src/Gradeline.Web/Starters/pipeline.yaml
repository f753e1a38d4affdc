# Solve it with:  gradeline solve FILE --working
# Any one number may be "unknown". Every quantity needs its unit, SI or US.
title: A tank that drains through a valve
fluid: {name: water, temperature: 20 C}   # or {density: 880 kg/m3, viscosity: 30 cSt}
pipeline:
  flow: unknown                           # or 40 L/s, 600 gpm; or "velocity: 2 m/s"
  path:                                   # in the direction of flow; no loss is counted unless it is listed
    - {type: reservoir, id: tank, level: 22 m}
    - {type: entrance, edge: square}
    - type: pipe
      id: main
      length: 100 m
      diameter: 150 mm                    # or "nominal: 6 in" with "schedule: 40"
      material: steel                     # or roughness, hazen_williams, manning or friction_factor
    - {type: elbow, count: 2}             # "gradeline catalog" lists the fittings
    - {type: gate_valve, id: valve, open: 50 %}
    - {type: jet, id: outlet, elevation: 12 m}   # or an exit and a reservoir, or a point with its pressure
