# For pareto: mass against stored energy, as in Yazdani (2020).
name: Volute trade-off
type: volute
material:
  { name: spring steel, youngsModulus: 206 GPa, shearModulus: 79.3 GPa, density: 7850, tensileStrength: 1400 MPa }
bladeWidth: { min: 50, max: 62.5 }
bladeThickness: 4
innerRadius: { min: 49, max: 60 }
activeCoils: { min: 3, max: 5 }
freeLength: 100
limits:
  solidStress: { max: 176.5 MPa }
minimize: mass
maximize: energy
