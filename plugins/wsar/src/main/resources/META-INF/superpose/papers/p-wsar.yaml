format: 1
source: The thesis "Coalition of metaheuristics through parallel computing for solving complex optimization problems".
readings:
  - >-
    Every evaluation counts, the searchers' too. The thesis's CEC2020 figures for p-WSAR are approached at 10 to 30
    times the stated budget, so it probably counted only the controller's.
  - Chapter 5 and the flow shops have no printed budget. Those in the tables below are ours.
  - The columns bWSA and cWSA are run as wsar.
  - p-WSAR has five solutions, one for each searcher. The thesis states a number only for set-union knapsacks, 100, where five do better.
  - Table 5.3 prints no means, so the shares of runs that reach the optimum are compared.
  - A row of Tables 6.2 to 6.4 is the mean over a whole set of projects, and one schedule is one evaluation.
quick: {runs: 5, tables: [4.2, 4.3, 5.3, 5.4, 6.5], max-evaluations: 200000}
parts:
  - {name: cec2020, tables: [4.2, 4.3, 4.4, 4.5], algorithms: [wsar, p-wsar], figures: error}
  - {name: facilities-wsar, tables: [5.3], algorithms: [wsar], evaluations: 20000, compare: hits}
  - {name: facilities-p-wsar, tables: [5.3], algorithms: [p-wsar], evaluations: 100000, compare: hits}
  - {name: knapsacks, tables: [5.4], algorithms: [p-wsar], evaluations: 100000}
  - {name: set-union-knapsacks, tables: [5.6, 5.7, 5.8], algorithms: [wsar, p-wsar], evaluations: 50000}
  - {name: small-projects, tables: [6.2], algorithms: [wsar, p-wsar], runs: 20, figures: percent}
  - name: large-projects
    tables: [6.3, 6.4]
    algorithms: [wsar, p-wsar]
    runs: 20
    figures: percent
    above: criticalPath
  - {name: flow-shops-wsar, tables: [6.5], algorithms: [wsar], evaluations: 200000}
  - {name: flow-shops-p-wsar, tables: [6.5], algorithms: [p-wsar], evaluations: 1000000}
