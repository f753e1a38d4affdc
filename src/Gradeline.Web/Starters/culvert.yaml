# Solve it with:  gradeline solve FILE --report culvert.html
# For the performance curve:  gradeline sweep FILE --vary flow=0.5m3/s..6m3/s --steps 12
title: A concrete pipe under a road
culvert:
  flow: 3 m3/s
  headwater_elevation: unknown            # or state it, and mark the flow or the diameter as unknown
  section: {type: circle, diameter: 1200 mm}   # or {type: box, width: 1.5 m, height: 1.2 m}
  count: 1
  inlet: concrete_square_headwall         # a box has its own, such as box_flared_wingwalls
  manning: 0.012
  length: 30 m
  inlet_invert: 50 m
  outlet_invert: 49.9 m
  channel:                                # downstream; or state "tailwater: 0.8 m"
    section: {type: trapezoid, width: 2 m, side_slope: 2}
    manning: 0.035
    slope: 0.003
  road: {elevation: 52.5 m, length: 20 m}
