format: 1
algorithms:
  - de
  - {id: sa, label: cold-sa, constraints: static, parameters: {rate: 0.8}}
problems:
  - problem.yaml
  - {id: karaboga:sphere@2, label: moved, options: {shift: 0.1}}
runs: 2
evaluations: 10*D
seed: 1
