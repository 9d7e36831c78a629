# A spring that exists already: for check, modes, response and export.
name: Clutch spring
material: DM
wireDiameter: 5 mm
outerDiameter: 39.6 mm
totalCoils: 11.5
freeLength: 105.8 mm
forces: [280 N, 550 N]
fatigue: { cycles: 1e6 }
