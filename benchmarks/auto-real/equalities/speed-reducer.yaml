# engineering:speed-reducer, with the shafts' stresses and the least face width as equalities.
variables:
  b: {min: 2.6, max: 3.6}
  m: {min: 0.7, max: 0.8}
  z: {min: 17, max: 28, type: integer}
  l1: {min: 7.3, max: 8.3}
  l2: {min: 7.8, max: 8.3}
  d1: {min: 2.9, max: 3.9}
  d2: {min: 5, max: 5.5}
let:
  gears: 0.7854*b*m^2*(3.3333*z^2 + 14.9334*z - 43.0934) - 1.508*b*(d1^2 + d2^2)
minimize: gears + 7.4777*(d1^3 + d2^3) + 0.7854*(l1*d1^2 + l2*d2^2)
subject_to:
  - 27/(b*m^2*z) <= 1
  - 397.5/(b*m^2*z^2) <= 1
  - 1.93*l1^3/(m*z*d1^4) <= 1
  - 1.93*l2^3/(m*z*d2^4) <= 1
  - sqrt((745*l1/(m*z))^2 + 16.9e6)/(110*d1^3) == 1
  - sqrt((745*l2/(m*z))^2 + 157.5e6)/(85*d2^3) == 1
  - m*z/40 <= 1
  - 5*m/b == 1
  - b/(12*m) <= 1
  - (1.5*d1 + 1.9)/l1 <= 1
  - (1.1*d2 + 1.9)/l2 <= 1
