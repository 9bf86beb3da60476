format: 1
source: >-
  Huan, Kulkarni, Kanesan, Huang and Abraham (2016), Ideology algorithm: a socio-inspired optimization methodology.
readings:
  - >-
    The radius shrinks by the reduction factor over the whole run. Read as a fixed radius, the search would stay at its
    first points.
  - A run gets the 200,000 evaluations of Section 3.3. The limit of 30 iterations in Table 3 is not applied.
  - The last radius sets the accuracy, so errors of about 1e-8 remain where the paper prints 0.
  - The CEC functions have their official boxes. The paper's differ for f7, f12 and f25.
  - The Fletcher-Powell functions have constants of our own, and the same optimum.
quick: {runs: 3, tables: [4]}
parts:
  - {name: classic, tables: [4], algorithms: [ia]}
  - {name: cec2005, tables: [5], algorithms: [ia]}
