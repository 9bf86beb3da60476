name: auto, its members and p-wsar on bits
algorithms: [auto, tabu, annealing, ga, p-wsar]
problems: [uflp:cap131, uflp:capc, kp:knappi_1_1000_1000_1, kp:knappi_3_1000_1000_1, sukp:100_85_0.10_0.75,
           sukp:200_200_0.10_0.75, sukp:285_300_0.15_0.85]
runs: 5
evaluations: 100000
seed: 1
