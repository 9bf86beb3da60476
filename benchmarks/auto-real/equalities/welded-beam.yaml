# engineering:welded-beam, with both stresses and the buckling load as equalities.
variables:
  h: {min: 0.1, max: 2}
  l: {min: 0.1, max: 10}
  t: {min: 0.1, max: 10}
  b: {min: 0.1, max: 2}
let:
  R: sqrt(l^2/4 + (h + t)^2/4)
  J: 2*sqrt(2)*h*l*(l^2/12 + (h + t)^2/4)
  direct: 6000/(sqrt(2)*h*l)
  torsion: 6000*(14 + l/2)*R/J
  bar: 0.04811*t*b*(14 + l)
minimize: 1.10471*h^2*l + bar
subject_to:
  - sqrt(direct^2 + direct*torsion*l/R + torsion^2) == 13600
  - 6*6000*14/(b*t^2) == 30000
  - 0.125 <= h <= b
  - 4*6000*14^3/(30e6*b*t^3) <= 0.25
  - 4.013*30e6*t*b^3/(6*14^2)*(1 - t/28*sqrt(30/48)) == 6000
  - 0.10471*h^2 + bar <= 5
