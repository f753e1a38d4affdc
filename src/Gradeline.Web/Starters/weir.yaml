# Solve it with:  gradeline solve FILE --working
# One number must be "unknown": the flow, the head, the width or any other.
title: A thin-plate weir
weir:
  type: rectangular         # or cipolletti, broad_crested, ogee, parshall, or v_notch with an "angle" in place of the width
  width: 1.5 m
  # channel_width: 3 m      # if the weir is narrower than its channel
  height: 0.6 m             # of the crest above the bed
  # contractions: 2         # or count its ends that are clear of the walls, for Francis's formula
  # coefficient: 0.62       # or a handbook's, such as 3.33 ft^0.5/s; from a published formula unless it is stated
  head: 0.25 m              # above the crest; or upstream_depth, above the bed
  # tailwater: 0.1 m        # above the crest, if the weir is drowned
  flow: unknown
