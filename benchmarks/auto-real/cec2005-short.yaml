name: auto and its rivals on CEC2005, 1,000 evaluations
algorithms: [auto, l-shade, cmaes, de, pso, aaa, sqp, coordinate-search, p-wsar]
problems: [cec2005:all@10]
runs: 25
evaluations: 1000
seed: 1
