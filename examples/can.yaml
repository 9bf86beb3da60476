# The lightest ribbed can that holds 330 ml:  superpose solve examples/can.yaml
variables:
  r: {min: 1, max: 10, unit: cm}
  h: {min: 1, max: 30, unit: cm}
  ribs: {min: 0, max: 8, type: integer}
  wall: {min: 0.0625, max: 1, step: 0.0625, unit: cm}
  density: {values: [2.7, 4.5, 7.8], unit: g/ml}
let:
  area: 2*pi*r^2 + 2*pi*r*h
  mass: area * wall * density + 3*ribs
minimize: mass
subject_to:
  - volume: pi*r^2*h >= 330
  - stiffness: wall * (1 + ribs) >= 0.2
