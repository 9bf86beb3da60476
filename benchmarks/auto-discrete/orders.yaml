name: auto, its members and p-wsar on permutations
algorithms: [auto, iterated-greedy, annealing, ga, p-wsar]
problems: [pfsp:ta011, pfsp:ta021, pfsp:ta051, pfsp:ta081, rcpsp:j3013_1, rcpsp:j6013_1, rcpsp:j6029_1, rcpsp:j1206_1]
runs: 5
evaluations: 100000
seed: 1
