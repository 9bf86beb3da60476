name: auto on the engineering designs
algorithms: [auto, p-wsar]
problems: [engineering:all]
runs: 25
evaluations: 20000
seed: 1
