name: auto and p-wsar on the other families of real vectors
algorithms: [auto, p-wsar]
problems: [ali:all, qin:all, karaboga:all, cec2013:all@10, cec2020:all@10]
runs: 3
evaluations: 10000
seed: 1
