# Solve it with:  gradeline solve FILE --working
title: Time to lower a tank through an orifice
network:
  # duration: 30 min                      # also lists the level and the flow over this time,
  # step: 5 min                           # at this spacing
  nodes:
    - type: tank
      id: T
      diameter: 2 m                       # or area, or length and width
      level: 3 m                          # the depth of water at the start
      final_level: 1 m                    # the depth to time it to; leave it out for the time to empty
      # inflow: 2 L/s
  links:
    - {type: orifice, from: T, to: air, diameter: 50 mm, coefficient: 0.61, height: 0.2 m}   # height is above the floor
    # - {type: pipe, from: T, to: air, elevation: -1 m, length: 8 m, diameter: 50 mm, material: steel, fittings: [entrance]}
    # - {type: weir, from: T, to: air, height: 2.5 m, width: 0.4 m, coefficient: 0.62}       # or angle, for a V-notch
# With a target, any one number may be "unknown":
# target: {result: nodes.T.time_to_level, value: 10 min}
