format: 1
variables:
  width: {min: 1, max: 10}
  panels: {min: 1, max: 8, type: integer}
  wall: {min: 0.25, max: 1, step: 0.25}
  density: {values: [2.7, 4.5, 7.8]}
  coating: {min: 0.001, max: 1}
let:
  area: width * panels
minimize: area * wall * density + coating
subject_to:
  - area >= 5
