format: 1
source: >-
  Baykasoğlu and Akpinar (2015), Weighted Superposition Attraction (WSA): a swarm intelligence algorithm for
  optimization problems. Part 1: unconstrained optimization.
readings:
  - The target is the weighted mean that the text describes. Figure 2 prints a plain sum, and Appendix B computes a third form.
  - A step is a share of the coordinate, which draws agents to the origin. The printed zeros are optima that lie there.
  - Where the optimum lies elsewhere, our reading mostly falls short of the paper.
  - The paper prints no boxes for Tables 8 and 9, so these are the customary ones.
  - >-
    Table 9 prints means down to 1e-253, so it is judged without the least margin of 1e-8. We reach such values
    only with other parameters and 20,000 iterations, where the table says evaluations.
quick: {runs: 5, tables: [5, 9]}
parts:
  - {name: classic, tables: [5], algorithms: [wsa]}
  - {name: long-runs, tables: [8], algorithms: [wsa]}
  - {name: short-runs, tables: [9], algorithms: [wsa], tolerance: 0}
  - {name: compositions, tables: [11], algorithms: [wsa]}
