# For pareto: what does more fatigue safety cost in mass?
name: Valve spring trade-off
material: VDSiCr
forces: [272 N, 680 N]
stroke: 10.16 mm
fatigue: { cycles: 1e7 }
limits:
  outerDiameter: { max: 35 mm }
  freeLength: { max: 120 mm }
minimize: mass
maximize: fatigueSafety
