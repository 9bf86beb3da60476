name: abc at the setting of the Artificial Algae paper
algorithms: [abc]
problems: [cec2005:all@10]
runs: 5
evaluations: 100000
seed: 1
