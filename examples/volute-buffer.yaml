# The lightest volute buffer that stores 150 J, from stock strip.
name: Volute buffer
type: volute
material:
  { name: spring steel, youngsModulus: 206 GPa, shearModulus: 79.3 GPa, density: 7850, tensileStrength: 1400 MPa }
bladeThickness: [3, 4, 5]
bladeWidth: { min: 40, max: 100, step: 5 }
innerRadius: { min: 15, max: 40 }
activeCoils: { min: 3, max: 7, step: 0.5 }
freeLength: { min: 80, max: 180 }
limits:
  energy: { min: 150 J }
  outerDiameter: { max: 110 mm }
