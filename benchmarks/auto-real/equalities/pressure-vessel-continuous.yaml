# engineering:pressure-vessel-continuous, with the shell's stress and the volume as equalities.
variables:
  Ts: {min: 0, max: 99}
  Th: {min: 0, max: 99}
  R: {min: 10, max: 200}
  L: {min: 10, max: 200}
minimize: 0.6224*Ts*R*L + 1.7781*Th*R^2 + 3.1661*Ts^2*L + 19.84*Ts^2*R
subject_to:
  - Ts == 0.0193*R
  - Th >= 0.00954*R
  - pi*R^2*L + 4/3*pi*R^3 == 1296000
