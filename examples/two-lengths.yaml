# The mechanism fixes both lengths, and so the free length too.
name: Latch return spring
material: DH
forces: [20 N, 40 N]
lengths: [40 mm, 30 mm]
limits:
  outerDiameter: { max: 14 mm }
