# engineering:g01, with its first three constraints as equalities.
variables:
  x1: {min: 0, max: 1}
  x2: {min: 0, max: 1}
  x3: {min: 0, max: 1}
  x4: {min: 0, max: 1}
  x5: {min: 0, max: 1}
  x6: {min: 0, max: 1}
  x7: {min: 0, max: 1}
  x8: {min: 0, max: 1}
  x9: {min: 0, max: 1}
  x10: {min: 0, max: 100}
  x11: {min: 0, max: 100}
  x12: {min: 0, max: 100}
  x13: {min: 0, max: 1}
minimize: 5*(x1 + x2 + x3 + x4) - 5*(x1^2 + x2^2 + x3^2 + x4^2) - (x5 + x6 + x7 + x8 + x9 + x10 + x11 + x12 + x13)
subject_to:
  - 2*x1 + 2*x2 + x10 + x11 == 10
  - 2*x1 + 2*x3 + x10 + x12 == 10
  - 2*x2 + 2*x3 + x11 + x12 == 10
  - x10 <= 8*x1
  - x11 <= 8*x2
  - x12 <= 8*x3
  - x10 <= 2*x4 + x5
  - x11 <= 2*x6 + x7
  - x12 <= 2*x8 + x9
