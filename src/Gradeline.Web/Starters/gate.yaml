# Solve it with:  gradeline solve FILE --working
# One number must be "unknown": the flow, the opening, the depth upstream or any other.
title: A sluice gate
gate:
  width: 3 m
  opening: 0.6 m
  # contraction: 0.611      # the depth of the jet as a share of the opening
  # coefficient: 0.56       # or the C of Q = C b a √(2g y), from a chart
  upstream_depth: 4 m       # or upstream_energy, for a still pool
  tailwater: 3 m            # leave it out for a free jet
  flow: unknown
