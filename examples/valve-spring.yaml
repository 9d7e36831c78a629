# The lightest valve spring for ten million cycles, inside a 45 mm pocket.
name: Exhaust valve spring
material: DH
forces: [272 N, 680 N] # valve closed, valve open
stroke: 10.16 mm
fatigue: { cycles: 1e7 }
operatingFrequency: 20 Hz
limits:
  outerDiameter: { max: 45 mm }
