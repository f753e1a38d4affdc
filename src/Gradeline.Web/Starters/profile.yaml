# Solve it with:  gradeline solve FILE --working
# Subcritical flow is controlled from downstream, and supercritical flow from upstream.
title: A chute between two mild reaches
profile:
  flow: 30 m3/s
  # upstream: 0.5 m         # a depth, normal or critical; only if the flow enters supercritical
  reaches:                  # from upstream down
    - {section: {type: rectangle, width: 6 m}, manning: 0.015, slope: 0.001, length: 500 m}
    - {section: {type: rectangle, width: 6 m}, manning: 0.015, slope: 0.03, length: 100 m}
    - {section: {type: rectangle, width: 6 m}, manning: 0.015, slope: 0.0015, length: 600 m}
  downstream: normal        # or a depth, or critical at a free fall
  # contraction: 0.1        # the share of a gain in velocity head that is lost between reaches
  # expansion: 0.3          # and of a fall in it; a reach may have its own, or a k, or a step in the bed
  report_at: [450 m, 590 m] # distances from the upstream end
  # method: direct_step     # adds the table as it is worked by hand
  # steps: 10               # or the depths to step to
# With a target, one number may be "unknown":
# target: {result: upstream_depth, value: 2.2 m}
