# A volute spring that exists already. Its turns touch, so it needs no outer radius.
name: Volute bump stop
type: volute
material:
  { name: spring steel, youngsModulus: 206 GPa, shearModulus: 79.3 GPa, density: 7850, tensileStrength: 1400 MPa }
bladeWidth: 62.5 mm
bladeThickness: 4 mm
innerRadius: 49 mm
activeCoils: 4
freeLength: 100 mm
forces: [300 N, 800 N]
