# Solve it with:  gradeline solve FILE --working
# One number must be "unknown": the flow, the differential, the throat or any other.
title: An orifice plate
fluid: {name: water, temperature: 20 C}
meter:
  type: orifice             # or venturi, or nozzle
  diameter: 150 mm          # of the pipe
  throat: 90 mm
  taps: flange              # corner, flange or d_d2; a venturi or nozzle has a "style" in its place
  # coefficient: 0.61       # by ISO 5167 unless it is stated
  differential: 25 kPa      # or "manometer: {reading: 200 mm, specific_gravity: 13.56}"
  flow: unknown
