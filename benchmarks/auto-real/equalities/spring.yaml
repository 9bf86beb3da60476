# engineering:spring, with its two active constraints as equalities.
variables:
  N: {min: 2, max: 15}
  D: {min: 0.25, max: 1.3}
  d: {min: 0.05, max: 2}
minimize: (N + 2)*D*d^2
subject_to:
  - N*D^3/(71785*d^4) == 1
  - (4*D^2 - D*d)/(12566*(D*d^3 - d^4)) + 1/(5108*d^2) == 1
  - 140.45*d/(N*D^2) >= 1
  - (D + d)/1.5 <= 1
