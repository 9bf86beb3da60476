name: auto at the budget of the CEC2020 competition
algorithms: [auto]
# Not f4: the winners solved a copy of it that is neither shifted nor rotated.
problems: [cec2020:f1@10, cec2020:f2@10, cec2020:f3@10, cec2020:f5@10, cec2020:f6@10, cec2020:f7@10, cec2020:f8@10,
           cec2020:f9@10, cec2020:f10@10]
runs: 30
evaluations: 1000000
seed: 1
