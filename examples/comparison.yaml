# superpose experiment examples/comparison.yaml --out results
name: Five searches on the classic functions
algorithms:
  - cmaes
  - de
  - pso
  - abc
  - {id: de, label: de-low-cr, parameters: {cr: 0.2}}
problems:
  - karaboga:sphere@10
  - karaboga:rosenbrock@10
  - karaboga:rastrigin@10
  - karaboga:griewank@10
  - karaboga:ackley@10
  - karaboga:schwefel-1-2@10
  - karaboga:schwefel-2-22@10
  - karaboga:penalized@10
  - karaboga:zakharov@10
  - {id: karaboga:rastrigin@10, label: moved-rastrigin, options: {shift: 0.1}}
runs: 15
evaluations: 2000*D
seed: 1
