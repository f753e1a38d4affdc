# Solve it with:  gradeline solve FILE --working
# An EPANET .inp file needs no conversion:  gradeline solve town.inp
title: A loop fed from a reservoir
network:
  # method: hardy_cross                   # also balances it loop by loop, as by hand
  nodes:
    - {type: reservoir, id: R, level: 60 m}
    - {type: junction, id: A, elevation: 20 m}
    - {type: junction, id: B, elevation: 22 m, demand: 15 L/s}   # a negative demand is an inflow
    - {type: junction, id: C, elevation: 18 m, demand: 25 L/s}
  links:                                  # flow is positive from "from" to "to"
    - {type: pipe, id: RA, from: R, to: A, length: 800 m, diameter: 250 mm, material: ductile_iron, fittings: [entrance]}
    - {type: pipe, id: AB, from: A, to: B, length: 400 m, diameter: 150 mm, roughness: 0.1 mm}
    - {type: pipe, id: AC, from: A, to: C, length: 500 m, diameter: 150 mm, hazen_williams: 130}
    - {type: pipe, id: BC, from: B, to: C, length: 300 m, diameter: 100 mm, material: pvc, k: 2}
# With a target, any one number may be "unknown":
# target: {result: nodes.C.pressure, value: 350 kPa}
