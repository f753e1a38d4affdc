# Solve it with:  gradeline solve FILE --working
# One number may be "unknown": the depth, flow, slope, roughness or any size.
# With none unknown, it describes the flow at that depth; manning and slope may then be left out.
title: A grassed ditch
channel:
  section: {type: trapezoid, width: 1.2 m, side_slope: 2}   # across per one up; or [left, right]
  # section: {type: rectangle, width: best}
  # section: {type: triangle, side_slope: [2, 4]}
  # section: {type: circle, diameter: 600 mm}
  # section: {type: egg, height: 900 mm}
  # section: {type: box, width: 2 m, height: 1.2 m}
  # section: {type: gutter, cross_slope: 2 %, gutter_width: 0.6 m, depression: 50 mm}
  # section: {type: parabola, top_width: 4 m, height: 0.8 m}
  # section: {type: surveyed, points: river.csv, banks: [12 m, 31 m]}
  manning: 0.035            # or "lining: grass" (gradeline catalog linings), "roughness: 1.5 mm", strickler or chezy
  slope: 0.005              # or 0.5 %, or 1:200; or a fall with a length
  flow: 0.5 m3/s            # or velocity
  depth: unknown            # or a length, a share of a pipe's diameter (75 %), full or critical; or a gutter's spread
