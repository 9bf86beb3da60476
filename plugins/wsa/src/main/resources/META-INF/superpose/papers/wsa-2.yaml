format: 1
source: >-
  Baykasoğlu and Akpinar (2015), Weighted Superposition Attraction (WSA): a swarm intelligence algorithm for
  optimization problems. Part 2: constrained optimization.
readings:
  - >-
    The parameters are those of Table 1. No reading that we tried gives the tables with them. The setting agents=100,
    tau=1.5, step=0.1, phi=0.003 comes much nearer, but we tuned it on these problems, so it is not judged here.
  - The designs start from feasible points, as in the paper. The draws that find them count against the budget.
  - >-
    Table 10b starts from uniform points, as a feasible start would take millions of draws. It does not name its
    handler, and we take Deb's.
  - The thicknesses in Table 4 are no multiples of 0.0625, so its rows are run on the continuous pressure vessel.
  - The paper gives no constants for the static and the adaptive penalty. Ours are the handlers' defaults.
quick: {runs: 3}
parts:
  - name: designs
    tables: [2, 4, 6, 8]
    algorithms:
      - id: wsa
        label: wsa/static
        constraints: static
        parameters: &table-1 {agents: 100, tau: 0.3, step: 0.005, start: feasible}
      - {id: wsa, label: wsa/adaptive, constraints: adaptive, parameters: *table-1}
      - {id: wsa, label: wsa/dynamic, constraints: dynamic, parameters: *table-1}
      - {id: wsa, label: wsa/itch, constraints: itch, parameters: *table-1}
      - {id: wsa, label: wsa/deb, constraints: deb, parameters: *table-1}
      - {id: wsa, label: wsa/morales-quezada, constraints: morales-quezada, parameters: *table-1}
  - name: g01
    tables: [10b]
    algorithms:
      - {id: wsa, constraints: deb, parameters: {<<: *table-1, start: uniform}}
