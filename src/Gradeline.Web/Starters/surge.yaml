# Solve it with:  gradeline solve FILE --report surge.html
# To compare closing times:  gradeline sweep FILE --vary surge.closing_time=10s..40s --steps 7
title: Water hammer as a valve closes
pipeline:
  flow: unknown                           # the surge starts from this steady flow
  path:
    - {type: reservoir, id: lake, level: 120 m, elevation: 105 m}   # elevation is that of the pipe's mouth
    - {type: entrance, edge: square}
    - type: pipe
      id: upper
      length: 900 m
      diameter: 400 mm
      roughness: 0.1 mm
      wall_thickness: 6 mm                # these two give the wave speed; or state wave_speed
      elastic_modulus: 207 GPa
      rating: 10 bar                      # to be warned if the surge passes it
    - {type: point, id: bend, elevation: 60 m}
    - {type: pipe, id: lower, length: 450 m, diameter: 400 mm, roughness: 0.1 mm, wave_speed: 1150 m/s, rating: 16 bar}
    - {type: loss, id: valve, k: 180}
    - {type: exit}
    - {type: reservoir, id: basin, level: 45 m, elevation: 20 m}
surge:
  valve: valve                            # or "pump: ID", with stopping_time or inertia
  closing_time: 20 s                      # or unknown, with the target below
  duration: 60 s
# target: {result: surge.highest_head, value: 150 m}
