# engineering:tubular-column, with the stress as an equality.
variables:
  R: {min: 0.01, max: 1}
  t: {min: 0.005, max: 0.2}
let:
  area: 2*pi*R*t
  stiffness: 210e9*pi*R^3*t
  secant: 1/cos(5*sqrt(50000/stiffness))
minimize: 7850*5*area
subject_to:
  - 50000/(area*250e6)*(1 + 0.04*(R + t/2)/R*secant) == 1
  - pi^2*stiffness/(4*25*50000) >= 1
  - 0.02*R/0.25*(secant - 1) <= 1
  - R/(50*t) <= 1
